import { createVolume } from '@ubi/image';
import type { VolumeType } from '@ubi/media';
import { withEdit } from '../../open/edit.ts';
import { checkNewName } from '../../flags/new-name.ts';
import { describeSize, readSize, type SizeFlags } from '../../flags/volume-size.ts';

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
  await withEdit(file, editFlags, async (image, reopen) => {
    const result = await createVolume(image, { name, type, id, alignment, skipCheck, ...request(image) });
    const volume = (await reopen()).volume(name).info();
    return { ...result, volume, summary: `Created ${describeSize(volume)}` };
  });
}
