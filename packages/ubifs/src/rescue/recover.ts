// What salvage, repair and the search for deleted files share: from a volume to the best tree that it holds.
import { UbiError, type Warning } from '@ubi/media';
import { warnIfUnverified } from '../auth/unlock.ts';
import { judge, noteOf, type FileNote } from '../check/check.ts';
import type { Surroundings } from '../check/fit.ts';
import { overlaps } from '../check/index-walk.ts';
import { isLeaf, takeInventory, type Inventory, type Progress } from '../check/inventory.ts';
import { lebsOf, type UbifsInput } from '../check/lebs-of.ts';
import { nameBytesOf } from '../check/link-rules.ts';
import type { Problem, Tree, TreeFile } from '../check/tree-types.ts';
import { settleTree } from '../check/tree.ts';
import { tryBlock } from '../check/try-block.ts';
import { withLocks } from '../check/with-locks.ts';
import { InodeField, ROOT_INODE } from '../format/inode.ts';
import { hashName, slotOf, slotValue, type KeyHash } from '../format/key.ts';
import { BLOCK_BYTES, describePlace, NodeType } from '../format/node.ts';
import type { KeyOptions } from '../keys.ts';
import { bareLebs } from './bare-lebs.ts';
import { gatherWhatIsLeft, type Gathered } from './gather.ts';
import { mender, withFlips, type Flip } from './mend.ts';

export interface RescueOptions extends Surroundings, Progress, KeyOptions {}

/** What a rescue could not get, and what it is not sure of. */
export interface RescueNotes {
  /** What is gone: holes in files, names, inodes. */
  readonly lost: readonly FileNote[];
  /** What was guessed, or may have been deleted. */
  readonly doubts: readonly FileNote[];
  /** A sentence for each flipped bit that was mended. */
  readonly mended: readonly string[];
}

function guessKeyHash(inventory: Inventory): KeyHash {
  const entries = inventory.filter(({ type }) => type === NodeType.entry);
  const votes = (kind: KeyHash) =>
    entries.filter(({ bytes, slot }) => hashName(kind, nameBytesOf(bytes)) === slotValue(slot)).length;
  return votes('test') > votes('r5') ? 'test' : 'r5';
}

/** Scans, with single flipped bits mended if `mend` is set, and checks. */
export async function survey(from: UbifsInput, options: RescueOptions, mend: boolean) {
  const { flash: stored, volume } = await lebsOf('readLeb' in from ? from : await bareLebs(from), {
    ...options,
    lebCount: options.lebCount ?? ('readLeb' in from ? undefined : 'enough'),
  });
  const flips = new Map<number, Flip[]>();
  const mendIn = (leb: number) => mender(flips.set(leb, []).get(leb)!);
  const { signal, onProgress } = options;
  const inventory = await takeInventory(stored, {
    signal,
    onProgress,
    tryBlock,
    mendIn: mend ? mendIn : undefined,
  });
  for (const [leb, { length }] of flips) if (length === 0) flips.delete(leb);
  const flash = withFlips(stored, flips);
  const { examination, report, tree: checked } = await judge(flash, inventory, volume, options);
  const keyHash = examination.superblock?.keyHash ?? guessKeyHash(inventory);
  return {
    stored,
    flash,
    volume,
    flips,
    inventory,
    examination,
    report,
    checked,
    keyHash,
    keys: options.keys,
  };
}

export type Survey = Awaited<ReturnType<typeof survey>>;

/** A rescue also takes nodes that nothing points to, unless it `keepsToIndex`. */
export function warnOfUnproven(
  { examination, flash }: Survey,
  { authKey }: RescueOptions,
  keepsToIndex: boolean,
): Warning | undefined {
  const unverified = warnIfUnverified(examination.superblock, flash, authKey);
  if (unverified || !flash.auth || keepsToIndex) return unverified;
  const message = 'This UBIFS is authenticated, but no hash vouches for what only a scan finds.';
  return { reason: 'unverified', message };
}

