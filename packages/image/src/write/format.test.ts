import { attach } from '@ubi/device';
import { LAYOUT_VOLUME_ID } from '@ubi/media';
import { partition } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { buildImage, Draft, formatFile, formatFlash, openImage } from '../index.ts';
import { bytesOf } from '../testing/content.ts';

const [PEB, LEB] = [16384, 15360];
const NAND = { kind: 'nand', blockSize: PEB, blockCount: 72, pageSize: 512 };
const NOR = { kind: 'nor', blockSize: PEB, blockCount: 20, pageSize: 1 };

function noise(seed, length) {
  const words = new Int32Array(length / 4);
  for (let at = 0; at < words.length; at++) words[at] = (at + seed * 77777) * 40503;
  return new Uint8Array(words.buffer);
}
const [OLD, NEW] = [noise(1, 3 * LEB), noise(2, 2 * LEB)];

const built = (name, data, { blockSize, pageSize } = NAND, type = 'dynamic') =>
  buildImage({ pebSize: blockSize, pageSize, imageSequence: 7, volumes: [{ name, data, type }] }).bytes();
const imageOf = async (...args) => openImage(await built(...args));

/** Its tables lie after its data, and older ones still wait for their erase. */
async function usedFlash(geometry = NAND, options = {}) {
  const flash = new EmulatedFlash(geometry);
  const device = await attach(flash, { background: false, imageSequence: 7, ...options });
  await device.createVolume({ name: 'draft', lebs: 4 });
  await using volume = await device.openVolume('draft', 'exclusive');
  await volume.update(OLD);
  await volume.close();
  await device.renameVolumes([{ from: 'draft', to: 'old' }]);
  return flash.snapshot();
}

/** What an attach finds: 'old' or 'new' if that volume is whole, 'nothing', or 'refused'. */
async function outcome(mtd, volumes = { old: OLD, new: NEW }) {
  const device = await attach(mtd, { readOnly: true }).catch((error) => {
    if (error.name !== 'UbiError') throw error;
  });
  if (!device) return 'refused';
  const [{ name } = { name: 'nothing' }] = device.info().volumes;
  if (name === 'nothing') return name;
  const volume = await device.openVolume(name);
  expect(await volume.read({ length: volumes[name].length })).toEqualBytes(volumes[name]);
  return name;
}

const badBlocks = (flash) => [...Array(flash.geometry.blockCount).keys()].filter(flash.isBad);
const wrap = (mtd, changes = {}) => ({ ...partition(mtd, { firstBlock: 0 }), ...changes });

describe('blocks that fail', () => {
  test.each(['erase', 'write'])(
    'stop a format at four in a row, unmarked, when every %s does',
    async (call) => {
      const flash = new EmulatedFlash(NAND);
      for (let block = 0; block < NAND.blockCount; block++) flash.failBlock(block, call);
      await expect(formatFlash(flash)).rejects.toMatchObject({
        reason: 'too-many-failures',
        message: expect.stringContaining('Blocks 0, 1, 2, 3 failed'),
      });
      expect(badBlocks(flash)).toEqual([]);
    },
  );

  test('stop it too when only the writes of data fail', async () => {
    const flash = new EmulatedFlash(NAND);
    const write = (block, offset, data) => {
      if (offset > 0) throw Object.assign(new Error('It failed.'), { code: 'EBADBLOCK' });
      flash.write(block, offset, data);
    };
    await expect(formatFlash(wrap(flash, { write }))).rejects.toMatchObject({ reason: 'too-many-failures' });
    expect(badBlocks(flash)).toEqual([]);
  });

  test('are marked and named when fewer fail in a row, up to the last block', async () => {
    const flash = new EmulatedFlash(NAND);
    for (const block of [2, 3, 4, 71]) flash.failBlock(block, block === 3 ? 'write' : 'erase');
    const result = await formatFlash(flash, { image: await imageOf('new', NEW) });
    expect(result.warningReasons).toEqual(['marked-bad']);
    expect(badBlocks(flash)).toEqual([2, 3, 4, 71]);
    expect(await outcome(flash)).toBe('new');
  });

  test.each([0, 512, 1024])('are tortured and kept after one failed write at offset %i', async (at) => {
    const flash = new EmulatedFlash(NAND);
    let failures = 1;
    const write = (block, offset, data) => {
      flash.faults.writeFailureRate = block === 2 && offset === at && failures-- > 0 ? 1 : 0;
      flash.write(block, offset, data);
    };
    const { warnings } = await formatFlash(wrap(flash, { write }), { image: await imageOf('new', NEW) });
    expect([warnings, badBlocks(flash), flash.eraseCount(2)]).toEqual([[], [], 5]);
    expect(await outcome(flash)).toBe('new');
  });
});

