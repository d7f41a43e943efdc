import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { thresholdPolicy } from '@ubi/wl';

// Linux's rule for moves, but new data always goes to the least worn block.
const wearPolicy = { ...thresholdPolicy(64), pickForWrite: (free) => free.at(0) };
const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 32, pageSize: 512 });
const ubi = await attach(flash, { wearPolicy });
await ubi.detach();
console.log(flash.counters.erases);
