import { alignUp, programmedLength } from '@ubi/media';
import { u32 } from './little-endian.ts';
import {
  crcHolds,
  hasHeader,
  lengthOf,
  NODE_HEADER_BYTES,
  NodeType,
  PADDING_BYTE,
  PaddingField,
  typeOf,
} from './node.ts';

const PADDING_WORD = PADDING_BYTE * 0x01010101;
/** NOR has no pages, but programs a buffer of about this size at once. */
export const SMALLEST_WRITE = 64;

export interface ScannedNode {
  /** In the LEB. */
  readonly offset: number;
  readonly bytes: Uint8Array;
}

export interface Scan {
  readonly nodes: ScannedNode[];
  /** Bad stretches with intact nodes after them: no power cut does that. `bytes` is set if a header is left. */
  readonly gaps: { readonly offset: number; readonly bytes?: Uint8Array }[];
  /** Where the intact nodes and their padding end. */
  readonly end: number;
  /** Whether something that is no intact node was written at `end`. */
  readonly torn: boolean;
}

/** Lists the nodes of a LEB that is not the index's, of which `bytes` are those from offset `start` on. */
export function scanLeb(bytes: Uint8Array, start: number, pageSize: number): Scan {
  const written = programmedLength(bytes);
  const isIntact = (at: number) =>
    hasHeader(bytes, at) && typeOf(bytes, at) !== NodeType.index && crcHolds(bytes, at);
  const nodes: Scan['nodes'] = [];
  const gaps: Scan['gaps'] = [];
  let at = 0;
  while (at < written) {
    if (isIntact(at)) {
      let length = lengthOf(bytes, at);
      if (typeOf(bytes, at) === NodeType.padding) length += PaddingField.bytes.read(bytes, at);
      else nodes.push({ offset: start + at, bytes: bytes.subarray(at, at + length) });
      at += alignUp(length, 8);
    } else if (u32(bytes, at) === PADDING_WORD) at += 8;
    else {
      const claimed = hasHeader(bytes, at) ? bytes.subarray(at, at + lengthOf(bytes, at)) : undefined;
      const badEnd = start + at + (claimed?.length ?? NODE_HEADER_BYTES);
      // Whatever shares the last write with a bad node is part of the same torn write.
      if (start + written <= alignUp(badEnd, Math.max(pageSize, SMALLEST_WRITE))) break;
      // A file's content may itself look like nodes, so trust a length that leads to an intact one.
      let next = at + alignUp(claimed?.length ?? 8, 8);
      if (!isIntact(next)) for (next = at + 8; next < written && !isIntact(next);) next += 8;
      if (next >= written) break;
      gaps.push({ offset: start + at, bytes: claimed });
      at = next;
    }
  }
  return { nodes, gaps, end: start + at, torn: at < written && u32(bytes, at) !== 0xffffffff };
}
