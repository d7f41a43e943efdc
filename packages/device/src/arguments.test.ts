import { partition } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach, Registry, volumeAsMtd } from './index.ts';

const geometry = { kind: 'nand', blockSize: 16384, blockCount: 64, pageSize: 512 };
const data = Uint8Array.from({ length: 4096 }, (_, at) => (at < 3000 ? at * 7 : 0xff));

async function open(flash, type) {
  const device = await attach(flash, { background: false });
  if (type) await device.createVolume({ name: 'a', lebs: 4, type });
  return device.openVolume('a', 'exclusive');
}

describe.each([Int8Array, Uint8ClampedArray])('a %p counts as its bytes', (Type) => {
  test.each([
    ['changeLeb', (volume, bytes) => volume.changeLeb(0, bytes)],
    ['writeLeb', (volume, bytes) => volume.writeLeb(0, bytes)],
    ['update', (volume, bytes) => volume.update(bytes)],
    ['a volume as flash', (volume, bytes) => volumeAsMtd(volume).write(0, 0, bytes)],
  ])('in %s', async (_, call) => {
    const [given, plain] = [new EmulatedFlash(geometry), new EmulatedFlash(geometry)];
    await call(await open(given, 'dynamic'), new Type(data.buffer));
    await call(await open(plain, 'dynamic'), data);
    expect(given.dump()).toEqualBytes(plain.dump());
    expect(await (await open(given.snapshot())).readLeb(0, { length: data.length })).toEqualBytes(data);
  });

  test('when static data is read into it', async () => {
    const volume = await open(new EmulatedFlash(geometry), 'static');
    await volume.update(data.subarray(0, 300));
    expect(await volume.readLeb(0, { into: new Type(300) })).toEqualBytes(data.subarray(0, 300));
  });
});

test.each([new Uint16Array(512), new Float64Array(512), new DataView(data.buffer), data.buffer, [1]])(
  'what is not an array of bytes is refused, and nothing is written (%#)',
  async (wrong) => {
    const flash = new EmulatedFlash(geometry);
    const volume = await open(flash, 'dynamic');
    const { writes } = flash.counters;
    for (const call of [
      () => volume.changeLeb(0, wrong),
      () => volume.writeLeb(0, wrong),
      () => volume.readLeb(0, { into: wrong }),
      () => volumeAsMtd(volume).read(0, 0, wrong),
      async () => flash.write(60, 0, wrong),
      async () => flash.read(60, 0, wrong),
    ])
      await expect(call()).rejects.toMatchObject({ reason: 'bad-data' });
    expect(flash.counters.writes).toBe(writes);
  },
);

test.each([
  ['long-source', 'a Blob', new Blob([data, data])],
  ['long-source', 'an array of chunks', [data, data]],
  ['long-source', 'bytes', new Uint8Array(4097)],
  ['short-source', 'an array of chunks', [data.subarray(1)]],
  ['bad-source', 'an array of chunks', [data.subarray(1), 'x']],
])('an update refuses a %s in %s before it wipes the volume', async (reason, _, source) => {
  const flash = new EmulatedFlash(geometry);
  const volume = await open(flash, 'static');
  await volume.update(data);
  const before = flash.dump();
  await expect(volume.update(source, { bytes: data.length })).rejects.toMatchObject({ reason });
  expect(flash.dump()).toEqualBytes(before);
});

test.each([
  ['attach', (flash) => attach(flash, { readonly: true })],
  ['a registry', async (flash) => (await new Registry().attach(flash, { readonly: true })).device],
  ['a partition', (flash) => attach(partition(flash, { firstBlock: 0, readonly: true }))],
  ['a backend', (flash) => attach(Object.assign(flash, { readonly: true }))],
])('%s takes `readonly` for `readOnly`', async (_, attachTo) => {
  const flash = new EmulatedFlash(geometry);
  await open(flash, 'dynamic');
  const before = flash.dump();
  const device = await attachTo(flash);
  await expect(device.createVolume({ name: 'b', lebs: 1 })).rejects.toMatchObject({ code: 'EROFS' });
  await device.detach();
  expect(flash.dump()).toEqualBytes(before);
});
