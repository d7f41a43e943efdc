import type { Device, Volume } from '@ubi/device';
import { isErased } from '@ubi/media';
import { pick, someBytes, type Random } from '../random.ts';
import type { Action } from './action.ts';
import { History } from './history.ts';
import { lebOf } from './leb-calls.ts';
import { Contents, UNMAPPED, type Leb, type Model, type Table, type VolumeModel } from './model.ts';

export const TABLE_CALLS = ['create', 'remove', 'resize', 'rename'] as const;
export type TableCall = (typeof TABLE_CALLS)[number];

type TableMethod = `${'create' | 'remove' | 'resize'}Volume` | 'renameVolumes';

/** A device will do, and so will the edits of an image. */
export interface Subject {
  readonly model: Model;
  readonly device: Pick<Device, 'info'> & {
    [Name in TableMethod]: (...call: Parameters<Device[Name]>) => Promise<unknown>;
  };
}

/** Few, so that ids and names are used again. */
const IDS = [0, 1, 2, 3];
const NAMES = ['a', 'b', 'c', 'd', 'e'];
const MAX_LEBS = 5;

function changeTable(
  { model }: Subject,
  label: string,
  table: Table,
  result: Promise<unknown>,
  excuse?: string,
): Action {
  const version = model.tables.add(
    table.toSorted((a, b) => a.id - b.id),
    model.time,
  );
  return {
    label,
    result,
    returned: () => model.tables.settle(version, model.time),
    refused(reason) {
      // A block that goes bad meanwhile may take the room that the call saw.
      if (reason !== 'no-space' && reason !== excuse) return false;
      version.until = model.time;
      return true;
    },
  };
}

export function startCreate(
  subject: Subject,
  request: Pick<VolumeModel, 'id' | 'name' | 'type'> & { lebs: number; alignment?: number },
): Action {
  const { id, name, type, lebs: lebCount, alignment = 1 } = request;
  const whole = subject.device.info().lebSize;
  const contents = new History(new Contents());
  const volume = { id, name, type, lebCount, lebSize: whole - (whole % alignment), contents };
  return changeTable(
    subject,
    'create',
    [...subject.model.table, volume],
    subject.device.createVolume(request),
  );
}

function startResize(subject: Subject, volume: VolumeModel, random: Random): Action | undefined {
  const { device, model } = subject;
  const { id, type, lebSize, lebCount } = volume;
  const contents = volume.contents.latest.value;
  const lebs = 1 + random(Math.min(MAX_LEBS, lebCount + device.info().availableLebs));
  if (lebs === lebCount || lebs * lebSize < contents.staticBytes) return undefined;
  const tail = Array.from({ length: lebCount - lebs }, (_, index) => contents.leb(lebs + index));
  const force = contents.marked || tail.some(({ latest }) => latest.value.bytes);
  const dropped = tail.map((history) => [history, history.add(UNMAPPED, model.time)] as const);
  const table = model.table.map((other) => (other === volume ? { ...volume, lebCount: lebs } : other));
  const label = tail.length ? 'shrink' : 'grow';
  // The model does not know how long the update was that left a static volume marked.
  const excuse = type === 'static' && contents.marked ? 'below-data' : undefined;
  const action = changeTable(subject, label, table, device.resizeVolume(id, { lebs, force }), excuse);
  return {
    ...action,
    returned() {
      action.returned!();
      for (const [history, version] of dropped) history.settle(version, model.time);
    },
  };
}

/** `idle` are the volumes that no other call is using. */
export function startTableCall(
  subject: Subject,
  kind: TableCall,
  idle: Table,
  random: Random,
): Action | undefined {
  const { device } = subject;
  const { table } = subject.model;
  const freeNames = NAMES.filter((name) => table.every((other) => other.name !== name));
  if (kind === 'create') {
    const { availableLebs, pageSize } = device.info();
    const id = IDS.find((free) => table.every((other) => other.id !== free));
    if (id === undefined || !availableLebs) return undefined;
    return startCreate(subject, {
      id,
      name: pick(random, freeNames),
      type: random(3) ? 'dynamic' : 'static',
      lebs: Math.min(availableLebs, 1 + random(MAX_LEBS)),
      alignment: random(4) ? 1 : pageSize * 7,
    });
  }
  if (!idle.length) return undefined;
  const volume = pick(random, idle);
  const others = table.filter((other) => other !== volume);
  if (kind === 'resize') return startResize(subject, volume, random);
  if (kind === 'remove') return changeTable(subject, kind, others, device.removeVolume(volume.id));

  // A new name, a swap, or a name whose volume goes.
  const rival = pick(random, idle);
  const swap = rival !== volume && random(3) > 0;
  const to = rival === volume ? pick(random, freeNames) : rival.name;
  const renamed = [{ ...volume, name: to }, ...(swap ? [{ ...rival, name: volume.name }] : [])];
  const renames = renamed.map(({ id, name }) => ({ from: id, to: name }));
  const next = [...others.filter((other) => other !== rival), ...renamed];
  return changeTable(subject, kind, next, device.renameVolumes(renames, { force: !swap }));
}

export function startUpdate(
  { model }: Subject,
  volume: VolumeModel,
  handle: Pick<Volume, 'lebSize' | 'pageSize'> & { update(data: Uint8Array): Promise<unknown> },
  data: Uint8Array,
): Action {
  const lebs: Leb[][] = [];
  for (let at = 0; at < data.length; at += volume.lebSize) {
    const bytes = data.subarray(at, at + volume.lebSize);
    if (volume.type === 'static') lebs.push([{ bytes, tail: 0 }]);
    else lebs.push([isErased(bytes) ? UNMAPPED : lebOf(bytes, handle)]);
  }
  const staticBytes = volume.type === 'static' ? data.length : 0;
  volume.contents.add(new Contents({ marked: true }), model.time);
  const version = volume.contents.add(new Contents({ staticBytes }, lebs), model.time);
  return {
    label: 'update',
    result: handle.update(data),
    returned: () => volume.contents.settle(version, model.time),
  };
}

export function updateData({ lebCount, lebSize }: VolumeModel, random: Random): Uint8Array {
  return someBytes(random, random(4) ? random(lebCount * lebSize) : random(lebCount + 1) * lebSize);
}