describe('an image on the flash that is formatted', () => {
  test('is refused, and no byte changes', async () => {
    const flash = await usedFlash();
    const draft = new Draft(flash.dump());
    const refusal = { reason: 'same-flash' };
    await expect(formatFlash(flash, { image: await openImage(flash) })).rejects.toMatchObject(refusal);
    await expect(formatFile(draft, { image: await openImage(draft) })).rejects.toMatchObject(refusal);
    expect(flash.counters).toMatchObject({ writes: 0, erases: 0 });
    expect(await bytesOf(draft)).toEqualBytes(flash.dump());
  });

  // The larger is more than a format keeps in memory.
  describe.each([
    [NAND, 3],
    [{ ...NAND, blockSize: 2 ** 20, blockCount: 52 }, 35],
  ])('comes out whole where the two cannot be told apart (%#)', (geometry, lebs) => {
    const { blockSize, pageSize } = geometry;
    const old = noise(3, lebs * (blockSize - 1024));

    test('through partitions that overlap', async () => {
      const flash = new EmulatedFlash(geometry, { contents: await built('old', old, geometry) });
      const target = partition(flash, { firstBlock: 3 });
      await formatFlash(target, { image: await openImage(wrap(flash)) });
      expect(await outcome(target, { old })).toBe('old');
    });

    test('through a second handle of a file in which it has an offset', async () => {
      const bytes = Buffer.concat([new Uint8Array(100), await built('old', old, geometry)]);
      const draft = new Draft(bytes);
      const image = await openImage({ size: draft.size, read: (...args) => draft.read(...args) });
      await formatFile(draft, { image, size: 50 * blockSize, overwrite: true });
      const contents = await bytesOf(draft);
      expect(await outcome(new EmulatedFlash({ ...geometry, pageSize }, { contents }), { old })).toBe('old');
    });
  });
});

test('an image that changes while it is flashed fails the format, which leaves no table', async () => {
  const geometry = { ...NAND, blockSize: 2 ** 20, blockCount: 52 };
  const bytes = await built('new', noise(4, 34 * 2 ** 20), geometry);
  const flash = new EmulatedFlash(geometry);
  const onProgress = () => void bytes.fill(1, -(2 ** 20) - 1000, -(2 ** 20));
  const format = formatFlash(flash, { image: await openImage(bytes), onProgress });
  await expect(format).rejects.toMatchObject({ reason: 'image-changed' });
  expect(await outcome(flash)).toBe('refused');
});

test('an image that cannot be read is refused before anything is erased', async () => {
  const [source, flash] = [new EmulatedFlash(NAND, { contents: await built('new', NEW) }), await usedFlash()];
  source.flipBits(3, 5000, { correctable: false });
  await expect(formatFlash(flash, { image: await openImage(source) })).rejects.toMatchObject({
    code: 'EBADMSG',
  });
  expect(flash.counters.erases).toBe(0);
});

