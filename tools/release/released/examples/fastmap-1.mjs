import { openBlockReader, scan } from '@ubi/attach';
import { attach } from '@ubi/device';
import { compareWithScan, readFastmap } from '@ubi/fastmap';
import { EmulatedFlash } from '@ubi/mtd-emu';

const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 128, pageSize: 512 });
await (await attach(flash, { fastmap: true })).detach();

const reader = await openBlockReader(flash);
const fastmap = await readFastmap(reader); // valid, absent, or invalid with `why`
console.log(fastmap.state);
if (fastmap.state === 'valid') console.log(compareWithScan(fastmap.survey, await scan(reader)));
