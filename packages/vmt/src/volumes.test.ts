import { Readable } from 'node:stream';
import { scan } from '@ubi/attach';
import { Lebs } from '@ubi/eba';
import { openBlockIo } from '@ubi/io';
import { LAYOUT_VOLUME_ID } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Blocks } from '@ubi/wl';
import { accountSpace, readTable, Volumes } from './index.ts';

const LEB = 3584;
const filled = (length, value) => new Uint8Array(length).fill(value);

async function setUp(
  flash = new EmulatedFlash({
    kind: 'nand',
    blockSize: 4096,
    blockCount: 32,
    pageSize: 512,
    subPageSize: 128,
  }),
) {
  const io = await openBlockIo(flash);
  const survey = await scan(io);
  io.sequence = survey.maxSequence;
  const table = await readTable(io, survey);
  if (table.state === 'refused') return { table };
  const blocks = new Blocks(io, survey.blocks);
  const lebs = new Lebs(io, blocks);
  const volumes = new Volumes({ io, blocks, lebs }, survey, table.state === 'valid' ? table : undefined);
  await volumes.repairTable();
  const names = () => Object.fromEntries([...volumes.records].map(([id, { name }]) => [id, name]));
  return { flash, table, blocks, lebs, volumes, names };
}

// Each row is what Linux 6.12 reports for that chip.
test.each([
  [129024, 64, true, 0, 56, 2],
  [15360, 512, true, 0, 496, 10],
  [65408, 96, false, 0, 90, 0],
  [129024, 64, true, 3, 55, 0],
])(
  'grants as Linux does with %i-byte LEBs and %i blocks',
  (lebSize, blockCount, canHaveBadBlocks, badBlocks, availableLebs, badBlockReserve) => {
    const input = {
      layout: { lebSize },
      blockCount,
      canHaveBadBlocks,
      badBlocks,
      unusableBlocks: 0,
      reservedLebs: 0,
    };
    expect(accountSpace(input)).toMatchObject({ availableLebs, badBlockReserve });
  },
);

test.each([
  [{ name: 'a' }, 'EEXIST'],
  [{ id: 0 }, 'EEXIST'],
  [{ id: 20 }, 'EINVAL'],
  [{ name: '' }, 'EINVAL'],
  [{ name: 'x\0' }, 'EINVAL'],
  [{ name: 'é'.repeat(64) }, 'ENAMETOOLONG'],
  [{ lebs: 0 }, 'EINVAL'],
  [{ lebs: 1.5 }, 'EINVAL'],
  [{ bytes: 1 }, 'EINVAL'],
  [{ lebs: 21 }, 'ENOSPC'],
  [{ alignment: 100 }, 'EINVAL'],
  [{ skipCheck: true }, 'EINVAL'],
  [{ type: 'odd' }, 'EINVAL'],
  [{ autoresize: true }, 'EINVAL'],
])('refuses to create %j with %s, and writes nothing', async (change, code) => {
  const { flash, volumes } = await setUp();
  await volumes.create({ name: 'a', lebs: 1, autoresize: true });
  const { writes } = flash.counters;
  await expect(volumes.create({ name: 'b', lebs: 1, ...change })).rejects.toMatchObject({ code });
  expect(flash.counters.writes).toBe(writes);
});

test('keeps alignment, flags and a name that is not UTF-8 through edits, and autoresizes', async () => {
  const { flash, volumes } = await setUp();
  await volumes.create({
    name: 'caf\udce9',
    type: 'static',
    bytes: 3073,
    alignment: 1024,
    skipCheck: true,
    autoresize: true,
    id: 4,
  });
  expect(volumes.records.get(4)).toMatchObject({ reservedLebs: 2, dataPad: 512 });
  await volumes.update(4, filled(10, 1));
  await volumes.autoresize();
  const again = await setUp(flash);
  expect(again.volumes.records.get(4)).toMatchObject({
    name: 'caf\udce9',
    reservedLebs: 21,
    skipCheck: true,
    autoresize: false,
  });
  expect(Buffer.from(again.table.bytes).includes(Buffer.from('caf\xe9\0', 'latin1'))).toBe(true);
});

