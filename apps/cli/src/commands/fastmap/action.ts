import { setFastmap } from '@ubi/image';
import type { EditFlags } from '../../flags/image-flags.ts';
import { withEdit } from '../../open/edit.ts';

export async function run(file: string, action: 'add' | 'remove', flags: EditFlags): Promise<void> {
  const fastmap = action === 'add';
  await withEdit(file, flags, async (image) => ({
    ...(await setFastmap(image.ubi, fastmap)),
    fastmap,
    summary: `The image now has ${fastmap ? 'a' : 'no'} fastmap`,
  }));
}
