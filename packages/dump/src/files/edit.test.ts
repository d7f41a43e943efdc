import { attach } from '@ubi/device';
import { Draft } from '@ubi/image';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { openDump } from '../dump.ts';
import { editVolumes } from '../edit/volumes.ts';
import { deviceWith, imageWith, LEB } from '../testing/dumps.ts';
import { filesOf, noise, sampleTree, storeOf, text, textOf, ubifsOf } from '../testing/files.ts';
import { editFiles } from './index.ts';

const hello = (fs) => fs.writeFile('/etc/text', 'hello');
const large = (bytes, seed) => (fs) => fs.writeFile('/large', noise(bytes, seed));
const volumesOf = async (input) => (await (await (await openDump(input)).image()).describe()).volumes;
const other = { name: 'other', type: 'static', lebs: 2, data: noise(20000, 9) };

async function wholeDump(entries, lebs = 50, options = {}) {
  const { flash, device } = await deviceWith([
    { name: 'fs', lebs, data: await ubifsOf(entries, options) },
    other,
  ]);
  await device.detach();
  return flash;
}

async function compact(settings) {
  const data = await ubifsOf();
  return imageWith([{ name: 'fs', lebs: data.length / LEB, data, ...settings }, other]);
}

/** A `replace` that keeps each copy. */
function replacer(store) {
  const copies = [];
  const replace = async (edit) => {
    const copy = storeOf(store.bytes());
    await edit(copy);
    copies.push(copy);
  };
  return { copies, replace };
}

async function expectRefusal(bytes, change, options, expected) {
  const store = storeOf(bytes);
  await expect(editFiles(store, change, options)).rejects.toMatchObject(expected);
  expect(store.bytes().equals(bytes)).toBe(true);
}

test('an edit of a dump calls its change once, and keeps the size and the other volumes', async () => {
  const store = storeOf((await wholeDump()).dump());
  let calls = 0;
  const edited = await editFiles(store, async (fs) => (await hello(fs), ++calls));
  expect(edited).toMatchObject({ result: 1, changed: true, rebuilt: false, warnings: [] });
  expect([calls, store.size, await textOf(await filesOf(store), '/etc/text')]).toEqual([
    1,
    96 * 16384,
    'hello',
  ]);
  const { ubi } = await (await openDump(store)).image();
  expect(Buffer.from(await ubi.volume('other').readLeb(0)).equals(other.data.subarray(0, LEB))).toBe(true);
});

test('a change that fails, does nothing or is a dry run writes no byte', async () => {
  const bytes = (await wholeDump()).dump();
  await expectRefusal(bytes, async (fs) => (await hello(fs), fs.rm('/missing')), {}, { code: 'ENOENT' });
  const store = storeOf(bytes);
  expect((await editFiles(store, (fs) => fs.stat('/'))).changed).toBe(false);
  expect((await editFiles(store, hello, { dryRun: true })).changed).toBe(true);
  expect(store.bytes().equals(bytes)).toBe(true);
});

test('a flash and a running device are edited in place, and the only file system is found', async () => {
  const flash = await wholeDump();
  await editFiles(flash, hello);
  const device = await attach(flash, { background: false });
  await editFiles(device, (fs) => fs.rename('/etc/text', '/moved'));
  await device.detach();
  expect(await textOf(await filesOf(flash), '/moved')).toBe('hello');
});

test('of several file systems one must be picked, and one in a static volume is refused', async () => {
  const data = await ubifsOf();
  const volumes = [
    { name: 'a', lebs: 40, data },
    { name: 'b', lebs: 40, type: 'static', data },
  ];
  const bytes = await imageWith(volumes);
  await expectRefusal(bytes, hello, {}, { reason: 'several-file-systems' });
  await expectRefusal(bytes, hello, { volume: 'b' }, { reason: 'static-volume' });
  await expect(editFiles((await deviceWith(volumes)).device, hello)).rejects.toThrow(/"a", "b"/);
  expect((await editFiles(storeOf(bytes), hello, { volume: 'a' })).changed).toBe(true);
});

test("a file system with smaller pages than the dump's are guessed to be is edited", async () => {
  const data = await ubifsOf(sampleTree(), { pageSize: 64 });
  const store = storeOf(await imageWith([{ name: 'fs', lebs: 40, data }]));
  await editFiles(store, hello);
  expect(await textOf(await filesOf(store), '/etc/text')).toBe('hello');
  await expectRefusal(store.bytes(), large(9), { pageSize: 512 }, { reason: 'wrong-geometry' });
});

