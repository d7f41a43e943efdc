import { memoryDevice, openAllocator } from '@ubi/ext3';

// A stand-in for the output of mke2fs: one group of 1 KiB blocks, five of them metadata.
const image = new Uint8Array(257 * 1024);
const put = (at, ...words) => words.forEach((word, i) => new DataView(image.buffer).setUint32(at + 4 * i, word, true));
put(1024, 8, 257, 0, 251, 8, 1, 0, 0, 256, 256, 8, 0, 0, 0, 0x1ef53); // superblock
put(2048, 3, 4, 5, 251); // group descriptor
put(3072, 0b11111); // block bitmap

const allocator = await openAllocator(memoryDevice(image));
const file = allocator.openFile();
const run = file.allocate({ goal: 100, count: 4 });
file.close();
await allocator.commit();
console.log(run, allocator.freeBlocks); // { start: 100, count: 4 } 247
