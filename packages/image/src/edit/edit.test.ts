import { crc32 } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import {
  checkImage,
  convertImage,
  createVolume,
  Draft,
  editImage,
  formatFile,
  formatFlash,
  openImage,
  openImages,
  removeVolume,
  renameVolumes,
  repairImage,
  resizeVolume,
  setFastmap,
  updateVolume,
} from '../index.ts';
import { bytesOf, collect, contentOf } from '../testing/content.ts';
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
  split,
  withSpare,
} from '../testing/images.ts';

const PEB = SMALL.pebSize;
const NEW = seeded(5).bytes(5 * LEB + 9);
const converted = async (input, options) =>
  collect((await convertImage(await openImage(input), options)).writeTo);

async function edited(bytes, ...edits) {
  const draft = new Draft(bytes);
  for (const edit of edits) await edit(await openImage(draft));
  return bytesOf(draft);
}

async function expectSound(bytes, root = ROOT) {
  const image = await openImage(bytes);
  expect((await checkImage(image)).findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  expect(await contentOf(image, 'root')).toEqualBytes(padTo(root, image.volume('root').size));
  return image.info();
}

const fastmapChip = async () => edited(await chipImage(80), (image) => setFastmap(image, true));

describe('a compact image', () => {
  test('grows and shrinks, holds no free block, and keeps its autoresize flag', async () => {
    const grown = await edited(await compactImage(), (image) => updateVolume(image, 'root', NEW));
    expect(await expectSound(grown, NEW)).toMatchObject({
      kind: 'compact',
      blockCount: 11,
      blocksByState: { used: 11 },
    });
    const shrunk = await edited(
      grown,
      (image) => removeVolume(image, 'boot'),
      (image) => createVolume(image, { name: 'big', lebs: 900 }),
    );
    const info = await expectSound(shrunk, NEW);
    expect(info).toMatchObject({
      blocksByState: { used: 8 },
      volumes: [{ name: 'big' }, { autoresize: true, reservedLebs: 20 }],
    });
    expect(shrunk.length).toBe(8 * PEB);
  });

  test('that grows is not taken for one among other data', async () => {
    const image = await openImage(new Draft(await compactImage()));
    expect((await updateVolume(image, 'root', NEW)).warnings).toEqual([]);
  });

  test('must fit the flash, if its size is given', async () => {
    const draft = new Draft(await compactImage());
    const open = () => openImage(draft, { flashSize: 40 * PEB });
    await expect(resizeVolume(await open(), 'root', { lebs: 31 })).rejects.toMatchObject({ code: 'ENOSPC' });
    await resizeVolume(await open(), 'root', { max: true });
    expect((await open()).volume('root').info().reservedLebs).toBe(30);
  });

  test('inside firmware is edited within its own bytes, with a warning', async () => {
    const [head, tail] = [seeded(6).bytes(777), seeded(7).bytes(3000)];
    const draft = new Draft(join(head, await compactImage(), tail));
    await expect(updateVolume(await openImage(draft), 'root', NEW)).rejects.toMatchObject({
      reason: 'no-room-in-file',
    });
    await renameVolumes(await openImage(draft), [{ from: 'boot', to: 'kernel' }]);
    await updateVolume(await openImage(draft), 'root', new Uint8Array(3));
    const { warnings } = await updateVolume(await openImage(draft), 'root', NEW.subarray(0, 3 * LEB));
    expect(warnings.join()).toMatch(/checksum/);
    const bytes = await bytesOf(draft);
    expect(join(bytes.subarray(0, 777), bytes.subarray(777 + 8 * PEB))).toEqualBytes(join(head, tail));
    await expectSound(bytes, NEW.subarray(0, 3 * LEB));
  });

  test("keeps OpenWrt's end marker last", async () => {
    const marker = freeBlock(SMALL);
    marker.set(Buffer.from('EOF'), 5);
    new DataView(marker.buffer).setUint32(60, crc32(marker.subarray(0, 60)));
    const bytes = await edited(join(await compactImage(), marker, marker), (image) =>
      updateVolume(image, 'root', NEW),
    );
    expect(bytes.subarray(11 * PEB)).toEqualBytes(join(marker, marker));
    await expectSound(bytes, NEW);
  });

  test('is as it was if the disk has no room for it to grow', async () => {
    const draft = new Draft(await compactImage());
    const write = draft.write.bind(draft);
    draft.write = (position, data) =>
      position + data.length > 9 * PEB ? Promise.reject(new Error('full')) : write(position, data);
    await expect(updateVolume(await openImage(draft), 'root', NEW)).rejects.toThrow('full');
    expect(await bytesOf(draft)).toEqualBytes(await compactImage());
  });
});

test('a refused edit changes no byte, even where an attach would mend something', async () => {
  const chip = (await chipImage()).fill(0, PEB + 600, PEB + 700).fill(0x55, 20 * PEB, 20 * PEB + 9);
  const refusals = [
    (image) => createVolume(image, { name: 'boot', lebs: 1 }),
    (image) => createVolume(image, { name: 'x', lebs: 99 }),
    (image) => resizeVolume(image, 'root', { lebs: 1 }),
    (image) => renameVolumes(image, [{ from: 'boot', to: 'root' }]),
    (image) => updateVolume(image, 'boot', NEW),
    (image) => setFastmap(image, true),
    (image) =>
      editImage(image, async (device) => (await device.removeVolume('boot'), device.removeVolume('none'))),
  ];
  for (const refused of refusals) {
    const draft = new Draft(chip);
    await expect(refused(await openImage(draft))).rejects.toMatchObject({ name: 'UbiError' });
    expect(await bytesOf(draft)).toEqualBytes(chip);
  }
});

test('a dump keeps its size, and its blank blocks are left alone and counted as bad', async () => {
  const chip = (await chipImage()).fill(0xff, 8 * PEB, 11 * PEB).fill(0, 39 * PEB);
  const bytes = await edited(
    chip,
    (image) => updateVolume(image, 'root', NEW),
    (image) => createVolume(image, { name: 'rest', max: true }),
  );
  expect(await expectSound(bytes, NEW)).toMatchObject({
    blockCount: 40,
    blocksByState: { blank: 4 },
    availableLebs: 0,
  });
  expect((await openImage(bytes)).volume('rest').info().reservedLebs).toBe(40 - 4 - 4 - 2 - 23);
});

test('a chip whose spare blocks all wait to be erased is no compact image', async () => {
  const torn = Array.from({ length: 32 }, (_, block) => freeBlock(SMALL, block).fill(0x55, 256, 265));
  const bytes = await edited(join(await compactImage(), ...torn), (image) => removeVolume(image, 'boot'));
  expect(await expectSound(bytes)).toMatchObject({ kind: 'dump', blockCount: 40 });
});

test('a dump that was cut short keeps its blank blocks, and the erase counts of its free ones', async () => {
  const tail = [freeBlock(SMALL, 5), freeBlock(SMALL, 6), freeBlock(SMALL, 7), freeBlock(SMALL, 8)];
  const cut = join(await compactImage(), erased(PEB), ...tail);
  const bytes = await edited(cut, (image) => updateVolume(image, 'root', NEW));
  expect(bytes.subarray(8 * PEB, 9 * PEB)).toEqualBytes(erased(PEB));
  expect(bytes.subarray(12 * PEB)).toEqualBytes(tail[3]);
  expect(await contentOf(await openImage(bytes), 'root')).toEqualBytes(padTo(NEW, 20 * LEB));
  await expect(edited(cut, (image) => updateVolume(image, 'root', new Uint8Array(8 * LEB)))).rejects.toThrow(
    /1 more/,
  );
});

test('blocks that are only perhaps bad do not make check say that Linux refuses the flash', async () => {
  const report = await checkImage(await openImage((await chipImage()).fill(0xff, 10 * PEB)));
  expect(report).toMatchObject({ healthy: true, linuxAttaches: true });
  expect(report.findings[0]).toMatchObject({ severity: 'warning', reason: 'needs-blank-blocks' });
});

test.each([PEB / 2, PEB * 2])('a wrong block size of %i gets a warning, and no edit', async (pebSize) => {
  const [image] = await openImages(new Draft(await chipImage()), { pebSize });
  expect(image.info().warnings.join()).toMatch(/blocks of 16384 bytes, not/);
  await expect(repairImage(image)).rejects.toMatchObject({ reason: 'bad-geometry' });
  expect((await openImage(await chipImage(), { pebSize: PEB })).info().warnings).toEqual([]);
});

test('an alignment that the assumed page rules out names the option', async () => {
  const image = await openImage(new Draft(await chipImage()));
  await expect(createVolume(image, { name: 'x', lebs: 1, alignment: 768 })).rejects.toThrow(
    /with `pageSize`/,
  );
});

test('an image that was edited has to be opened again', async () => {
  const image = await openImage(new Draft(await chipImage()));
  await removeVolume(image, 'boot');
  expect(() => image.volume('root')).toThrow(/open it again/);
});

test('a dump with spare bytes is not edited, but converted', async () => {
  const raw = withSpare(await chipImage(), 512, () => erased(16));
  await expect(removeVolume(await openImage(new Draft(raw)), 'boot')).rejects.toThrow(/convertImage/);
  expect(await converted(raw)).toEqualBytes(await chipImage());
});

describe.each([
  ['a dump', chipImage],
  ['a dump with a fastmap', fastmapChip],
  ['a compact image', compactImage],
  [
    'an image inside firmware',
    async () => join(seeded(1).bytes(48), await compactImage(), seeded(2).bytes(48)),
  ],
])('killed at any write, %s', (_, make) => {
  /** What the file is after each write of `edit`, and halfway through each. */
  async function leftBy(edit) {
    const draft = new Draft(await make());
    const write = draft.write.bind(draft);
    const files: Uint8Array[] = [];
    draft.write = async (position, data) => {
      // A write is cut only between the pages of the system's cache.
      const half = data.length > 4096 ? 4096 : data.length;
      for (const part of new Set([half, data.length])) {
        await write(position, data.subarray(0, part));
        files.push(await bytesOf(draft));
      }
    };
    await edit(await openImage(draft));
    expect(files.length).toBeGreaterThan(3);
    return files;
  }

  test('has the old content, the new, or a marked volume, and takes the update again', async () => {
    const data = NEW.subarray(0, 2 * LEB + 5);
    for (const bytes of await leftBy((image) => updateVolume(image, 'boot', data))) {
      const image = await openImage(bytes);
      expect(await checkImage(image)).toMatchObject({ linuxAttaches: true });
      const boot = await contentOf(image, 'boot').catch((error) =>
        expect(error.message).toMatch(/never finished/),
      );
      if (boot) expect(boot).toEqualBytes(boot.length === BOOT.length ? BOOT : data);
      await expectSound(await edited(bytes, (again) => updateVolume(again, 'boot', data)));
    }
  });

  test('has both old volumes, or just the renamed one', async () => {
    for (const bytes of await leftBy((image) =>
      renameVolumes(image, [{ from: 'root', to: 'boot' }], { force: true }),
    )) {
      const image = await openImage(bytes);
      const renamed = image.info().volumes.length === 1;
      expect(await contentOf(image, renamed ? 'boot' : 'root')).toEqualBytes(padTo(ROOT, 20 * LEB));
      if (!renamed) expect(await contentOf(image, 'boot')).toEqualBytes(BOOT);
    }
  });
});

describe('repair', () => {
  async function withBadEcHeaderPastAnchors() {
    const blocks = split(await chipImage(80), PEB);
    const moved = join(...blocks.with(5, blocks[75]).with(75, blocks[5]));
    return (await edited(moved, (image) => setFastmap(image, true))).fill(0, 75 * PEB, 75 * PEB + 4);
  }
  const older = async () => (await compactImage({ ...SMALL, imageSequence: 9 })).subarray(2 * PEB);
  test.each([
    ['table-copy', async () => (await chipImage()).fill(0, 600, 700), 40],
    ['table-copy', async () => (await compactImage()).fill(0, 600, 700), 8],
    ['bad-ec-header', async () => (await chipImage()).fill(1, 5 * PEB, 5 * PEB + 64), 40],
    ['bad-ec-header', async () => (await compactImage()).fill(1, 5 * PEB, 5 * PEB + 64), 8],
    ['bad-ec-header', withBadEcHeaderPastAnchors, 80],
    ['leftovers', async () => join(await compactImage(), await older()), 8],
    ['leftovers', async () => join(await chipImage(), await older()), 46],
  ])('mends %s', async (reason, make, blockCount) => {
    const draft = new Draft(await make());
    expect((await repairImage(await openImage(draft))).repaired.map((finding) => finding.reason)).toEqual([
      reason,
    ]);
    expect(await expectSound(await bytesOf(draft))).toMatchObject({
      blockCount,
      blocksByState: { blank: 0 },
    });
  });
});

describe('a fastmap', () => {
  test('stays valid through edits, which warn, until it is removed', async () => {
    const draft = new Draft(await fastmapChip());
    expect((await updateVolume(await openImage(draft), 'root', NEW)).warnings.join()).toMatch(
      /block for block.*setFastmap/,
    );
    expect((await expectSound(await bytesOf(draft), NEW)).attachedBy).toBe('fastmap');
    await setFastmap(await openImage(draft), false);
    expect(await expectSound(await bytesOf(draft), NEW)).toMatchObject({
      attachedBy: 'scan',
      blocksByState: { fastmap: 0 },
    });
  });

  test.each([
    [
      'a block left out',
      (blocks) =>
        blocks.toSpliced(
          blocks.findIndex((block) => block[256] === 0xff),
          1,
        ),
    ],
    ['its tail cut off', (blocks) => blocks.slice(0, 60)],
    ['padding behind', (blocks) => [...blocks, erased(PEB)]],
    ['padding in front', (blocks) => [erased(PEB), ...blocks]],
    ['two blocks swapped', (blocks) => blocks.with(6, blocks[70]).with(70, blocks[6])],
  ])('of a dump with %s is not believed, and an edit removes it', async (_, shift) => {
    const bytes = join(...shift(split(await fastmapChip(), PEB)));
    const image = await openImage(bytes);
    expect(image.info()).toMatchObject({
      attachedBy: 'scan',
      warnings: [expect.stringMatching(/does not fit/)],
    });
    expect((await checkImage(image)).healthy).toBe(false);
    expect(
      (await expectSound(await edited(bytes, (again) => removeVolume(again, 'boot')))).blocksByState.fastmap,
    ).toBe(0);
  });

  test('that finds no block for its anchor is refused', async () => {
    const chip = (await chipImage(120)).fill(0xff, 0, 64 * PEB);
    chip.set(await compactImage(), 64 * PEB);
    const draft = new Draft(chip);
    await expect(setFastmap(await openImage(draft), true)).rejects.toMatchObject({
      reason: 'no-room-for-fastmap',
    });
    expect(await bytesOf(draft)).toEqualBytes(chip);
  });

  test('is carried over by neither convert nor format', async () => {
    const chip = await fastmapChip();
    const flashed = new Draft();
    await formatFile(flashed, { size: 80 * PEB, image: await openImage(chip) });
    for (const bytes of [
      await converted(chip),
      await converted(chip, { size: 90 * PEB }),
      await bytesOf(flashed),
    ]) {
      expect((await expectSound(bytes)).blocksByState.fastmap).toBe(0);
    }
  });
});

test('convert turns a dump into the image that ubinize builds, and back', async () => {
  expect(await converted(await chipImage(), { compact: true })).toEqualBytes(await compactImage());
  expect(await converted(await compactImage(), { size: 40 * PEB })).toEqualBytes(await chipImage());
  await expect(converted(await compactImage(), { size: 20 * PEB })).rejects.toMatchObject({ code: 'ENOSPC' });
});

describe('format', () => {
  test('keeps erase counts, and leaves blank blocks alone', async () => {
    const draft = new Draft(
      join(
        ...Array.from({ length: 40 }, (_, block) => (block === 1 ? erased(PEB) : freeBlock(SMALL, block))),
      ),
    );
    await formatFile(draft, { image: await openImage(await compactImage()) });
    await expectSound(await bytesOf(draft));
    const counts = (await openImage(draft)).blocks().map(({ ec }) => ec?.eraseCount);
    expect(counts.slice(0, 4)).toEqual([1, undefined, 3, 4]);
  });

  test('flashes strict NAND past failing blocks, leaves 0xFF pages unwritten, and the result can be edited', async () => {
    const flash = new EmulatedFlash(
      { kind: 'nand', blockSize: PEB, blockCount: 80, pageSize: 512, subPageSize: 256 },
      { badBlocks: [0] },
    );
    flash.failBlock(4, 'write');
    await formatFlash(flash, { image: await openImage(await compactImage()), fastmap: true });
    const page = new Uint8Array(512).fill(3);
    await editImage(await openImage(flash), async (device) => {
      await using root = await device.openVolume('root', 'readWrite');
      await root.writeLeb(2, page, { offset: 1024 });
    });
    const info = await expectSound(flash, join(padTo(ROOT, 2 * LEB + 1024), page));
    expect(info).toMatchObject({ attachedBy: 'fastmap', blocksByState: { bad: 2 } });
  });

  test('refuses an image that does not fit or suit, and other data, before it writes', async () => {
    const firmware = join(new Uint8Array(48), await chipImage());
    const [draft, image] = [new Draft(firmware), await openImage(await compactImage())];
    await expect(formatFile(draft, { image, size: 40 * PEB })).rejects.toMatchObject({
      reason: 'other-data',
    });
    await expect(formatFile(draft, { image, size: 20 * PEB, overwrite: true })).rejects.toMatchObject({
      code: 'ENOSPC',
    });
    await expect(
      formatFile(draft, { image, size: 80 * PEB, pebSize: 2 * PEB, overwrite: true }),
    ).rejects.toMatchObject({ reason: 'wrong-geometry' });
    expect(await bytesOf(draft)).toEqualBytes(firmware);
  });
});

test('a draft saves as a Blob', async () => {
  const blob = new Blob([await compactImage()]);
  for (const draft of [new Draft(blob), new Draft(await compactImage())]) {
    await updateVolume(await openImage(draft), 'root', new Blob([NEW]));
    for (const base of [blob, undefined]) {
      expect(new Uint8Array(await (await draft.toBlob(base)).arrayBuffer())).toEqualBytes(
        await bytesOf(draft),
      );
    }
  }
});
