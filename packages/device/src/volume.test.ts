import { checked, chip, filled, LEB, withVolume } from './testing/chips.ts';

const pattern = (length) => Uint8Array.from({ length }, (_, at) => at % 251);

test.each(['dynamic', 'static'])('reads a %s volume by LEB, by byte and as a stream', async (type) => {
  const ubi = await checked(chip());
  await ubi.createVolume({ name: 'v', type, lebs: 3, alignment: 2048 });
  const volume = await ubi.openVolume('v', 'exclusive');
  const bytes = pattern(6144 + 1001);
  const progress = [];
  await volume.update(bytes, { onProgress: (done) => progress.push(done) });
  const whole = type === 'static' ? bytes : Buffer.concat([bytes, filled(3 * 6144 - bytes.length, 0xff)]);
  expect(progress).toEqual([6144, 7145]);
  expect(await volume.read()).toEqualBytes(whole);
  expect(await volume.read({ offset: 6000, into: new Uint8Array(500) })).toEqualBytes(
    bytes.subarray(6000, 6500),
  );
  expect(await volume.readLeb(1, { offset: 1 })).toEqualBytes(whole.subarray(6145, 12288));
  const chunks = [];
  for await (const chunk of volume.stream({ offset: 5 })) chunks.push(chunk);
  expect(Buffer.concat(chunks)).toEqualBytes(whole.subarray(5));
});

test.each([
  ['no-such-leb', (data) => data.readLeb(4)],
  ['no-such-leb', (data) => data.mapLeb(-1)],
  ['out-of-range', (data) => data.readLeb(0, { offset: LEB, length: 1 })],
  ['out-of-range', (data) => data.readLeb(0, { length: 9, into: new Uint8Array(8) })],
  ['out-of-range', (data) => data.read({ offset: 4 * LEB + 1 })],
  ['out-of-range', (data) => data.changeLeb(0, filled(LEB + 1, 0))],
  ['unaligned', (data) => data.writeLeb(0, filled(512, 0), { offset: 128 })],
  ['bad-data', (data) => data.changeLeb(0, 'text')],
  ['bad-source', (data) => data.update(['text'], { bytes: 4 })],
])('refuses a call as %s, and stays usable', async (reason, call) => {
  const { data } = await withVolume();
  await expect(call(data)).rejects.toMatchObject({ code: 'EINVAL', reason });
  await data.mapLeb(0);
});

test('applies overlapping calls on one LEB in the order in which they were made', async () => {
  const { data } = await withVolume();
  const rounds = Array.from({ length: 60 }, (_, round) => [
    data.changeLeb(0, filled(9, round)),
    data.readLeb(0, { length: 1 }),
  ]);
  const results = await Promise.all(rounds.map((pair) => Promise.all(pair)));
  expect(results.map(([, bytes]) => bytes[0])).toEqual(rounds.map((_, round) => round));
});

test.each(['abort', 'detach'])(
  'breaks off an update whose source has stalled on %s, and leaves the marker',
  async (how) => {
    const { flash, ubi, data } = await withVolume();
    const controller = new AbortController();
    let stalled;
    const reached = new Promise((resolve) => (stalled = resolve));
    async function* source() {
      yield filled(LEB, 1);
      await new Promise(() => stalled());
    }
    const update = data
      .update(source(), { bytes: 2 * LEB, signal: controller.signal })
      .catch(({ name, code }) => (name === 'UbiError' ? code : name));
    await reached;
    await expect(data.readLeb(0)).rejects.toMatchObject({ code: 'EBUSY' });
    await expect(ubi.openVolume('data')).rejects.toMatchObject({ code: 'EBUSY' });
    await (how === 'abort' ? controller.abort() : ubi.detach({ force: true }));
    expect(await update).toBe(how === 'abort' ? 'AbortError' : 'ENODEV');

    const again = await (await checked(flash.snapshot())).openVolume('data', 'readWrite');
    await expect(again.readLeb(0)).rejects.toMatchObject({ code: 'EBADF', reason: 'update-marker' });
    await again.update(new Uint8Array(0));
    expect(await again.isMapped(0)).toBe(false);
  },
);

test.each([
  [false, 'EBADMSG'],
  [true, 2],
])('with skipCheck %s, a changed byte of a static volume reads as %s', async (skipCheck, outcome) => {
  const flash = chip();
  const ubi = await checked(flash);
  await ubi.createVolume({ name: 's', type: 'static', lebs: 1, skipCheck });
  await (await ubi.openVolume('s', 'readWrite')).update(filled(100, 1));
  const contents = flash.dump().with(Buffer.from(flash.dump()).indexOf(filled(100, 1)), 2);
  const volume = await (await checked(chip(32, { contents }))).openVolume('s');
  expect(
    await volume.read().then(
      (bytes) => bytes[0],
      ({ code }) => code,
    ),
  ).toBe(outcome);
  expect(volume.info().corrupted).toBe(!skipCheck);
});
