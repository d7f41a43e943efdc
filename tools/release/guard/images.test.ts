import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
// By path, since only the rehearsal installs this package's dependencies.
import { attach } from '../../../packages/device/src/index.ts';
import { checkImage, Draft, openImage, updateVolume } from '../../../packages/image/src/index.ts';
import { EmulatedFlash } from '../../../packages/mtd-emu/src/index.ts';
import { RELEASED } from './release.js';

const images = readdirSync(join(RELEASED, 'images')).flatMap((release) => {
  const read = (file) => readFileSync(join(RELEASED, 'images', release, file));
  return JSON.parse(read('images.json').toString()).map((image) => ({
    ...image,
    release,
    load: () => new Uint8Array(gunzipSync(read(image.file))),
  }));
});

/** `read` gives all of a volume's bytes. */
async function expectWhole(expected, listed, read) {
  expect(listed.map(({ name, type }) => [name, type])).toEqual(
    expected.map(({ name, type }) => [name, type]),
  );
  for (const { name, type, bytes, sha256 } of expected) {
    const content = await read(name);
    expect(createHash('sha256').update(content.subarray(0, bytes)).digest('hex')).toBe(sha256);
    const rest = content.subarray(bytes);
    expect(type === 'static' ? rest.length === 0 : rest.every((byte) => byte === 0xff)).toBe(true);
  }
}

async function expectOpensWhole(input, volumes) {
  const image = await openImage(input);
  await expectWhole(volumes, image.info().volumes, async (name) => {
    const content = new Uint8Array(image.volume(name).size);
    await image.volume(name).read(0, content);
    return content;
  });
  expect(await checkImage(image)).toMatchObject({ healthy: true, linuxAttaches: true });
  return image;
}

test.each(images)('$file of release $release opens whole, and stays so under an edit', async (it) => {
  const image = await expectOpensWhole(it.load(), it.volumes);
  expect(image.info()).toMatchObject({
    kind: it.geometry ? 'dump' : 'compact',
    attachedBy: it.fastmap ? 'fastmap' : 'scan',
  });

  const draft = new Draft(it.load());
  const [first, ...others] = it.volumes;
  await updateVolume(await openImage(draft), first.name, Uint8Array.of(7));
  const sha256 = createHash('sha256').update(Uint8Array.of(7)).digest('hex');
  await expectOpensWhole(draft, [{ ...first, bytes: 1, sha256 }, ...others]);
});

test.each(images.filter(({ geometry }) => geometry))(
  '$file of release $release attaches whole',
  async (it) => {
    await using ubi = await attach(new EmulatedFlash(it.geometry, { contents: it.load() }));
    expect(ubi.info()).toMatchObject({ readOnly: false, attachedBy: it.fastmap ? 'fastmap' : 'scan' });
    await expectWhole(it.volumes, ubi.info().volumes, async (name) => {
      await using volume = await ubi.openVolume(name);
      return await volume.read();
    });
    await ubi.selfCheck();
  },
);

test.each(images.filter(({ file }) => file.includes('-cut')))(
  '$file of release $release holds a torn write',
  async (it) => {
    const blocks = (await openImage(it.load())).blocks();
    expect(blocks.map(({ cause }) => cause)).toContain('torn-copy');
  },
);

test('one wrong byte of a volume fails the test of an image', async () => {
  const { load, volumes } = images.find(({ file }) => file === 'nand.bin.gz');
  const bytes = load();
  bytes[Buffer.from(bytes).indexOf('config 3')] ^= 1;
  await expect(expectOpensWhole(bytes, volumes)).rejects.toThrow();
});
