import { EmulatedFlash } from '@ubi/mtd-emu';

const flash = new EmulatedFlash({ kind: 'nand', blockSize: 131072, blockCount: 32768, pageSize: 2048 }, { seed: 7 });
flash.cutPower({ after: 0, tear: 'garbage' }); // hit the very next write or erase
try {
  flash.write(0, 0, new Uint8Array(2048));
} catch (error) {
  console.log(error.reason); // power-cut
}
flash.restorePower();
console.log(flash.read(0, 0, new Uint8Array(2048))); // uncorrectable
