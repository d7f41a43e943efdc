import { scan } from '@ubi/attach';
import { Lebs } from '@ubi/eba';
import { openBlockIo } from '@ubi/io';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Blocks } from '@ubi/wl';

const io = await openBlockIo(new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 16, pageSize: 512 }));
const lebs = new Lebs(io, new Blocks(io, (await scan(io)).blocks));
lebs.addVolume({ id: 0, type: 'dynamic', dataPad: 0 });
await lebs.change(0, 5, Uint8Array.of(1, 2, 3));
const bytes = new Uint8Array(4);
await lebs.read(0, 5, 0, bytes);
console.log(bytes); // 1, 2, 3, 255
