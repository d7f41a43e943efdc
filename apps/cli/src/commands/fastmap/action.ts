import { setFastmap } from '@ubi/image';
import { withEdit, type EditFlags } from '../../open/edit.ts';

export async function run(file: string, action: 'add' | 'remove', flags: EditFlags): Promise<void> {
  const fastmap = action === 'add';
  await withEdit(file, flags, async (image) => ({
    ...(await setFastmap(image, fastmap)),
    fastmap,
    summary: `The image now has ${fastmap ? 'a' : 'no'} fastmap`,
  }));
}
