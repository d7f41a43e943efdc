import { openBlockReader, scan } from '@ubi/attach';
import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';

const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 16, pageSize: 512 });
await (await attach(flash)).detach(); // something to look at

const { blocks, refusals } = await scan(await openBlockReader(flash));
console.log(blocks.map(({ state }) => state).join(' '), refusals);
