import { randomBytes } from 'node:crypto';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { Draft, toSource } from '@ubi/image';
import { zipSync } from 'fflate';
import { openDump } from '../dump.ts';
import { editVolumes } from '../edit/volumes.ts';
import { editFiles } from '../files/edit.ts';
import { convertToRaw } from '../raw/convert.ts';
import { imageWith, passwdOf, ubifsWith } from '../testing/dumps.ts';
import { ubifsOf } from '../testing/files.ts';
import { bytesOf, toSparse } from '../testing/wrappings.ts';
import { inflate as inflateInNode } from './inflate.node.ts';
import { inflate as inflateAnywhere } from './inflate.ts';
import { temporaryFile } from './temporary-file.node.ts';
import { unwrap, unwrappedName } from './unwrap.ts';

async function dumpWith(text) {
  const data = new Draft(await ubifsOf([]));
  await editFiles(data, (fs) => fs.mkdir('/etc').then(() => fs.writeFile('/etc/passwd', text)));
  return imageWith([{ name: 'root', data: await bytesOf(data), lebs: 40 }]);
}
let dump: Uint8Array, other: Uint8Array;
beforeAll(async () => void ([dump, other] = [await dumpWith('one'), await dumpWith('two')]));
const readme = Buffer.from('UBI# is how it starts');
const passwdIn = async (bytes, options?) => passwdOf(await (await openDump(bytes, options)).fileSystem());
const offsetIn = async (bytes, options?) =>
  (await (await openDump(bytes, options)).image()).ubi.info().offset;
const flipped = (bytes, at) =>
  Uint8Array.from(bytes, (byte: number, index) => (index === at ? byte ^ 1 : byte));

const WRAPPED = {
  gzip: () => gzipSync(dump),
  'gzip gzip': () => gzipSync(gzipSync(dump, { level: 0 })),
  sparse: () => toSparse(dump),
  zip: () => zipSync({ readme, 'out/': {}, 'out/fs.ubifs': ubifsWith('bare'), 'out/dump.bin': dump }),
  'zip gzip sparse': () => zipSync({ 'kernel.gz': gzipSync(readme), 'dump.gz': gzipSync(toSparse(dump)) }),
};

test.each(Object.entries(WRAPPED))(
  '%s gives the dump, and only a draft of that is edited',
  async (kinds, make) => {
    const file = make();
    const { source, wrappings } = await unwrap(file);
    expect(wrappings.map(({ kind }) => kind).join(' ')).toBe(kinds);
    expect(await bytesOf(source)).toEqualBytes(dump);

    const store = new Draft(file);
    const write = (fs) => fs.writeFile('/etc/passwd', 'new');
    const image = await (await openDump(store)).image();
    const refusal = { code: 'EROFS', reason: 'wrapped' };
    await expect(editVolumes(image, { kind: 'remove', volume: 0 })).rejects.toMatchObject(refusal);
    await expect(editFiles(store, write)).rejects.toMatchObject(refusal);
    expect((await editFiles(store, write, { dryRun: true })).changed).toBe(true);
    expect(await bytesOf(store)).toEqualBytes(file);

    const draft = new Draft(source);
    await editFiles(draft, write);
    expect(await passwdIn(draft)).toBe('new');
  },
);

test('joined gzip streams, and padding after them, are one wrapping', async () => {
  const parts = [gzipSync(dump.subarray(0, 999)), gzipSync(dump.subarray(999)), Buffer.alloc(700, 0xff)];
  expect(await bytesOf((await unwrap(Buffer.concat(parts))).source)).toEqualBytes(dump);
});

test.each([
  ['gzip', () => gzipSync(randomBytes(5000))],
  ['gzip that holds UBI itself', () => gzipSync(other)],
  ['damaged gzip', () => flipped(gzipSync(readme), 12)],
  ['zip', () => zipSync({ readme })],
  ['sparse', () => toSparse(new Uint8Array(8192).fill(7))],
  ['xz', () => Buffer.from('fd377a585a000004e6d6b446', 'hex')],
  ['zstd', () => Buffer.from('28b52ffd0458110000610a5571cbc3', 'hex')],
])('%s in front of UBI is no wrapping', async (_, make) => {
  const front = make();
  const file = new Draft(Buffer.concat([front, dump]));
  expect(await unwrap(file)).toEqual({ source: file, wrappings: [] });
  expect(await offsetIn(file)).toBe(front.length);
});

