import { openBlockIo } from '@ubi/io';
import { computeLayout, crc32, encodeEcHeader, encodeVidHeader, LAYOUT_VOLUME_ID } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { findAlienBlock, scan } from './index.ts';

const layout = computeLayout({ pebSize: 2048, pageSize: 512, subPageSize: 128 });
const data = new Uint8Array(512).fill(7);
const copy = { isCopy: true, dataBytes: 512, dataCrc: crc32(data) };
const torn = { ...copy, dataCrc: 1 };
const erased = () => new Uint8Array(2048).fill(0xff);

function free(ec = {}) {
  return encodeEcHeader({ ...layout, eraseCount: 10, imageSequence: 5, ...ec }, erased());
}
function used(vid = {}, ec = {}) {
  const bytes = free(ec);
  const plain = {
    volumeType: 'dynamic',
    isCopy: false,
    compat: 0,
    volumeId: 0,
    leb: 0,
    dataBytes: 0,
    usedLebs: 0,
    dataPad: 0,
    dataCrc: 0,
    sequence: 1n,
  };
  encodeVidHeader({ ...plain, ...vid }, bytes.subarray(128));
  bytes.set(data, 512);
  return bytes;
}
async function survey(blocks, prepare = () => {}) {
  const flash = new EmulatedFlash(
    { kind: 'nand', blockSize: 2048, blockCount: blocks.length, pageSize: 512, subPageSize: 128 },
    { contents: Buffer.concat(blocks) },
  );
  prepare(flash);
  const io = await openBlockIo(flash);
  const found = await scan(io);
  expect(flash.counters.writes + flash.counters.erases).toBe(0);
  return {
    ...found,
    io,
    states: found.blocks.map(({ state, cause }) => cause ?? state),
    reasons: found.refusals.map(({ reason }) => reason),
  };
}

test("erases a power cut's damage, and keeps any other", async () => {
  const { states, blocks, reasons } = await survey(
    [
      free(),
      used(),
      erased(),
      free().with(128, 0x55),
      used({ leb: 1 }).with(140, 9),
      used({ leb: 2 }).with(9, 1),
      used().fill(0, 0, 200),
      free(),
      used({ leb: 3 }).with(140, 9),
      free(),
    ],
    (flash) => {
      flash.markBad(7);
      flash.flipBits(8, 600, { correctable: false });
      flash.flipBits(9, 0);
    },
  );
  expect(states).toEqual([
    'free',
    'used',
    'unformatted',
    'damaged',
    'corrupt',
    'used',
    'damaged',
    'bad',
    'damaged',
    'damaged',
  ]);
  expect([blocks[1].needsScrub, blocks[5].needsScrub]).toEqual([false, true]);
  expect(reasons).toEqual([]);
});

test.each([
  ['the newer', [{ sequence: 2n }, {}], ['used', 'stale']],
  ['a whole copy', [{}, { ...copy, sequence: 2n }], ['stale', 'used']],
  ['the older, over a torn copy', [{}, { ...torn, sequence: 2n }], ['used', 'torn-copy']],
  [
    'the newest that is whole',
    [{ ...torn, sequence: 4n }, {}, { ...copy, sequence: 2n }, { ...torn, sequence: 3n }],
    ['torn-copy', 'stale', 'used', 'torn-copy'],
  ],
  ['a lone torn copy, as Linux does', [torn], ['used']],
  ['by all 64 bits', [{ sequence: 2n ** 60n }, { sequence: 2n ** 60n + 1n }], ['stale', 'used']],
])('of the copies of a LEB, picks %s', async (_, headers, wanted) => {
  const { states, volumes } = await survey(headers.map((vid) => used(vid)));
  expect(states).toEqual(wanted);
  expect(volumes.get(0).lebs.get(0).block).toBe(wanted.indexOf('used'));
});

test('gives unknown erase counts the mean, and lets image sequence 0 match any', async () => {
  const found = await survey([free({ eraseCount: 1, imageSequence: 0 }), free({ eraseCount: 20 }), erased()]);
  expect(found).toMatchObject({ imageSequence: 5, reasons: [] });
  expect(found.blocks[2].eraseCount).toBe(10);
});

test.each([
  ['same-sequence', [used(), used()]],
  ['image-sequence', [free(), free({ imageSequence: 6 })]],
  ['invalid-header', [free(), free({ dataOffset: 1024 })]],
  ['invalid-header', [used({ usedLebs: 1 })]],
  ['inconsistent-volume', [used(), used({ leb: 1, dataPad: 512 })]],
  ['incompatible-volume', [used({ volumeId: LAYOUT_VOLUME_ID + 9, compat: 5 })]],
  ['too-corrupt', Array.from({ length: 40 }, (_, block) => (block < 2 ? used().with(140, 9) : free()))],
])('reports that Linux refuses flash with %s', async (reason, blocks) => {
  expect((await survey(blocks)).reasons).toEqual([reason]);
});

test.each([
  [1, 'disposable', false],
  [2, 'foreign', true],
  [4, 'foreign', false],
])('follows compatibility flag %i of an unknown internal volume', async (compat, state, mustBeReadOnly) => {
  expect(await survey([used({ volumeId: LAYOUT_VOLUME_ID + 9, compat })])).toMatchObject({
    states: [state],
    mustBeReadOnly,
    reasons: [],
  });
});

test.each([
  ['erased flash', [erased(), erased()], undefined],
  ['EC headers', [free(), erased()], undefined],
  ['a torn first EC header', [erased(), free().fill(0xff, 9)], undefined],
  ['a few bytes at the start', [erased(), erased().fill(0x12, 0, 6)], 1],
  ['data where no header would be', [erased(), erased().with(2000, 0)], 1],
  ['zeros', [new Uint8Array(2048), erased()], 0],
  ['data among EC headers', [free(), erased().fill(0x68)], 1],
])('tells blank flash from data that is not UBI: %s', async (_, blocks, alien) => {
  const found = await survey(blocks);
  expect(await findAlienBlock(found.io, found)).toBe(alien);
});
