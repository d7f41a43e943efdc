import { checkGeometry, partition } from './index.ts';

const geometry = { kind: 'nand', blockSize: 4096, blockCount: 10, pageSize: 512 };
const chip = () => ({
  geometry,
  read: jest.fn(),
  write: jest.fn(),
  erase: jest.fn(),
  isBad: jest.fn(),
  markBad: jest.fn(),
});

test("shifts every call, and remembers the whole chip's size", () => {
  const mtd = chip();
  const part = partition(partition(mtd, { firstBlock: 2 }), { firstBlock: 1, blockCount: 4 });
  expect(part.geometry).toMatchObject({ blockCount: 4, chipBlockCount: 10 });
  for (const call of ['read', 'write', 'erase', 'isBad', 'markBad']) {
    part[call](3);
    expect(mtd[call].mock.calls[0][0]).toBe(6);
    expect(() => part[call](4)).toThrow(/no block 4/);
  }
  expect(part.sync).toBeUndefined();
});

test('refuses a partition that leaves the chip, and writes to a read-only one', () => {
  expect(() => partition(chip(), { firstBlock: 8, blockCount: 3 })).toThrow(/no block 10/);
  expect(() => partition(chip(), { firstBlock: 0, readOnly: true }).erase(0)).toThrow(/read-only/);
});

test.each([
  { kind: 'disk' },
  { blockCount: 0 },
  { blockCount: 2 ** 21 },
  { blockSize: 1000 },
  { subPageSize: 1024 },
  { chipBlockCount: 9 },
])('refuses a geometry with %j', (change) => {
  expect(() => checkGeometry({ ...geometry, ...change })).toThrow(
    expect.objectContaining({ reason: 'bad-geometry' }),
  );
});
