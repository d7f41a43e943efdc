import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import {
  attachImage,
  checkImage,
  createVolume,
  Draft,
  editImage,
  findEditRefusal,
  formatFile,
  openImage,
  openImages,
  removeVolume,
  renameVolumes,
  repairImage,
  setFastmap,
  updateVolume,
} from '../index.ts';
import { bytesOf, contentOf } from '../testing/content.ts';
import {
  BOOT,
  chipImage,
  compactImage,
  erased,
  freeBlock,
  join,
  LEB,
  padTo,
  ROOT,
  seeded,
  SMALL,
} from '../testing/images.ts';
import { slowStore } from '../testing/stores.ts';

const PEB = SMALL.pebSize;
const inFirmware = async () => join(seeded(1).bytes(777), await compactImage(), seeded(2).bytes(3000));
const FILES = [
  ['a dump', chipImage],
  ['a compact image', compactImage],
  ['an image in firmware', inFirmware],
];
const rename = async (store) => renameVolumes(await openImage(store), [{ from: 'boot', to: 'kernel' }]);

test.each(FILES.slice(0, 2))('overlapping writes to %s each reach their own LEB', async (_, make) => {
  for (const store of [new Draft(await make()), slowStore(await make())]) {
    const lebs = [5, 6, 7, 8];
    await editImage(await openImage(store), async (device) => {
      await using root = await device.openVolume('root', 'readWrite');
      await Promise.all(lebs.map((leb) => root.writeLeb(leb, seeded(leb).bytes(LEB))));
    });
    const expected = join(padTo(ROOT, 5 * LEB), ...lebs.map((leb) => seeded(leb).bytes(LEB)));
    expect(await contentOf(await openImage(store), 'root')).toEqualBytes(padTo(expected, 20 * LEB));
  }
});

describe.each(FILES)('%s', (_, make) => {
  test('is unchanged by an edit that leaves a volume open', async () => {
    const draft = new Draft(await make());
    const edit = editImage(await openImage(draft), async (device) => {
      await (await device.openVolume('root', 'readWrite')).unmapLeb(0);
    });
    await expect(edit).rejects.toMatchObject({ code: 'EBUSY' });
    expect(await bytesOf(draft)).toEqualBytes(await make());
  });

  test('takes one of two edits that overlap, and refuses the other', async () => {
    for (const sameHandle of [true, false]) {
      const store = slowStore(await make());
      const first = await openImage(store);
      const images = [first, sameHandle ? first : await openImage(store)];
      const data = [seeded(8).bytes(LEB), seeded(9).bytes(2 * LEB)];
      const results = await Promise.allSettled(
        images.map((image, at) => updateVolume(image, 'boot', data[at])),
      );
      expect(results.map(({ reason }) => reason?.code).sort()).toEqual(['ESTALE', undefined]);
      const image = await openImage(store);
      expect(await contentOf(image, 'boot')).toEqualBytes(data[results.findIndex(({ reason }) => !reason)]);
      expect((await checkImage(image)).healthy).toBe(true);
    }
  });

  test('can be closed again once the volume that kept it attached is closed', async () => {
    const draft = new Draft(await make());
    const attached = await attachImage(await openImage(draft));
    const root = await attached.device.openVolume('root', 'readWrite');
    await root.unmapLeb(0);
    await expect(attached.close()).rejects.toMatchObject({ code: 'EBUSY' });
    await root.close();
    await attached.close();
    expect((await openImage(draft)).info().blocksByState).toMatchObject({ used: 7, erase: 0 });
  });
});

test.each(FILES)('%s that was edited through another handle has to be opened again', async (_, make) => {
  const draft = new Draft(await make());
  const stale = await openImage(draft);
  const swap = [
    { from: 'boot', to: 'root' },
    { from: 'root', to: 'boot' },
  ];
  await renameVolumes(await openImage(draft), swap);
  const before = await bytesOf(draft);
  await expect(removeVolume(stale, 'boot')).rejects.toMatchObject({ code: 'ESTALE' });
  expect(await bytesOf(draft)).toEqualBytes(before);
});

