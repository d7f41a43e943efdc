import { memoryDevice, openAllocator, trimVolume, volumeDevice } from './index.ts';
import { bareImage } from './testing/bare-image.ts';
import { noise } from './testing/random.ts';
import { flashWith, volumeOn } from './testing/volumes.ts';

const LEB = 15872;

async function mappedLebs(volume) {
  const mapped = [];
  for (let leb = 0; leb < volume.lebCount; leb++) if (await volume.isMapped(leb)) mapped.push(leb);
  return mapped;
}

test.each([false, true])(
  'unmaps for good just the LEBs that lie wholly in free blocks (fastmap: %s)',
  async (fastmap) => {
    const bytes = bareImage({ groups: 1 });
    const allocator = await openAllocator(memoryDevice(bytes));
    // Block 46 straddles LEBs 2 and 3, block 92 ends LEB 5, and block 124 starts LEB 8.
    for (const goal of [46, 92, 124]) allocator.allocate({ goal });
    await allocator.commit();
    // The file system ends within LEB 16.
    const flash = await flashWith(Buffer.concat([bytes, noise(LEB, 1)]), { fastmap });
    const volume = await volumeOn(flash);
    await volume.unmapLeb(1);
    const report = await trimVolume(volume);
    expect(report).toEqual({
      fileSystemBytes: 257 * 1024,
      freeBytes: 248 * 1024,
      trimmedLebs: 10,
      trimmedBytes: 10 * LEB,
      keptLebs: 7,
    });
    expect(await mappedLebs(await volumeOn(flash.snapshot()))).toEqual([0, 2, 3, 5, 8, 16, 17]);
  },
);

test('a dry run reports the same, and writes nothing', async () => {
  const flash = (await flashWith(bareImage())).snapshot();
  const report = await trimVolume(await volumeOn(flash, 'readOnly'), { dryRun: true });
  expect(flash.counters).toMatchObject({ writes: 0, erases: 0 });
  expect(await trimVolume(await volumeOn(flash.snapshot()))).toEqual(report);
});

test.each([
  ['static-volume', {}, 'static'],
  ['unclean', { 0x38: 0xef53 }, 'dynamic'],
  ['has-errors', { 0x38: 0x3ef53 }, 'dynamic'],
  ['needs-recovery', { 0x60: 4 }, 'dynamic'],
  ['unsupported-feature', { 0x64: 0x200 }, 'dynamic'],
])('refuses as %s before any change', async (reason, fields, type) => {
  const flash = (await flashWith(bareImage({ fields }), { type })).snapshot();
  await expect(trimVolume(await volumeOn(flash))).rejects.toMatchObject({ reason });
  expect(flash.counters).toMatchObject({ writes: 0, erases: 0 });
});

test('stops when aborted', async () => {
  const volume = await volumeOn(await flashWith(bareImage()));
  const stop = new AbortController();
  const trim = trimVolume(volume, { signal: stop.signal, onProgress: (done) => done === 3 && stop.abort() });
  await expect(trim).rejects.toMatchObject({ name: 'AbortError' });
  expect(await mappedLebs(volume)).toHaveLength(volume.lebCount - 3);
});

test('a volume as a block device keeps writes that overlap in time and span LEBs', async () => {
  const bytes = noise(4 * LEB, 1);
  const volume = await volumeOn(await flashWith(bytes));
  const device = volumeDevice(volume);
  const writes = [
    [10, noise(100, 2)],
    [LEB - 7, noise(LEB + 20, 3)],
    [500, noise(1, 4)],
  ];
  await Promise.all(writes.map(([position, data]) => device.write(position, data)));
  for (const [position, data] of writes) bytes.set(data, position);
  expect(await volume.read()).toEqualBytes(bytes);
});
