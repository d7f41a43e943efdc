import { Counts } from '../counts.ts';
import { soakFileCutSeed } from './cuts.ts';
import { DUMP_KINDS, soakFileKillSeed } from './kills.ts';

const uncovered = (counts, labels) =>
  ['left the old tree', 'left the new tree', ...labels].filter((label) => counts.get(label) === 0);

test('a power cut in an edit of files leaves the old tree or the new', async () => {
  const counts = new Counts();
  for (const seed of [1, 2, 4]) await soakFileCutSeed(seed, counts, { oneIn: 40 });
  expect(
    uncovered(counts, ['on nand-512', 'on ram-16', 'with its room in dirty LEBs', 'under authentication']),
  ).toEqual([]);
});

test('so does a kill, in any kind of dump', async () => {
  const counts = new Counts();
  for (const seed of DUMP_KINDS.keys()) await soakFileKillSeed(seed, counts, { oneIn: 20 });
  expect(
    uncovered(
      counts,
      DUMP_KINDS.map((kind) => `in ${kind}`),
    ),
  ).toEqual([]);
});
