import { programmedLength, UbiError, warned, type Warned } from '@ubi/media';
import { refusalToWrite } from '../auth/unlock.ts';
import { checkUbifs, noteOf, type UbifsReport } from '../check/check.ts';
import type { UbifsFinding } from '../check/findings.ts';
import { walkLeb } from '../check/leb-walk.ts';
import type { UbifsInput } from '../check/lebs-of.ts';
import { isBlank, MASTER_HASH_AT } from '../format/authentication.ts';
import { SuperblockField, SuperblockFlag } from '../format/superblock.ts';
import { NodeType } from '../format/node.ts';
import { Flash } from '../read/flash.ts';
import type { LebSource } from '../source.ts';
import { warnIfFull } from '../write/commit/budget.ts';
import { geometryOf } from '../format/geometry.ts';
import type { LebStore } from '../write/edit/volume.ts';
import { bareLebs } from './bare-lebs.ts';
import { mender, type Flip } from './mend.ts';
import { chooseSuperblock } from './new-superblock.ts';
import { rebuild, type LebWrite } from './rebuild.ts';
import { recover, survey, type RescueNotes, type RescueOptions, type Survey } from './recover.ts';

export interface RepairOptions extends RescueOptions {
  /** Also rebuilds from what a salvage finds, which may drop something or take a guess. */
  readonly force?: boolean;
}

/** `lost` is what the repair drops. */
export interface UbifsRepair extends RescueNotes, Warned {
  /** The damage that it mends. With none, nothing is written. */
  readonly repaired: readonly UbifsFinding[];
  /** Why it leaves the damage, if it does. */
  readonly refusal?: { readonly reason: string; readonly message: string };
  /** The check of the result. */
  readonly report: UbifsReport;
}

export interface RepairPlan extends UbifsRepair {
  /** Writes the repair to the volume that it was planned for, which must not have changed. */
  apply(volume: Pick<LebStore, 'changeLeb' | 'eraseLeb' | 'pageSize'>): Promise<void>;
}

function isAuthenticated({ inventory }: Survey): boolean {
  const superblock = inventory.leb(0).nodes.find(({ type }) => type === NodeType.superblock);
  if (superblock) return (SuperblockField.flags.read(superblock.bytes) & SuperblockFlag.authentication) !== 0;
  const signs = inventory.filter(
    ({ type, bytes }) =>
      type === NodeType.authentication || (type === NodeType.master && !isBlank(bytes, MASTER_HASH_AT.root)),
  );
  return signs.length > 0;
}

/** What looks like the work of a power cut may be a flipped bit, so force clears that away too. */
const TRACES_OF_CUTS = ['torn-write', 'torn-master', 'unlisted-changes'];

/** A node with a right CRC is kept, even if it does not decompress or decrypt. */
const KEPT = ['bad-compressed-data', 'undecryptable'];

function isMended({ severity, reason }: UbifsFinding, force: boolean): boolean {
  return severity === 'damage' ? !KEPT.includes(reason) : force && TRACES_OF_CUTS.includes(reason);
}

/** A repair clears a torn write away, as Linux would. That is a loss if it is a whole node with a flipped bit. */
async function isTornByFlip({ flash, examination: { findings, journal } }: Survey): Promise<boolean> {
  if (!journal || !findings.has('torn-write')) return false;
  const flips: Flip[] = [];
  for (const [leb, end] of journal.openEnds)
    walkLeb(await flash.read(leb, 0, flash.lebSize), end, () => {}, mender(flips));
  return flips.length > 0;
}

async function findRefusal(
  surveyed: Survey,
  damage: readonly UbifsFinding[],
  force: boolean,
): Promise<UbifsRepair['refusal']> {
  const locked = isAuthenticated(surveyed) && refusalToWrite(surveyed.flash, surveyed.examination.superblock);
  if (locked) return { reason: locked.reason, message: locked.message };
  if (surveyed.volume.isStatic)
    return {
      reason: 'static-volume',
      message: 'A static volume can only be replaced whole, with `updateVolume`.',
    };
  // A repair forgets the nodes that the log does not name.
  if (
    force ||
    (damage.every(({ repairable }) => repairable) &&
      !surveyed.examination.findings.has('unlisted-changes', 'uncorrectable') &&
      !(await isTornByFlip(surveyed)))
  )
    return undefined;
  return {
    reason: 'needs-force',
    message: 'That may lose something or take a guess: `force` rebuilds it from what is left.',
  };
}

function withWrites(volume: LebSource, writes: readonly LebWrite[]): LebSource {
  const written = new Map(writes.map(({ leb, bytes }) => [leb, bytes]));
  const flash = new Flash(volume);
  return {
    lebSize: volume.lebSize,
    lebCount: volume.lebCount,
    readLeb: async (leb, { offset, length, into = new Uint8Array(length) }) =>
      written.get(leb)?.subarray(offset, offset + length) ?? flash.fill(leb, offset, into),
    isMapped: async (leb) => written.has(leb) || !(await flash.isUnmapped(leb)),
  };
}

