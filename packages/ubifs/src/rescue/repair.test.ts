import { checkUbifs } from '../check/index.ts';
import { openUbifs } from '../index.ts';
import { planRepair, repairUbifs } from './index.ts';
import { volumeIn } from './testing/damage.ts';
import { KINDS } from './testing/kinds.ts';
import { FILES, LEB, noise, PAGE, sample, textsOf } from './testing/sample.ts';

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
