import { openBlockIo } from '@ubi/io';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Blocks, Leveller, thresholdPolicy } from './index.ts';

const page = new Uint8Array(512);

/** A chip whose blocks are free with these erase counts, and a mover that only tracks where LEBs are. */
async function setUp(eraseCounts, options = {}) {
  const flash = new EmulatedFlash({
    kind: 'nand',
    blockSize: 2048,
    blockCount: eraseCounts.length,
    pageSize: 512,
  });
  const io = await openBlockIo(flash);
  for (const [block, eraseCount] of eraseCounts.entries()) await io.writeEcHeader(block, eraseCount);
  const events = [];
  const onEvent = ({ type, block }) => events.push(`${type} ${block}`);
  const blocks = new Blocks(
    io,
    eraseCounts.map((eraseCount, block) => ({ state: 'free', block, eraseCount })),
    { onEvent, ...options },
  );
  const where = [];
  const write = (leb, purpose = 'write') =>
    blocks.place({ volumeId: 0, leb }, purpose, async (block) => {
      await io.writeData(block, 0, page);
      if (leb in where) blocks.release(where[leb]);
      where[leb] = block;
    });
  const leveller = new Leveller(
    io,
    blocks,
    { move: ({ leb }) => write(leb, 'move').then(() => 'moved') },
    onEvent,
  );
  return { flash, io, blocks, leveller, where, write, events };
}

test('defers an erase until a flush, or until a write needs the block', async () => {
  const { flash, io, blocks, leveller, write } = await setUp([4, 4, 4]);
  for (let round = 0; round < 3; round++) await write(0);
  expect(flash.counters.erases).toBe(0);
  await write(0);
  expect(flash.counters.erases).toBe(2);
  await leveller.flush();
  expect(blocks.free.size).toBe(2);
  expect((await io.readHeaders(0)).ec.decoded.header.eraseCount).toBe(5);
});

test("erases one LEB's dead copies oldest first, and no others", async () => {
  const { flash, blocks, where, write } = await setUp(Array(8).fill(0));
  const history = [];
  for (const leb of [0, 1, 0, 1, 0]) history.push(await write(leb).then(() => where[leb]));
  const erase = jest.spyOn(flash, 'erase');
  await blocks.eraseDeadCopies(0, 0);
  expect(erase.mock.calls.flat()).toEqual([history[0], history[2]]);
});

test("leaves a dead copy's block alone once it has been reused, while it erases the others", async () => {
  const { blocks, where, write } = await setUp([0, 0, 0, 0]);
  for (let round = 0; round < 4; round++) await write(0);
  const erasing = blocks.eraseDeadCopies(0, 0);
  // These erase the rest, and use all three blocks for another LEB, which is then unmapped.
  const history = [];
  const writing = [0, 1, 2].map(() => write(1).then(() => history.push(where[1])));
  const unmapping = blocks.atRest(async () => blocks.release(where[1]));
  await Promise.all([erasing, ...writing, unmapping]);
  // With only the newest erased, a cut would bring that LEB back with older contents.
  expect([...blocks.toErase].map(({ block }) => block)).toEqual(history);
});

test('queues what an attach found so that torn copies go first, then the oldest', async () => {
  const { io } = await setUp([0, 0, 0, 0]);
  const found = [['stale', 5n], ['unformatted'], ['torn-copy', 9n], ['stale', 2n]];
  const blocks = new Blocks(
    io,
    found.map(([cause, sequence], block) => ({
      state: 'erase',
      cause,
      block,
      eraseCount: 0,
      vid: sequence && { sequence },
    })),
  );
  expect([...blocks.toErase].map(({ block }) => block)).toEqual([2, 3, 0, 1]);
});

test('leaves fresh data alone, and then moves it to a worn block', async () => {
  const policy = { ...thresholdPolicy(100), pickForWrite: (free) => free.at(0) };
  const { leveller, where, write, events } = await setUp([0, 60, 60, 150], { policy });
  await write(0);
  await leveller.flush();
  expect(where[0]).toBe(0);
  for (let round = 0; round < 12; round++) await write(1).then(() => leveller.flush());
  expect(where[0]).toBe(3);
  expect(events).toEqual(['blockMoved 0']);
});

test('scrubs a used block by moving it, and a free one by erasing it', async () => {
  const { flash, leveller, where, write, events } = await setUp([0, 0, 0, 0, 0]);
  await write(0);
  const [old] = where;
  expect(await leveller.scrub(old)).toBe(false);
  flash.flipBits(old, 1030);
  flash.flipBits(0, 1030);
  expect([await leveller.scrub(old), await leveller.scrub(0)]).toEqual([true, true]);
  expect(events).toEqual([`blockScrubbed ${old}`, 'blockScrubbed 0']);
  expect(where[0]).not.toBe(old);
});

test('writes to another block when one fails, and retires that after torture', async () => {
  const { flash, blocks, leveller, where, write, events } = await setUp([0, 0, 0]);
  flash.failBlock(1, 'write');
  await write(0);
  await leveller.flush();
  expect([where[0], flash.isBad(1), blocks.lost.bad, events]).toEqual([0, true, 1, ['blockRetired 1']]);
});

test('goes read-only, and marks nothing, once the reserve is gone', async () => {
  const { flash, leveller, write } = await setUp([0, 0, 0], { canRetire: () => false });
  flash.failBlock(1);
  await write(0);
  await expect(leveller.flush()).rejects.toMatchObject({ code: 'EIO', reason: 'worn-out' });
  await expect(write(0)).rejects.toMatchObject({ code: 'EROFS' });
  expect(flash.isBad(1)).toBe(false);
});

test('erases a block that looked free, but holds stray bits, before it is written', async () => {
  const { flash, io, where, write } = await setUp([0]);
  await io.writeData(0, 512, page);
  await write(0);
  expect([where[0], flash.eraseCount(0)]).toEqual([0, 1]);
  await expect(write(1)).rejects.toMatchObject({ code: 'ENOSPC' });
});
