import {
  crc32,
  FASTMAP_ANCHOR_VOLUME_ID,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  VOLUME_RECORD_BYTES,
} from '@ubi/media';
import { pick, someBytes, type Random } from '../random.ts';

/** A dump, and where its structures lie. */
export interface Specimen {
  readonly bytes: Uint8Array;
  readonly pebSize: number;
  readonly vidHeaderOffset: number;
  readonly dataOffset: number;
  /** The blocks that have a VID header, of which some hold the table, and some the fastmap, in its order. */
  readonly used: readonly number[];
  readonly tables: readonly number[];
  readonly fastmap: readonly number[];
}

/** Where the words that are not padding lie in a fastmap: its head, its counts, two pools, and the lists. */
const FASTMAP_FIELDS = [
  [0, 28],
  [144, 156],
  [312, 344],
  [344, 392],
  [1392, 1424],
  [2440, 3800],
] as const;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Changes one word or byte among `from` to `to`, mostly to a value at the edge of some range. */
function disturb(bytes: Uint8Array, [from, to]: readonly [number, number], random: Random): void {
  const view = viewOf(bytes);
  const place = () => from + 4 * random((to - from) >> 2);
  const at = place();
  const old = view.getUint32(at);
  if (random(4) === 0) {
    bytes[at + random(4)] = pick(random, [0, 1, 2, 3, 4, 5, 0x7f, 0xff, random(256)]);
    return;
  }
  const edges = [
    127,
    128,
    2 ** 20,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 32 - 1,
    LAYOUT_VOLUME_ID,
    FASTMAP_ANCHOR_VOLUME_ID + random(3),
  ];
  const near = [0, 1, old + 1, old - 1, random(8), random(100), random(5000), view.getUint32(place())];
  view.setUint32(at, random(3) ? pick(random, near) : pick(random, [...edges, random(2 ** 32)]));
}

function reseal(bytes: Uint8Array): void {
  viewOf(bytes).setUint32(bytes.length - 4, crc32(bytes.subarray(0, -4)));
}

/** Damages the dump in one to three ways, and mends the CRCs so that the damage is believed. Returns the new blocks. */
export function mutate(specimen: Specimen, random: Random): Map<number, Uint8Array> {
  const { bytes, pebSize, vidHeaderOffset, dataOffset, used, tables, fastmap } = specimen;
  const changed = new Map<number, Uint8Array>();
  const peb = (block: number) =>
    changed.get(block) ?? changed.set(block, bytes.slice(block * pebSize, (block + 1) * pebSize)).get(block)!;
  const anyPeb = () => peb(random(bytes.length / pebSize));
  const vidOf = (block: number) => peb(block).subarray(vidHeaderOffset, vidHeaderOffset + HEADER_BYTES);
  const change = (record: Uint8Array, range: readonly [number, number]) => {
    disturb(record, range, random);
    reseal(record);
  };

  const ecHeader = () => change(anyPeb().subarray(0, HEADER_BYTES), [4, 28]);
  const vidHeader = () => change(vidOf(pick(random, used)), [4, 48]);
  const volumeRecord = () => {
    const start = dataOffset + random(5) * VOLUME_RECORD_BYTES;
    const [first, ...others] = random(3) ? tables : [pick(random, tables)];
    const record = peb(first!).subarray(start, start + VOLUME_RECORD_BYTES);
    const other = dataOffset + random(4) * VOLUME_RECORD_BYTES;
    if (random(6) === 0) record.set(peb(first!).slice(other, other + VOLUME_RECORD_BYTES));
    change(record, random(6) ? [0, 20] : [144, 148]);
    for (const block of others) peb(block).set(record, start);
    for (const block of tables) {
      const view = viewOf(vidOf(block));
      view.setUint32(32, crc32(peb(block).subarray(dataOffset, dataOffset + view.getUint32(20))));
      reseal(vidOf(block));
    }
  };
  const fastmapField = () => {
    const lebSize = pebSize - dataOffset;
    const whole = new Uint8Array(fastmap.length * lebSize);
    fastmap.forEach((block, index) => whole.set(peb(block).subarray(dataOffset), index * lebSize));
    const range = random(2) ? FASTMAP_FIELDS[5] : pick(random, FASTMAP_FIELDS);
    if (random(3)) {
      disturb(whole, range, random);
    } else {
      // Two block numbers change places, which keeps each listed once.
      const view = viewOf(whole);
      const [a, b] = [0, 0].map(() => FASTMAP_FIELDS[5][0] + 8 * random(130));
      const word = view.getUint32(a!);
      view.setUint32(a!, view.getUint32(b!));
      view.setUint32(b!, word);
    }
    viewOf(whole).setUint32(8, crc32(whole.fill(0, 8, 12)));
    fastmap.forEach((block, index) =>
      peb(block).set(whole.subarray(index * lebSize, (index + 1) * lebSize), dataOffset),
    );
  };
  const wholeBlock = () => {
    const source = peb(pick(random, used));
    const how = random(4);
    if (how < 2) anyPeb().set(source);
    if (how === 1 || how === 2) source.fill(0xff, pick(random, [0, vidHeaderOffset, dataOffset]));
    if (how === 3) anyPeb().set(someBytes(random, 1 + random(64)), random(2 * dataOffset));
  };

  const ways = [ecHeader, vidHeader, vidHeader, vidHeader, volumeRecord, volumeRecord, wholeBlock];
  if (fastmap.length) ways.push(...new Array<() => void>(7).fill(fastmapField));
  for (let count = random(2) ? 1 : 2 + random(2); count > 0; count--) pick(random, ways)();
  return changed;
}
