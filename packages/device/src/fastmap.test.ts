import { FASTMAP_ANCHOR_VOLUME_ID, decodeVidHeader } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach } from './index.ts';
import { afterReboot, blockOf, checked, chip, filled, withVolume } from './testing/chips.ts';

function anchors(flash) {
  const dump = flash.dump();
  const blocks = Array.from({ length: flash.geometry.blockCount }, (_, block) => block);
  return blocks.filter(
    (block) =>
      decodeVidHeader(dump.subarray(block * 8192 + 128)).header?.volumeId === FASTMAP_ANCHOR_VOLUME_ID,
  );
}

async function used(blockCount = 100) {
  const setUp = await withVolume(chip(blockCount), { fastmap: true });
  for (let round = 0; round < 30; round++) await setUp.data.changeLeb(round % 3, filled(9, round));
  return setUp;
}

test('finds what changed since the fastmap, and a LEB that was erased since', async () => {
  const { flash, ubi, data } = await used();
  await ubi.createVolume({ name: 'other', lebs: 1 });
  await data.changeLeb(1, filled(9, 99));
  await data.eraseLeb(2);
  expect(await afterReboot(flash)).toMatchObject({ attachedBy: 'fastmap', firstBytes: [27, 99, 0xff, 0xff] });
});

test.each([
  [{}, 1, 'fastmap'],
  [{ fastmap: true }, 1, 'fastmap'],
  [{ forceScan: true }, 1, 'fastmap'],
  [{ fastmap: false }, 0, 'scan'],
  [{ fastmap: false, forceScan: true }, 0, 'scan'],
])('after an attach with %j and a write, leaves %i anchors', async (options, count, attachedBy) => {
  const flash = (await used()).flash.snapshot();
  const ubi = await checked(flash, options);
  expect(ubi.info().attachedBy).toBe(options.forceScan ? 'scan' : 'fastmap');
  await (await ubi.openVolume('data', 'readWrite')).changeLeb(3, filled(9, 3));
  expect(anchors(flash)).toHaveLength(count);
  expect(await afterReboot(flash)).toMatchObject({ attachedBy, firstBytes: [27, 28, 29, 3] });
});

test('writes nothing for an attach and a detach with no change', async () => {
  const { flash, ubi } = await used();
  await ubi.detach({ force: true });
  const copy = flash.snapshot();
  await (await checked(copy)).detach();
  expect(copy.counters.writes).toBe(0);
});

test('scans, and says why, when the fastmap is damaged', async () => {
  const { flash } = await used();
  const contents = flash.dump().with(anchors(flash)[0] * 8192 + 4000, 1);
  expect(await afterReboot(chip(100, { contents }))).toMatchObject({
    attachedBy: 'scan',
    scanReason: expect.stringContaining('CRC'),
    firstBytes: [27, 28, 29, 0xff],
  });
});

test('says that 64 blocks are too few', async () => {
  expect((await checked(chip(64), { fastmap: true })).info()).toMatchObject({
    fastmap: false,
    fastmapObstacle: expect.stringContaining('too small'),
  });
  expect((await checked(chip(65), { fastmap: true })).info().fastmap).toBe(true);
});

test('moves data out of the first 64 blocks to make room for an anchor', async () => {
  const lowFirst = (free) =>
    Array.from({ length: free.size }, (_, rank) => free.at(rank)).sort((a, b) => a.block - b.block)[0];
  const { flash, ubi, data } = await withVolume(
    chip(100),
    { wearPolicy: { pickForWrite: lowFirst, pickForMove: lowFirst, shouldMove: () => false } },
    80,
  );
  await ubi.flush();
  for (let leb = 0; leb < 80; leb++) await data.writeLeb(leb, filled(512, leb));
  await ubi.detach({ force: true });
  expect((await afterReboot(flash)).blocks.slice(0, 64).every(({ state }) => state === 'used')).toBe(true);
  await checked(flash, { fastmap: true });
  expect(await afterReboot(flash)).toMatchObject({
    attachedBy: 'fastmap',
    firstBytes: [...Array(80).keys()],
  });
});

