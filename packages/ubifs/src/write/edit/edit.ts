// An edit: survey the file system, let the caller change a draft of it, plan where all goes, and only then write.
import { UbiError, warned } from '@ubi/media';
import { warnIfUnverified } from '../../auth/unlock.ts';
import { COMPRESSORS } from '../../format/superblock.ts';
import { formOfBlocks, isVendors } from '../../read/vendor.ts';
import { warnIfFull } from '../commit/budget.ts';
import { inThreadCompressor } from '../compress/in-thread.ts';
import { Calls } from './calls.ts';
import { finishBuds, superblockLeb, writeCommit } from './commit.ts';
import { Draft } from './draft.ts';
import { editorOf, toTimestamp } from './editor.ts';
import { isSameTree, leavesOf, NOWHERE, type File } from './files.ts';
import { wipeDirt } from './main-area.ts';
import { markersFor } from './markers.ts';
import type { Commit } from './plan-commit.ts';
import { noRoom, planEdit, planTidying } from './plan-edit.ts';
import { planRebuild, writeRebuild } from './rebuild.ts';
import { surveyUbifs, type Survey } from './survey.ts';
import type { EditedUbifs, EditOptions, UbifsEditor } from './types.ts';
import type { LebStore } from './volume.ts';

export type Change<Result> = (fs: UbifsEditor) => Result | Promise<Result>;

/** Either commits, of which `decisive` brings the new tree, or one rebuild. */
interface Plan {
  readonly commits: readonly Commit[];
  readonly decisive: Commit;
  readonly rebuilds: boolean;
}

const STORED_PLAIN = {
  reason: 'vendor-compression',
  message: "This UBIFS is compressed in a vendor's own way, so new content is stored uncompressed.",
};

/** For each volume, the edit that the next must wait for. */
const lastEdits = new WeakMap<LebStore, Promise<unknown>>();

async function surveyOrRefuse(
  volume: LebStore,
  volumeLebs: number,
  { authKey }: EditOptions,
): Promise<Survey> {
  try {
    return await surveyUbifs(volume, volumeLebs, authKey);
  } catch (error) {
    if (!(error instanceof UbiError) || error.code !== 'EUCLEAN') throw error;
    const message = `This UBIFS is damaged, and is not edited: ${error.message}. \`repairImage\` may mend it.`;
    throw new UbiError(error.code, error.reason, message, { cause: error });
  }
}

/** Undefined if there is nothing to commit. */
function plan(
  { space, files, sequence }: Survey,
  volumeLebs: number,
  mostLebs: number,
  options: EditOptions,
) {
  const { purge } = options;
  const leaves = leavesOf(files);
  if (isSameTree(leaves, space.leaves) && !(purge && space.lebs.some(({ held }) => held))) return undefined;

  // Markers first, so that a scan applies them before what takes their place. They hold names: a purge has none.
  const markers = purge ? [] : markersFor(space.leaves, files);
  for (const leaf of [...markers, ...leaves]) if (leaf.leb === NOWHERE) sequence.seal(leaf.bytes!);

  const request = { leaves, markers, mostLebs, purge };
  const commits = planEdit(space, request, volumeLebs);
  if (commits) {
    const decisive = commits.at(-1)!;
    return { commits: [...commits, ...planTidying(decisive, mostLebs)], decisive, rebuilds: false };
  }
  const decisive = planRebuild(space.geometry, leaves, space.lebs.length, mostLebs);
  if (!decisive || !options.rebuild) throw noRoom(space, request, decisive ? 'needs-rebuild' : 'no-room');
  return { commits: [decisive], decisive, rebuilds: true };
}

