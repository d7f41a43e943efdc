import { Counts } from './counts.ts';
import { soakSeed } from './cuts/soak.ts';
import { FILE_KINDS } from './edits/files.ts';
import { soakEditSeed } from './edits/soak.ts';
import { soakImages } from './images/soak.ts';

test('keeps its promises through power cuts on each kind of chip', async () => {
  const counts = new Counts();
  for (const seed of [0, 1, 2])
    await soakSeed(seed, false, counts, { boots: 5, sample: { calls: 12, recoveries: 30 } });
  const covered = ['first format', 'first change', 'update', 'a recovery'].map((call) => `during ${call}`);
  for (const label of [...covered, 'in a write of the table', 'in a move', 'under endurance', 'on NOR'])
    expect([label, counts.get(label) > 0]).toEqual([label, true]);
});

test('keeps them with a fastmap, whether it attaches by that or by a scan', async () => {
  const counts = new Counts();
  for (const seed of [0, 1, 2])
    await soakSeed(seed, true, counts, { boots: 3, freeLebs: 5, sample: { calls: 40, recoveries: 100 } });
  for (const label of [
    'attached by fastmap',
    'in a write of the fastmap',
    'with 90% or more of all LEBs mapped',
  ])
    expect([label, counts.get(label) > 0]).toEqual([label, true]);
});

test('loses nothing when an edit of any kind of file is refused or killed', async () => {
  const counts = new Counts();
  for (let seed = 0; seed < 2 * FILE_KINDS.length; seed++) await soakEditSeed(seed, counts, { oneIn: 12 });
  const covered = [...FILE_KINDS.map((kind) => `in ${kind}`), 'through a Draft', 'with overlapping calls'];
  for (const label of [...covered, 'refused: device-busy', 'refused: no-room-in-file', 'edits after a kill'])
    expect([label, counts.get(label) > 0]).toEqual([label, true]);
});

test.each([
  ['takes no multiple of the block size for it, when a kill has voided every other block', 87],
  ['takes no old tables for a second partition, in a dump with a fastmap', 103],
])('%s', async (_, seed) => {
  const counts = new Counts();
  await soakEditSeed(seed, counts, { oneIn: 8 });
  expect(counts.get('kill points')).toBeGreaterThan(0);
});

test('answers mutated images with a result or a UbiError', async () => {
  const counts = await soakImages(200, 0);
  for (const label of ['attached by scan', 'attached by fastmap', 'attach refused: invalid-header'])
    expect([label, counts.get(label) > 0]).toEqual([label, true]);
});
