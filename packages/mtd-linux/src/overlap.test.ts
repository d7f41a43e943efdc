import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mayOverlap } from './overlap.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'ubi-sysfs-')));
afterAll(() => rmSync(root, { recursive: true }));

function device(path, { node, ...attributes }) {
  const folder = join(root, path);
  mkdirSync(folder, { recursive: true });
  for (const [name, value] of Object.entries({ type: 'nand', writesize: 512, oobsize: 16, ...attributes }))
    writeFileSync(join(folder, name), `${value}\n`);
  if (node) {
    mkdirSync(join(root, node), { recursive: true });
    symlinkSync(join(root, node), join(folder, 'of_node'));
  }
  return folder;
}

const attached = device('a/mtd/mtd1', { offset: 100, size: 100, node: 'nand@0/partitions/p@100' });
device('a/mtd/mtd2', { offset: 50, size: 100 });

test.each([
  [
    true,
    'a partition that runs into it',
    'a/mtd/mtd3',
    { offset: 199, size: 9, node: 'nand@0/partitions/p@199' },
  ],
  [true, 'its whole chip', 'a/mtd/mtd4', { size: 999, node: 'nand@0' }],
  [true, 'a part of it', 'a/mtd/mtd1/mtd5', { offset: 0, size: 9 }],
  [true, 'a part of a neighbour that lies in it', 'a/mtd/mtd2/mtd6', { offset: 50, size: 9 }],
  [false, 'a part of that neighbour before it', 'a/mtd/mtd2/mtd7', { offset: 0, size: 50 }],
  [false, 'the next partition', 'a/mtd/mtd8', { offset: 200, size: 9 }],
  [false, 'another kind of chip', 'a/mtd/mtd9', { offset: 100, size: 9, type: 'nor' }],
  [false, 'a twin chip', 'a/mtd/mtd10', { offset: 100, size: 9, node: 'nand@1/partitions/p@100' }],
  [false, 'a chip of another controller', 'b/mtd/mtd11', { offset: 100, size: 9 }],
])('says %s of a partition and %s', (expected, _, path, attributes) => {
  const folder = device(path, attributes);
  expect([mayOverlap(attached, folder), mayOverlap(folder, attached)]).toEqual([expected, expected]);
});

test('two whole chips never overlap', () => {
  expect(mayOverlap(device('c/mtd/mtd0', { size: 9 }), device('c/mtd/mtd1', { size: 9 }))).toBe(false);
});
