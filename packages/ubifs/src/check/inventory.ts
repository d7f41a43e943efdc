// Every intact node of a volume, found by reading each LEB once. It needs no superblock, master or index.
import { holds } from '../format/authentication.ts';
import { DataField } from '../format/data.ts';
import { inodeOf, slotIn } from '../format/key.ts';
import { DATA_HEADER_BYTES, lengthOf, NodeType, sequenceOf, typeOf, type Place } from '../format/node.ts';
import type { Flash } from '../read/flash.ts';
import { walkLeb, type LebWalk, type Mend } from './leb-walk.ts';

const POOL_BYTES = 256 << 10;

/** Its `hash` is that of what was found, and is there only if the key was given. */
export interface FoundNode extends Place {
  readonly type: number;
  readonly sequence: number;
  /** The key, in a node that has one. */
  readonly inode: number;
  readonly slot: number;
  /** The whole node, but of a data node only the header. */
  readonly bytes: Uint8Array;
  /**
   * Set if a data node was tried and did not unpack as it says: the compressor that does, or -1.
   * An encrypted one is tried later, once its key is known.
   */
  unpacksBy?: number;
  /** Set if it was tried, and holds a vendor's XZ. */
  readonly holdsXz?: boolean;
}

export interface LebContents extends LebWalk {
  /** By offset. */
  readonly nodes: readonly FoundNode[];
}

export interface Progress {
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBytes: number, totalBytes: number) => void;
}

export interface InventoryOptions extends Progress {
  readonly mendIn?: (leb: number) => Mend;
  /** Gives the compressor that unpacks a data node, or -1. Only for a block of XZ does it give a promise. */
  readonly tryBlock?: (node: Uint8Array) => number | Promise<number>;
}

const EMPTY: LebContents = { nodes: [], faults: [], end: 0, written: 0 };

export const isLeaf = ({ type }: FoundNode): boolean => type <= NodeType.attribute;
/** Whether it is of a kind that only the main area holds. */
export const isMainNode = ({ type }: FoundNode): boolean =>
  type <= NodeType.truncation || type === NodeType.index;

/** Whether the node is known to be another than `pointer` vouches for. */
export const failsHash = ({ hash }: FoundNode, pointer: Place): boolean =>
  hash !== undefined && pointer.hash !== undefined && !holds(pointer.hash, hash);

export class Inventory {
  readonly lebs: readonly LebContents[];

  constructor(lebs: readonly LebContents[]) {
    this.lebs = lebs;
  }

  leb(leb: number): LebContents {
    return this.lebs[leb] ?? EMPTY;
  }

  nodeAt({ leb, offset }: Omit<Place, 'length'>): FoundNode | undefined {
    const { nodes } = this.leb(leb);
    for (let low = 0, high = nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      const node = nodes[middle]!;
      if (node.offset === offset) return node;
      if (node.offset < offset) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  filter(wanted: (node: FoundNode) => boolean): FoundNode[] {
    return this.lebs.flatMap(({ nodes }) => nodes.filter(wanted));
  }
}

export async function takeInventory(flash: Flash, options: InventoryOptions = {}): Promise<Inventory> {
  const { lebSize, lebCount } = flash;
  const lebs: LebContents[] = [];
  const buffer = new Uint8Array(lebSize);
  // One allocation for each of a million small nodes would take most of the time.
  let pool = new Uint8Array(0);
  let pooled = 0;
  function keep(bytes: Uint8Array): Uint8Array {
    if (pooled + bytes.length > pool.length)
      [pool, pooled] = [new Uint8Array(Math.max(POOL_BYTES, bytes.length)), 0];
    pool.set(bytes, pooled);
    return pool.subarray(pooled, (pooled += bytes.length));
  }

  for (let leb = 0; leb < lebCount; leb++) {
    options.signal?.throwIfAborted();
    // A small image may declare a volume of a million LEBs.
    const stored = (await flash.isUnmapped(leb)) ? buffer.subarray(0, 0) : await flash.fill(leb, 0, buffer);
    const nodes: FoundNode[] = [];
    const xzTrials: Promise<unknown>[] = [];
    function onNode(offset: number) {
      const [type, length] = [typeOf(buffer, offset), lengthOf(buffer, offset)];
      const isData = type === NodeType.data;
      const bytes = keep(buffer.subarray(offset, offset + (isData ? DATA_HEADER_BYTES : length)));
      const tried = isData ? options.tryBlock?.(buffer.subarray(offset, offset + length)) : undefined;
      const unpacksBy =
        typeof tried === 'number' && tried !== DataField.compressor.read(bytes) ? tried : undefined;
      const [sequence, inode, slot] = [sequenceOf(bytes), inodeOf(bytes), slotIn(bytes)];
      const hash = flash.auth && keep(flash.auth.hash(buffer.subarray(offset, offset + length)));
      const node = { leb, offset, length, hash, type, sequence, inode, slot, bytes, unpacksBy };
      nodes.push(node);
      if (typeof tried === 'object')
        xzTrials.push(
          tried.then((by) => Object.assign(node, by < 0 ? { unpacksBy: by } : { holdsXz: true })),
        );
    }
    const walk = walkLeb(stored, 0, onNode, options.mendIn?.(leb));
    if (xzTrials.length > 0) await Promise.all(xzTrials);
    lebs.push(walk.written === 0 ? EMPTY : { ...walk, nodes });
    options.onProgress?.((leb + 1) * lebSize, lebCount * lebSize);
  }
  return new Inventory(lebs);
}
