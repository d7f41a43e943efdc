import { Draft } from '@ubi/image';
import { bareImage as bareExt } from '../../../ext3/src/testing/bare-image.ts';
import { buildUbifs, inode } from '../../../ubifs/src/testing/build-ubifs.ts';
import { editVolumes, findEditRefusal, openDump, repair, trim } from '../index.ts';
import { deviceWith, editable, imageWith, LEB, passwdOf, ubifsWith } from '../testing/dumps.ts';

// Each lacks its empty end, so that UBI alone would let a shrink through.
const ubifsOf11 = buildUbifs([], { buds: [{ nodes: [inode(1, 'directory')] }] }).image.subarray(0, 10 * LEB);
const extOf18 = bareExt({ groups: 1 }).subarray(0, LEB);

/** Each gives a way to edit, and the flash's bytes. */
const TARGETS = {
  async 'an image'(volumes) {
    const { image, bytesNow } = await editable((await deviceWith(volumes)).flash.dump());
    return { edit: async (edit) => editVolumes(await image.reopen(), edit), bytesNow };
  },
  async 'a running device'(volumes) {
    const { flash, device } = await deviceWith(volumes);
    return {
      edit: (edit) => editVolumes(device, edit),
      bytesNow: () => device.flush().then(() => flash.dump()),
    };
  },
};

describe.each(Object.entries(TARGETS))('on %s', (_, targetWith) => {
  test('volumes are made, filled, resized, renamed and removed', async () => {
    const { edit, bytesNow } = await targetWith([{ name: 'old' }]);
    for (const step of [
      { kind: 'create', name: 'next', bytes: 17 * LEB },
      { kind: 'update', volume: 'next', data: new Blob([ubifsWith('new')]) },
      { kind: 'rename', renames: [{ from: 'next', to: 'rootfs' }] },
      { kind: 'remove', volume: 0 },
      { kind: 'create', name: 'rest', max: true },
      { kind: 'resize', volume: 'rest', lebs: 3 },
      { kind: 'resize', volume: 'rootfs', max: true },
    ])
      expect(await edit(step)).toEqual({ warnings: [], warningReasons: [] });
    const dump = await openDump(await bytesNow());
    expect(await (await dump.image()).describe()).toMatchObject({
      availableLebs: 0,
      volumes: [{ name: 'rest', reservedLebs: 3 }, { name: 'rootfs' }],
    });
    expect(await passwdOf(await dump.fileSystem())).toBe('new');
    await expect(edit({ kind: 'delete', volume: 0 })).rejects.toMatchObject({ reason: 'bad-edit' });
  });

  test.each([
    ['cuts-ubifs', ubifsOf11, 11],
    ['cuts-ext', extOf18, 18],
  ])('a shrink that %s is refused with no byte changed, unless forced', async (reason, data, lebs) => {
    const { edit, bytesNow } = await targetWith([{ name: 'fs', data }]);
    await edit({ kind: 'resize', volume: 'fs', lebs });
    const before = await bytesNow();
    for (const size of [{ lebs: lebs - 1 }, { bytes: (lebs - 1) * LEB }])
      await expect(edit({ kind: 'resize', volume: 'fs', ...size })).rejects.toMatchObject({ reason });
    expect(await bytesNow()).toEqualBytes(before);
    await edit({ kind: 'resize', volume: 'fs', lebs: lebs - 1, force: true });
    expect((await (await openDump(await bytesNow())).image()).ubi.volume('fs').lebCount).toBe(lebs - 1);
  });

  test('a volume whose update was cut short can still be shrunk', async () => {
    const { edit } = await targetWith([{ name: 'fs', data: ubifsOf11 }]);
    const failure = new Error('The disk is gone.');
    const data = { size: 3 * LEB, read: (position) => (position ? Promise.reject(failure) : undefined) };
    await expect(edit({ kind: 'update', volume: 'fs', data })).rejects.toThrow('The disk is gone.');
    await expect(edit({ kind: 'resize', volume: 'fs', lebs: 5 })).resolves.toBeDefined();
  });

  test('an update with no bytes warns that it emptied the volume', async () => {
    const { edit } = await targetWith([{ name: 'fs', data: ubifsOf11 }]);
    expect(await edit({ kind: 'update', volume: 'fs', data: new Uint8Array(0) })).toEqual({
      warnings: ['The data has no bytes, so volume "fs" is now empty.'],
      warningReasons: ['volume-emptied'],
    });
  });
});

test('a trim unmaps what its dry run counted, and the dry run changes nothing', async () => {
  const bytes = await imageWith([{ name: 'fs', data: bareExt({ groups: 1 }) }]);
  const { image, bytesNow } = await editable(bytes);
  expect(await trim(image, 'fs', { dryRun: true })).toMatchObject({ trimmedLebs: 16, keptLebs: 2 });
  expect(await bytesNow()).toEqualBytes(bytes);
  expect(await trim(image, 'fs')).toMatchObject({ trimmedLebs: 16, warningReasons: [] });
  expect((await image.reopen()).ubi.volume('fs').info().mappedLebs).toBe(2);
});

test('a repair lists what it mended, and the damage that remains', async () => {
  const bytes = await imageWith([{ name: 'kernel', type: 'static', data: new Uint8Array(100) }]);
  // In the second copy of the volume table, and in the static data.
  for (const block of [1, 2]) bytes[block * 16384 + 1024 + 20] ^= 1;
  const { repaired, remaining } = await repair(await openDump(new Draft(bytes)));
  expect([repaired.length, remaining.map(({ volumeId }) => volumeId)]).toEqual([1, [0]]);
});

test.each([false, true])(
  'asking why edits would be refused changes nothing, with rehearse %s',
  async (rehearse) => {
    const bytes = await imageWith([{ name: 'fs' }]);
    const { image, bytesNow } = await editable(bytes);
    expect(await findEditRefusal(image, { rehearse })).toBeUndefined();
    expect(await bytesNow()).toEqualBytes(bytes);
    expect(await findEditRefusal(await (await openDump(bytes)).image(), { rehearse })).toMatchObject({
      reason: 'read-only',
    });
  },
);
