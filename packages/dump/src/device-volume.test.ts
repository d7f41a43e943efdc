import { attach } from '@ubi/device';
import { identify } from '@ubi/ubifs';
import { buildUbifs, file } from '../../ubifs/src/testing/build-ubifs.ts';
import { contents } from '../../ubifs/src/testing/contents.ts';

/** Flash with LEBs of the test images' size. */
function memoryFlash() {
  const blocks = Array.from({ length: 64 }, () => new Uint8Array(16384).fill(0xff));
  return {
    geometry: { kind: 'nand', blockSize: 16384, blockCount: 64, pageSize: 512 },
    read: (block, offset, into) => (into.set(blocks[block].subarray(offset, offset + into.length)), 'clean'),
    write: (block, offset, data) => blocks[block].set(data, offset),
    erase: (block) => void blocks[block].fill(0xff),
  };
}

test.each(['dynamic', 'static'])('a %s volume of @ubi/device is read as it is', async (type) => {
  const last = file(1, 'new', 66, 'journal');
  const { image, at } = buildUbifs(file(1, 'old', 65, 'index'), { buds: [{ nodes: last }] });
  // A static volume refuses reads past its last byte.
  const data = image.subarray(0, at(last[2]) + last[2].length);
  const ubi = await attach(memoryFlash());
  await ubi.createVolume({ name: 'fs', lebs: 20, type });
  const volume = await ubi.openVolume('fs', 'exclusive');
  expect((await identify(volume)).kind).toBe('empty');
  await volume.update(data, { bytes: data.length });
  expect((await identify(volume)).kind).toBe('ubifs');
  expect(await contents(volume)).toEqual({ old: 'index', new: 'journal' });
  await volume.close();
  await ubi.detach();
});