test('a failed write does not bring back the old copy of a LEB when a compact image is packed', async () => {
  const draft = new Draft(await compactImage());
  const attached = await attachImage(await openImage(draft));
  const root = await attached.device.openVolume('root', 'readWrite');
  // Two holes: the new copy takes one, and the old copy, which ends the file, could move into the other.
  for (const leb of [0, 1]) await root.eraseLeb(leb);
  const data = seeded(6).bytes(LEB);
  await root.changeLeb(2, data);
  await root.close();
  jest.spyOn(draft, 'write').mockRejectedValueOnce(new Error('The disk is full.'));
  await expect(attached.close()).rejects.toThrow();
  const image = await openImage(draft);
  expect(await image.volume('root').readLeb(2)).toEqualBytes(data);
  expect(image.info().blocksByState).toMatchObject({ used: 6, erase: 0 });
  expect(draft.size).toBe(6 * PEB);
});

test('two images in one file are edited through the handles of one opening', async () => {
  const draft = new Draft(join(await compactImage(), await compactImage({ ...SMALL, imageSequence: 5 })));
  await Promise.all((await openImages(draft)).map((image) => removeVolume(image, 'boot')));
  expect((await openImages(draft)).map((image) => image.info().volumes.length)).toEqual([1, 1]);
});

test('an edit that outgrows an image among other data changes no byte, and says what it lacks', async () => {
  const draft = new Draft(await inFirmware());
  const edit = editImage(await openImage(draft), async (device) => {
    await using root = await device.openVolume('root', 'readWrite');
    await root.update(seeded(3).bytes(5 * LEB));
  });
  await expect(edit).rejects.toMatchObject({
    reason: 'no-room-in-file',
    message: expect.stringMatching(/ 2 more/),
  });
  expect(await bytesOf(draft)).toEqualBytes(await inFirmware());
});

test('an update reads a stream once, and warns if it has no bytes', async () => {
  const draft = new Draft(await compactImage());
  const stream = [BOOT.subarray(1)].values();
  expect(
    (await updateVolume(await openImage(draft), 'boot', { size: BOOT.length - 1, stream })).warnings,
  ).toEqual([]);
  expect(await contentOf(await openImage(draft), 'boot')).toEqualBytes(BOOT.subarray(1));
  const emptied = await updateVolume(await openImage(draft), 'boot', new Uint8Array(0));
  expect(emptied.warningReasons).toEqual(['volume-emptied']);
});

test.each([
  ['bad-data', new Uint16Array(4)],
  ['bad-data', 'text'],
  ['wrong-size', { size: LEB + 1, stream: [new Uint8Array(LEB), new Uint8Array(2)] }],
])('an update with data that is plainly wrong changes no byte: %s', async (reason, data) => {
  const draft = new Draft(await chipImage());
  await expect(updateVolume(await openImage(draft), 'boot', data)).rejects.toMatchObject({ reason });
  expect(await bytesOf(draft)).toEqualBytes(await chipImage());
});

test('tells beforehand why an image would refuse edits', async () => {
  expect(findEditRefusal(await openImage(await chipImage()))).toMatchObject({ reason: 'read-only' });
  expect(findEditRefusal(await openImage(new Draft(await chipImage())))).toBeUndefined();
});

