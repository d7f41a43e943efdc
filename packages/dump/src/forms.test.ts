// Files that are not plain UBI: bare file systems behind a header, paired blocks, and those that are only named.
import { Draft } from '@ubi/image';
import { crc32 } from '@ubi/media';
import { openDump } from './dump.ts';
import { editVolumes } from './edit/volumes.ts';
import { editFiles } from './files/edit.ts';
import { convertToRaw } from './raw/convert.ts';
import { checkDump } from './rescue/check.ts';
import { imageWith, LEB, passwdOf, ubifsWith } from './testing/dumps.ts';
import { filesOf, textOf, ubifsOf } from './testing/files.ts';
import { bytesOf, toPaired } from './testing/wrappings.ts';

const imageIn = async (bytes, options?) => (await openDump(bytes, options)).image();

test.each([1, 256, 2 ** 20 - 2])(
  'a bare UBIFS is found, and edited, behind a header of %d bytes',
  async (size) => {
    const header = Buffer.alloc(size, '1 header');
    const bare = await ubifsOf([]);
    const file = new Draft(Buffer.concat([header, bare]));
    const dump = await openDump(file);
    expect(await dump.describeBare()).toMatchObject({
      offset: size,
      length: bare.length,
      content: { kind: 'ubifs' },
    });
    expect(await checkDump(dump)).toMatchObject({ healthy: true, images: [] });
    await expect(dump.image()).rejects.toThrow(`at offset ${size}`);
    await editFiles(file, (fs) => fs.writeFile('/note', 'new'));
    expect(await textOf(await filesOf(file), '/note')).toBe('new');
    expect((await bytesOf(file)).subarray(0, size)).toEqualBytes(header);
  },
);

test('a superblock in front of UBI, or with no master node in its place, is no bare file system', async () => {
  const image = await imageWith([{ name: 'root', data: ubifsWith('ubi') }]);
  const both = await openDump(Buffer.concat([Buffer.alloc(8), ubifsWith('bare'), image]));
  expect(await passwdOf(await both.fileSystem())).toBe('ubi');
  for (let at = 0; at < image.length; at += 16384) image.fill(0, at, at + 1024);
  expect(await (await openDump(image)).isBare()).toBe(false);
});

describe('paired blocks', () => {
  const data = Buffer.alloc(300_000, 'the quick brown fox');
  const geometry = { pebSize: 262144, pageSize: 4096, subPageSize: 2048 };
  const plain = () => imageWith([{ name: 'a', type: 'static', data, lebs: 4 }], geometry);
  async function contentIn(file) {
    const chunks: Uint8Array[] = [];
    await (await imageIn(file)).ubi.volume('a').copyTo((chunk) => void chunks.push(chunk.slice()));
    return Buffer.concat(chunks);
  }

  test('are read behind a boot loader, with spare bytes too, and plain blocks stay plain', async () => {
    const image = await plain();
    expect((await openDump(image)).hasPairedBlocks).toBe(false);
    expect(await contentIn(Buffer.concat([Buffer.alloc(393216, 3), toPaired(image)]))).toEqualBytes(data);
    const raw = Buffer.alloc((image.length / 2048) * 2112, 0xff);
    for (let page = 0; page * 2048 < image.length; page++)
      raw.set(image.subarray(page * 2048, (page + 1) * 2048), page * 2112);
    expect(await contentIn(toPaired(raw, 2112))).toEqualBytes(data);
  });

  test('an edit leaves just what the same edit of the plain image would, paired', async () => {
    const [straight, paired] = [new Draft(await plain()), new Draft(toPaired(await plain()))];
    for (const size of [900_000, 10]) {
      for (const file of [straight, paired])
        await editVolumes(await imageIn(file), {
          kind: 'update',
          volume: 0,
          data: Buffer.alloc(size, 'new text'),
        });
      expect(await bytesOf(paired)).toEqualBytes(toPaired(await bytesOf(straight)));
    }
  });

  test('what could not be paired again is not written', async () => {
    const paired = toPaired(await plain());
    const trailed = await imageIn(new Draft(Buffer.concat([paired, Buffer.from('end')])));
    const refusal = { reason: 'paired-blocks' };
    await expect(editVolumes(trailed, { kind: 'remove', volume: 0 })).rejects.toMatchObject(refusal);
    await expect(convertToRaw(await imageIn(paired), { ecc: 'omap-bch4' })).rejects.toMatchObject(refusal);
  });
});

test("Zephyr's UBI, a Git LFS pointer and what a failed mkfs.ubifs left are named", async () => {
  const zephyr = Buffer.alloc(8192, 0xff).fill(0, 4096, 4108);
  zephyr.write('#IBU\x01', 4096);
  zephyr.writeUInt32LE(~crc32(zephyr.subarray(4096, 4108)) >>> 0, 4108);
  await expect(imageIn(zephyr)).rejects.toThrow("Zephyr's UBI");
  await expect(imageIn(Buffer.from('version https://git-lfs.github.com/spec/v1\n'))).rejects.toThrow(
    'git lfs pull',
  );
  const failed = Buffer.concat([Buffer.alloc(9 * LEB), ubifsWith('x').subarray(-LEB)]);
  await expect(imageIn(failed)).rejects.toThrow('failed mkfs.ubifs');
  const { volumes } = await (await imageIn(await imageWith([{ name: 'root', data: failed }]))).describe();
  expect(volumes[0].content?.description).toBe('what a failed mkfs.ubifs left');
});
