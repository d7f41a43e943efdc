// Extended attributes. Files that have the same ones share a set, and sets may share a value.
import { decodeName } from '@ubi/media';
import { placeOf, type Blocks } from './blocks.ts';
import { damaged } from './damage.ts';
import { Fields, NONE } from './fields.ts';
import { Cursor, openTable } from './metadata.ts';

const TABLE_HEADER_BYTES = 16;
const SET_BYTES = 16;
const PREFIXES = ['user.', 'trusted.', 'security.'];
/** In an attribute's kind: in place of its value stands a reference to it. */
const SHARED_VALUE = 0x100;
/** Linux's limits, for one value and for the list of a file's names. */
const [MAX_VALUE_BYTES, MAX_NAMES_BYTES] = [65536, 65536];
const MAX_SET_BYTES = 16 << 20;

async function readValue(cursor: Cursor): Promise<Uint8Array> {
  const length = (await cursor.fields(4)).u32();
  if (length > MAX_VALUE_BYTES) throw damaged(`an attribute claims ${length} bytes`);
  return cursor.bytes(length);
}

/** Sorted by name. As in Linux, those of an unknown namespace are passed over. */
export async function readAttributes(blocks: Blocks, set: number): Promise<Map<string, Uint8Array>> {
  const { attributeTable } = blocks.layout;
  // mksquashfs can drop the table and leave the numbers.
  if (set === NONE || attributeTable >= 2 ** 64) return new Map();
  const header = new Fields(await blocks.raw(attributeTable, TABLE_HEADER_BYTES));
  const [pairs, count] = [header.u64(), header.u32()];
  const start = attributeTable + TABLE_HEADER_BYTES;
  const fields = await openTable(blocks, { of: 'set of attributes', start, count, entryBytes: SET_BYTES })(
    set,
  );
  const cursor = new Cursor(blocks, placeOf(pairs, fields.u64()));

  const found: [string, Uint8Array][] = [];
  for (let left = fields.u32(), namesBytes = 0, setBytes = 0; left > 0; left--) {
    const pair = await cursor.fields(4);
    const [kind, nameBytes] = [pair.u16(), pair.u16()];
    const name = decodeName(await cursor.bytes(nameBytes));
    let value = await readValue(cursor);
    if (kind & SHARED_VALUE) {
      if (value.length !== 8) throw damaged('an attribute has a malformed reference to its value');
      value = await readValue(new Cursor(blocks, placeOf(pairs, new Fields(value).u64())));
    }
    namesBytes += nameBytes + 1;
    setBytes += value.length;
    if (namesBytes > MAX_NAMES_BYTES || setBytes > MAX_SET_BYTES)
      throw damaged('a file claims more attributes than it can have');
    const prefix = PREFIXES[kind & 0xff];
    if (prefix) found.push([prefix + name, value]);
  }
  return new Map(found.sort(([a], [b]) => (a < b ? -1 : 1)));
}
