import { memoryDevice, openAllocator } from './index.ts';
import { bareImage, GROUP_BLOCKS, OVERHEAD } from './testing/bare-image.ts';
import { freeRuns, growInTurn, joined } from './testing/blocks.ts';
import { dice } from './testing/random.ts';

const ROOM = GROUP_BLOCKS - OVERHEAD;
const root = { uid: 0 };
const firstFree = (group) => 1 + group * GROUP_BLOCKS + OVERHEAD;
const open = (options) => openAllocator(memoryDevice(bareImage(options)));
const refusal = (code, reason) => expect.objectContaining({ name: 'UbiError', code, reason });

function fill(allocator, user) {
  while (allocator.availableBlocks(user)) allocator.allocate({ count: 1000, user });
}

describe('allocating', () => {
  test("tries the goal, the rest of its group, the group's start, then the next groups in a circle", async () => {
    const allocator = await open();
    const next = () => allocator.allocate({ goal: 700, count: 1000 });
    expect(allocator.allocate({ goal: 700 })).toEqual({ start: 700, count: 1 });
    expect(next()).toEqual({ start: 701, count: 68 });
    expect(next()).toEqual({ start: firstFree(2), count: 700 - firstFree(2) });
    for (const group of [3, 0, 1]) expect(next()).toEqual({ start: firstFree(group), count: ROOM });
    expect(next).toThrow(refusal('ENOSPC', 'full'));
  });

  test('takes a goal outside the file system for its start, and refuses what is no number of blocks', async () => {
    const allocator = await open();
    expect(allocator.allocate({ goal: 1e9 }).start).toBe(firstFree(0));
    for (const options of [{ goal: -1 }, { goal: NaN }, { count: 0 }, { count: 1.5 }]) {
      expect(() => allocator.allocate(options)).toThrow(refusal('EINVAL', 'bad-argument'));
    }
  });

  test('keeps the reserved blocks for root and for the user and group that the superblock names', async () => {
    const allocator = await open({ fields: { 0x08: 50, 0x50: 7 + (9 << 16) } });
    fill(allocator);
    expect(allocator.freeBlocks).toBe(50);
    expect(() => allocator.allocate({ user: { uid: 9, gids: [7, 0] } })).toThrow(
      refusal('ENOSPC', 'reserved-for-root'),
    );
    expect(allocator.commitWouldHelp()).toBe(false);
    for (const user of [root, { uid: 7 }, { uid: 1, gids: [3, 9] }])
      expect(allocator.allocate({ user }).count).toBe(1);
  });

  test('gives group 0 no right to the reserved blocks', async () => {
    const allocator = await open({ fields: { 0x08: 50 } });
    expect(allocator.availableBlocks({ uid: 1, gids: [0] })).toBe(4 * ROOM - 50);
  });
});

describe('freeing', () => {
  test.each([
    [{ start: 105, count: 6 }, 'double-free'],
    [{ start: 250, count: 8 }, 'metadata-block'],
    [{ start: 5, count: 1 }, 'metadata-block'],
    [{ start: 0, count: 1 }, 'out-of-range'],
    [{ start: 1020, count: 6 }, 'out-of-range'],
    [{ start: 100.5, count: 1 }, 'out-of-range'],
    [{ start: 100, count: -1 }, 'bad-argument'],
  ])('refuses %j as %s, with nothing changed', async (extent, reason) => {
    const allocator = await open();
    for (const goal of [100, 250, 1020]) allocator.allocate({ goal, count: 10 });
    await allocator.commit();
    const before = allocator.groups();
    expect(() => allocator.free(extent)).toThrow(refusal('EINVAL', reason));
    expect(allocator.groups()).toEqual(before);
    expect(allocator.free({ start: 100, count: 10 })).toBe(10);
    expect(() => allocator.free({ start: 109, count: 1 })).toThrow(refusal('EINVAL', 'double-free'));
  });

  test('holds freed blocks until a commit, and says when one would help', async () => {
    const allocator = await open({ fields: { 0x08: 5 } });
    fill(allocator, root);
    await allocator.commit();
    allocator.free({ start: 100, count: 4 });
    expect([allocator.commitWouldHelp(root), allocator.commitWouldHelp()]).toEqual([true, false]);
    expect(() => allocator.allocate({ user: root })).toThrow(refusal('ENOSPC', 'needs-commit'));
    expect(allocator.freeExtents()).toEqual([]);
    await allocator.commit();
    expect(allocator.commitWouldHelp(root)).toBe(false);
    expect(allocator.allocate({ count: 9, user: root })).toEqual({ start: 100, count: 4 });
  });
});