test('several dumps in an archive are listed, and one can be picked', async () => {
  const file = zipSync({ a: dump, readme, b: other });
  await expect(unwrap(file)).rejects.toMatchObject({ reason: 'several-members', members: ['a', 'b'] });
  expect(await passwdIn(file, { member: 'b' })).toBe('two');
  await expect(unwrap(file, { member: 'c' })).rejects.toThrow('It has "a", "readme", "b".');
  await expect(unwrap(zipSync({ readme, more: readme }))).rejects.toMatchObject({ reason: 'not-ubi' });
  const kernel = Buffer.from('3aff26ed', 'hex');
  expect(await passwdIn(zipSync({ kernel, dump }))).toBe('one');
  await expect(unwrap(zipSync({ kernel, readme }))).rejects.toThrow('"kernel" in the archive');
  expect(await passwdIn(zipSync({ a: dump, 'e\u0301': other }), { member: '\u00e9' })).toBe('two');
  expect(await passwdIn(zipSync({ readme, fs: ubifsWith('bare') }))).toBe('bare');
});

test('what an archive stores uncompressed keeps its offset and its number', async () => {
  const file = zipSync({ a: dump }, { level: 0 });
  expect([await offsetIn(file), await offsetIn(file, { offset: 31 })]).toEqual([31, 31]);
  expect(await bytesOf((await unwrap(file)).source)).toEqualBytes(dump);
  expect(await passwdIn(flipped(file, 31 + 100), { offset: 31 })).toBe('one');
  const two = zipSync({ a: dump, b: other }, { level: 0 });
  await expect(unwrap(two)).rejects.toMatchObject({ reason: 'several-members' });
  const warnings: string[] = [];
  expect(await (await openDump(two, { onWarning: (text) => warnings.push(text) })).images()).toHaveLength(2);
  expect(warnings).toEqual([expect.stringContaining('picks one: "a", "b"')]);
  await expect(openDump(flipped(two, 31 + 100))).rejects.toThrow('"a" fails its CRC');
  const packed = zipSync({ a: gzipSync(dump), b: gzipSync(other) }, { level: 0 });
  await expect(openDump(packed, { image: 0 })).rejects.toMatchObject({ reason: 'several-members' });
  expect(await passwdIn(two, { offset: dump.length + 62 })).toBe('two');
});

test('what is stored uncompressed takes no room, and no other file in the archive hides it', async () => {
  const file = zipSync({ r: readme, a: dump, z: ubifsWith('bare') }, { level: 0 });
  expect(await passwdIn(file, { maxUnpackedSize: 0 })).toBe('one');
  expect(await passwdIn(flipped(file, 33))).toBe('one');
  expect(await passwdIn(file, { offset: 3 * 31 + readme.length + dump.length })).toBe('bare');
});

test('a dump in an archive within an archive can be picked by the name that is listed', async () => {
  const file = zipSync({ readme, 'in.zip': zipSync({ a: dump, 'out/b': other }) });
  await expect(openDump(file)).rejects.toMatchObject({ members: ['in.zip/a', 'in.zip/out/b'] });
  expect(await passwdIn(file, { member: 'in.zip/out/b' })).toBe('two');
  await expect(unwrap(file, { member: 'readme/b' })).rejects.toMatchObject({ reason: 'no-such-member' });
});

test.each([
  ['gzip file is cut short', () => WRAPPED.gzip().subarray(0, -20)],
  ['gzip file is cut short', () => gzipSync(dump, { level: 0 }).subarray(0, -20)],
  ['fails its CRC', () => flipped(WRAPPED.gzip(), WRAPPED.gzip().length - 6)],
  ['what follows is no UBI', () => Buffer.concat([WRAPPED.gzip(), readme])],
  ['sparse image is damaged: it is cut short', () => WRAPPED.sparse().subarray(0, -1)],
  ['zip archive is cut short', () => WRAPPED.zip().subarray(0, -1)],
  ['"a" fails its CRC', () => flipped(zipSync({ a: dump }, { level: 0 }), 5000)],
])('a broken wrapping is refused: %s', async (words, make) => {
  const file = make();
  await expect(unwrap(file)).rejects.toMatchObject({
    reason: 'bad-wrapping',
    message: expect.stringContaining(words),
  });
});

