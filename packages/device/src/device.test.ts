import { partition } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach, Registry, volumeAsMtd } from './index.ts';
import { afterReboot, blockOf, checked, chip, filled, LEB, withVolume } from './testing/chips.ts';

const codeOf = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code,
  );
async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 1));
}

test('gives the same bytes for the same calls', async () => {
  const run = async () => {
    const { flash, ubi, data } = await withVolume(chip(80), { fastmap: true, imageSequence: 7 });
    for (let round = 0; round < 200; round++) await data.changeLeb(round % 3, filled(900, round));
    await ubi.detach({ force: true });
    return flash.dump();
  };
  expect(await run()).toEqualBytes(await run());
});

test('never formats what is not UBI, and writes nothing when read-only', async () => {
  const foreign = chip(32, { contents: filled(9000, 0x68) });
  await expect(attach(foreign)).rejects.toMatchObject({ code: 'EINVAL', reason: 'not-ubi' });
  await expect(attach(chip(), { readOnly: true })).rejects.toMatchObject({ code: 'EROFS' });
  await expect(attach(chip(5))).rejects.toMatchObject({ code: 'ENOSPC' });
  const copy = (await withVolume()).flash.snapshot();
  const ubi = await attach(copy, { readOnly: true });
  expect(await codeOf((await ubi.openVolume('data', 'readWrite')).mapLeb(0))).toBe('EROFS');
  await ubi.flush();
  await ubi.detach({ force: true });
  expect(foreign.counters.erases + copy.counters.erases + copy.counters.writes).toBe(0);
});

test('reads flash whose volumes are larger than it, with no free block', async () => {
  const { flash, ubi, data } = await withVolume(chip(), {}, 20);
  await data.changeLeb(19, filled(LEB, 5));
  const used = ubi
    .info()
    .blocks.flatMap(({ state }, block) =>
      state === 'used' ? [flash.dump().slice(block * 8192, (block + 1) * 8192)] : [],
    );
  const compact = await checked(chip(3, { contents: Buffer.concat(used) }));
  const volume = await compact.openVolume('data', 'readWrite');
  expect(await volume.readLeb(19)).toEqualBytes(filled(LEB, 5));
  expect(await codeOf(volume.mapLeb(0))).toBe('ENOSPC');
});

test('applies autoresize only when asked', async () => {
  const flash = chip();
  await (await checked(flash)).createVolume({ name: 'data', lebs: 1, autoresize: true });
  expect((await afterReboot(flash)).volumes[0]).toMatchObject({ reservedLebs: 1, autoresize: true });
  expect(await afterReboot(flash, { autoresize: true })).toMatchObject({
    availableLebs: 0,
    volumes: [{ reservedLebs: 23, autoresize: false }],
  });
});

test("reserves a partition's bad blocks by the whole chip", async () => {
  const ubi = await checked(partition(chip(512), { firstBlock: 100, blockCount: 40 }));
  expect(ubi.info()).toMatchObject({ blockCount: 40, badBlockReserve: 10 });
});

test('lets the four modes exclude each other as Linux does', async () => {
  const modes = ['readOnly', 'readWrite', 'metaOnly', 'exclusive'];
  const { ubi, data } = await withVolume();
  await data.close();
  const table = [];
  for (const first of modes) {
    await using held = await ubi.openVolume('data', first);
    for (const second of modes)
      table.push(await codeOf(ubi.openVolume(held.id, second).then((handle) => handle.close())));
  }
  expect(table.join(' ')).toBe('ok ok ok EBUSY ok EBUSY ok EBUSY ok ok EBUSY EBUSY EBUSY EBUSY EBUSY EBUSY');
});

test('keeps an open volume from being removed, resized or detached, but not renamed', async () => {
  const { ubi, data } = await withVolume();
  const calls = [
    ubi.removeVolume('data'),
    ubi.resizeVolume('data', { lebs: 5 }),
    ubi.detach(),
    ubi.renameVolumes([{ from: 0, to: 'new' }]),
  ];
  expect(await Promise.all(calls.map(codeOf))).toEqual(['EBUSY', 'EBUSY', 'EBUSY', 'ok']);
  await ubi.detach({ force: true });
  expect([
    await codeOf(data.readLeb(0)),
    await codeOf(ubi.openVolume(0)),
    await codeOf(ubi.detach()),
  ]).toEqual(['EBADF', 'ENODEV', 'ok']);
});

test('waits for a move before it removes the volume', async () => {
  const { flash, ubi, data } = await withVolume();
  await data.changeLeb(0, filled(LEB, 1));
  await data.close();
  const write = flash.write.bind(flash);
  let removal;
  jest.spyOn(flash, 'write').mockImplementation(async (block, offset, bytes) => {
    if (offset === 128) removal ??= ubi.removeVolume('data');
    await new Promise(setImmediate);
    write(block, offset, bytes);
  });
  await ubi.scrub({ block: blockOf(ubi, 0), force: true });
  await removal;
  await ubi.flush();
  expect(ubi.info().blocks.filter(({ state }) => state === 'used')).toHaveLength(2);
});

