import { Draft, salvageVolumes } from '@ubi/image';
import { crc32 } from '@ubi/media';
import { FILES, LEB, sample, textsOf } from '../../../ubifs/src/rescue/testing/sample.ts';
import {
  checkDump,
  editVolumes,
  findDeleted,
  openDump,
  repair,
  salvageFileSystems,
  withFlipsMended,
} from '../index.ts';
import { deviceWith, imageWith } from '../testing/dumps.ts';

const PEB = 16384;
const reasonsOf = ({ findings }) => findings.map(({ reason }) => reason);
const checked = async (input, options?) => (await checkDump(await openDump(input, options))).images[0];

test('an image is damaged if its file system is, and a dry run changes nothing', async () => {
  const s = await sample();
  s.lose(0, 1, 2);
  const draft = new Draft(await imageWith([{ name: 'fs', lebs: 24, data: s.bytes }]));
  const dump = await openDump(draft);
  expect(await repair(dump)).toMatchObject({
    refusals: [{ reason: 'needs-force' }],
    remaining: [{ reason: 'bad-superblock' }],
  });
  expect((await repair(dump, { force: true, dryRun: true })).remaining).toEqual([]);
  expect(await checked(draft)).toMatchObject({
    healthy: false,
    linuxAttaches: true,
    fileSystems: [{ mountsReadOnly: 'no' }],
  });
  expect((await repair(dump, { force: true })).remaining).toEqual([]);
  expect(reasonsOf(await checked(draft))).toContain('would-mount');
  expect(await textsOf(await dump.fileSystem())).toEqual(FILES);
});

test('a bare file system is checked and repaired, even without its superblock', async () => {
  const s = await sample();
  s.lose(0);
  const dump = await openDump(new Draft(s.bytes));
  expect((await checkDump(dump)).healthy).toBe(false);
  await repair(dump, { force: true });
  expect(await checkDump(dump)).toMatchObject({
    healthy: true,
    bare: { fileSystem: { mountsReadWrite: 'yes' } },
  });
});

test("flipped bits in UBI's headers, tables and static LEBs are mended only by salvage and force", async () => {
  const boot = Buffer.alloc(LEB, 7);
  const volumes = [
    { name: 'boot', type: 'static', lebs: 1, data: boot },
    { name: 'fs', lebs: 24, data: (await sample()).bytes },
  ];
  const bytes = await imageWith(volumes);
  for (const at of [1024 + 20, PEB + 1024 + 171, 2 * PEB + 3000, 3 * PEB + 512 + 15, 4 * PEB + 63])
    bytes[at] ^= 4;
  const dump = await openDump(new Draft(bytes));
  const [found] = await salvageFileSystems(dump);
  expect(await textsOf((await found.open()).fs)).toEqual(FILES);
  const { dump: readable, mended } = await withFlipsMended(dump);
  expect(mended).toHaveLength(5);
  expect((await (await salvageVolumes((await readable.image()).ubi))[0].copyTo(() => {})).holes).toEqual([]);
  await expect(repair(dump)).rejects.toThrow(/CRC/);
  expect(await repair(dump, { force: true })).toMatchObject({ mended, remaining: [] });
});

test('a volume that is still to grow is judged only on a flash of known size', async () => {
  const data = (await sample(undefined, { maxLebCount: 200, journalBytes: 40 * LEB })).bytes.subarray(
    0,
    20 * LEB,
  );
  const image = await imageWith([{ name: 'fs', data, autoresize: true }]);
  const { healthy, fileSystems } = await checked(image);
  const { leastFlashSize } = fileSystems[0];
  const on = async (flashSize) => (await checked(image, { flashSize })).fileSystems[0].mountsReadOnly;
  expect([healthy, await on(leastFlashSize), await on(leastFlashSize - PEB)]).toEqual([true, 'yes', 'no']);
});

test('the page size is what a superblock records, if the headers allow it', async () => {
  const described = async (pageSize) => {
    const { bytes } = await sample(undefined, { pageSize, lebSize: 28672, maxLebCount: 60, fanout: 9 });
    const settings = { pebSize: 32768, pageSize: 2048 };
    return (
      await (
        await openDump(
          await imageWith([{ name: 'fs', lebs: 40, data: bytes.subarray(0, 40 * 28672) }], settings),
        )
      ).image()
    ).describe();
  };
  expect(await described(2048)).toMatchObject({ pageSize: 2048, editPageSize: 2048, warnings: [] });
  expect(await described(4096)).toMatchObject({ pageSize: 4096, warnings: [] });
  const wrong = await described(512);
  expect(wrong.warningReasons).toEqual(['would-not-mount']);
  expect(wrong.volumes[0].content.mkfsFlags.slice(0, 2)).toEqual(['-m', '2048']);
});

test('an update warns of a UBI image that goes into a volume', async () => {
  const image = await (await openDump(new Draft(await imageWith([{ name: 'fs' }])))).image();
  const data = await imageWith([{ name: 'inner' }]);
  expect((await editVolumes(image, { kind: 'update', volume: 'fs', data })).warningReasons).toContain(
    'ubi-in-volume',
  );
});

test('files are found in copies of LEBs that wait to be erased', async () => {
  const old = await sample();
  const { flash, device } = await deviceWith([{ name: 'fs', lebs: 24, data: old.bytes }]);
  const { bytes } = await sample([]);
  const volume = await device.openVolume('fs', 'exclusive');
  for (let leb = 0; leb < 16; leb++) await volume.changeLeb(leb, bytes.subarray(leb * LEB, (leb + 1) * LEB));
  const [found] = await findDeleted(await openDump(flash.dump()));
  expect(await textsOf((await found.open()).fs)).toMatchObject({ 'other.~1~': FILES.other });
});

test('the verdict on an authenticated file system says what it takes for granted', async () => {
  const s = await sample([]);
  const verdictOn = async () =>
    (await checked(await imageWith([{ name: 'fs', lebs: 24, data: s.bytes }]))).fileSystems[0].verdict;
  expect(await verdictOn()).not.toContain('key');
  s.set(s.ofType(6), 28, 0x20);
  expect(await verdictOn()).toMatch(/^Linux would mount .* That takes its key/);
  expect((await checkDump(await openDump(s.bytes))).bare.fileSystem.verdict).toContain('its key');
});

test('a salvage holds no memory for the LEBs that a static volume only claims', async () => {
  const [claimed, { bytes: data }] = [30000, await sample()];
  const bytes = Buffer.from(await imageWith([{ name: 'fs', type: 'static', lebs: claimed, data }]));
  for (let at = 2 * PEB + 512; at < bytes.length; at += PEB) {
    bytes.writeUInt32BE(claimed, at + 24);
    bytes.writeUInt32BE(crc32(bytes.subarray(at, at + 60)), at + 60);
  }
  const before = process.memoryUsage().arrayBuffers;
  const [found] = await salvageFileSystems(await openDump(bytes));
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan((claimed * LEB) / 2);
  expect(await textsOf((await found.open()).fs)).toEqual(FILES);
});
