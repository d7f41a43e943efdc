import { scan } from '@ubi/attach';
import { openBlockIo } from '@ubi/io';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Blocks } from '@ubi/wl';
import { Lebs } from './index.ts';

const [DYNAMIC, STATIC, LEB] = [0, 1, 3584];
const filled = (length, value) => new Uint8Array(length).fill(value);
const padded = (length, value) => filled(LEB, 0xff).fill(value, 0, length);

async function setUp(
  flash = new EmulatedFlash({
    kind: 'nand',
    blockSize: 4096,
    blockCount: 8,
    pageSize: 512,
    subPageSize: 128,
  }),
) {
  const io = await openBlockIo(flash);
  const survey = await scan(io);
  io.sequence = survey.maxSequence;
  const blocks = new Blocks(io, survey.blocks);
  await blocks.replenish(8);
  const lebs = new Lebs(io, blocks);
  lebs.addVolume({ id: DYNAMIC, type: 'dynamic', dataPad: 0 }, survey.volumes.get(DYNAMIC));
  lebs.addVolume({ id: STATIC, type: 'static', dataPad: 0 }, survey.volumes.get(STATIC));
  const read = async (id, length = LEB, offset = 0, leb = 0) => {
    const into = new Uint8Array(length);
    await lebs.read(id, leb, offset, into);
    return into;
  };
  return { flash, io, blocks, lebs, read, blockOf: (id) => lebs.mappings(id).get(0).block };
}

test('reads an unmapped LEB as 0xFF, and maps one only once', async () => {
  const { lebs, read } = await setUp();
  await lebs.write(DYNAMIC, 0, 0, filled(512, 1));
  await expect(lebs.map(DYNAMIC, 0)).rejects.toMatchObject({ code: 'EBADMSG' });
  await lebs.unmap(DYNAMIC, 0);
  expect(await lebs.isMapped(DYNAMIC, 0)).toBe(false);
  expect(await read(DYNAMIC)).toEqualBytes(padded(0));
});

test.each([
  ['a mapped', 512],
  ['an unmapped', 0],
])('keeps the old contents of %s LEB when power fails during a change', async (_, oldBytes) => {
  const outcomes = new Set();
  for (let after = 0; !outcomes.has('new'); after++) {
    const { flash, lebs } = await setUp();
    if (oldBytes) await lebs.change(DYNAMIC, 0, filled(oldBytes, 1));
    flash.cutPower({ after, tear: 'partial' });
    const outcome = await lebs.change(DYNAMIC, 0, filled(LEB, 2)).then(
      () => 'new',
      () => 'old',
    );
    flash.restorePower();
    expect(await (await setUp(flash)).read(DYNAMIC)).toEqualBytes(
      outcome === 'new' ? padded(LEB, 2) : padded(oldBytes, 1),
    );
    outcomes.add(outcome);
  }
  expect(outcomes.size).toBe(2);
});

test('moves a LEB to another block when a write fails, with what it held', async () => {
  const { flash, lebs, read, blockOf } = await setUp();
  await lebs.write(DYNAMIC, 0, 0, filled(512, 1));
  const failing = blockOf(DYNAMIC);
  flash.failBlock(failing, 'write');
  await lebs.write(DYNAMIC, 0, 512, filled(512, 1));
  await lebs.write(DYNAMIC, 0, 1024, filled(512, 1));
  expect(blockOf(DYNAMIC)).not.toBe(failing);
  expect(await read(DYNAMIC)).toEqualBytes(padded(1536, 1));
});

test('leaves trailing 0xFF pages unwritten and outside the CRC, so that they can be appended to', async () => {
  const { io, lebs, read, blockOf } = await setUp();
  await lebs.fill(DYNAMIC, 0, padded(512, 1));
  await lebs.write(DYNAMIC, 0, 512, filled(512, 1));
  expect(await lebs.move({ volumeId: DYNAMIC, leb: 0 }, blockOf(DYNAMIC))).toBe('moved');
  expect((await io.readVidHeader(blockOf(DYNAMIC))).decoded.header).toMatchObject({
    isCopy: true,
    dataBytes: 1024,
  });
  await lebs.write(DYNAMIC, 0, 1024, filled(512, 1));
  expect(await read(DYNAMIC)).toEqualBytes(padded(1536, 1));
});

test('checks a static LEB by CRC even when only a part is read, and never moves it under a new CRC', async () => {
  const { flash, lebs, blockOf } = await setUp();
  await lebs.writeStatic(STATIC, 0, filled(700, 3), 1);
  const block = blockOf(STATIC);
  const contents = flash.dump().with(block * 4096 + 512 + 699, 4);
  const damaged = await setUp(new EmulatedFlash(flash.geometry, { contents }));
  await expect(damaged.read(STATIC, 10, 5)).rejects.toMatchObject({
    code: 'EBADMSG',
    reason: 'bad-data-crc',
  });
  expect(await damaged.lebs.move({ volumeId: STATIC, leb: 0 }, block)).toBe('unreadable');
});

test('has a block with corrected bit flips scrubbed, and reports uncorrectable ones', async () => {
  const { flash, blocks, lebs, read, blockOf } = await setUp();
  await lebs.change(DYNAMIC, 0, filled(LEB, 1));
  flash.flipBits(blockOf(DYNAMIC), 600);
  expect(await read(DYNAMIC)).toEqualBytes(filled(LEB, 1));
  expect(blocks.all[blockOf(DYNAMIC)].place).toBe('scrub');
  flash.flipBits(blockOf(DYNAMIC), 3000, { correctable: false });
  await expect(read(DYNAMIC)).rejects.toMatchObject({ code: 'EBADMSG' });
});

test('lets a stalled read hold up only the writers of its own LEB', async () => {
  const { flash, lebs, read } = await setUp();
  for (const leb of [0, 1, 2, 3, 4, 5]) await lebs.change(DYNAMIC, leb % 2, filled(LEB, 1));
  let resume;
  jest.spyOn(flash, 'read').mockImplementationOnce(() => new Promise((resolve) => (resume = resolve)));
  const stalled = read(DYNAMIC);
  const changed = jest.fn();
  const change = lebs.change(DYNAMIC, 0, filled(512, 2)).then(changed);
  await lebs.change(DYNAMIC, 1, filled(LEB, 3));
  expect(await read(DYNAMIC, LEB, 0, 1)).toEqualBytes(filled(LEB, 3));
  expect(changed).not.toHaveBeenCalled();
  resume('clean');
  await Promise.all([stalled, change]);
  expect(await read(DYNAMIC)).toEqualBytes(padded(512, 2));
});
