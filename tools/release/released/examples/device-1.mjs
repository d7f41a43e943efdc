import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';

const flash = new EmulatedFlash({ kind: 'nand', blockSize: 131072, blockCount: 128, pageSize: 2048 });
const ubi = await attach(flash, { fastmap: true }); // blank flash gets formatted
await ubi.createVolume({ name: 'data', lebs: 8 });
const data = await ubi.openVolume('data', 'readWrite');
await data.changeLeb(0, new TextEncoder().encode('atomic'));
console.log(new TextDecoder().decode(await data.readLeb(0, { length: 6 })));
await data.close();
await ubi.detach();
