import { Counts } from '../counts.ts';
import { soakEditSeed } from '../edits/soak.ts';
import { soakCodes } from './codes.ts';
import { rawFile } from './files.ts';

test('finds random codes and layouts through flips, and none in noise', async () => {
  const counts = await soakCodes(2, 0);
  expect(counts.get('codes found')).toBe(2);
  expect(counts.get('dumps with noise for parity, and no code found')).toBe(1);
});

test('loses nothing when an edit of a raw dump is killed, or its calls overlap', async () => {
  const counts = new Counts();
  for (let seed = 0; seed < 3; seed++) await soakEditSeed(seed, counts, { oneIn: 30, make: rawFile });
  const kinds = [
    'in a whole dump under BCH and sub-pages',
    'in a whole dump under Hamming',
    'in a compact image under BCH',
  ];
  for (const label of [...kinds, 'with overlapping calls', 'within a write', 'edits after a kill'])
    expect([label, counts.get(label) > 0]).toEqual([label, true]);
});
