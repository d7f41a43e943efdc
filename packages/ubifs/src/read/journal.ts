import type { UbiError } from '@ubi/media';
import { damaged, isLoss } from '../damage.ts';
import { decodeEntry, type Entry } from '../format/entry.ts';
import type { Flash } from './flash.ts';
import { InodeField, MAX_FILE_BYTES } from '../format/inode.ts';
import { inodeOf, slotIn, slotType, slotValue } from '../format/key.ts';
import { DataField, TruncationField } from '../format/data.ts';
import type { Log } from './log.ts';
import {
  BLOCK_BYTES,
  describePlace,
  footprint,
  HeaderField,
  NodeType,
  sequenceOf,
  typeOf,
  type Place,
} from '../format/node.ts';
import { scanLeb, type Scan, type ScannedNode } from '../format/scan.ts';
import type { Superblock } from '../format/superblock.ts';

export const GARBAGE_COLLECTOR_HEAD = 0;
/** The group mark of a node that counts only once the rest of its group follows. */
export const MORE_IN_GROUP = 1;

/** What one node of the journal does to its inode. */
export type Change = { readonly sequence: number; readonly inode: number } & (
  | { readonly kind: 'inode'; readonly place: Place; readonly links: number }
  | { readonly kind: 'data'; readonly place: Place; readonly slot: number; readonly end: number }
  | { readonly kind: 'entry'; readonly entry: Entry }
  | { readonly kind: 'truncation'; readonly size: number }
);

/** No node has it. */
const NO_HASH = new Uint8Array(0);

export function decodeChange(leb: number, { bytes, offset }: ScannedNode, hash?: Uint8Array): Change {
  const place = { leb, offset, length: bytes.length, hash };
  const type = typeOf(bytes);
  const sequence = sequenceOf(bytes);
  const inode = inodeOf(bytes);
  const slot = slotIn(bytes);
  if (type === NodeType.truncation) {
    const size = TruncationField.newSize.read(bytes);
    if (size < TruncationField.oldSize.read(bytes) && size < MAX_FILE_BYTES)
      return { kind: 'truncation', sequence, inode, size };
  } else if (type <= NodeType.attribute && type === slotType(slot)) {
    if (type === NodeType.inode)
      return { kind: 'inode', sequence, inode, place, links: InodeField.links.read(bytes) };
    if (type !== NodeType.data) return { kind: 'entry', sequence, inode, entry: decodeEntry(bytes, place) };
    const end = slotValue(slot) * BLOCK_BYTES + Math.min(DataField.size.read(bytes), BLOCK_BYTES);
    return { kind: 'data', sequence, inode, place, slot, end };
  }
  throw damaged('bad-node', 'not a journal node');
}

/** Drops what a power cut left unfinished at the end of a head's last bud. */
function dropUnfinished({ nodes, end }: Scan, head: number, superblock: Superblock): void {
  const dropWhile = (unfinished: (node: ScannedNode) => boolean) => {
    while (nodes.length > 0 && unfinished(nodes.at(-1)!)) nodes.pop();
  };
  if (head === GARBAGE_COLLECTOR_HEAD) {
    // These are copies, and the originals stay until the page is whole.
    const pageStart = end - (end % superblock.pageSize);
    if (end > pageStart) dropWhile(({ offset, bytes }) => offset + bytes.length > pageStart);
  } else dropWhile(({ bytes }) => HeaderField.group.read(bytes) === MORE_IN_GROUP);
  if (superblock.authenticated) dropWhile(({ bytes }) => typeOf(bytes) !== NodeType.authentication);
}

export interface Journal {
  /** Oldest first. */
  readonly changes: Change[];
  /** The buds that a power cut may have caught, and in each the offset up to which it counts. */
  readonly openEnds: Map<number, number>;
}

/** Every change in the buds. What is wrong with them is added to `damage`. */
export async function readJournal(
  flash: Flash,
  superblock: Superblock,
  log: Log,
  damage: UbiError[],
): Promise<Journal> {
  const changes: Change[] = [];
  const openEnds = new Map<number, number>();
  /** For each head, how many later buds it has, and whether they hold anything. */
  const later = new Map<number, { count: number; written: boolean }>();
  const verifiers = flash.auth?.budVerifiers(log.nodes);
  for (const [position, { leb, offset, head }] of [...log.buds.entries()].reverse()) {
    const bytes = await flash.read(leb, offset, leb < flash.lebCount ? flash.lebSize - offset : 0);
    const scan = scanLeb(bytes, offset, superblock.pageSize);
    const { count, written } = later.get(head) ?? { count: 0, written: false };
    later.set(head, { count: count + 1, written: written || scan.end > offset || scan.torn });

    let badAt = scan.gaps[0]?.offset;
    // Old kernels logged the next bud before they finished this one.
    if (count <= 1 && !written) {
      dropUnfinished(scan, head, superblock);
      const last = scan.nodes.at(-1);
      openEnds.set(leb, last ? last.offset + footprint(last.bytes.length) : offset);
    } else if (scan.torn || (offset === 0 && leb >= flash.lebCount)) badAt ??= scan.end;

    // A bad block that still tells whose it is must fail that file, not pass for a hole or older data.
    const badBlocks = scan.gaps.flatMap(({ offset, bytes }) =>
      bytes && typeOf(bytes) === NodeType.data ? [{ offset, bytes }] : [],
    );
    // So must a block that no HMAC vouches for. Any other such node is left out.
    const unproven = verifiers
      ? scan.nodes.splice(verifiers[position]!(scan.nodes.map(({ bytes }) => bytes)))
      : [];
    const failing = new Set([
      ...badBlocks,
      ...unproven.filter(({ bytes }) => typeOf(bytes) === NodeType.data),
    ]);
    if (unproven[0] && badAt === undefined) {
      const where = describePlace({ leb, offset: unproven[0].offset });
      // Linux starts its hash anew when a commit begins, but a replay does not.
      const cause = `it or the log was altered${log.interrupted ? ', or a commit was cut short' : ''}`;
      const message = `the journal fails its HMAC from ${where} on, and those changes are left out: ${cause}`;
      damage.push(damaged('altered-journal', message));
    }
    for (const node of [...scan.nodes, ...failing]) {
      if (typeOf(node.bytes) === NodeType.authentication) continue;
      try {
        changes.push(
          decodeChange(leb, node, flash.auth && (failing.has(node) ? NO_HASH : flash.auth.hash(node.bytes))),
        );
      } catch (error) {
        if (!isLoss(error)) throw error;
        badAt ??= node.offset;
      }
    }
    if (badAt !== undefined) {
      const where = describePlace({ leb, offset: badAt });
      damage.push(damaged('bad-journal', `the journal is damaged at ${where}: a recent change is missing`));
    }
  }
  return { changes: changes.sort((a, b) => a.sequence - b.sequence), openEnds };
}
