// One random edit of an image, entered in the model.
import type { DeviceInfo } from '@ubi/device';
import {
  createVolume,
  editImage,
  removeVolume,
  renameVolumes,
  repairImage,
  resizeVolume,
  setFastmap,
  updateVolume,
  type UbiImage,
} from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { Action } from '../model/action.ts';
import { Driver, someCalls } from '../model/driver.ts';
import type { Model } from '../model/model.ts';
import { observe } from '../model/observe.ts';
import { startTableCall, startUpdate, TABLE_CALLS, updateData, type Subject } from '../model/volume-calls.ts';
import { pick, seeded, type Random } from '../random.ts';

/** What the promises allow the file to hold just now. */
export interface Allowed {
  readonly model: Model;
  readonly time: number;
}

export interface Edit {
  readonly label: string;
  readonly allowed: () => Allowed;
  readonly done: Promise<unknown>;
}

export const EXTRA_LEBS = 10;

/** Batches of calls that overlap. Some of these edits end in a way that must be refused. */
export function editWithCalls(image: UbiImage, start: Allowed, random: Random): Edit {
  const seed = random(2 ** 31);
  const ending = random(8);
  // The rehearsal's model stands only until the real run begins.
  const models: Model[] = [];
  const done = editImage(
    image,
    async (device) => {
      const own = seeded(seed);
      const model = await observe(device, start.model, start.time);
      models.push(model);
      const driver = new Driver({ device, model });
      for (let batch = own(4); batch >= 0; batch--)
        await driver.perform([...someCalls(own), ...someCalls(own)]);
      if (ending === 0) throw new UbiError('ECANCELED', 'changed-my-mind', 'The change gave up.');
      if (ending === 1) await device.openVolume('ballast');
    },
    { extraLebs: EXTRA_LEBS },
  );
  const allowed = () => (models[1] ? { model: models[1], time: models[1].time } : start);
  return { label: 'with overlapping calls', allowed, done };
}

function startCall(image: UbiImage, model: Model, info: DeviceInfo, random: Random): Action | undefined {
  const subject: Subject = {
    model,
    device: {
      info: () => info,
      createVolume: (request) => createVolume(image, request),
      removeVolume: (volume) => removeVolume(image, volume),
      resizeVolume: (volume, size) => resizeVolume(image, volume, size),
      renameVolumes: (renames, options) => renameVolumes(image, renames, options),
    },
  };
  const kind = pick(random, [...TABLE_CALLS, 'update', 'update', 'update', 'repair', 'fastmap'] as const);
  if (kind === 'repair') return { label: kind, result: repairImage(image) };
  if (kind === 'fastmap') return { label: kind, result: setFastmap(image, random(4) > 0) };
  const idle = model.table.filter(({ name }) => name !== 'ballast');
  if (kind !== 'update') return startTableCall(subject, kind, idle, random);
  if (!idle.length) return undefined;
  const volume = pick(random, idle);
  const update = (data: Uint8Array) => updateVolume(image, volume.id, data);
  const handle = { lebSize: volume.lebSize, pageSize: info.pageSize, update };
  return startUpdate(subject, volume, handle, updateData(volume, random));
}

/** One of the edits that `@ubi/image` has by name. `model` is of just what the image holds. */
export function editByName(image: UbiImage, model: Model, info: DeviceInfo, random: Random): Edit {
  model.time++;
  let action: Action | undefined;
  while (!action) action = startCall(image, model, info, random);
  const done = action.result.then(() => {
    model.time++;
    action.returned?.();
  });
  return { label: `during ${action.label}`, allowed: () => ({ model, time: model.time }), done };
}