test.each([
  [[0], [0]],
  [[1], [1]],
  [[0, 1], undefined],
])('with table copies %j damaged, repairs %j', async (damaged, repaired) => {
  const { flash, blocks, lebs, volumes } = await setUp();
  await volumes.create({ name: 'a', lebs: 1 });
  await blocks.replenish(32);
  for (const copy of damaged)
    flash.flipBits(lebs.mappings(LAYOUT_VOLUME_ID).get(copy).block, 1500, { correctable: false });
  expect((await setUp(flash)).table.copiesToRepair).toEqual(repaired);
  expect((await setUp(flash)).table).toMatchObject(
    repaired ? { copiesToRepair: [] } : { reason: 'bad-volume-table' },
  );
});

test('swaps names in one step, and deletes a displaced volume only with force', async () => {
  const { flash, volumes, names } = await setUp();
  for (const name of 'abc') await volumes.create({ name, lebs: 1 });
  await volumes.rename(
    volumes.planRenames([
      { from: 'a', to: 'b' },
      { from: 1, to: 'a' },
    ]),
  );
  const plan = volumes.planRenames([{ from: 'a', to: 'c' }]);
  await expect(volumes.rename(plan)).rejects.toMatchObject({ code: 'EEXIST' });
  expect(names()).toEqual({ 0: 'b', 1: 'a', 2: 'c' });
  await volumes.rename(plan, { force: true });
  expect((await setUp(flash)).names()).toEqual({ 0: 'b', 1: 'c' });
});

test("drops mapped LEBs only with force, and never a static volume's data", async () => {
  const { flash, lebs, volumes } = await setUp();
  await volumes.create({ name: 'd', lebs: 4 });
  await volumes.create({ name: 's', lebs: 4, type: 'static' });
  for (const id of [0, 1]) await volumes.update(id, filled(2 * LEB, 1));
  await volumes.resize(0, { lebs: 2 });
  await expect(volumes.resize(0, { lebs: 1 })).rejects.toMatchObject({ reason: 'would-drop-data' });
  await expect(volumes.resize(1, { lebs: 1, force: true })).rejects.toMatchObject({ code: 'EINVAL' });
  expect(lebs.mappings(0).size).toBe(2);
  await volumes.resize(0, { lebs: 1, force: true });
  expect((await setUp(flash)).lebs.mappings(0).size).toBe(1);
});

test('does not hand a new volume the blocks of a removed one with its id', async () => {
  const { flash, volumes } = await setUp();
  await volumes.create({ name: 'old', lebs: 2, type: 'static' });
  await volumes.update(0, filled(10, 1));
  await volumes.remove(0);
  await volumes.create({ name: 'new', lebs: 2 });
  expect((await setUp(flash)).lebs.mappings(0).size).toBe(0);
});

const chunks = () => [filled(1000, 1), new Uint8Array(0), filled(4000, 1)];

test.each([
  ['an array', chunks],
  ['a Node stream', () => Readable.from(chunks())],
  ['a web stream', () => new Blob(chunks()).stream()],
])('updates from %s', async (_, source) => {
  const { flash, volumes } = await setUp();
  await volumes.create({ name: 's', lebs: 2, type: 'static' });
  await volumes.update(0, source(), { bytes: 5000 });
  expect((await setUp(flash)).volumes.staticData(0)).toMatchObject({
    usedLebs: 2,
    lastLebBytes: 5000 - LEB,
    corrupted: false,
  });
});

test.each([
  [5001, 'short-source', true],
  [4999, 'long-source', true],
  [7169, 'too-large', false],
  [undefined, 'bad-size', false],
])('with %s bytes announced for a stream of 5000, fails as %s', async (bytes, reason, updateMarker) => {
  const { flash, volumes } = await setUp();
  await volumes.create({ name: 'd', lebs: 2 });
  await expect(volumes.update(0, chunks().values(), { bytes })).rejects.toMatchObject({ reason });
  expect((await setUp(flash)).volumes.records.get(0).updateMarker).toBe(updateMarker);
});
