import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { openUbifs } from '../index.ts';
import {
  block,
  buildUbifs,
  entry,
  file,
  group,
  inode,
  LEB,
  node,
  PAGE,
  seal,
  truncation,
} from '../testing/build-ubifs.ts';
import { contents } from '../testing/contents.ts';
import { listingOf } from '../testing/listing.ts';

const A = 'a'.repeat(4096);
/** The committed nodes come first, as they have the older sequence numbers. */
const after = (committed, ...buds) => contents(buildUbifs(committed, { buds }).image);
const base = (...nodes) => ({ head: 1, nodes });
const data = (...nodes) => ({ head: 2, nodes });

test.each(['lzo', 'zlib', 'zstd', 'none'])(
  'sees what Linux mounted from a running %s volume',
  async (name) => {
    const read = (suffix) =>
      gunzipSync(readFileSync(new URL(`../testing/fixtures/${name}.${suffix}.gz`, import.meta.url)));
    expect(await listingOf(await openUbifs(read('ubifs')))).toEqual(JSON.parse(read('json')));
  },
);

test('lets the highest sequence number win, in whichever bud', async () => {
  const committed = file(1, 'f', 65, 'old');
  const [older, newer] = [block(65, 0, 'mid'), block(65, 0, 'new')];
  expect(await after(committed, data(newer), data(older))).toEqual({ f: 'new' });
});

test('grows a file to hold data that was written before its size', async () => {
  expect(await after(file(1, 'f', 65, A), data(block(65, 1, 'more')))).toEqual({ f: `${A}more` });
});

test('does not bring truncated data back when the file grows again', async () => {
  const committed = file(1, 'f', 65, A + A);
  const appended = block(65, 2, 'gone');
  const cut = group(inode(65, 'file', { size: 1 }), truncation(65, 8196, 1), block(65, 0, 'a'));
  const grown = inode(65, 'file', { size: 9000 });
  expect(await after(committed, data(appended), base(cut))).toEqual({ f: 'a' });
  expect(await after(committed, data(appended), base(cut, grown))).toEqual({ f: 'a'.padEnd(9000, '\0') });
});

test('renames over a file, and removes one of two colliding names', async () => {
  const committed = [file(1, 'same1', 65, '1'), file(1, 'same2', 66, '2'), file(1, 'same3', 67, '3')];
  const rename = group(entry(1, 'same2', 65), entry(1, 'same1', 0), inode(66, 'file', { links: 0 }));
  expect(await after(committed, base(rename))).toEqual({ same2: '1', same3: '3' });
});

test('keeps the data of an orphan that got a name again', async () => {
  const committed = [inode(65, 'file', { links: 0, size: 4 }), block(65, 0, 'kept')];
  const unlinked = inode(65, 'file', { links: 0, size: 4 });
  expect(await after(committed, base(unlinked))).toEqual({});
  const linked = group(entry(1, 'f', 65), inode(65, 'file', { size: 4 }));
  expect(await after(committed, base(unlinked, linked))).toEqual({ f: 'kept' });
});

test('does not miss an entry whose old place was garbage-collected', async () => {
  const [gone, ...rest] = file(1, 'same1', 65, '1');
  const other = file(1, 'same2', 66, '2');
  const { image, at } = buildUbifs([gone, rest, other], { buds: [base(entry(1, 'same1', 0))] });
  image.fill(0xff, at(gone), at(gone) + gone.length);
  expect(await contents(image)).toEqual({ same2: '2' });
  image.fill(0xff, at(other[0]), at(other[0]) + 8);
  expect(await contents(image)).toEqual({ lost: [': bad-node'] });
});

test('drops a whole group that a power cut tore, at any byte, and reports nothing', async () => {
  const first = group(...file(1, 'first', 65, '1'));
  const torn = group(entry(1, 'second', 66), inode(66, 'file'));
  const { image, at } = buildUbifs([], { buds: [base(first, torn)] });
  const end = at(torn[1]) + torn[1].length;
  for (let cut = at(torn[0]); cut < end; cut += 3) {
    expect(await contents(Buffer.from(image).fill(0xff, cut, end))).toEqual({ first: '1' });
  }
});

test('drops what an authenticated journal has not yet signed', async () => {
  const nodes = [file(1, 'signed', 65, 's'), node(12, 56, {}), file(1, 'unsigned', 66, 'u')];
  expect(await contents(buildUbifs([], { buds: [{ nodes }], hashBytes: 32 }).image)).toEqual({ signed: 's' });
});

test('reports damage in the midst of the journal, fails the file that it hit, and goes on', async () => {
  const hit = file(1, 'hit', 65, A);
  const { image, at } = buildUbifs([], { buds: [base(hit, file(1, 'later', 66, A))] });
  image[at(hit[2]) + 100] ^= 1;
  expect(await contents(image)).toEqual({ later: A, lost: [': bad-journal', 'hit: bad-node'] });
});

test('reports a bad last node in a bud that was not the last', async () => {
  const nodes = file(1, 'f', 65, '');
  const { image, at } = buildUbifs([], { buds: [base(nodes), base(file(1, 'g', 66, 'g'))] });
  image[at(nodes[1]) + 100] ^= 1;
  expect(await contents(image)).toEqual({ g: 'g', lost: [': bad-journal', 'f: missing-inode'] });
});

test('falls back to the last commit, and says so, when the log is gone', async () => {
  const { image } = buildUbifs(file(1, 'f', 65, 'old'), { buds: [data(block(65, 0, 'new'))] });
  expect(await contents(image.fill(0xff, 3 * LEB, 4 * LEB))).toEqual({ f: 'old', lost: [': bad-log'] });
});

test('takes the newest intact master node from either LEB', async () => {
  const { image } = buildUbifs(file(1, 'f', 65, 'x'));
  const good = Buffer.from(image.subarray(LEB, LEB + PAGE));
  const master = (sequence, rootLeb) => {
    const copy = Buffer.from(good);
    copy.writeUInt32LE(sequence, 8);
    if (rootLeb) copy.writeUInt32LE(rootLeb, 48);
    return seal(copy);
  };
  image.set(master(1, 5), LEB);
  image.set(master(9, 5).fill(0xff, 300), LEB + PAGE);
  image.set(master(2, 5), 2 * LEB);
  image.set(master(3), 2 * LEB + PAGE);
  expect(await contents(image)).toEqual({ f: 'x' });
});
