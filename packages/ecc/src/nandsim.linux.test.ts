import { runInLab } from '@ubi/kernel-lab';
import { namedLayout, RawDump } from './index.ts';
import { erased, flipInStep, memory, noise } from './testing/pages.ts';

const PAGES = 8;

test.each([
  ['nand-2k', '', 'linux-hamming', 2048, 512],
  ['nand-512', '', 'linux-hamming', 512, 256],
  ['nand-4k', '', 'linux-hamming', 4096, 1024],
  ['nand-2k', 'bch=4', 'linux-bch4', 2048, 512],
  ['nand-2k', 'bch=8', 'linux-bch8', 2048, 512],
])(
  'Linux on %s %s reads our pages with no ECC error, and writes the same',
  async (chip, option, name, pageSize, subPageSize) => {
    const layout = { ...namedLayout(name, { pageSize, spareSize: pageSize / 32 }), subPages: true };
    const rawSize = pageSize + layout.spareSize;
    const store = memory(erased(PAGES * rawSize));
    const dump = new RawDump(store, layout);
    const data = noise(PAGES * pageSize);
    // Page 0 gets one sub-page, and page 1 its second after its first.
    data.fill(0xff, subPageSize, pageSize).fill(0xff, pageSize + 2 * subPageSize, 2 * pageSize);
    for (const at of [0, pageSize, pageSize + subPageSize])
      await dump.write(at, data.subarray(at, at + subPageSize));
    await dump.write(2 * pageSize, data.subarray(2 * pageSize));
    const flipped = flipInStep(store.bytes.slice(), layout, 0, [77]);

    const { stdout, files } = runInLab(
      `
    for file in ours flipped; do
      chip ${chip} 256 ${option}
      nandwrite --quiet --noecc --oob /dev/mtd0 $file
      dump $file.read --length=${data.length}
      echo $(</sys/class/mtd/mtd0/corrected_bits) $(</sys/class/mtd/mtd0/ecc_failures)
      unchip
    done
    chip ${chip} 256 ${option}
    load data
    dump theirs --oob --noecc --length=${data.length}`,
      { ours: store.bytes, flipped, data },
    );
    expect(stdout).toBe('0 0\n1 0\n');
    expect(files['ours.read']).toEqualBytes(data);
    expect(files['flipped.read']).toEqualBytes(data);
    expect(files.theirs).toEqualBytes(store.bytes);
  },
);
