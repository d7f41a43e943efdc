import type { Definition } from '../../frame/definition.ts';

export const build: Definition = {
  name: 'build',
  group: 'Make an image',
  summary: 'build an image from an INI file, as ubinize does',
  examples: [
    'ubi build volumes.ini -o ubi.img -p 128KiB -m 2048',
    'ubi build volumes.ini -o ubi.img -p 128KiB -m 2048 -s 512 -Q 1',
  ],
  define: (command) =>
    command
      .description(
        `Build an image from an INI file, with the flags and keys of ubinize and, given -Q, its very bytes. Each volume is a section:

  [rootfs]
  mode=ubi
  vol_id=0
  vol_name=rootfs
  image=rootfs.ubifs    ; optional in a dynamic volume
  vol_size=64MiB        ; by default, the image's size
  vol_type=dynamic      ; or static
  vol_flags=autoresize  ; optional; or skip-check
  vol_alignment=1       ; optional

In place of image=, a volume may get a new UBIFS:

  root=rootfs/          ; a folder or a tar archive
  mkfs_flags=-x zstd    ; optional: flags of "ubi mkfs"`,
      )
      .argument('<config>', 'the INI file, or - for standard input')
      .requiredOption('-o, --output <file>', 'the image to write, or - for standard output')
      .requiredOption('-p, --peb-size <size>', "the size of the chip's erase blocks")
      .requiredOption('-m, --min-io-size <size>', 'the size of its pages; 1 for NOR')
      .option('-s, --sub-page-size <size>', 'the size of its sub-pages (default: a page)')
      .option(
        '-O, --vid-hdr-offset <offset>',
        'where the VID header lies (default: the sub-page after the EC header)',
      )
      .option('-e, --erase-counter <n>', 'the erase count in every block (default: 0)')
      .option('-x, --ubi-ver <n>', 'the UBI version in every header (default: 1)')
      .option('-Q, --image-seq <n>', 'the 32-bit image sequence number (default: random)')
      .option('-v, --verbose', 'describe the image that was built')
      .option('--json', 'describe it as JSON'),
};
