import { convertImage } from '@ubi/image';
import { noise } from '../../../ecc/src/testing/pages.ts';
import { convertToRaw, openDump, refreshRaw } from '../index.ts';
import { imageWith } from '../testing/dumps.ts';

const STRIDE = 32 * 528;

async function bytesOf(conversion) {
  const parts = [];
  await conversion.writeTo((part) => parts.push(Buffer.from(part)));
  return Buffer.concat(parts);
}
const open = async (bytes) => (await openDump(bytes)).image();

async function rawImage(imageSequence, blocks) {
  const volumes = [{ name: 'kernel', type: 'static', lebs: 3, data: noise(40_000, imageSequence) }];
  let plain = await imageWith(volumes, { imageSequence });
  if (blocks) plain = await bytesOf(await convertImage((await open(plain)).ubi, { size: blocks * 16384 }));
  return bytesOf(await convertToRaw(await open(plain), { ecc: 'linux-bch4', spareSize: 16, pageSize: 512 }));
}

function flipped(bytes, ...positions) {
  const copy = Buffer.from(bytes);
  for (const position of positions) copy[position] ^= 8;
  return copy;
}

test('takes the flips out of every image, erased pages included, and leaves the rest of the file alone', async () => {
  const boot = noise(2 * STRIDE, 9);
  const clean = Buffer.concat([boot, await rawImage(1, 24), await rawImage(2, 24), boot]);
  const worn = flipped(clean, 4 * STRIDE + 2000, 20 * STRIDE + 5000, 29 * STRIDE + 3000);
  const { flips, conversion, warnings } = await refreshRaw(await openDump(worn));
  expect({ flips, warnings }).toEqual({ flips: 3, warnings: [] });
  expect(await bytesOf(conversion)).toEqualBytes(clean);
  expect(await refreshRaw(await openDump(clean))).toMatchObject({ flips: 0, conversion: undefined });
});

test('refreshes a compact image that is alone, and says so where it cannot', async () => {
  const clean = await rawImage(1);
  const worn = flipped(clean, 2 * STRIDE + 2000);
  expect(await bytesOf((await refreshRaw(await openDump(worn))).conversion)).toEqualBytes(clean);
  expect(await refreshRaw(await openDump(Buffer.concat([noise(STRIDE, 9), worn])))).toMatchObject({
    flips: 0,
    conversion: undefined,
    warningReasons: ['flips-remain'],
  });
});
