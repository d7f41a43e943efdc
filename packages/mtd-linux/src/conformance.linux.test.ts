import { withBackend } from './testing/lab.ts';

test('keeps every duty of a backend, on NAND with bad blocks and on RAM', () => {
  const { answers } = withBackend(`
    chip nand-2k 16 badblocks=0,4; ours conform; unchip
    chip ram-16 8; ours conform`);
  expect(answers).toEqual([18, 17]);
});
