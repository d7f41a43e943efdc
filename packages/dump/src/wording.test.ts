import { reword } from './wording.ts';

const wording = { length: '--length', salvageVolumes: '"ubi extract --salvage"' };

test("names in backticks become the program's words, but not inside a quoted name or a path", () => {
  expect(reword('`salvageVolumes` saves "a `length` b", "c"d" (`length`).', wording)).toBe(
    '"ubi extract --salvage" saves "a `length` b", "c"d" (--length).',
  );
  const untouched = '`constructor` and /tmp/`length` stay.';
  expect(reword(untouched, wording)).toBe(untouched);
});

test('in a result, only sentences change', () => {
  const bytes = Uint8Array.of(1);
  const result = (word) => ({
    warnings: [`Set ${word}.`],
    volumes: [{ name: '`length`', damage: `Set ${word}.`, sequence: 1n }],
    skipped: ['`length`'],
  });
  const reworded = reword({ ...result('`length`'), bytes }, wording);
  expect(reworded).toEqual({ ...result('--length'), bytes });
  expect(reworded.bytes).toBe(bytes);
});
