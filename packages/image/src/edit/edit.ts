import { attach, type AttachOptions, type Device } from '@ubi/device';
import { UbiError } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import type { UbiImage } from '../read/image.ts';
import { describeShortness, findLostBlocks, listBlocks } from '../read/losses.ts';
import { assertFits, reservedLebs, spaceOn, type ImageState } from '../read/state.ts';
import { overlay } from './overlay.ts';
import { assertEditable, fillsFile, prepare, targetOf } from './target.ts';

export interface EditOptions {
  /** For a compact image: by how many LEBs its volumes may grow in all. */
  readonly extraLebs?: number;
}

export interface EditResult {
  /** What the user must know before the file goes to a device. */
  readonly warnings: readonly string[];
}

export interface AttachedImage extends EditResult {
  readonly device: Device;
  /** Detaches the device, packs a compact image, and syncs. */
  close(): Promise<void>;
}

/** An edit in full: what only our own edits need. */
export interface Plan extends EditOptions {
  readonly change: (device: Device) => Promise<unknown>;
  /** Stands in for `change` in the rehearsal. */
  readonly rehearsal?: (device: Device) => Promise<unknown>;
  /** How many blocks a compact image will then have, if that is more than now. */
  readonly slots?: number;
  readonly fastmap?: boolean;
  readonly repairing?: boolean;
}

const NEVER_LEVEL = 2 ** 31;

function keepsFastmap({ fastmap, compact }: ImageState, plan: Partial<Plan>): boolean {
  return plan.fastmap ?? (fastmap.state === 'fits' && !compact);
}

async function attachTo(state: ImageState, mtd: Mtd, plan: Partial<Plan>): Promise<Device> {
  const { fastmap } = state;
  const options: AttachOptions = {
    vidHeaderOffset: state.io.layout.vidHeaderOffset,
    fastmap: keepsFastmap(state, plan),
    forceScan: fastmap.state !== 'fits' || !fastmap.inForce || state.compact,
    background: false,
    // An edit changes only what was asked.
    wearThreshold: NEVER_LEVEL,
  };
  await prepare(state, mtd);
  return attach(mtd, options);
}

export const FASTMAP_WARNING =
  'The file has a fastmap, which names blocks by position: it must go back to the chip block for block. ' +
  'Written past a bad block, it attaches in Linux with every volume unreadable. If in doubt, run "ubi fastmap FILE remove".';

async function warningsFor(state: ImageState, plan: Partial<Plan>): Promise<string[]> {
  const { file, fastmap, survey } = state;
  const doomed = (await findLostBlocks(state))
    .map(({ block }) => block)
    .filter((block) => survey.blocks[block]!.state === 'erase');
  const kept = keepsFastmap(state, plan);
  const warnings = [
    file && kept && FASTMAP_WARNING,
    !kept &&
      plan.fastmap === undefined &&
      fastmap.state !== 'none' &&
      'The fastmap was unusable or did not fit the file, so it was removed.',
    file &&
      !fillsFile(file) &&
      'The image lies among other data, which was left as it is. A checksum or signature over the whole file may need renewing.',
    doomed.length > 0 &&
      `${listBlocks(doomed)}: data with no usable header was erased, as Linux would erase it.`,
    describeShortness(state),
    ...(file?.found.doubts ?? []),
  ];
  return warnings.filter((warning) => typeof warning === 'string');
}

async function open(state: ImageState, plan: Partial<Plan>): Promise<AttachedImage> {
  const { mtd, packed } = targetOf(state, plan.extraLebs ?? 0);
  const warnings = await warningsFor(state, plan);
  await packed?.claim(plan.slots ?? 0);
  state.edited = true;
  const device = await attachTo(state, mtd, plan);
  // Frees the slots of removed volumes, which an image that cannot grow may need.
  if (packed) await device.flush();
  return {
    device,
    warnings,
    async close() {
      await device.flush();
      await device.detach();
      await packed?.finish();
      await mtd.sync?.();
    },
  };
}

/** Attaches the image for as long as the caller likes. Unlike `editImage`, this may write before anything is asked. */
export async function attachImage(image: UbiImage, options: EditOptions = {}): Promise<AttachedImage> {
  const { state } = image;
  assertEditable(state);
  return open(state, options);
}

export async function perform(state: ImageState, plan: Plan): Promise<EditResult> {
  assertEditable(state, plan);
  // An attach alone may write, so only a rehearsal can promise that a refusal changes nothing.
  const trial = await attachTo(state, overlay(targetOf(state, plan.extraLebs ?? 0).mtd), plan);
  await (plan.rehearsal ?? plan.change)(trial);
  const { volumes, fastmap, fastmapObstacle = 'it has no room' } = trial.info();
  if (plan.fastmap && !fastmap)
    throw new UbiError(
      'ENOSPC',
      'no-room-for-fastmap',
      `The flash cannot take a fastmap: ${fastmapObstacle}.`,
    );
  const reserved = volumes.reduce((sum, volume) => sum + volume.reservedLebs, 0);
  if (state.compact && state.flashBlocks !== undefined && reserved >= reservedLebs(state)) {
    assertFits(spaceOn(state, state.flashBlocks, false, reserved), state.flashBlocks);
  }

  const attached = await open(state, plan);
  try {
    await plan.change(attached.device);
  } catch (error) {
    await attached.close().catch(() => {});
    throw error;
  }
  await attached.close();
  return { warnings: attached.warnings };
}

/**
 * Calls `change` twice: first on a stand-in whose writes go to memory, and if that ends well, on the image.
 * So a refused edit leaves every byte as it was. For large data, use `updateVolume`.
 */
export function editImage(
  image: UbiImage,
  change: (device: Device) => Promise<unknown>,
  options: EditOptions = {},
): Promise<EditResult> {
  const { state } = image;
  return perform(state, { extraLebs: options.extraLebs, change });
}