test('tells listeners of each change, and a late one of the volumes that exist', async () => {
  const { flash, ubi, data } = await withVolume();
  const heard = [];
  for (const type of [
    'volumeAdded',
    'volumeRemoved',
    'volumeResized',
    'volumeRenamed',
    'volumeUpdated',
    'blockScrubbed',
    'blockRetired',
    'readOnly',
  ]) {
    ubi.on(type, ({ volume }) => heard.push(`${type} ${volume?.name ?? ''}`.trim()), { existing: true });
  }
  ubi.on('volumeAdded', () => heard.push('unsubscribed'))();
  await data.update(filled(10, 1));
  const old = blockOf(ubi, 0);
  flash.flipBits(old, 600);
  flash.failBlock(old, 'erase');
  expect(await ubi.scrub()).toEqual([old]);
  await ubi.createVolume({ name: 'b', lebs: 1 });
  await ubi.resizeVolume('b', { bytes: LEB + 1 });
  await ubi.renameVolumes([{ from: 'data', to: 'b' }], { force: true });
  flash.cutPower();
  await codeOf(data.mapLeb(1));
  expect(heard).toEqual([
    'volumeAdded data',
    'volumeUpdated data',
    'blockRetired',
    'blockScrubbed',
    'volumeAdded b',
    'volumeResized b',
    'volumeRemoved b',
    'volumeRenamed b',
    'readOnly',
  ]);
});

test('goes on when a listener throws', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  const { ubi } = await withVolume();
  ubi.on('volumeAdded', () => JSON.parse('{'));
  await ubi.createVolume({ name: 'b', lebs: 1 });
  await until(() => logged.mock.calls.length);
  expect(ubi.info().volumes).toHaveLength(2);
});

test("makes one LEB's unmap durable by a flush of it alone", async () => {
  const { flash, ubi, data } = await withVolume();
  for (const leb of [0, 1, 2]) await data.changeLeb(leb, filled(9, 1));
  await data.unmapLeb(0);
  await data.unmapLeb(1);
  await data.eraseLeb(2);
  await ubi.flush({ volume: 'data', leb: 1 });
  expect((await afterReboot(flash)).firstBytes).toEqual([1, 0xff, 0xff, 0xff]);
});

test('erases in the background, on timers that keep no process alive', async () => {
  const timers = jest.spyOn(globalThis, 'setTimeout');
  const ubi = await checked(chip(200), { background: true });
  expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([false]);
  await until(() => ubi.info().blocks.every(({ state }) => state !== 'erase'));
  await ubi.detach();
});

test('hands a failure in the background to the next caller, and marks no block bad', async () => {
  const { flash, ubi, data } = await withVolume(chip(), { background: true });
  const cause = Object.assign(new Error('cable'), { code: 'EIO' });
  jest.spyOn(flash, 'erase').mockRejectedValue(cause);
  await until(() => ubi.info().readOnly);
  await expect(data.mapLeb(0)).rejects.toBe(cause);
  await expect(data.mapLeb(0)).rejects.toMatchObject({ code: 'EROFS', cause });
  expect((await afterReboot(flash, { readOnly: true })).badBlocks).toBe(0);
});

test.each([false, true])(
  'ends read-only with all its data once the chip is worn out (fastmap %s)',
  async (fastmap) => {
    const flash = chip(70, { faults: { endurance: 12, enduranceSpread: 0.3 } });
    const { ubi, data } = await withVolume(flash, { fastmap, selfCheck: false }, 50);
    const model = Array(50).fill(0xff);
    let round = 0;
    for (; (await codeOf(data.changeLeb(round % 50, filled(LEB, round % 199)))) === 'ok'; round++)
      model[round % 50] = round % 199;
    await ubi.selfCheck();
    expect(ubi.info()).toMatchObject({ readOnly: true, badBlockReserve: 0, availableLebs: 0, badBlocks: 12 });
    for (const [leb, value] of model.entries())
      expect(await data.readLeb(leb)).toEqualBytes(filled(LEB, value));
    expect((await afterReboot(flash)).firstBytes).toEqual(model);
  },
);

test('numbers devices, and never attaches one backend twice', async () => {
  await using registry = new Registry({ maxDevices: 3 });
  const flash = chip();
  const attempts = [
    [flash, { number: 1 }],
    [flash],
    [chip()],
    [chip(), { number: 1 }],
    [chip(), { number: 3 }],
    [chip()],
    [chip()],
  ];
  const outcomes = attempts.map((args) =>
    registry.attach(...args).then(
      ({ number }) => number,
      ({ code }) => code,
    ),
  );
  expect(await Promise.all(outcomes)).toEqual([1, 'EEXIST', 0, 'EEXIST', 'EINVAL', 2, 'ENFILE']);
  await registry.get(1).detach();
  await registry.detach(2);
  expect([...registry.devices.keys()]).toEqual([0]);
  expect((await registry.attach(flash)).number).toBe(1);
  expect(
    await codeOf(new Registry().attach(new EmulatedFlash(flash.geometry, { contents: filled(99, 1) }))),
  ).toBe('EINVAL');
});

test('offers a volume as flash, on which UBI runs in turn', async () => {
  const { data } = await withVolume(chip(), {}, 16);
  const inner = await withVolume(volumeAsMtd(data));
  for (let round = 0; round < 40; round++) await inner.data.changeLeb(0, filled(9, round));
  const again = await checked(volumeAsMtd(data));
  expect(await (await again.openVolume('data')).readLeb(0, { length: 9 })).toEqualBytes(filled(9, 39));
});
