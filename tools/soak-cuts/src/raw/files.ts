// The raw dumps that edits start from. Their chips are too small for any named layout.
import { convertToRaw, openDump, type PageLayout } from '@ubi/dump';
import { namedLayout } from '@ubi/ecc';
import type { ByteStore, Conversion } from '@ubi/image';
import { makeFile } from '../edits/files.ts';
import type { FileMaker } from '../edits/soak.ts';

const SIZES = { pageSize: 256, spareSize: 40 };
const STEP_BITS = 64 * 8;
const PARITY_BITS = 52;
const STARTS = [0, 1, 2, 3].map((step) => step * (STEP_BITS + PARITY_BITS));

/** Parity after each 64 bytes, packed by the bit. An erased step is no codeword. */
const INTERLEAVED: PageLayout = {
  ...SIZES,
  code: { kind: 'bch', strength: 4, polynomial: 0x201b, bitOrder: 'lsb' },
  data: STARTS.map((start) => [start, STEP_BITS]),
  steps: STARTS.map((start) => ({
    covered: [[start, STEP_BITS]],
    parity: [[start + STEP_BITS, PARITY_BITS]],
  })),
};

const CHIPS = [
  { code: 'BCH and sub-pages', chip: 'NAND with sub-pages', layout: { ...INTERLEAVED, subPages: true } },
  { code: 'BCH', chip: 'NAND without sub-pages', layout: INTERLEAVED },
  { code: 'Hamming', chip: 'NAND without sub-pages', layout: namedLayout('linux-hamming', SIZES) },
] as const;

const KINDS = ['a whole dump', 'a compact image'] as const;

export async function bytesOf(conversion: Conversion): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  await conversion.writeTo((part) => parts.push(Buffer.from(part)));
  return Buffer.concat(parts);
}

export const rawFile: FileMaker = async (seed, random) => {
  const { code, chip, layout } = CHIPS[seed % CHIPS.length]!;
  const kind = KINDS[seed % KINDS.length]!;
  const plain = await makeFile(kind, chip, random);
  const sizes = { pageSize: layout.pageSize, subPageSize: 'subPages' in layout ? 64 : layout.pageSize };
  const bytes = await bytesOf(
    await convertToRaw(await (await openDump(plain.bytes, sizes)).image(), { ecc: layout }),
  );
  const rawSize = layout.pageSize + layout.spareSize;
  // In one page of ten, written or not.
  for (let page = 0; page < bytes.length; page += rawSize)
    if (random(10) === 0) bytes[page + random(layout.pageSize)]! ^= 1 << random(8);
  const imageIn = async (dump: ByteStore | Uint8Array) =>
    (await openDump(dump, { ...sizes, ecc: layout })).image();
  const open = async (store: ByteStore) => (await imageIn(store)).ubi;
  const refresh = async (killed: Uint8Array) =>
    bytesOf(await convertToRaw(await imageIn(killed), { ecc: layout }));
  return { kind: `${kind} under ${code}`, file: { ...plain, bytes, open, refresh } };
};