test('the limit counts all layers, and layers end', async () => {
  for (const make of Object.values(WRAPPED))
    await expect(unwrap(make(), { maxUnpackedSize: dump.length - 1 })).rejects.toMatchObject({
      code: 'EFBIG',
    });
  await unwrap(WRAPPED.gzip(), { maxUnpackedSize: dump.length });
  await expect(unwrap(WRAPPED['gzip gzip'](), { maxUnpackedSize: dump.length * 1.5 })).rejects.toThrow(
    'limit',
  );
  const deep = Array.from({ length: 5 }).reduce<Uint8Array>((bytes) => gzipSync(bytes), dump);
  await expect(unwrap(deep)).rejects.toMatchObject({ reason: 'unsupported-wrapping' });
});

test('a gigabyte of packed zeros is read only as far as the limit, and takes no room', async () => {
  const bomb = toSource(Buffer.concat(Array(256).fill(gzipSync(Buffer.alloc(4 << 20)))));
  let reached = 0;
  const read = (position, into) => ((reached = Math.max(reached, position)), bomb.read(position, into));
  const scratch = { read: () => {}, write: () => Promise.reject(new Error('written')) };
  await expect(unwrap({ size: bomb.size, read }, { maxUnpackedSize: 8 << 20, scratch })).rejects.toThrow(
    '8 MiB',
  );
  expect(reached).toBeLessThan(bomb.size / 50);
});

test('unpacked data goes to the scratch, which a packed kernel in front of UBI does not need', async () => {
  const scratch = temporaryFile();
  const { source } = await unwrap(WRAPPED.gzip(), { scratch });
  expect(await bytesOf(source)).toEqualBytes(dump);
  scratch.close();
  await expect(bytesOf(source)).rejects.toMatchObject({ reason: 'closed' });
  await expect(unwrap(WRAPPED.gzip(), { scratch })).rejects.toMatchObject({ reason: 'closed' });
  expect(await passwdIn(Buffer.concat([gzipSync(randomBytes(200_000)), dump]), { scratch })).toBe('one');
});

test('a wrapped raw dump is corrected', async () => {
  const raw = await convertToRaw(await (await openDump(dump)).image(), {
    ecc: 'omap-bch4',
    spareSize: 16,
    pageSize: 512,
  });
  const chunks: Uint8Array[] = [];
  await raw.writeTo((chunk) => void chunks.push(chunk.slice()));
  const bytes = Buffer.concat(chunks);
  bytes[bytes.indexOf('passwd')] ^= 4;
  const opened = await openDump(zipSync({ readme, raw: bytes }));
  expect(await passwdOf(await opened.fileSystem())).toBe('one');
  await expect(editVolumes(await opened.image(), { kind: 'remove', volume: 0 })).rejects.toMatchObject({
    reason: 'wrapped',
  });
});

describe.each([
  ["Node's", inflateInNode],
  ["the browser's", inflateAnywhere],
])('%s inflater', (_, inflate) => {
  async function run(bytes) {
    const [chunks, iterator] = [[] as Uint8Array[], inflate(toSource(bytes), 0)];
    for (let next = await iterator.next(); ; next = await iterator.next()) {
      if (next.done) return { ...next.value, size: Buffer.concat(chunks).length };
      chunks.push(next.value);
    }
  }

  test('tells where a stream ends, even at the end of a step', async () => {
    const stored = [32762, 32763, 32764, 65536].map((size) => [size, 0]);
    for (const [size, level] of [[0, 6], [65536, 6], [3 << 20, 6], ...stored]) {
      const packed = deflateRawSync(Buffer.alloc(size, 'abc'), { level });
      for (const tail of [0, 1, 70_000])
        expect(await run(Buffer.concat([packed, Buffer.alloc(tail, 1)]))).toEqual({
          state: 'whole',
          end: packed.length,
          size,
        });
      expect((await run(packed.subarray(0, -1))).state).toBe('cut');
    }
    expect((await run(Buffer.alloc(9, 0xff))).state).toBe('corrupt');
  });
});

test('the name of what is unpacked loses its endings', () => {
  expect(unwrappedName('a.bin.GZ', [{ kind: 'gzip' }])).toBe('a.bin');
  expect(unwrappedName('a.zip', [{ kind: 'zip', member: '../out/b.img.xz' }, { kind: 'xz' }])).toBe('b.img');
});
