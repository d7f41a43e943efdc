import { openBlockIo } from '@ubi/io';
import { EmulatedFlash } from '@ubi/mtd-emu';

const io = await openBlockIo(new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 16, pageSize: 512 }));
await io.writeEcHeader(3, await io.erase(3));
console.log(io.layout.lebSize, (await io.readHeaders(3)).ec);
