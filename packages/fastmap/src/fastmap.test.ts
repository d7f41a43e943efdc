import { scan } from '@ubi/attach';
import { openBlockIo } from '@ubi/io';
import { crc32 } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Blocks } from '@ubi/wl';
import { compareWithScan, discardFastmaps, FastmapKeeper, readFastmap } from './index.ts';

const geometry = { kind: 'nand', blockSize: 4096, blockCount: 100, pageSize: 512, subPageSize: 128 };
const open = (contents, blockCount = 100) =>
  openBlockIo(new EmulatedFlash({ ...geometry, blockCount }, { contents }));

/** A chip with a three-block fastmap, and one volume of 70 LEBs. The last few were written after it. */
async function setUp() {
  const flash = new EmulatedFlash(geometry);
  const io = await openBlockIo(flash);
  const blocks = new Blocks(io, (await scan(io)).blocks);
  const lebs = new Map();
  const volume = {
    id: 0,
    type: 'dynamic',
    dataPad: 0,
    usedLebs: 70,
    lastLebBytes: 3584,
    reservedLebs: 70,
    lebs,
  };
  blocks.supply = new FastmapKeeper(io, blocks, () => [volume]);
  for (let leb = 0; leb < 70; leb++) {
    await blocks.place({ volumeId: 0, leb }, 'write', async (block) => {
      await io.writeVidHeader(block, {
        volumeType: 'dynamic',
        isCopy: false,
        compat: 0,
        volumeId: 0,
        leb,
        dataBytes: 0,
        usedLebs: 0,
        dataPad: 0,
        dataCrc: 0,
        sequence: io.nextSequence(),
      });
      lebs.set(leb, { block });
    });
  }
  return { flash, io, lebs, reading: await readFastmap(io) };
}

/** A dump whose fastmap has one word changed under a right CRC. */
function withWord({ flash, reading }, at, word) {
  const dump = Buffer.from(flash.dump());
  const parts = reading.fastmapBlocks.map((block) => dump.subarray(block * 4096 + 512, (block + 1) * 4096));
  parts[0].writeUInt32BE(word, at);
  parts[0].writeUInt32BE(0, 8);
  parts[0].writeUInt32BE(crc32(Buffer.concat(parts)), 8);
  return dump;
}

test('describes the chip as a scan does, from a fastmap of several blocks and its pools', async () => {
  const { io, lebs, reading } = await setUp();
  expect(reading.fastmapBlocks).toHaveLength(3);
  for (const [leb, { block }] of lebs) expect(reading.survey.volumes.get(0).lebs.get(leb).block).toBe(block);
  expect(reading.survey.maxSequence).toBe(io.sequence);
  expect(compareWithScan(reading.survey, await scan(io))).toEqual([]);
});

test.each([
  [4, 2 << 24, /version/],
  [12, 2, /2 blocks/],
  [12, 33, /out of range/],
  [20, 100, /out of range/],
  [312, 0, /magic/],
  [316, 2 ** 31, /out of range/],
  [328, 1, /1 bad block, not 0/],
  [336, 2, /magic/],
  [348, 257 << 16, /too large/],
  [352, 100, /out of range/],
])('refuses a fastmap whose word at %i is %i', async (at, word, why) => {
  expect(await readFastmap(await open(withWord(await setUp(), at, word)))).toMatchObject({
    state: 'invalid',
    why: expect.stringMatching(why),
  });
});

test('refuses a fastmap on a dump that is shifted, cut short or padded', async () => {
  const dump = (await setUp()).flash.dump();
  const shifted = Buffer.concat([Buffer.alloc(4096, 0xff), dump.subarray(0, -4096)]);
  for (const io of [await open(shifted), await open(dump.subarray(0, -4096), 99), await open(dump, 101)]) {
    expect((await readFastmap(io)).state).not.toBe('valid');
  }
});

test('lists the blocks in which a scan finds something else', async () => {
  const { flash, reading } = await setUp();
  const [a, b] = reading.survey.blocks
    .filter(({ state, vid }) => state === 'used' && !vid)
    .map(({ block }) => block);
  const dump = flash.dump();
  dump.set(flash.dump().subarray(a * 4096, (a + 1) * 4096), b * 4096);
  dump.set(flash.dump().subarray(b * 4096, (b + 1) * 4096), a * 4096);
  const io = await open(dump);
  expect(compareWithScan((await readFastmap(io)).survey, await scan(io)).map(({ block }) => block)).toEqual([
    a,
    b,
  ]);
});

test('erases the anchor at once when a fastmap is discarded', async () => {
  const { io, reading } = await setUp();
  await discardFastmaps(new Blocks(io, reading.survey.blocks), reading.survey.blocks);
  expect((await readFastmap(io)).state).toBe('absent');
});
