import { EmulatedFlash } from '@ubi/mtd-emu';
import { openBlockIo } from './index.ts';

const nand = { kind: 'nand', blockSize: 4096, blockCount: 4, pageSize: 512, subPageSize: 128 };
const nor = { kind: 'nor', blockSize: 4096, blockCount: 4, pageSize: 1 };
const vid = {
  volumeType: 'dynamic',
  isCopy: false,
  compat: 0,
  volumeId: 1,
  leb: 2,
  dataBytes: 0,
  usedLebs: 0,
  dataPad: 0,
  dataCrc: 0,
  sequence: 3n,
};

async function written(geometry, options) {
  const flash = new EmulatedFlash(geometry);
  const io = await openBlockIo(flash, options);
  await io.writeEcHeader(1, 9);
  await io.writeVidHeader(1, vid);
  return { flash, io };
}

test('learns the VID header offset from formatted flash, and refuses another or a wrong page size', async () => {
  const { flash } = await written(nand, { vidHeaderOffset: 448 });
  const io = await openBlockIo(flash);
  expect((await io.readHeaders(1)).vid.decoded.header).toEqual(vid);
  await expect(openBlockIo(flash, { vidHeaderOffset: 128 })).rejects.toMatchObject({
    reason: 'wrong-vid-offset',
  });
  const contents = flash.dump();
  await expect(
    openBlockIo(new EmulatedFlash({ ...nand, pageSize: 1024 }, { contents })),
  ).rejects.toMatchObject({ reason: 'wrong-page-size' });
  const noSubPages = await openBlockIo(new EmulatedFlash({ ...nand, subPageSize: 512 }, { contents }));
  expect(noSubPages.guard.readOnlyReason).toMatch(/sub-page/);
});

test('reads both headers at once, and apart when bits have flipped', async () => {
  const { flash, io } = await written(nand);
  const read = jest.spyOn(flash, 'read');
  await io.readHeaders(1);
  expect(read).toHaveBeenCalledTimes(1);
  flash.flipBits(1, 130);
  expect(await io.readHeaders(1)).toMatchObject({
    ec: { health: 'clean' },
    vid: { health: 'corrected', decoded: { state: 'valid' } },
  });
});

test('retries a read, and has a block scrubbed that needed it', async () => {
  const { flash, io } = await written(nand);
  const read = jest
    .spyOn(flash, 'read')
    .mockReturnValueOnce('uncorrectable')
    .mockReturnValueOnce('uncorrectable');
  expect(await io.readData(1, 0, new Uint8Array(8))).toBe('corrected');
  read.mockClear().mockReturnValue('uncorrectable');
  expect(await io.readData(1, 0, new Uint8Array(8))).toBe('uncorrectable');
  expect(read).toHaveBeenCalledTimes(4);
});

test('passes a sound block through torture, and fails one that flips bits', async () => {
  const { flash, io } = await written(nand);
  expect(await io.erase(1, { torture: true })).toBe(flash.eraseCount(1));
  flash.faults.bitFlipRate = 1;
  await expect(io.erase(1, { torture: true })).rejects.toMatchObject({ code: 'EBADBLOCK' });
  expect(io.guard.readOnlyReason).toBeUndefined();
});

test.each([
  [1, ['corrupt', 'valid']],
  [2, ['corrupt', 'corrupt']],
])(
  'on NOR, breaks the EC header and then the VID header before an erase (cut after %i)',
  async (after, states) => {
    const { flash, io } = await written(nor);
    flash.cutPower({ after, tear: 'undone' });
    await expect(io.erase(1)).rejects.toThrow('power');
    flash.restorePower();
    const headers = await io.readHeaders(1);
    expect([headers.ec.decoded.state, headers.vid.decoded.state]).toEqual(states);
  },
);

test.each(['read', 'write', 'erase'])("stops writing for good when the backend's %s fails", async (call) => {
  const { flash, io } = await written(nand);
  const cause = Object.assign(new Error('cable'), { code: 'EIO' });
  jest.spyOn(flash, call).mockRejectedValueOnce(cause);
  const attempt = {
    read: () => io.readHeaders(0),
    write: () => io.writeEcHeader(0, 1),
    erase: () => io.erase(0),
  };
  await expect(attempt[call]()).rejects.toBe(cause);
  await expect(io.erase(2)).rejects.toMatchObject({ code: 'EROFS', cause });
  await expect(io.markBad(2)).rejects.toMatchObject({ code: 'EROFS' });
  expect((await io.readHeaders(1)).ec.decoded.header.eraseCount).toBe(9);
});

test('syncs a caching backend between writes and erases, and not among them', async () => {
  const log = [];
  const note = (name) => () => void log.push(name);
  const io = await openBlockIo({
    geometry: nand,
    read: () => 'clean',
    write: note('write'),
    erase: note('erase'),
    sync: note('sync'),
  });
  await io.writeVidHeader(0, vid);
  await io.writeData(0, 0, new Uint8Array(512));
  await io.erase(1);
  await io.erase(2);
  await io.writeVidHeader(1, vid);
  await io.sync();
  await io.sync();
  expect(log.join(' ')).toBe('write write sync erase erase sync write sync');
});

test('syncs an erase before the next write, also if another write overlapped it', async () => {
  const log = [];
  const io = await openBlockIo({
    geometry: { kind: 'nand', blockSize: 4096, blockCount: 2, pageSize: 512 },
    read: (block, offset, into) => (into.fill(0xff), 'clean'),
    write: async () => void log.push('write'),
    erase: async () => void log.push('erase'),
    sync: () => void log.push('sync'),
  });
  await Promise.all([io.erase(0), io.writeData(1, 0, new Uint8Array(512))]);
  await io.writeData(0, 0, new Uint8Array(512));
  expect(log.slice(2)).toEqual(['sync', 'write']);
});

test('a flip in the headers counts even if only the first read shows it', async () => {
  const { flash, io } = await written(nand);
  const read = flash.read.bind(flash);
  jest.spyOn(flash, 'read').mockImplementationOnce((...args) => (read(...args), 'corrected'));
  expect((await io.readHeaders(1)).vid).toEqual({
    decoded: { state: 'valid', header: vid },
    health: 'corrected',
  });
});