export interface Recovered extends RescueNotes {
  readonly tree: Tree;
  /** Set if the tree needs a new name in the root, and lacks the key for that. It must then not be written. */
  readonly whyLocked?: string;
}

function doubtsOf(
  { inode, kind, node, blocks, named }: TreeFile,
  { unconfirmed, gaps }: Gathered,
): Problem[] {
  const doubts: Problem[] = [];
  const doubt = (reason: string, what: string) => doubts.push({ kind: 'guess', reason, inode, what });
  const isUnconfirmed = ({ found }: Pick<TreeFile['node'], 'found'> = {}) =>
    found !== undefined && unconfirmed!.has(found);
  if (!unconfirmed || kind === 'attribute') return doubts;
  if (named && (named.found ? isUnconfirmed(named) : isUnconfirmed(node.found ? node : blocks[0])))
    doubt('perhaps-deleted', 'only the scan found it, so it was perhaps deleted');
  else if (isUnconfirmed(node) || blocks.some(isUnconfirmed))
    doubt('perhaps-older', 'only the scan found some of it, which may be of an earlier version');
  if (kind !== 'file') return doubts;
  const size = InodeField.size.read(node.bytes);
  const keyOf = (block: number) => ({ inode, slot: slotOf(NodeType.data, block) });
  let first = 0;
  for (const end of [...blocks.map(({ found }) => slotValue(found.slot)), Math.ceil(size / BLOCK_BYTES)]) {
    if (first < end && overlaps(gaps, { from: keyOf(first), to: keyOf(end - 1) })) {
      const last = Math.min(end * BLOCK_BYTES, size) - 1;
      doubt('perhaps-holes', `bytes ${first * BLOCK_BYTES} to ${last} are holes or lost`);
    }
    first = end + 1;
  }
  return doubts;
}

/** The name of a `lost+found` that was made in a root that is encrypted. */
const madeInEncryptedRoot = ({ files, locks }: Tree) =>
  locks?.has(ROOT_INODE) ? files.get(ROOT_INODE)!.links.find(({ found }) => !found) : undefined;

async function withLostAndFoundEncrypted(
  tree: Tree,
  keyHash: KeyHash,
): Promise<Pick<Recovered, 'tree' | 'whyLocked'>> {
  const [made, lock] = [madeInEncryptedRoot(tree), tree.locks?.get(ROOT_INODE)];
  if (!made || !lock) return { tree };
  if (typeof lock === 'string') return { tree, whyLocked: lock };
  return { tree: (await import('../crypt/tree.ts')).encryptLostAndFound(tree, keyHash, made, lock) };
}

export async function recover(
  { flash, inventory, examination, checked, keyHash, keys, flips }: Survey,
  frugal = false,
): Promise<Recovered> {
  if (!examination.superblock && !inventory.lebs.some(({ nodes }) => nodes.some(isLeaf)))
    throw new UbiError('EINVAL', 'not-ubifs', 'No UBIFS superblock or file is left here.');
  const gathered = gatherWhatIsLeft(inventory, examination);
  const { files, unconfirmed } = gathered;
  const settled =
    checked && !unconfirmed
      ? checked
      : await withLocks(settleTree(files, { keyHash, unconfirmed, frugal }), flash, { keys });
  const { tree, whyLocked } = await withLostAndFoundEncrypted(settled, keyHash);
  const problems = [
    ...tree.problems,
    ...[...tree.files.values()].flatMap((file) => doubtsOf(file, gathered)),
  ];
  const notes = (wanted: Problem['kind']) =>
    problems.filter(({ kind }) => kind === wanted).map((problem) => noteOf(tree, problem));
  const mended = [...flips].flatMap(([leb, own]) =>
    own.map(
      ({ offset, certain }) =>
        `Mended a ${certain ? '' : 'probable '}flipped bit at ${describePlace({ leb, offset })}.`,
    ),
  );
  return { tree, whyLocked, lost: notes('loss'), doubts: notes('guess'), mended };
}
