import { isMtdDevice, openLinuxMtd } from '@ubi/mtd-linux';

if (isMtdDevice('/dev/mtd0')) {
  const mtd = await openLinuxMtd('/dev/mtd0', { readOnly: true });
  const header = new Uint8Array(64);
  console.log(mtd.geometry, await mtd.read(0, 0, header), header);
  await mtd.close();
} else {
  console.log('This machine has no raw flash.');
}
