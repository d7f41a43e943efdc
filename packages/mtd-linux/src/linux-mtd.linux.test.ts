import { createHash } from 'node:crypto';
import { chips } from '@ubi/kernel-lab';
import { withBackend } from './testing/lab.ts';

const noise = (size) => createHash('shake128', { outputLength: size }).update(`${size}`).digest();

test('tells geometry, bad blocks, failures and ECC results as the kernel sees them', () => {
  const [partition, failures, ecc, , counted] = withBackend(`
    chip nand-2k 64 parts=8,16 badblocks=3,10 weakblocks=4:1 weakpages=320:1; ours describe failures; unchip
    chip nand-2k 16 bch=8; ours ecc; unchip
    chip nand-2k 16 bch=8; ours oldKernel ecc`).answers;
  expect(partition).toEqual({ ...chips['nand-2k'], blockCount: 16, chipBlockCount: 64, bad: [2], is: true });
  expect(failures).toEqual({
    writeBad: 'EBADBLOCK bad-block',
    eraseBad: 'EBADBLOCK bad-block',
    eraseWorn: 'EBADBLOCK bad-block',
    writeWorn: 'EBADBLOCK bad-block',
    unaligned: 'EINVAL undefined',
    outside: 'EINVAL out-of-range',
    second: 'EBUSY locked',
  });
  expect(ecc).toEqual([
    ['clean', 0],
    ['clean', 0],
    ['clean', 0],
    ['corrected', 0],
    ['uncorrectable', 20],
    ['clean', 0],
  ]);
  // Without MEMREAD, four flips in each of two steps of a page cannot be told from eight in one.
  expect(counted).toEqual([...ecc.slice(0, -1), ['corrected', 0]]);
});

test.each(['', 'oldKernel'])('a flipped bit in a header is seen by every read, and scrubbed %s', (kernel) => {
  const { answers } = withBackend(`
    chip nand-2k 16; ours ${kernel} headerFlips; unchip
    chip nand-512 64; ours ${kernel} headerFlips`);
  const expected = { again: Array(3).fill('corrected'), found: [true, true], after: ['clean', 'clean'] };
  expect(answers.filter((answer) => answer !== 'old')).toEqual([expected, expected]);
});

test('does not write to a partition that overlaps one that the kernel has attached', () => {
  const { answers } = withBackend(`
    chip ram-16 128
    part() { mtdpart add /dev/mtd0 $1 $(($2 * 16384)) $(($3 * 16384)); }
    part attached 0 64; part overlapping 63 10; part beside 64 10
    ubiattach -m 1; ours writeEach`);
  expect(answers).toEqual([['EBUSY attached', 'EBUSY attached', 'EBUSY attached', 'done']]);
});

test('reads, but does not write, MLC NAND or flash that the kernel has attached', () => {
  const { answers } = withBackend(`
    chip nand-512 64; ours attachedMeanwhile open; ubidetach -m 0; unchip
    busybox insmod $LAB_MODULES/nandsim.ko id_bytes=0x2c,0xf1,0x84,0x95 overridesize=5; ours open`);
  expect(answers).toEqual([
    'EBUSY attached',
    { write: 'EBUSY attached', read: 'done', erase: 'EROFS read-only' },
    { write: 'EINVAL mlc', read: 'done', erase: 'EROFS read-only' },
  ]);
});

test.each([
  ['nand-512', 15872],
  ['nand-2k', 129024],
])('on %s with bad blocks and bit flips, Linux reads what we wrote and we what it wrote', (kind, lebSize) => {
  const [ours, theirs] = [noise(9 * lebSize + 5), noise(8 * lebSize)];
  const { answers, files, alarms } = withBackend(
    `chip ${kind} 128 badblocks=0,5 bitflips=1; ours fill
     ubiattach -m 0; cat /dev/ubi0_0 >ours-back
     ubimkvol /dev/ubi0 -N theirs -S 8; ubiupdatevol /dev/ubi0_1 theirs; ubidetach -m 0
     # Besides the random flips, one for certain in the data of every block from 6 to 30.
     nandflipbits /dev/mtd0 $(for block in {6..30}; do echo 1@$((block * ${chips[kind].blockSize} + 5000)); done)
     ours readBack`,
    { ours, theirs },
  );
  expect(answers).toEqual([[0, 5], 8]);
  expect(alarms).toEqual([]);
  expect(files['ours-back']).toEqualBytes(ours);
  expect(files['theirs-back']).toEqualBytes(theirs);
});