describe('a block with no valid header', () => {
  const noise = () => seeded(4).bytes(PEB);
  const OTHER_DATA = {
    noise: [noise()],
    'a short record': [padTo(Buffer.from('NMM1\0\0\0\0'), PEB)],
    'data behind 0xFF, in a partition with a blank block': [noise().fill(0xff, 0, 4096), erased(PEB)],
    'data behind 0xFF, beside other data': [noise().fill(0xff, 0, 4096), noise()],
    'data behind 0xFF, three times': Array(3).fill(noise().fill(0xff, 0, 4096)),
    'data behind zeros, on NAND': [noise().fill(0, 0, 512)],
  };
  const TORN = {
    'a cut erase': noise().fill(0xff, 0, 4096),
    'a cut write of the EC header': freeBlock(SMALL).fill(0xff, 20),
    'zeroed magics': join(freeBlock(SMALL).subarray(0, 256), noise().subarray(256))
      .fill(0, 0, 4)
      .fill(0, 256, 260),
    'a cut test of the block': new Uint8Array(PEB).fill(0xa5).fill(0xff, 2048),
  };
  const insert = (bytes, blocks) => join(bytes.subarray(0, 7 * PEB), ...blocks, bytes.subarray(7 * PEB));

  describe.each(FILES.slice(0, 2))('in %s', (_, make) => {
    test.each(Object.keys(OTHER_DATA))('is left alone if it holds %s', async (name) => {
      const blocks = OTHER_DATA[name];
      const draft = new Draft(insert(await make(), blocks));
      const results = [
        await rename(draft),
        await repairImage(await openImage(draft)),
        await removeVolume(await openImage(draft), 'kernel'),
        await updateVolume(await openImage(draft), 'root', seeded(5).bytes(6 * LEB)),
      ];
      for (const { warningReasons } of results) expect(warningReasons).toContain('other-data');
      expect(results[1].repaired).toEqual([]);
      expect((await bytesOf(draft)).subarray(7 * PEB, (7 + blocks.length) * PEB)).toEqualBytes(
        join(...blocks),
      );
    });

    test('makes a format ask first if it holds other data', async () => {
      const draft = new Draft(insert(await make(), [noise()]));
      await expect(formatFile(draft)).rejects.toMatchObject({ reason: 'other-data' });
      expect(await bytesOf(draft)).toEqualBytes(insert(await make(), [noise()]));
    });

    test.each(Object.keys(TORN))('is erased if it shows %s', async (name) => {
      const draft = new Draft(insert(await make(), [TORN[name]]));
      expect((await rename(draft)).warningReasons).not.toContain('other-data');
      expect((await openImage(draft)).info().blocksByState).toMatchObject({ used: 8, erase: 0 });
    });
  });

  test('gives no room, and is not paid for from the bad-block reserve', async () => {
    const most = async (bytes) => {
      const draft = new Draft(bytes);
      await createVolume(await openImage(draft), { name: 'rest', max: true });
      return (await openImage(draft)).volume('rest').info().reservedLebs;
    };
    const lebs = await most(await chipImage());
    const bytes = insert(await chipImage(), [noise(), noise()]);
    expect(await most(bytes)).toBe(lebs);
    const tooMuch = createVolume(await openImage(new Draft(bytes)), { name: 'rest', lebs: lebs + 1 });
    await expect(tooMuch).rejects.toMatchObject({ code: 'ENOSPC' });
  });

  test('is left alone on flash too, and rules out a fastmap', async () => {
    const flash = new EmulatedFlash({ kind: 'nand', blockSize: PEB, blockCount: 80, pageSize: 512 });
    await (await attach(flash)).detach();
    flash.erase(70);
    flash.write(70, 0, noise());
    await createVolume(await openImage(flash), { name: 'all', max: true });
    await expect(setFastmap(await openImage(flash), true)).rejects.toMatchObject({
      reason: 'no-room-for-fastmap',
    });
    expect(await (await openImage(flash)).readBlock(70)).toEqualBytes(noise());
  });
});

describe('a new fastmap', () => {
  const NOR = { pebSize: PEB, pageSize: 1, imageSequence: 3 };
  const norChip = async () =>
    join(await compactImage(NOR), ...Array(80).fill(freeBlock(NOR))).subarray(0, 80 * PEB);

  test('counts no blank block of NOR as bad', async () => {
    const draft = new Draft((await norChip()).fill(0xff, 70 * PEB, 71 * PEB).fill(0xff, 79 * PEB));
    expect((await setFastmap(await openImage(draft), true)).warningReasons).toContain('blanks-formatted');
    const geometry = { kind: 'nor', blockSize: PEB, blockCount: 80, pageSize: 1 };
    const [flash, bytes] = [new EmulatedFlash(geometry), await bytesOf(draft)];
    for (let block = 0; block < 80; block++)
      flash.write(block, 0, bytes.subarray(block * PEB, (block + 1) * PEB));
    expect((await attach(flash, { readOnly: true })).info()).toMatchObject({
      attachedBy: 'fastmap',
      badBlocks: 0,
    });
  });

  test('is refused on NOR whose last blank blocks may be the padding of other data', async () => {
    const draft = new Draft(join(await norChip(), erased(PEB), seeded(1).bytes(999)));
    await expect(setFastmap(await openImage(draft), true)).rejects.toMatchObject({ reason: 'unsure-bounds' });
  });

  test('says which blank blocks of NAND it counts as bad', async () => {
    const draft = new Draft((await chipImage(80)).fill(0xff, 70 * PEB, 71 * PEB));
    expect((await setFastmap(await openImage(draft), true)).warningReasons).toContain('blanks-taken-for-bad');
  });
});
