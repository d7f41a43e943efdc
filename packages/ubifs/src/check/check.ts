import { printableName } from '@ubi/media';
import { warnIfUnverified } from '../auth/unlock.ts';
import { altered } from '../damage.ts';
import { DataField } from '../format/data.ts';
import { slotValue } from '../format/key.ts';
import { describePlace, LEAF_NAMES } from '../format/node.ts';
import type { KeyOptions } from '../keys.ts';
import type { Flash } from '../read/flash.ts';
import { compressorName } from '../read/vendor.ts';
import { describeLocked, findUndecryptable } from './encrypted.ts';
import { examine, type Examination } from './examine.ts';
import type { Answer, UbifsFinding } from './findings.ts';
import { leastVolumeLebs, type Surroundings, type VolumeShape } from './fit.ts';
import { isWithin, orderOf } from './index-walk.ts';
import { takeInventory, type Inventory, type Progress } from './inventory.ts';
import { lebsOf, type UbifsInput } from './lebs-of.ts';
import type { Problem, Tree } from './tree-types.ts';
import { pathOf, settleTree } from './tree.ts';
import { tryBlock } from './try-block.ts';
import { withLocks } from './with-locks.ts';

export interface CheckOptions extends Surroundings, Progress, KeyOptions {
  /** With `false`, blocks are not decompressed. Their CRCs are still checked. */
  readonly content?: boolean;
}

/** Something about one file. `path` is `inode N` for one that has no name. */
export interface FileNote {
  readonly path: string;
  readonly reason: string;
  readonly message: string;
}

export interface UbifsReport {
  /** No finding is `damage`. */
  readonly healthy: boolean;
  /** Whether Linux, with no self-checks, would mount it. An authenticated file system is taken to have its key. */
  readonly mountsReadOnly: Answer;
  readonly mountsReadWrite: Answer;
  readonly findings: readonly UbifsFinding[];
  /** The files that cannot be read, in whole or in part. */
  readonly lost: readonly FileNote[];
  /** What the verdict does not cover. */
  readonly unchecked: readonly string[];
  /** Set if it is authenticated: whether its hashes and HMACs were checked against its key. `findings` tell how they fared. */
  readonly authenticationChecked?: boolean;
  /** The smallest volume from which Linux mounts it. */
  readonly leastLebs?: number;
}

export const noteOf = (tree: Tree, problem: Problem): FileNote => ({
  path: pathOf(tree, problem),
  reason: problem.reason,
  message: problem.what,
});

/** Blocks with a right CRC that do not decompress. If none of their kind does, the compressor is a vendor's. */
export function findUnreadableBlocks(tree: Tree, unchecked: string[]): Problem[] {
  const failed = new Map<number, Problem[]>();
  const working = new Set<number>([0]);
  for (const { inode, blocks } of tree.files.values()) {
    for (const { found } of blocks) {
      const compressor = DataField.compressor.read(found.bytes);
      if (found.unpacksBy === undefined) working.add(compressor);
      if (found.unpacksBy !== -1) continue;
      const what = `block ${slotValue(found.slot)} has a right CRC, but does not decompress`;
      if (!failed.has(compressor)) failed.set(compressor, []);
      failed.get(compressor)!.push({ kind: 'loss', reason: 'bad-compressed-data', inode, what });
    }
  }
  unchecked.push(...describeLocked(tree));
  return [...failed].flatMap(([compressor, problems]) => {
    if (working.has(compressor)) return problems;
    const kind = compressorName(compressor);
    unchecked.push(
      `No block marked as ${kind} decompresses, so it may be a vendor's own: only their CRCs were checked.`,
    );
    return [];
  });
}

function noteXz({ findings }: Examination, tree: Tree): void {
  for (const { blocks } of tree.files.values()) {
    const block = blocks.find(({ found }) => found.holdsXz);
    if (!block) continue;
    const mark = compressorName(DataField.compressor.read(block.found.bytes));
    const message = `Blocks marked as ${mark} hold XZ, which the vendor's kernel reads and mainline Linux does not`;
    return findings.add({ severity: 'note', reason: 'vendor-xz', message });
  }
}

