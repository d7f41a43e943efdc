import { conformanceChecks, partition } from '@ubi/mtd';

const blocks = Array.from({ length: 16 }, () => new Uint8Array(16384).fill(0xff));
const chip = {
  geometry: { kind: 'nand', blockSize: 16384, blockCount: 16, pageSize: 512 },
  read(block, offset, into) {
    into.set(blocks[block].subarray(offset, offset + into.length));
    return 'clean';
  },
  write: (block, offset, data) => blocks[block].set(data, offset),
  erase: (block) => void blocks[block].fill(0xff),
};

// The checks erase the flash, so give them a part that may go.
const spare = partition(chip, { firstBlock: 8 });
for (const { name, run } of conformanceChecks({ open: () => spare, eraseFlash: true })) {
  await run();
  console.log('ok', name);
}
