import { Option } from 'commander';
import { FILE, VOLUME } from '../../flags/argument-help.ts';
import { editFlags } from '../../flags/image-flags.ts';
import type { Definition } from '../../frame/definition.ts';

export const trim: Definition = {
  name: 'trim',
  group: 'Edit an image',
  summary: "give an ext2, ext3 or ext4 volume's free space back to UBI",
  examples: ['ubi trim ubi.img rootfs', 'ubi trim dump.bin rootfs --dry-run'],
  define: (command) =>
    editFlags(
      command
        .description(
          'Unmap every LEB that holds only free blocks of an ext2, ext3 or ext4 file system. A compact image shrinks. Deleted files can then no longer be recovered, and a hash over the whole volume, such as dm-verity, no longer matches.',
        )
        .argument('<file>', FILE)
        .argument('<volume>', VOLUME)
        .addOption(
          new Option('-n, --dry-run', 'say what would be saved, and write nothing').conflicts('output'),
        ),
    ),
};
