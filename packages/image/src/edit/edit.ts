import { attach, type Device } from '@ubi/device';
import { UbiError, type Warned } from '@ubi/media';
import type { UbiImage } from '../read/image.ts';
import { assertCurrent, assertFits, reservedLebs, spaceOn, type ImageState } from '../read/state.ts';
import { Turn, writeCountOf } from '../write-count.ts';
import { assertEditable } from './editable.ts';
import { noRoom } from './packed-flash.ts';
import { draftTarget, prepare, realTarget, type Target } from './target.ts';
import { settleTerms, type Terms } from './terms.ts';
import { warnOfEdit } from './warnings.ts';

export interface EditOptions {
  /** For a compact image: by how many LEBs its volumes may grow in all. */
  readonly extraLebs?: number;
}

/** Its warnings are what the user must know before the file goes to a device. */
export type EditResult = Warned;

export interface AttachedImage extends EditResult {
  readonly device: Device;
  /** Close its volumes first. Detaches the device, packs a compact image, and syncs. */
  close(): Promise<void>;
}

type Change = (device: Device) => Promise<unknown>;

/** An edit in full: what only our own edits need. */
export interface Plan extends EditOptions {
  readonly change: Change;
  /** Stands in for `change` in the rehearsal. */
  readonly rehearsal?: Change;
  readonly fastmap?: boolean;
  readonly repairing?: boolean;
}

/** An edit levels no wear. */
const ONLY_WHAT_IS_ASKED = { background: false, wearThreshold: 2 ** 31 };

async function open(state: ImageState, terms: Terms, { mtd, packed }: Target): Promise<Device> {
  const { fastmap } = state;
  await prepare(state, terms, mtd);
  const device = await attach(mtd, {
    vidHeaderOffset: state.io.layout.vidHeaderOffset,
    fastmap: terms.fastmap,
    forceScan: fastmap.state !== 'fits' || !fastmap.inForce || state.compact,
    ...ONLY_WHAT_IS_ASKED,
  });
  // Frees the slots of removed volumes, which an image that cannot grow may need.
  if (packed) await device.flush();
  return device;
}

async function close(device: Device, { mtd, packed }: Target): Promise<void> {
  await device.flush();
  await device.detach();
  await packed?.finish();
  await mtd.sync?.();
}

/** After a failure: what was acknowledged stays, in a file that is fit to flash if it can still be written. */
async function abandon(device: Device, target: Target): Promise<void> {
  await device.detach({ force: true }).catch(() => {});
  if (!target.packed || target.packed.isFinished) return;
  // A failed write leaves old copies of LEBs, which packing would make the newest. A new attach erases them.
  await attach(target.mtd, { fastmap: false, forceScan: true, ...ONLY_WHAT_IS_ASKED })
    .then((again) => close(again, target))
    .catch(() => {});
}

/** An edit from its attach to its last write. */
async function run(state: ImageState, terms: Terms, target: Target, change: Change): Promise<void> {
  const device = await open(state, terms, target);
  try {
    await change(device);
    await close(device, target);
  } catch (error) {
    await abandon(device, target);
    throw error;
  }
}

/** Refuses a result that lacks the fastmap that was asked for, or that outgrows its flash. */
function judge(state: ImageState, plan: Plan, device: Device): void {
  const { volumes, fastmap, fastmapObstacle = 'it has no room' } = device.info();
  if (plan.fastmap && !fastmap)
    throw new UbiError(
      'ENOSPC',
      'no-room-for-fastmap',
      `The flash cannot take a fastmap: ${fastmapObstacle}.`,
    );
  const reserved = volumes.reduce((sum, volume) => sum + volume.reservedLebs, 0);
  if (state.compact && state.flashBlocks !== undefined && reserved >= reservedLebs(state))
    assertFits(spaceOn(state, state.flashBlocks, false, reserved), state.flashBlocks);
}

/** Makes the edit on a draft. Returns how many blocks a compact image needs for it. */
async function rehearse(state: ImageState, terms: Terms, plan: Plan): Promise<number> {
  const target = draftTarget(state, terms);
  await run(state, terms, target, async (device) => {
    await (plan.rehearsal ?? plan.change)(device);
    judge(state, plan, device);
  }).catch((error: unknown) => {
    if (!state.file || !(error instanceof UbiError && error.reason === 'no-free-block')) throw error;
    const message = 'There is no room: the image would need more good blocks than it has.';
    throw new UbiError('ENOSPC', 'no-room-in-file', message, { cause: error });
  });
  const slots = target.packed?.slotsNeeded ?? 0;
  const lacking = slots - state.mtd.geometry.blockCount;
  if (lacking > 0 && !terms.resizable) throw noRoom(lacking);
  return slots;
}

/** An edit goes by what was seen at the opening: which volume has a name, what it holds, which blocks are bad. */
function turnFor({ file, mtd, writesSeen }: ImageState): Turn {
  const writes = file ? writeCountOf(file.source, file.found.offset) : writeCountOf(mtd);
  const turn = new Turn(writes, writesSeen);
  turn.check();
  return turn;
}

function begin(state: ImageState, terms: Terms, turn: Turn): Target {
  assertCurrent(state);
  turn.check();
  state.edited = true;
  return realTarget(state, terms, turn);
}

/** Attaches the image for as long as the caller likes. Unlike `editImage`, this may write before anything is asked. */
export async function attachImage(image: UbiImage, options: EditOptions = {}): Promise<AttachedImage> {
  const { state } = image;
  assertEditable(state);
  const turn = turnFor(state);
  const terms = await settleTerms(state, { extraLebs: options.extraLebs });
  const warnings = await warnOfEdit(state, terms);
  const target = begin(state, terms, turn);
  const device = await open(state, terms, target);
  return {
    ...warnings,
    device,
    close: () =>
      close(device, target).catch(async (error: unknown) => {
        // With a volume still open, the caller can close that and try again.
        if (!(error instanceof UbiError && error.code === 'EBUSY')) await abandon(device, target);
        throw error;
      }),
  };
}

export async function perform(state: ImageState, plan: Plan): Promise<EditResult> {
  assertEditable(state, plan);
  const turn = turnFor(state);
  const terms = await settleTerms(state, plan);
  const warnings = await warnOfEdit(state, terms, plan.fastmap);
  // An attach alone may write, so only a rehearsal can promise that a refusal changes nothing.
  const slots = await rehearse(state, terms, plan).catch((error: unknown) => {
    // Another edit that wrote meanwhile is the true cause.
    turn.check();
    throw error;
  });
  const target = begin(state, terms, turn);
  await target.packed?.reserve(slots);
  await run(state, terms, target, plan.change);
  return warnings;
}

/**
 * Calls `change` twice: first on a draft of the image, and if that ends well, on the image. So a refused
 * edit leaves every byte as it was. `change` must do the same both times, and close the volumes that it opens.
 * The draft is kept in memory: for large data, use `updateVolume`.
 */
export function editImage(
  image: UbiImage,
  change: (device: Device) => Promise<unknown>,
  options: EditOptions = {},
): Promise<EditResult> {
  return perform(image.state, { extraLebs: options.extraLebs, change });
}