test('edits of files that overlap all take effect, one after the other', async () => {
  for (const bytes of [(await wholeDump()).dump(), await compact({ autoresize: true }), await ubifsOf()]) {
    const draft = new Draft(bytes);
    const add = (name) => editFiles(draft, (fs) => fs.writeFile(name, name));
    await Promise.allSettled([add('/a'), add('/no/folder'), add('/b'), add('/c')]);
    const fs = await filesOf(draft);
    for (const name of ['/a', '/b', '/c']) expect(await textOf(fs, name)).toBe(name);
  }
});

test('an edit of files is refused if its volume was replaced meanwhile', async () => {
  const store = storeOf((await wholeDump()).dump());
  const data = await ubifsOf([{ path: 'other', type: 'file', content: 'other' }]);
  async function change(fs) {
    await hello(fs);
    await editVolumes(await (await openDump(store)).image(), { kind: 'update', volume: 'fs', data });
  }
  await expect(editFiles(store, change)).rejects.toMatchObject({ code: 'ESTALE' });
  expect(await textOf(await filesOf(store), '/other')).toBe('other');
});

test('a damaged file system is refused, naming the repair', async () => {
  for (const spoil of [(data) => data.fill(0xff, 0, LEB), (data) => data.fill(0, LEB, 3 * LEB)]) {
    const bytes = await imageWith([{ name: 'fs', lebs: 40, data: spoil(await ubifsOf()) }]);
    await expectRefusal(
      bytes,
      hello,
      {},
      { code: 'EUCLEAN', message: expect.stringMatching(/`repairImage`/) },
    );
  }
});