/** The files that have keys in a part of the index that is lost. */
function behindGaps({ index }: Examination, tree: Tree): Problem[] {
  const { gaps } = index!;
  const borders = new Set(
    gaps.flatMap(({ from, to }) => (orderOf(to, { ...to, slot: 0 }) ? [from.inode, to.inode] : [from.inode])),
  );
  return [...tree.files.keys()]
    .filter((inode) => borders.has(inode) || isWithin(gaps, { inode, slot: 0 }))
    .map((inode) => ({ kind: 'loss', reason: 'bad-index', inode, what: 'its part of the index is lost' }));
}

function checkFiles(examination: Examination, tree: Tree | undefined, unchecked: string[]): FileNote[] {
  const { findings, index } = examination;
  if (!tree) {
    unchecked.push('The files were not checked, since there is no way to their index.');
    return [];
  }
  for (const node of examination.altered ?? []) {
    const what = `the ${LEAF_NAMES[node.type] ?? 'node'} at ${describePlace(node)}`;
    const { reason, message } = altered('node', what);
    const { path } = noteOf(tree, { kind: 'loss', reason, inode: node.inode, what });
    findings.damage(reason, `${printableName(path)}: ${message}`);
  }
  noteXz(examination, tree);
  const problems = [...tree.problems, ...findUnreadableBlocks(tree, unchecked), ...findUndecryptable(tree)];
  // Where nodes are missing, counts are off and files are nameless in consequence.
  const consequent =
    findings.has('bad-index', 'bad-log', 'bad-journal', 'altered-journal') ||
    problems.some(({ kind }) => kind !== 'count');
  const lost: FileNote[] = [];
  for (const problem of problems.concat(index!.gaps.length > 0 ? behindGaps(examination, tree) : [])) {
    if (problem.kind === 'count' && consequent) continue;
    const note = noteOf(tree, problem);
    if (problem.kind !== 'count') lost.push(note);
    if (problem.reason === 'bad-index' || index!.gaps.length > 0) continue;
    // Only Linux's self-checks mind that, and any edit puts it right.
    if (problem.reason === 'short-folder') {
      findings.add({
        severity: 'warning',
        reason: note.reason,
        message: `${printableName(note.path)}: ${note.message}`,
      });
      continue;
    }
    findings[problem.kind === 'count' ? 'repairable' : 'damage'](
      note.reason,
      `${printableName(note.path)}: ${note.message}`,
    );
  }
  if (index!.gaps.length > 0)
    unchecked.push('Files behind the damage to the index may be lost without being listed.');
  return lost;
}

export async function judge(flash: Flash, inventory: Inventory, volume: VolumeShape, options: CheckOptions) {
  const examination = await examine(flash, inventory, volume);
  const { findings, superblock, files } = examination;
  const tree =
    files && (await withLocks(settleTree(files, { keyHash: superblock!.keyHash }), flash, options));
  const unchecked: string[] = [];
  const lost = checkFiles(examination, tree, unchecked);
  const unverified = warnIfUnverified(superblock, flash, options.authKey);
  if (unverified && options.authKey === undefined) unchecked.push(unverified.message);
  else if (unverified)
    findings.add({ severity: 'warning', ...unverified, message: unverified.message.replace(/\.$/, '') });
  if (flash.metUnreadable) {
    const message = 'Some pages have more flipped bits than ECC corrects, and were taken as erased';
    findings.add({ severity: 'warning', reason: 'uncorrectable', message });
    findings.stop('all', 'unsure');
  }
  const list = findings.list();
  const report: UbifsReport = {
    healthy: list.every(({ severity }) => severity !== 'damage'),
    mountsReadOnly: findings.readOnly,
    mountsReadWrite: findings.readWrite,
    findings: list,
    lost,
    unchecked,
    ...(superblock?.authenticated && {
      authenticationChecked: flash.auth !== undefined && !superblock.signed,
    }),
    leastLebs: superblock && Math.max(leastVolumeLebs(superblock), examination.leastLebs ?? 0),
  };
  return { examination, report, tree };
}

/** Reads all of a file system, and says what is damaged and whether Linux would mount it. Never writes. */
export async function checkUbifs(from: UbifsInput, options: CheckOptions = {}): Promise<UbifsReport> {
  const { flash, volume } = await lebsOf(from, options);
  const { signal, onProgress, content = true } = options;
  const inventory = await takeInventory(flash, {
    signal,
    onProgress,
    tryBlock: content ? tryBlock : undefined,
  });
  const { report } = await judge(flash, inventory, volume, options);
  return content ? report : { ...report, unchecked: [...report.unchecked, 'Blocks were not decompressed.'] };
}
