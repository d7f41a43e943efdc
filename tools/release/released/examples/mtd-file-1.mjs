import { openFileMtd } from '@ubi/mtd-file';

const mtd = await openFileMtd('chip.bin', { create: true, blockSize: 131072, blockCount: 16, pageSize: 2048 });
await mtd.erase(3);
await mtd.write(3, 0, new Uint8Array(2048).fill(7));
const page = new Uint8Array(2048);
console.log(await mtd.read(3, 0, page), page[0]); // clean 7
await mtd.close();
