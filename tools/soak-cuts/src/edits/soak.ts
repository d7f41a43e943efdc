// Edits files at random, and checks all that a refusal or a kill at any write leaves.
import { attachImage, checkImage, Draft, repairImage, type UbiImage } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { CHIP_NAMES } from '../chips.ts';
import { Counts, type OnSeed } from '../counts.ts';
import { observe, UnreadablePage } from '../model/observe.ts';
import { startFlush } from '../model/upkeep-calls.ts';
import { pick, seeded, type Random } from '../random.ts';
import { editByName, editWithCalls, EXTRA_LEBS, type Allowed, type Edit } from './edits.ts';
import { FILE_KINDS, makeFile, type StartingFile } from './files.ts';
import { STORE_KINDS, WatchedStore } from './watched-store.ts';

interface State extends Allowed {
  readonly bytes: Uint8Array;
}

interface Kill extends State {
  readonly torn: boolean;
}

const EDITS_PER_FILE = 16;
/** One killed file in so many is also repaired, and read again. */
const REPAIR_EVERY = 8;
const FAIR_REFUSALS = [
  ...['changed-my-mind', 'device-busy', 'no-room-in-file', 'no-space', 'below-data'],
  ...['compact-image', 'too-small-for-fastmap', 'no-room-for-fastmap', 'unsure-bounds'],
];

function demand(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

/** Throws unless the file holds what is allowed. Returns a model of just that. */
async function verify(file: StartingFile, { bytes, model, time }: State, repair = false) {
  const { head, tail } = file;
  const outside = Buffer.concat([bytes.subarray(0, head.length), bytes.subarray(bytes.length - tail.length)]);
  demand(outside.equals(Buffer.concat([head, tail])), 'A byte outside the image has changed.');
  demand(!tail.length || bytes.length === file.bytes.length, 'The file has changed its size.');
  const draft = new Draft(bytes);
  let image = await file.open(draft);
  const stop = (await checkImage(image)).findings.find(({ stopsLinux }) => stopsLinux);
  demand(!stop, `Linux would refuse it: ${stop?.message}`);
  if (repair) {
    await repairImage(image);
    await demandTidy((image = await file.open(draft)));
  }
  const { device, warningReasons } = await attachImage(image, { extraLebs: EXTRA_LEBS });
  demand(!warningReasons.includes('other-data'), "A block of the image's own is taken for other data.");
  return { model: await observe(device, model, time), info: device.info() };
}

/**
 * A kill between a page's data and its parity can leave an atomic change whole, with that page uncorrectable, as a
 * power cut does. What is promised then is that a refresh makes it readable. Returns whether it took one.
 */
async function verifyKill(file: StartingFile, kill: Kill, repair: boolean): Promise<boolean> {
  try {
    await verify(file, kill, repair);
    return false;
  } catch (error) {
    if (!(error instanceof UnreadablePage && kill.torn && file.refresh)) throw error;
    await verify(file, { ...kill, bytes: await file.refresh(kill.bytes) }, repair);
    return true;
  }
}

/** As ubiformat wants it. */
async function demandTidy(image: UbiImage): Promise<void> {
  const untidy = (await checkImage(image)).findings.find(({ repairable }) => repairable);
  demand(!untidy, `The file needs a repair: ${untidy?.message}`);
}

/** Makes a seed's file, and names its kind. */
export type FileMaker = (seed: number, random: Random) => Promise<{ kind: string; file: StartingFile }>;

const plainFile: FileMaker = async (seed, random) => {
  const kind = FILE_KINDS[seed % FILE_KINDS.length]!;
  return { kind, file: await makeFile(kind, pick(random, CHIP_NAMES), random) };
};

/** One file through a row of edits, some of which start from a kill in the one before. */
export async function soakEditSeed(
  seed: number,
  counts: Counts,
  { oneIn = 1, make = plainFile } = {},
): Promise<void> {
  const random = seeded(seed);
  const { kind, file } = await make(seed, random);
  let state: State = { bytes: file.bytes, model: file.model, time: file.model.time };

  for (let number = 0; number < EDITS_PER_FILE; number++) {
    const storeKind = pick(random, STORE_KINDS);
    const kills: Kill[] = [];
    const store = new WatchedStore(storeKind, state.bytes, seeded(seed + number), (bytes, torn) =>
      kills.push({ bytes, torn, ...edit.allowed() }),
    );
    const { model, info } = await verify(file, state);
    const image = await file.open(store);
    const edit: Edit = random(2)
      ? editWithCalls(image, state, random)
      : editByName(image, model, info, random);
    const explain = (where: string) => (cause: Error) => {
      throw new Error(`Seed ${seed}, ${kind}, edit ${number} ${edit.label}, ${where}: ${cause.message}`, {
        cause,
      });
    };
    const refusal = await edit.done
      .then(
        () => undefined,
        (error: unknown) => {
          if (!(error instanceof UbiError && FAIR_REFUSALS.includes(error.reason))) throw error;
          demand(store.changeCount === 0, `A refusal changed the file: ${error.message}`);
          return error.reason;
        },
      )
      .catch(explain('its call'));
    if (refusal) {
      counts.add(`refused: ${refusal}`);
      continue;
    }

    const tried: Kill[] = [];
    for (const kill of kills.filter(() => random(oneIn) === 0)) {
      const verified = verifyKill(file, kill, random(REPAIR_EVERY) === 0);
      if (await verified.catch(explain(`kill ${kills.indexOf(kill)}`))) counts.add('readable once refreshed');
      else tried.push(kill);
      const labels = ['kill points', `in ${kind}`, `through ${storeKind}`, edit.label];
      for (const label of kill.torn ? [...labels, 'within a write'] : labels) counts.add(label);
    }
    const after = edit.allowed().model;
    after.time++;
    startFlush({ model: after }, 'close', Promise.resolve()).returned!();
    state = { bytes: store.bytes, model: after, time: after.time };
    if (store.changeCount) await demandTidy(await file.open(store)).catch(explain('its end'));
    await verify(file, state).catch(explain('its end'));
    counts.add('edits');
    if (tried.length && random(3) === 0) {
      state = pick(random, tried);
      counts.add('edits after a kill');
    }
  }
}

/** Runs whole files until there have been `killPoints`. Throws at the first broken promise. */
export async function soakEdits(
  killPoints: number,
  firstSeed: number,
  onSeed?: OnSeed,
  make?: FileMaker,
): Promise<Counts> {
  const counts = new Counts();
  for (let seed = firstSeed; counts.get('kill points') < killPoints; seed++) {
    if (onSeed?.(seed, counts) === false) break;
    await soakEditSeed(seed, counts, { make });
  }
  return counts;
}
