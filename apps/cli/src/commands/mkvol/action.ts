import { editVolumes } from '@ubi/dump';
import type { VolumeType } from '@ubi/media';
import { checkNewName } from '../../flags/new-name.ts';
import { describeSize, readSize, type SizeFlags } from '../../flags/volume-size.ts';
import { withEdit } from '../../open/edit.ts';

interface Flags extends SizeFlags {
  type: VolumeType;
  id?: number;
  alignment?: number;
  skipCheck?: boolean;
}

export async function run(file: string, name: string, flags: Flags): Promise<void> {
  const { type, id, alignment, skipCheck } = flags;
  checkNewName(name);
  const { editFlags, request } = readSize(flags);
  await withEdit(file, editFlags, async (image) => {
    const result = await editVolumes(image, {
      kind: 'create',
      name,
      type,
      id,
      alignment,
      skipCheck,
      ...request(image),
    });
    const volume = (await image.reopen()).ubi.volume(name).info();
    return { ...result, volume, summary: `Created ${describeSize(volume)}` };
  });
}