test('does not let anchors wear out the first 64 blocks', async () => {
  const { flash, data } = await withVolume(
    chip(160),
    { fastmap: true, wearThreshold: 8, selfCheck: false },
    140,
  );
  for (let round = 0; round < 8000; round++)
    await data.changeLeb(round < 140 ? round : round % 4, filled(9, round));
  const counts = Array.from({ length: 160 }, (_, block) => flash.eraseCount(block));
  expect(Math.max(...counts.slice(0, 64))).toBeLessThanOrEqual(Math.max(...counts.slice(64)) + 16);
});

test('goes on with no fastmap when none can be written, and read-only when the old one cannot be erased', async () => {
  const { flash, ubi, data } = await used();
  const write = flash.write.bind(flash);
  const spy = jest.spyOn(flash, 'write').mockImplementation((block, offset, bytes) => {
    if (decodeVidHeader(bytes).header?.volumeId === FASTMAP_ANCHOR_VOLUME_ID)
      throw Object.assign(new Error(), { code: 'EBADBLOCK' });
    write(block, offset, bytes);
  });
  await ubi.createVolume({ name: 'b', lebs: 1 });
  await data.changeLeb(3, filled(9, 3));
  expect(ubi.info()).toMatchObject({ fastmap: false, fastmapObstacle: 'writing it failed', readOnly: false });
  expect(await afterReboot(flash)).toMatchObject({ attachedBy: 'scan', firstBytes: [27, 28, 29, 3] });

  spy.mockRestore();
  await ubi.createVolume({ name: 'c', lebs: ubi.info().availableLebs });
  flash.faults.eraseFailureRate = 1;
  await expect(ubi.removeVolume('b')).rejects.toMatchObject({ reason: 'worn-out' });
  expect(ubi.info().readOnly).toBe(true);
  expect((await afterReboot(flash, { readOnly: true })).firstBytes).toEqual([27, 28, 29, 3]);
});

test('stops, and gives no wrong bytes, when a block holds another LEB than the fastmap says', async () => {
  const { flash, ubi, data } = await withVolume(chip(300), { fastmap: true }, 200);
  for (let leb = 0; leb < 200; leb++) await data.writeLeb(leb, filled(512, leb));
  const [first, second] = [...Array(200).keys()]
    .filter((leb) => blockOf(ubi, leb) >= 64)
    .map((leb) => [leb, blockOf(ubi, leb)]);
  await ubi.detach({ force: true });
  const contents = flash.dump().copyWithin(first[1] * 8192, second[1] * 8192, (second[1] + 1) * 8192);
  const volume = await (await attach(chip(300, { contents }))).openVolume('data');
  await expect(volume.readLeb(first[0])).rejects.toMatchObject({ reason: 'wrong-fastmap' });
});

test('attaches 8,192 blocks with 7,000 LEBs in 1,000 reads by fastmap, and one a block by scan', async () => {
  const flash = new EmulatedFlash({
    kind: 'nand',
    blockSize: 131072,
    blockCount: 8192,
    pageSize: 2048,
    subPageSize: 512,
  });
  const { ubi, data } = await withVolume(flash, { fastmap: true, selfCheck: false }, 7000);
  for (let leb = 0; leb < 7000; leb++) await data.mapLeb(leb);
  await ubi.detach({ force: true });
  const reads = async (options) => {
    const copy = flash.snapshot();
    expect((await attach(copy, { ...options, background: false })).info().volumes[0].mappedLebs).toBe(7000);
    return copy.counters.reads;
  };
  const counts = [
    await reads({}),
    await reads({ forceScan: true }),
    await reads({ fastmap: false, forceScan: true }),
  ];
  expect(counts[0]).toBeLessThanOrEqual(1000);
  expect(Math.max(...counts)).toBeLessThanOrEqual(8192 + 20);
});
