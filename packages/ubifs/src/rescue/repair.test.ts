import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { checkUbifs } from '../check/index.ts';
import { InodeField } from '../format/inode.ts';
import { MasterField } from '../format/master-node.ts';
import { HeaderField } from '../format/node.ts';
import { SuperblockField } from '../format/superblock.ts';
import { openUbifs } from '../index.ts';
import { planRepair, repairUbifs } from './index.ts';
import { inventoryOf, volumeIn } from './testing/damage.ts';
import { KINDS } from './testing/kinds.ts';
import { FILES, LEB, LEBS, noise, PAGE, sample, textsOf } from './testing/sample.ts';

const check = (volume, options = {}) => checkUbifs(volume, { pageSizes: [PAGE], ...options });

test('a sound file system mounts, and even force leaves it as it is', async () => {
  const { volume, bytes } = await sample();
  const before = Buffer.from(bytes);
  expect(await check(volume)).toMatchObject({
    healthy: true,
    mountsReadOnly: 'yes',
    mountsReadWrite: 'yes',
    findings: [],
  });
  expect((await repairUbifs(volume, { force: true })).repaired).toEqual([]);
  expect(bytes.equals(before)).toBe(true);
});

test.each(Object.entries(KINDS))(
  '%s is found, and repaired with every other file',
  async (_, [damage, cost]) => {
    const s = await sample();
    damage(s);
    expect((await check(s.volume)).healthy).toBe(false);
    const { refusal, lost } = await repairUbifs(s.volume, { force: true });
    expect(refusal).toBeUndefined();
    expect(await check(s.volume)).toMatchObject({ findings: [], mountsReadWrite: 'yes' });
    const kept = Object.values(await textsOf(await openUbifs(s.volume)));
    for (const [path, text] of Object.entries(FILES)) if (path !== cost) expect(kept).toContain(text);
    if (cost) expect(lost.map(({ path }) => path)).toContain(`/${cost}`);
  },
);

test.each([
  ['a lost master LEB', 'no', true],
  ['wrong dirty space', 'yes', true],
  ['a wrong count of links', 'yes', true],
  ['a lost index', 'no', false],
  ['garbage in the log', 'no', false],
  ['a broken block', 'yes', false],
])('with %s, a mount is a %s, and a repair without force goes ahead: %s', async (kind, mounts, safe) => {
  const s = await sample();
  KINDS[kind][0](s);
  const before = Buffer.from(s.bytes);
  expect((await check(s.volume)).mountsReadOnly).toBe(mounts);
  const { refusal, report } = await repairUbifs(s.volume);
  expect([refusal?.reason, report.healthy, s.bytes.equals(before)]).toEqual(
    safe ? [undefined, true, false] : ['needs-force', false, true],
  );
  if (safe) expect(await textsOf(await openUbifs(s.volume))).toEqual(FILES);
});

test('a file that is called lost+found does not keep the nameless from a home', async () => {
  const s = await sample(['lost+found', 'a'].map((path) => ({ path, type: 'file', content: path })));
  const number = s.numberOf('a');
  s.wreck(s.entry('a'));
  await repairUbifs(s.volume, { force: true });
  expect(await textsOf(await openUbifs(s.volume))).toEqual({
    'lost+found': 'lost+found',
    [`lost+found.1/#${number}`]: 'a',
  });
});

test('a block with a right CRC stays, though it does not decompress', async () => {
  const s = await sample();
  s.set(s.ofType(1, 'other'), 44, 2, 2);
  s.set(s.ofType(1, 'other'), 40, 77);
  s.lose(1, 2);
  const blocks = s.ofType(1, 'other').map((node) => Buffer.from(s.viewOf(node)));
  const { report, lost } = await repairUbifs(s.volume, { force: true });
  expect([report.healthy, lost, report.unchecked]).toEqual([true, [], [expect.stringMatching(/zlib/)]]);
  for (const block of blocks) expect(s.bytes.includes(block)).toBe(true);
});

test('an authenticated file system is not repaired', async () => {
  const s = await sample();
  s.set(s.ofType(6), 28, 0x20);
  s.lose(3);
  expect(await planRepair(s.volume, { force: true })).toMatchObject({
    repaired: [],
    refusal: { reason: 'authenticated' },
  });
});

