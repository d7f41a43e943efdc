import { readFields } from '../format/fields.ts';
import { crcHolds, hasHeader, HeaderField, NODE_HEADER_BYTES, NodeType } from '../format/node.ts';

/** The header of the node at `at`, field by field, if all of that node lies in `bytes`. */
export function describeNodeHeader(bytes: Uint8Array, at: number) {
  if (!hasHeader(bytes, at)) return undefined;
  const values = readFields(HeaderField, bytes.subarray(at, at + NODE_HEADER_BYTES));
  const fields = Object.entries(HeaderField).map(([name, field], index, all) => ({
    name,
    offset: field.at,
    // The last is one byte, and padding follows it.
    length: (all[index + 1]?.[1].at ?? field.at + 1) - field.at,
    value: values[name as keyof typeof values],
  }));
  const type = Object.entries(NodeType).find(([, number]) => number === values.type)![0];
  return { type, intact: crcHolds(bytes, at), fields };
}
