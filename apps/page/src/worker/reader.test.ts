import { tarEntries } from '@ubi/ubifs/write';
import { imageWith, ubifsWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { fileChip } from './file-chip.ts';

test.each(['current', 'salvaged'])(
  'the archive of all %s files has a safe folder for each volume',
  async (tree) => {
    const volumes = ['rootfs', '../data'].map((name) => ({ name, data: ubifsWith(name) }));
    const chip = fileChip();
    await chip.open(new File([await imageWith(volumes)], 'chip.bin'), {}, {});
    const { blob } = await chip.archiveAll(tree, {});
    const files = [];
    for await (const { type, path, size } of tarEntries(new Uint8Array(await blob.arrayBuffer())))
      if (type === 'file') files.push({ path, size });
    expect(files).toEqual([
      { path: expect.stringMatching(/^(\.\/)?rootfs\/etc\/passwd$/), size: 6 },
      { path: expect.stringMatching(/^(\.\/)?[^/]*data[^/]*\/etc\/passwd$/), size: 7 },
    ]);
  },
);
