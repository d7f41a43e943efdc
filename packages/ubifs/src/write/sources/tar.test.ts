import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { tarHeader } from '../../read/tar-header.ts';
import { described } from '../../testing/entries.ts';
import { openRoot } from './root.node.ts';
import { tarEntries } from './tar.ts';

const END = Buffer.alloc(1024);
const padded = (text) => Buffer.concat([Buffer.from(text)], Math.ceil(text.length / 512) * 512);
const stat = { type: 'file', mode: 0o644, uid: 1, gid: 2, mtime: { seconds: -2, nanoseconds: 5 } };
const header = (path, storedBytes, more = {}) =>
  tarHeader({ path, stat, storedBytes, attributes: new Map(), ...more });
const file = (path, text, more) => Buffer.concat([header(path, text.length, more), padded(text)]);
const sparse = (map, data) =>
  file('holes', padded(map).toString() + data, { sparse: true, stat: { ...stat, size: 9000, inode: 70 } });
const archive = Buffer.concat([
  file('a', 'one', { attributes: new Map([['user.%=', Uint8Array.of(10, 0)]]) }),
  sparse('2\n10\n2\n8000\n1\n', 'abc'),
  END,
]);

async function read(bytes) {
  const root = await openRoot(ReadableStream.from([bytes]));
  return described(root).finally(() => root.close());
}

test('reads what toTar writes, from bytes, a stream or a gzip', async () => {
  const tree = await described(tarEntries(archive));
  expect(tree).toMatchObject({
    a: { ...stat, size: 3, attributes: { 'user.%=': '0a00' } },
    holes: { size: 9000 },
  });
  expect(await read(archive)).toEqual(tree);
  expect(await read(gzipSync(archive))).toEqual(tree);
  expect(await read(Buffer.concat([archive, padded('a signature')]))).toEqual(tree);
  expect(await read(END)).toEqual({});
});

test("reads libarchive's attributes once, though it writes them twice", async () => {
  const pair = file('a', '', {
    attributes: new Map([
      ['user.a%20b', Buffer.from('hi')],
      ['x'.repeat(40), Buffer.from('')],
    ]),
  });
  const text = pair.toString('latin1').replace(/\d+ SCHILY[^]*?x=\n/, (both) => {
    const records = '30 SCHILY.xattr.user.a%20b=hi\n35 LIBARCHIVE.xattr.user.a%20b=aGk\n';
    return records.padEnd(both.length, '\0');
  });
  expect((await read(Buffer.concat([Buffer.from(text, 'latin1'), END]))).a.attributes).toEqual({
    'user.a b': '6869',
  });
});

test('keeps what a hard link named when its target is replaced later, as extracting would', async () => {
  const link = (path, sameAs) => header(path, 0, { sameAs });
  const members = [
    link('early', 'a'),
    file('./a', 'old'),
    link('b', 'a'),
    link('b', 'b'),
    file('a', 'newer'),
    END,
  ];
  expect(await read(Buffer.concat(members))).toMatchObject({
    early: { size: 5 },
    a: { size: 5 },
    b: { size: 3, links: 1 },
  });
});

test('refuses an archive that is cut anywhere before its end mark', async () => {
  for (let length = 512; length <= archive.length - END.length; length += 256) {
    await expect(described(tarEntries(archive.subarray(0, length)))).rejects.toThrow(/cut short/);
  }
  await expect(read(gzipSync(archive).subarray(0, -9))).rejects.toThrow(/cut short/);
});

test.each([
  ['nothing', Buffer.alloc(0), /is empty/],
  ['text', padded('hello'), /not a tar archive/],
  ['xz', Buffer.from('fd377a585a00', 'hex'), /"xz -dc"/],
  ['a damaged gzip', gzipSync(archive).fill(0xff, 10, 20), /damaged gzip/],
  ['two archives', Buffer.concat([archive, archive]), /goes on after its end mark/],
  ['a damaged header', Buffer.concat([file('a', 'one'), padded('junk'), END]), /damaged header at byte 2048/],
  [
    'runs out of order',
    Buffer.concat([sparse('2\n10\n2\n5\n1\n', 'abc'), END]),
    /map of the holes in "holes"/,
  ],
  ['runs past the end', Buffer.concat([sparse('1\n8999\n3\n', 'abc'), END]), /map of the holes/],
  ['runs without data', Buffer.concat([sparse('1\n0\n600\n', 'abc'), END]), /map of the holes/],
  ['an endless map', Buffer.concat([sparse('99999999999\n0\n3\n', 'abc'), END]), /map of the holes/],
])('names the fault in %s', async (_, bytes, why) => {
  await expect(read(bytes)).rejects.toThrow(why);
});

test('meets any changed byte with a UbiError or a tree', async () => {
  const change = fc.tuple(fc.nat(archive.length - END.length), fc.constantFrom(0, 10, 32, 48, 57, 61, 255));
  const property = fc.asyncProperty(change, async ([at, byte]) => {
    const bytes = Uint8Array.from(archive).fill(byte, at, at + 1);
    await described(tarEntries(bytes)).catch((error) => expect(error.name).toBe('UbiError'));
  });
  await fc.assert(property, { numRuns: 300 });
});