async function apply(
  volume: Parameters<RepairPlan['apply']>[0],
  writes: readonly LebWrite[],
  pageSize: number,
) {
  for (const { leb, bytes } of writes) {
    const padded = new Uint8Array(programmedLength(bytes, Math.max(pageSize, volume.pageSize ?? 1))).fill(
      0xff,
    );
    padded.set(bytes.subarray(0, padded.length));
    await (padded.length > 0 ? volume.changeLeb(leb, padded) : volume.eraseLeb(leb));
  }
}

/** Rebuilds with all that was found, or failing that, without what may have been deleted. */
async function rebuildWhatFits(surveyed: Survey, lebCount: number) {
  const all = await recover(surveyed);
  for (const frugal of [false, true]) {
    const recovered = frugal ? await recover(surveyed, true) : all;
    const superblock = chooseSuperblock(surveyed, recovered.tree, lebCount);
    const rebuilt = await rebuild(surveyed, recovered.tree, superblock);
    if (!rebuilt) continue;
    const what = 'it was perhaps deleted, and there is no room for it';
    const leftOut = [...all.tree.files.keys()]
      .filter((inode) => !recovered.tree.files.has(inode))
      .map((inode) => noteOf(all.tree, { kind: 'loss', reason: 'no-room', inode, what }));
    return {
      ...recovered,
      ...rebuilt,
      lost: [...recovered.lost, ...leftOut],
      geometry: geometryOf(superblock),
    };
  }
  const message =
    'The volume has no room for the files that were found and their index. `resizeVolume` adds LEBs.';
  throw new UbiError('ENOSPC', 'no-room', message);
}

/** Works out a repair and checks its result, without writing. */
export async function planRepair(from: UbifsInput, options: RepairOptions = {}): Promise<RepairPlan> {
  const { force = false, pageSizes, isStatic, signal, keys, authKey } = options;
  const volume = 'readLeb' in from ? from : await bareLebs(from);
  const around = {
    pageSizes,
    isStatic,
    signal,
    keys,
    authKey,
    lebCount: options.lebCount ?? (volume === from ? undefined : 'enough'),
  };
  const asItIs = await survey(volume, { ...around, onProgress: options.onProgress }, false);
  const { report } = asItIs;
  const nothing = {
    repaired: [],
    lost: [],
    doubts: [],
    mended: [],
    report,
    ...warned([]),
    apply: () => Promise.resolve(),
  };
  const repaired = report.findings.filter((finding) => isMended(finding, force));
  if (repaired.length === 0) return nothing;
  const refusal = await findRefusal(asItIs, repaired, force);
  if (refusal) return { ...nothing, refusal };

  const surveyed = force ? await survey(volume, around, true) : asItIs;
  if (
    surveyed.examination.findings.has('unknown-variant') ||
    (isAuthenticated(surveyed) && refusalToWrite(surveyed.flash, surveyed.examination.superblock))
  )
    return {
      ...nothing,
      refusal: { reason: 'unknown-variant', message: 'It has features that a repair could not keep.' },
    };
  const { writes, uses, geometry, lost, doubts, mended, whyLocked } = await rebuildWhatFits(
    surveyed,
    volume.lebCount,
  );
  if (whyLocked) {
    const message = `Files that have lost their names need a new folder in the root. That is encrypted${whyLocked}.`;
    return { ...nothing, refusal: { reason: 'encrypted', message } };
  }
  const after = await checkUbifs(withWrites(volume, writes), around);
  const left = after.findings.find(({ severity, reason }) => severity === 'damage' && !KEPT.includes(reason));
  if (left)
    return {
      ...nothing,
      refusal: { reason: 'beyond-repair', message: `The result would not be sound. ${left.message}` },
    };
  const grown = asItIs.volume.lebCount === 'enough' ? Infinity : asItIs.volume.lebCount;
  return {
    ...{ repaired, lost, doubts, mended, report: after },
    ...warned([
      warnIfFull(geometry, uses, Math.min(geometry.maxLebCount, grown)),
      surveyed.flash.auth &&
        !repaired.every(({ repairable }) => repairable) && {
          reason: 'vouches-for-unverified',
          message:
            'The new hashes vouch for all that the repair keeps, also for what the old ones no longer could.',
        },
    ]),
    apply: (store) => apply(store, writes, geometry.pageSize),
  };
}

/**
 * Mends a file system in place. A cut leaves one that may not mount, but from which a repair with `force`
 * still gets the files.
 */
export async function repairUbifs(volume: LebStore, options: RepairOptions = {}): Promise<UbifsRepair> {
  const pageSizes = options.pageSizes ?? (volume.pageSize === undefined ? undefined : [volume.pageSize]);
  const plan = await planRepair(volume, { ...options, pageSizes });
  await plan.apply(volume);
  const { repaired, refusal, report, lost, doubts, mended, warnings, warningReasons } = plan;
  return { repaired, refusal, report, lost, doubts, mended, warnings, warningReasons };
}