/** Each LEB is written, and a new inode needs room that only packing gives. */
async function full() {
  const entries = Array.from({ length: 27 }, (_, n) => ({
    path: `f${n}`,
    type: 'file',
    content: noise(4000, n),
  }));
  const s = await sample(entries, { maxLebCount: 21 });
  expect(s.viewOf(s.ofType(6)[0]).readUInt32LE(40)).toBe(21);
  s.wreck(s.inode('f3'));
  s.lose(s.ofType(9)[0].leb);
  return { ...s, texts: Object.fromEntries(entries.map(({ path, content }) => [path, content])) };
}

test('a volume with no LEB to spare is repaired, and a cut at any write loses no file', async () => {
  const { bytes, texts } = await full();
  for (let writes = 0, finished = false; !finished; writes++) {
    const copy = Buffer.from(bytes);
    let left = writes;
    const cut = () => {
      if (left-- === 0) throw new Error('cut');
    };
    finished = await repairUbifs(volumeIn(copy, LEB, PAGE, cut), { force: true }).then(
      () => true,
      (error) => (expect(error.message).toBe('cut'), false),
    );
    const volume = volumeIn(copy, LEB, PAGE);
    expect((await repairUbifs(volume, { force: true })).report).toMatchObject({
      healthy: true,
      mountsReadWrite: 'yes',
    });
    expect(await textsOf(await openUbifs(volume))).toEqual(texts);
  }
});

test('without force, a flipped bit that looks like a torn write is not cleared away', async () => {
  const bytes = gunzipSync(readFileSync(new URL('../testing/fixtures/zlib.ubifs.gz', import.meta.url)));
  const [pageSize, lebSize] = [bytes.readUInt32LE(32), bytes.readUInt32LE(36)];
  const volume = volumeIn(bytes, lebSize, pageSize);
  const wanted = await textsOf(await openUbifs(volume));
  const [{ leb, offset }] = (await inventoryOf(bytes, lebSize))
    .filter(({ type }) => type === 1)
    .sort((a, b) => b.sequence - a.sequence);
  bytes.fill(0xff, lebSize, 2 * lebSize);
  expect((await planRepair(volume)).refusal).toBeUndefined();

  bytes[leb * lebSize + offset + 60] ^= 1;
  const { refusal, report } = await repairUbifs(volume);
  expect(report.findings.map(({ reason }) => reason)).toContain('torn-write');
  expect(refusal?.reason).toBe('needs-force');
  expect((await repairUbifs(volume, { force: true })).mended).toHaveLength(1);
  expect(await textsOf(await openUbifs(volume))).toEqual(wanted);
});

test('a file that was made without a name and then linked keeps its data when its newest inode is lost', async () => {
  const s = await sample();
  const first = { leb: LEBS - 1, offset: 0, length: s.inode('other').length };
  s.viewOf(first).set(s.viewOf(s.inode('other')));
  s.set(first, HeaderField.sequence.at, 1);
  for (const field of [InodeField.links, InodeField.size]) s.set(first, field.at, 0);
  s.wreck(s.inode('other'));
  const { doubts } = await repairUbifs(s.volume, { force: true });
  expect(await textsOf(await openUbifs(s.volume))).toEqual(FILES);
  expect(doubts).toMatchObject([{ path: '/other', reason: 'perhaps-older' }]);
});

test('a check does not read the LEBs that are not mapped', async () => {
  const { volume } = await sample();
  const read = new Set();
  const { healthy } = await check({
    lebSize: LEB,
    lebCount: 10000,
    isMapped: (leb) => leb < LEBS,
    readLeb: (leb, range) => (read.add(leb), volume.readLeb(leb, range)),
  });
  expect([healthy, read.size]).toEqual([true, LEBS]);
});

test('a superblock that claims billions of LEBs for orphans is damage like any other', async () => {
  const s = await sample();
  for (const field of ['orphanLebs', 'lebCount', 'maxLebCount']) {
    const value = SuperblockField[field].read(s.viewOf(s.ofType(6)[0]));
    s.set(s.ofType(6), SuperblockField[field].at, value + 2e9);
  }
  s.set(s.ofType(7), MasterField.flags.at, 1);
  // Only the list of orphans is sound, so that nothing ends the walk through it.
  s.bytes.fill(0xff, s.inode('/').leb * LEB);
  expect(await check(s.volume)).toMatchObject({ healthy: false, mountsReadOnly: 'no' });
});