describe('a compact image', () => {
  test('grows its autoresize volume, which keeps the flag', async () => {
    const store = storeOf(await compact({ autoresize: true }));
    const [before] = await volumesOf(store);
    expect((await editFiles(store, large(600_000))).warningReasons).toEqual(['volume-grew']);
    const [after] = await volumesOf(store);
    expect([after.autoresize, after.reservedLebs > before.reservedLebs + 38]).toEqual([true, true]);
    expect(Buffer.from(await (await filesOf(store)).readFile('/large')).equals(noise(600_000))).toBe(true);
    expect((await (await (await openDump(store)).image()).check()).findings).toMatchObject([
      { reason: 'compact' },
      { reason: 'would-mount' },
    ]);
  });

  test("grows it neither past the superblock's limit nor past the flash", async () => {
    const bytes = await compact({ autoresize: true });
    await expectRefusal(
      bytes,
      large(201 * LEB),
      {},
      { code: 'ENOSPC', message: expect.stringMatching(/not help/) },
    );
    await expectRefusal(bytes, large(600_000), { flashSize: 48 * 16384 }, { code: 'ENOSPC' });
    await editFiles(storeOf(bytes), large(600_000), { flashSize: 96 * 16384 });
  });

  test('grows no other volume, and says what size would do', async () => {
    const refusal = await editFiles(storeOf(await compact()), large(600_000)).catch((error) => error);
    expect(refusal.message).toMatch(/KiB are missing.*`resizeVolume`/);
    await expectRefusal(await compact(), large(600_000), {}, { reason: 'no-room' });
    await editFiles(storeOf(await compact({ lebs: refusal.lebsNeeded })), large(600_000));
  });

  test('among other data keeps to its own blocks, by way of a copy if it has none to spare', async () => {
    const [head, tail] = [noise(5000, 2), noise(5000, 3)];
    const bytes = Buffer.concat([head, await compact({ lebs: 60 }), tail]);
    await expectRefusal(bytes, large(100_000), replacer(storeOf(bytes)), { reason: 'no-room-in-file' });
    const store = storeOf(bytes);
    const { copies, replace } = replacer(store);
    await editFiles(store, (fs) => fs.rm('/bin', { recursive: true }), { replace });
    const edited = copies[0].bytes();
    expect(store.bytes().equals(bytes)).toBe(true);
    expect(Buffer.concat([head, edited.subarray(5000, -5000), tail]).equals(edited)).toBe(true);
    await expect((await filesOf(edited)).stat('/bin')).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

describe('an edit that has no room beside the old files', () => {
  const full = () => wholeDump([{ path: 'large', type: 'file', content: noise(450_000) }], 56);
  const isNew = async (input) =>
    Buffer.from(await (await filesOf(input)).readFile('/large')).equals(noise(450_000, 2));

  test('replaces the file whole', async () => {
    const bytes = (await full()).dump();
    const store = storeOf(bytes);
    const { copies, replace } = replacer(store);
    expect((await editFiles(store, large(450_000, 2), { replace })).rebuilt).toBe(true);
    expect([store.bytes().equals(bytes), await isNew(copies[0])]).toEqual([true, true]);
  });

  test('is refused if another edit came between', async () => {
    const store = storeOf((await full()).dump());
    async function change(fs) {
      await large(450_000, 2)(fs);
      await editVolumes(await (await openDump(store)).image(), { kind: 'remove', volume: 'other' });
    }
    await expect(editFiles(store, change, replacer(store))).rejects.toMatchObject({ code: 'ESTALE' });
  });

  test('needs force on a flash and on a running device', async () => {
    for (const open of [(flash) => flash, (flash) => attach(flash, { background: false })]) {
      const flash = await full();
      const target = await open(flash);
      const before = Buffer.from(flash.dump());
      await expect(editFiles(target, large(450_000, 2))).rejects.toMatchObject({ reason: 'needs-rebuild' });
      expect(before.equals(flash.dump())).toBe(true);
      await editFiles(target, large(450_000, 2), { force: true });
      expect(await isNew(flash)).toBe(true);
    }
  });
});

describe('a bare UBIFS', () => {
  test('is edited as a copy, as a Draft, or with force', async () => {
    const bytes = await ubifsOf();
    await expectRefusal(bytes, hello, {}, { reason: 'needs-force' });
    const [store, draft, forced] = [storeOf(bytes), new Draft(bytes), storeOf(bytes)];
    const { copies, replace } = replacer(store);
    await editFiles(store, hello, { replace });
    await editFiles(draft, hello);
    await editFiles(forced, hello, { force: true });
    expect(store.bytes().equals(bytes)).toBe(true);
    for (const edited of [copies[0], draft, forced])
      expect(await textOf(await filesOf(edited), '/etc/text')).toBe('hello');
  });

  test('never grows over the data that follows it', async () => {
    const bytes = Buffer.concat([await ubifsOf(), noise(20 * LEB)]);
    await expectRefusal(bytes, large(100_000), { force: true }, { reason: 'no-room-in-file' });
  });
});

describe('a purge', () => {
  const SECRETS = ['secret-name', 'SECRET-CONTENT', 'SECRET-ATTRIBUTE', 'SECRET-TARGET', 'SECRET-OLD'];
  const entries = () => [
    ...sampleTree(),
    {
      path: 'etc/secret-name',
      type: 'file',
      content: 'SECRET-CONTENT'.repeat(3000),
      attributes: new Map([['user.a', text('SECRET-ATTRIBUTE')]]),
    },
    { path: 'etc/pointer', type: 'symlink', target: 'SECRET-TARGET' },
    { path: 'etc/replaced', type: 'file', content: 'SECRET-OLD' },
  ];
  const plain = { compression: 'none' };
  async function remove(fs) {
    for (const path of ['/etc/secret-name', '/etc/pointer']) await fs.rm(path);
    await fs.writeFile('/etc/replaced', 'new');
  }
  const secretsIn = (bytes) => SECRETS.filter((secret) => Buffer.from(bytes).includes(secret));

  /** Of the inodes, blocks and entries in any part of the file, those that belong to or name one of `inodes`. */
  function countNodes(given, inodes) {
    const bytes = Buffer.from(given);
    let count = 0;
    for (let at = -1; (at = bytes.indexOf('31181006', at + 1, 'hex')) >= 0;) {
      const type = bytes[at + 20];
      if (type <= 3 && inodes.includes(bytes.readUInt32LE(at + 24))) count++;
      else if (type === 2 && inodes.includes(bytes.readUInt32LE(at + 40))) count++;
    }
    return count;
  }

  /** A dump of a running device, in which each LEB also has an older copy that waits to be erased. */
  async function withStaleCopies(fastmap) {
    const flash = new EmulatedFlash({ kind: 'nand', blockSize: 16384, blockCount: 128, pageSize: 512 });
    const device = await attach(flash, { background: false, imageSequence: 1, fastmap });
    await device.createVolume({ name: 'fs', lebs: 50 });
    const volume = await device.openVolume('fs', 'exclusive');
    const image = await ubifsOf(entries(), plain);
    await volume.update(image);
    for (let leb = 0; leb * LEB < image.length; leb++)
      await volume.changeLeb(leb, image.subarray(leb * LEB, (leb + 1) * LEB));
    await volume.close();
    return { flash, device };
  }

  test.each([
    ['a dump with stale blocks', async () => (await withStaleCopies(false)).flash.dump()],
    ['one with a fastmap', async () => (await withStaleCopies(true)).flash.dump()],
    [
      'a compact image',
      async () => imageWith([{ name: 'fs', lebs: 50, data: await ubifsOf(entries(), plain) }]),
    ],
    ['a bare UBIFS', () => ubifsOf(entries(), plain)],
  ])('leaves no node of what was removed in %s, at once or afterwards', async (_, make) => {
    const bytes = await make();
    const fs = await filesOf(bytes);
    const inodes = [(await fs.lstat('/etc/secret-name')).inode, (await fs.lstat('/etc/pointer')).inode];
    const [atOnce, later] = [storeOf(bytes), storeOf(bytes)];
    expect((await editFiles(atOnce, remove, { purge: true, force: true })).unpurged).toEqual([]);
    await editFiles(later, remove, { force: true });
    expect([secretsIn(later.bytes()), countNodes(later.bytes(), inodes) > 0]).toEqual([SECRETS, true]);
    expect(await editFiles(later, () => {}, { purge: true, force: true })).toMatchObject({
      changed: true,
      unpurged: [],
    });
    for (const store of [atOnce, later]) {
      expect([secretsIn(store.bytes()), countNodes(store.bytes(), inodes)]).toEqual([[], 0]);
      expect(await textOf(await filesOf(store), '/etc/replaced')).toBe('new');
    }
  });

  test('erases the stale blocks of a running device', async () => {
    const { flash, device } = await withStaleCopies(false);
    await editFiles(device, remove, { purge: true });
    expect(secretsIn(flash.dump())).toEqual([]);
  });

  test('erases a block that passes for free, and names one that UBI keeps aside', async () => {
    const bytes = Buffer.from((await wholeDump(entries(), 50, plain)).dump());
    const blocks = (await (await openDump(bytes)).image()).ubi.blocks();
    const from = bytes.indexOf('SECRET-CONTENT') & ~16383;
    const [hidden, corrupt] = blocks.filter(({ state }) => state === 'free').slice(-2);
    bytes.copy(bytes, hidden.position + 1024, from + 1024, from + 16384);
    bytes.copy(bytes, corrupt.position + 512, from + 512, from + 16384);
    bytes[corrupt.position + 530] ^= 0x55;
    const store = storeOf(bytes);
    const { unpurged } = await editFiles(store, remove, { purge: true });
    expect(unpurged).toEqual([{ block: corrupt.block, why: expect.stringMatching(/header is damaged/) }]);
    expect(secretsIn(store.bytes().fill(0, corrupt.position, corrupt.position + 16384))).toEqual([]);
  });

  test('names a half-erased block at either end, which passes for other data', async () => {
    const dump = Buffer.from((await wholeDump(entries(), 50, plain)).dump());
    const from = dump.indexOf('SECRET-CONTENT') & ~16383;
    const halfErased = Buffer.from(dump.subarray(from, from + 16384)).fill(0xff, 0, 1024);
    const left = async (parts, bounds) => {
      const { unpurged } = await editFiles(storeOf(Buffer.concat(parts)), remove, { purge: true, ...bounds });
      return unpurged.map(({ block }) => block);
    };
    expect(await left([halfErased, dump, halfErased])).toEqual([-1, 96]);
    expect(await left([halfErased, dump, halfErased], { offset: 16384, length: dump.length })).toEqual([]);
    expect(await left([noise(16384), dump, noise(16384)])).toEqual([]);
  });

  test('names a removed file that lives on under another name', async () => {
    const { unpurged } = await editFiles(new Draft(await ubifsOf()), (fs) => fs.rm('/bin/tool'), {
      purge: true,
    });
    expect(unpurged).toMatchObject([{ path: '/bin/tool' }]);
  });
});