async function write(
  given: LebStore,
  survey: Survey,
  highestInode: number,
  plan: Plan,
  options: EditOptions,
) {
  const { superblock, superblockNode, sequence } = survey;
  const { after } = plan.commits.at(-1)!;
  const lebCount = after.lebs.length;
  let volume = lebCount > given.lebCount ? await options.growth!.grow(lebCount) : given;
  if (plan.rebuilds && typeof options.rebuild === 'function') volume = await options.rebuild();
  if (volume.lebCount < lebCount) {
    throw new UbiError(
      'EINVAL',
      'volume-too-small',
      `The edit needs ${lebCount} LEBs, but was given ${volume.lebCount}.`,
    );
  }
  if (plan.rebuilds) return writeRebuild(volume, plan.decisive, { superblockNode, sequence, highestInode });

  // To the old master, the added LEBs are empty ones that Linux has yet to count.
  if (lebCount > superblock.lebCount)
    await volume.changeLeb(0, superblockLeb(superblockNode, lebCount, sequence));
  await finishBuds(volume, superblock.pageSize, survey.unfinished);
  let { signal } = options;
  for (const commit of plan.commits) {
    await writeCommit({ volume, superblock, sequence, highestInode, signal }, commit);
    if (commit === plan.decisive) signal = undefined;
  }
  if (options.purge) await wipeDirt(volume, after);
}

async function edit<Result>(
  volume: LebStore,
  change: Change<Result>,
  options: EditOptions,
): Promise<EditedUbifs<Result>> {
  const { signal, purge, dryRun, compressor = inThreadCompressor } = options;
  signal?.throwIfAborted();
  const volumeLebs = Math.max(volume.lebCount, options.growth?.maxLebCount ?? 0);
  const survey = await surveyOrRefuse(volume, volumeLebs, options);
  const { superblock, space } = survey;
  const mostLebs = Math.min(volumeLebs, superblock.maxLebCount);

  const draft = new Draft(
    survey,
    toTimestamp('the time of the edit', options.now ?? new Date(), space.geometry.timeStepNanoseconds),
  );
  if (superblock.encrypted) await (await import('./unlock.ts')).unlockDraft(draft, options);
  const calls = new Calls();
  const removed: { path: string; file: File }[] = [];
  const onRemoved = (path: string, file: File) => purge && removed.push({ path, file });
  let byVendor: Promise<boolean> | undefined;
  const isVendorCompressed = () =>
    (byVendor ??= formOfBlocks(survey.flash, space.leaves, COMPRESSORS.indexOf(superblock.compressor)).then(
      isVendors,
    ));
  let result: Result;
  try {
    result = await change(
      editorOf(
        draft,
        calls,
        { superblock, space, mostLebs, compressor, isVendorCompressed, signal },
        onRemoved,
      ),
    );
    await calls.settle();
  } finally {
    draft.close();
    calls.abandon();
  }

  const planned = plan(survey, volume.lebCount, mostLebs, options);
  signal?.throwIfAborted();
  let changed = planned !== undefined;
  if (planned && !dryRun) await write(volume, survey, draft.highestInode, planned, options);
  if (!planned && purge && !dryRun) changed = await wipeDirt(volume, space);

  const after = planned?.commits.at(-1)!.after;
  const survivors = removed.filter(({ file }) => draft.files.has(file.node.inode));
  return {
    result,
    changed,
    rebuilt: planned?.rebuilds ?? false,
    lebCount: after?.lebs.length ?? superblock.lebCount,
    unpurged: survivors.map(({ path }) => ({ path, why: 'the same file still has another name' })),
    ...warned([
      warnIfUnverified(superblock, survey.flash, options.authKey),
      after && warnIfFull(after.geometry, after.uses(), mostLebs),
      (await byVendor) && STORED_PLAIN,
    ]),
  };
}

/**
 * Edits the UBIFS in a volume: all that `change` does, or if it throws, none of it. Nothing is written until it has
 * returned and room is found. From then on, a power cut or an error of the volume leaves the old tree or the new.
 * Edits of one volume object run one after the other.
 */
export function editUbifs<Result = void>(
  volume: LebStore,
  change: Change<Result>,
  options: EditOptions = {},
): Promise<EditedUbifs<Result>> {
  const done = (lastEdits.get(volume) ?? Promise.resolve()).then(() => edit(volume, change, options));
  lastEdits.set(
    volume,
    done.catch(() => {}),
  );
  return done;
}
