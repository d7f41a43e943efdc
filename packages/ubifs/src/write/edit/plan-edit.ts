// Plans a whole edit before anything is written. Where the room is scattered over dirty LEBs, commits that only
// pack the old tree come before the one that holds the new.
import { UbiError } from '@ubi/media';
import { MAX_LEAF_BYTES } from '../../format/node.ts';
import { firstMainLeb } from '../../format/superblock.ts';
import { shortfall } from '../commit/budget.ts';
import { indexLengths } from '../commit/index-writer.ts';
import { NOWHERE, type Leaf } from './files.ts';
import { blankLebs, planCommit, type Commit, type Request } from './plan-commit.ts';
import { bytesOf } from './pools.ts';
import type { Space } from './space.ts';

/** Each rewrites the index. A file system that needs more has so little dirt that a rebuild wears it less. */
const MAX_PACKING_COMMITS = 200;

const indexBytes = ({ geometry }: Space, leaves: readonly Leaf[]) =>
  bytesOf(indexLengths(leaves.length, geometry).map((length) => ({ length })));

/** The empty LEBs that Linux would lack, if packing can give them. */
export function lebsToFree({ after }: Commit, mostLebs: number): number {
  const { spaceLebs, emptyLebs } = shortfall(after.geometry, after.uses(), mostLebs);
  return spaceLebs > 0 ? 0 : emptyLebs;
}

/** The simple way if that leaves Linux enough, else the thrifty one. */
function planOne(space: Space, request: Request, finalLebs: number): Commit | undefined {
  const plain = planCommit(space, request);
  if (plain && lebsToFree(plain, finalLebs) === 0) return plain;
  return planCommit(space, { ...request, thrifty: true }) ?? plain;
}

/** Data LEBs by how little they hold. */
export function emptiestFirst(space: Space, leastSpareBytes: number): number[] {
  const most = space.geometry.lebSize - leastSpareBytes;
  const lebs = space.find(
    ({ kind }, leb) => kind === 'data' && space.live.has(leb) && space.liveBytes(leb) <= most,
  );
  return lebs.sort((a, b) => space.liveBytes(a) - space.liveBytes(b));
}

/** A commit of the same tree that goes towards freeing `wantedBytes`. `packed` are LEBs that need no more of it. */
function planPacking(
  space: Space,
  wantedBytes: number,
  mostLebs: number,
  packed: Set<number>,
): Commit | undefined {
  const victims: number[] = [];
  for (const leb of emptiestFirst(space, MAX_LEAF_BYTES)) {
    if (wantedBytes <= 0 || packed.has(leb)) continue;
    wantedBytes -= space.geometry.lebSize - space.liveBytes(leb);
    victims.push(leb);
  }
  // Even a commit that moves nothing frees the journal's LEBs, and those of older indexes.
  const frees =
    space.find(({ kind, held }, leb) => held || (kind === 'index' && !space.live.has(leb))).length > 0;
  for (let count = victims.length; count > 0 || frees; count = Math.floor(count * 0.7)) {
    const vacate = new Set(victims.slice(0, count));
    const commit = planCommit(space, { leaves: space.leaves, mostLebs, vacate, thrifty: true, padded: true });
    for (const { leb, keeps } of commit?.writes ?? []) if (keeps.length === 0) packed.add(leb);
    if (commit || count === 0) return commit;
  }
  return undefined;
}

function planWithPacking(start: Space, request: Request): Commit[] | undefined {
  const { lebSize } = start.geometry;
  const { leaves, markers = [], mostLebs } = request;
  const newBytes =
    bytesOf(leaves.filter(({ leb }) => leb === NOWHERE)) + bytesOf(markers) + indexBytes(start, leaves);
  const oldBytes = bytesOf(start.leaves) + indexBytes(start, start.leaves);
  if (oldBytes + newBytes > (mostLebs - firstMainLeb(start.geometry)) * lebSize) return undefined;
  const commits: Commit[] = [];
  const packed = new Set<number>();
  for (let space = start; commits.length < MAX_PACKING_COMMITS;) {
    const blankBytes = (blankLebs(space).length + mostLebs - space.lebs.length) * lebSize;
    const commit = planPacking(space, Math.max(newBytes - blankBytes, 0) + lebSize, mostLebs, packed);
    if (!commit) break;
    commits.push(commit);
    const last = planOne((space = commit.after), request, mostLebs);
    if (last) return [...commits, last];
  }
  return undefined;
}

