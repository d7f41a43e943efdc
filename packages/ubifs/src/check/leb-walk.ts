// Steps through one LEB as strictly as Linux does, but goes on after damage.
import { alignUp, programmedLength } from '@ubi/media';
import { u32 } from '../format/little-endian.ts';
import { crcHolds, footprint, hasHeader, leastLength, lengthOf, NODE_ALIGNMENT } from '../format/node.ts';
import {
  NODE_HEADER_BYTES,
  NODE_MAGIC,
  NodeType,
  PADDING_BYTE,
  PaddingField,
  typeOf,
} from '../format/node.ts';
import { SMALLEST_WRITE } from '../format/scan.ts';

/** A LEB that is made of false headers would take quadratic time. Real damage needs a fraction of this. */
const MAX_FAILED_LEBFULS = 8;

export interface Fault {
  readonly offset: number;
  /** The end of the least that was being written there. */
  readonly reach: number;
}

export interface LebWalk {
  /** Where Linux's scan fails: the start of each stretch that is neither node, padding nor the erased end. */
  readonly faults: readonly Fault[];
  /** Where the last intact node or padding ends. */
  readonly end: number;
  /** Where the erased end starts. */
  readonly written: number;
}

/** May change `bytes` so that an intact node starts at `at`, and then says so. */
export type Mend = (bytes: Uint8Array, at: number) => boolean;

function paddingAt(bytes: Uint8Array, at: number): number {
  let count = 0;
  while (count < leastLength(NodeType.padding) && bytes[at + count] === PADDING_BYTE) count++;
  return count % NODE_ALIGNMENT ? 0 : count;
}

/** Tells `onNode` where each intact node from `start` on lies, padding aside. */
export function walkLeb(
  bytes: Uint8Array,
  start: number,
  onNode: (at: number) => void,
  mend?: Mend,
): LebWalk {
  const written = programmedLength(bytes);
  const faults: Fault[] = [];
  let patience = MAX_FAILED_LEBFULS * bytes.length;
  function isIntact(at: number): boolean {
    if (patience < 0) return false;
    if (hasHeader(bytes, at)) {
      if (crcHolds(bytes, at)) return true;
      patience -= lengthOf(bytes, at);
    }
    return mend?.(bytes, at) ?? false;
  }
  /** How far the node or padding at `at` goes, or 0 if there is none. */
  function stepAt(at: number): number {
    if (!isIntact(at)) return paddingAt(bytes, at);
    if (typeOf(bytes, at) !== NodeType.padding) return footprint(lengthOf(bytes, at));
    const length = lengthOf(bytes, at) + PaddingField.bytes.read(bytes, at);
    return length % NODE_ALIGNMENT || at + length > bytes.length ? 0 : length;
  }

  let end = start;
  for (let at = start; at < written;) {
    const step = stepAt(at);
    if (step > 0) {
      if (bytes[at] !== PADDING_BYTE && typeOf(bytes, at) !== NodeType.padding) onNode(at);
      end = at += step;
      continue;
    }
    const claimed = hasHeader(bytes, at) ? lengthOf(bytes, at) : 0;
    faults.push({
      offset: at,
      reach: at + (claimed || (u32(bytes, at) === NODE_MAGIC ? NODE_HEADER_BYTES : 1)),
    });
    // A file's content may itself look like nodes, so trust a length that leads to the next node or to the end.
    const after = at + footprint(claimed);
    if (claimed && (after >= written ? after - written < 256 : stepAt(after) > 0)) at = after;
    else for (at += NODE_ALIGNMENT; at < written && !isIntact(at);) at += NODE_ALIGNMENT;
  }
  return { faults, end, written };
}

/**
 * `torn` is what a power cut in the last write leaves, and Linux's recovery clears away. `at` is where the
 * trouble starts.
 */
export function conditionOf(
  { faults: [first], end, written }: LebWalk,
  pageSize: number,
): { readonly state: 'clean' | 'torn' | 'damaged'; readonly at: number } {
  if (!first) return { state: end % pageSize ? 'torn' : 'clean', at: end };
  const isLastWrite = written <= alignUp(first.reach, Math.max(pageSize, SMALLEST_WRITE));
  return { state: isLastWrite ? 'torn' : 'damaged', at: first.offset };
}