describe('a format that is cut leaves the old volumes whole, the new ones whole, or none', () => {
  const failTable = async (flash) => {
    const tables = (await openImage(flash)).blocks().filter(({ vid }) => vid?.volumeId === LAYOUT_VOLUME_ID);
    flash.failBlock(tables.sort((a, b) => Number(b.vid.sequence) - Number(a.vid.sequence))[0].block, 'erase');
    return flash;
  };
  test.each([
    ['NAND', { ...NAND, blockCount: 24 }, (geometry) => usedFlash(geometry)],
    ['NAND with a fastmap', NAND, (geometry) => usedFlash(geometry, { fastmap: true })],
    [
      'NAND with other offsets',
      { ...NAND, blockCount: 24 },
      (nand) => usedFlash(nand, { vidHeaderOffset: 1024 }),
    ],
    [
      'NAND whose table will not erase',
      { ...NAND, blockCount: 24 },
      (nand) => usedFlash(nand).then(failTable),
    ],
    ['NOR', NOR, (geometry) => usedFlash(geometry)],
  ])('on %s', async (_, geometry, prepare) => {
    const [start, image] = [await prepare(geometry), await imageOf('new', NEW, geometry)];
    const seen = new Set();
    for (let after = 0, finished = false; !finished; after++) {
      for (const tear of ['undone', 'partial', 'garbage']) {
        const flash = start.snapshot({ seed: after + 1 });
        flash.cutPower({ after, tear });
        await formatFlash(flash, { image }).catch((error) => expect(error.reason).toBe('power-cut'));
        finished = flash.powered;
        seen.add(await outcome(flash.snapshot()));
      }
    }
    expect([...seen]).toEqual(['old', 'refused', 'new']);
  });

  test.each([
    ['that keeps its size', 0, 24],
    ['that shrinks', 0, 12],
    ['with a header before the image', 100, 24],
  ])('in a file %s', async (_, offset, blockCount) => {
    const dump = (await usedFlash({ ...NAND, blockCount: 24 })).dump();
    const options = { image: await imageOf('new', NEW), size: blockCount * PEB, overwrite: true };
    const draft = new Draft(Buffer.concat([new Uint8Array(offset), dump]));
    const seen = new Set();
    const look = async () => {
      const bytes = await bytesOf(draft);
      for (const contents of [bytes.subarray(offset), bytes]) {
        const geometry = { ...NAND, blockCount: Math.ceil(contents.length / PEB) };
        seen.add(await outcome(new EmulatedFlash(geometry, { contents })));
      }
    };
    for (const call of ['write', 'resize']) {
      const change = draft[call].bind(draft);
      draft[call] = async (...args) => (await change(...args), look());
    }
    await formatFile(draft, options);
    expect([...seen].sort()).toEqual(['new', 'old', 'refused']);
  });
});

test('a format names the volumes that it erased', async () => {
  const flash = await usedFlash();
  const draft = new Draft(flash.dump());
  for (const erasedVolumes of [['old'], []]) {
    expect(await formatFlash(flash)).toEqual({ erasedVolumes, warnings: [], warningReasons: [] });
    expect(await formatFile(draft)).toEqual({ erasedVolumes, warnings: [], warningReasons: [] });
  }
});

test('a dump whose blocks have shifted is formatted only with `overwrite`', async () => {
  const flash = new EmulatedFlash(NAND);
  await formatFlash(flash, { image: await imageOf('old', noise(5, 20 * LEB)) });
  const dump = flash.dump();
  const shifted = Buffer.concat([dump.subarray(0, 5 * PEB), new Uint8Array(512), dump.subarray(5 * PEB)]);
  const draft = new Draft(shifted);
  expect((await openImage(draft)).info().warningReasons).toContain('shifted-blocks');
  const options = { size: dump.length, pebSize: PEB, pageSize: 512 };
  await expect(formatFile(draft, options)).rejects.toMatchObject({ reason: 'other-data' });
  expect(await bytesOf(draft)).toEqualBytes(shifted);
  await formatFile(draft, { ...options, overwrite: true });
  expect(await outcome(new EmulatedFlash(NAND, { contents: await bytesOf(draft) }))).toBe('nothing');
});