/** Commits that leave Linux the empty LEBs that it wants, if any do. It would give up after freeing a few itself. */
export function planTidying(commit: Commit, mostLebs: number): Commit[] {
  const commits: Commit[] = [];
  const packed = new Set<number>();
  for (let missing; (missing = lebsToFree(commit, mostLebs)) > 0;) {
    const next = planPacking(commit.after, (missing + 1) * commit.after.geometry.lebSize, mostLebs, packed);
    if (!next || commits.push((commit = next)) > MAX_PACKING_COMMITS) return [];
  }
  return commits;
}

/** The last commit holds the new tree. It grows beyond `volumeLebs` only if it must. Undefined if there is no room. */
export function planEdit(space: Space, request: Request, volumeLebs: number): Commit[] | undefined {
  const { mostLebs, markers = [] } = request;
  const present = Math.max(Math.min(volumeLebs, mostLebs), space.lebs.length);
  let commit = planOne(space, { ...request, mostLebs: present }, mostLebs);
  if (present < mostLebs) commit ??= planOne(space, request, mostLebs);
  const commits = commit ? [commit] : planWithPacking(space, request);
  // Markers only help a later scan. A full file system must still let files go.
  return (
    commits ?? (markers.length > 0 ? planEdit(space, { ...request, markers: [] }, volumeLebs) : undefined)
  );
}

/** An edit does not fit. */
export class NoRoomError extends UbiError {
  readonly missingBytes: number;
  /** The size of a volume that would hold the edit. Undefined if the file system cannot grow that far. */
  readonly lebsNeeded: number | undefined;

  constructor(
    reason: 'no-room' | 'needs-rebuild',
    message: string,
    missingBytes: number,
    lebsNeeded?: number,
  ) {
    super('ENOSPC', reason, message);
    this.missingBytes = missingBytes;
    this.lebsNeeded = lebsNeeded;
  }
}

/** Says how much is missing, and what would help. `partial` if there was more to come than `request` holds. */
export function noRoom(
  space: Space,
  request: Request,
  cause: 'no-room' | 'needs-rebuild' | 'partial',
): NoRoomError {
  const { lebSize, maxLebCount } = space.geometry;
  const { leaves, mostLebs } = request;
  let needed = planCommit(space, { leaves, mostLebs: Infinity, thrifty: true })!.after.lebs.length;
  const largest = { leaves, mostLebs: maxLebCount };
  if (needed > maxLebCount && mostLebs < maxLebCount && planWithPacking(space, largest)) needed = maxLebCount;
  const missingLebs = Math.max(needed - mostLebs, 1);
  const helps = cause !== 'partial' && needed <= maxLebCount;
  const amount = `${cause === 'partial' ? 'over' : 'about'} ${Math.ceil((missingLebs * lebSize) / 1024)} KiB`;
  const sentences = [
    cause === 'needs-rebuild'
      ? `There is no room for the old files and the new side by side: ${amount} are missing.`
      : `There is no room in the file system: ${amount} are missing.`,
    helps
      ? `A larger volume would help: \`resizeVolume\` can take it to ${needed} LEBs, if the flash has them.`
      : `A larger volume would not help: this file system was made to grow to ${maxLebCount} LEBs at most.`,
  ];
  if (cause === 'needs-rebuild') {
    sentences.push('With `rebuild`, the new are written over the old, and a power cut then leaves neither.');
  }
  const reason = cause === 'partial' ? 'no-room' : cause;
  return new NoRoomError(reason, sentences.join(' '), missingLebs * lebSize, helps ? needed : undefined);
}