describe('windows', () => {
  test('double as they are used, and keep files in few extents', async () => {
    const file = (await open()).openFile();
    const sizes = new Set(Array.from({ length: 100 }, () => (file.allocate(), file.window.count)));
    expect([...sizes]).toEqual([8, 16, 32, 64]);
    const extents = async (options) => growInTurn(await open({ groups: 16 }), 240, options).flat().length;
    expect(10 * (await extents({}))).toBeLessThan(await extents({ windowBlocks: 0 }));
  });

  test('do not grow for a file that jumps about, nor move for one that repeats its goal', async () => {
    const file = (await open()).openFile();
    for (const goal of [100, 300, 600, 1, 1, 1]) file.allocate({ goal });
    expect(file.window).toEqual({ start: firstFree(0), count: 8 });
  });

  test('can be sized and switched off, and go on close', async () => {
    const allocator = await open();
    const file = allocator.openFile({ windowBlocks: 50 });
    file.allocate({ goal: 100 });
    expect(allocator.allocate({ goal: 100 }).start).toBe(150);
    file.windowBlocks = 0;
    expect([file.allocate().start, file.window]).toEqual([101, undefined]);
    file.windowBlocks = 20;
    file.allocate();
    expect(file.window).toEqual({ start: 102, count: 20 });
    file.close();
    expect(allocator.allocate({ goal: 100 }).start).toBe(103);
    expect(() => file.allocate()).toThrow(refusal('EBADF', 'closed'));
  });

  test("give way when only another file's window has room", async () => {
    const allocator = await open({ groups: 1 });
    const [greedy, late] = [allocator.openFile({ windowBlocks: 1000 }), allocator.openFile()];
    greedy.allocate();
    expect(late.allocate({ count: 3 })).toEqual({ start: firstFree(0) + 1, count: 3 });
    expect(late.window).toBeUndefined();
    expect(greedy.allocate().start).toBe(firstFree(0) + 4);
  });
});

test.each([1, 2, 3, 4])(
  'random calls keep windows apart and every block in one place (seed %i)',
  async (seed) => {
    const roll = dice(seed * 7919);
    const device = memoryDevice(bareImage());
    const allocator = await openAllocator(device);
    const everything = freeRuns(allocator);
    const files = Array.from({ length: 6 }, () => allocator.openFile());
    const [owned, held] = [[], []];
    for (let step = 0; step < 1500; step++) {
      const [action, index] = [roll(100), roll(files.length)];
      if (action < 65 && allocator.availableBlocks()) {
        const goal = roll(3) ? undefined : roll(1100);
        owned.push((roll(8) ? files[index] : allocator).allocate({ goal, count: 1 + roll(2) * roll(25) }));
      } else if (action < 92 && owned.length) {
        held.push(...owned.splice(roll(owned.length), 1));
        allocator.free(held.at(-1));
      } else if (action < 96) {
        files[index].close();
        files[index] = allocator.openFile({ windowBlocks: roll(80) });
      } else {
        await allocator.commit();
        held.length = 0;
        expect(freeRuns(await openAllocator(device))).toEqual(freeRuns(allocator));
      }
      joined(files.flatMap(({ window }) => window ?? []));
      expect(joined([...owned, ...held, ...freeRuns(allocator)])).toEqual(everything);
    }
  },
);

test('reports the free extents in a byte range that are long enough', async () => {
  const allocator = await open();
  allocator.allocate({ goal: 20, count: 10 });
  const range = { offset: 10 * 1024 + 1, length: 40 * 1024 };
  const [short, long] = [
    { offset: 11 * 1024, length: 9 * 1024 },
    { offset: 30 * 1024, length: 20 * 1024 },
  ];
  expect(allocator.freeExtents({ ...range, minLength: 9 * 1024 })).toEqual([short, long]);
  expect(allocator.freeExtents({ ...range, minLength: 9 * 1024 + 1 })).toEqual([long]);
  expect(allocator.freeExtents({ offset: 2 ** 40 })).toEqual([]);
});

describe('a commit', () => {
  test('is the only writer, keeps other changes out, and can be repeated after a failure', async () => {
    const bytes = bareImage();
    const device = memoryDevice(bytes);
    let writesLeft = 2;
    const write = (...args) =>
      writesLeft-- === 0 ? Promise.reject(new Error('cable')) : device.write(...args);
    const allocator = await openAllocator({ ...device, write });
    await allocator.commit();
    const taken = allocator.allocate({ goal: 600 });
    expect(bytes).toEqualBytes(bareImage());
    const failing = allocator.commit();
    expect(() => allocator.free(taken)).toThrow(refusal('EBUSY', 'committing'));
    await expect(failing).rejects.toThrow('cable');
    await expect(openAllocator(device)).rejects.toEqual(refusal('EUCLEAN', 'unclean'));
    await allocator.commit();
    expect((await openAllocator(device)).freeBlocks).toBe(4 * ROOM - 1);
  });

  test('is refused on a device that cannot write', async () => {
    const allocator = await openAllocator({ ...memoryDevice(bareImage()), write: undefined });
    allocator.allocate();
    await expect(allocator.commit()).rejects.toEqual(refusal('EROFS', 'read-only'));
  });
});

test.each(
  [
    ['not-ext', /superblock\.$/, new Uint8Array(4096)],
    ['not-ext', /superblock\.$/, new Uint8Array(3)],
    ['not-ext', /blank/, new Uint8Array(4096).fill(0xff)],
    ['not-ext', /UBIFS/, Uint8Array.of(0x31, 0x18, 0x10, 0x06)],
    ['truncated', /needs 1049600 bytes/, bareImage().subarray(0, 1 << 20)],
    ['unsupported-revision', /revision 2/, bareImage({ fields: { 0x4c: 2 } })],
    ['bad-superblock', /0 as the blocks per group/, bareImage({ fields: { 0x20: 0 } })],
    ['bad-superblock', /checksum/, bareImage({ fields: { 0x64: 0x400 } })],
  ].map(([reason, message, bytes]) => ({ reason, message, bytes })),
)('refuses as $reason: $message', async ({ reason, message, bytes }) => {
  await expect(openAllocator(memoryDevice(bytes))).rejects.toMatchObject({
    reason,
    message: expect.stringMatching(message),
  });
});
