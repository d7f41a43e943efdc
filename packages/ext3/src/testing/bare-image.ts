export const GROUP_BLOCKS = 256;
/** Superblock, descriptors, two bitmaps and an inode table, at the start of every group. */
export const OVERHEAD = 5;

/** As much of an ext2 with 1 KiB blocks as an allocator looks at. `fields` are superblock words, by offset. */
export function bareImage({ groups = 4, fields = {} } = {}) {
  const bytes = new Uint8Array((1 + groups * GROUP_BLOCKS) * 1024);
  const view = new DataView(bytes.buffer);
  const superblock = {
    0x04: bytes.length / 1024,
    0x14: 1,
    0x20: GROUP_BLOCKS,
    0x24: GROUP_BLOCKS,
    0x28: 8,
    0x38: 0x1ef53,
    ...fields,
  };
  for (const [at, value] of Object.entries(superblock)) view.setUint32(1024 + Number(at), value, true);
  for (let group = 0; group < groups; group++) {
    const bitmap = 3 + group * GROUP_BLOCKS;
    [bitmap, bitmap + 1, bitmap + 2, GROUP_BLOCKS - OVERHEAD].forEach((value, index) =>
      view.setUint32(2048 + 32 * group + 4 * index, value, true),
    );
    bytes[bitmap * 1024] = 2 ** OVERHEAD - 1;
  }
  return bytes;
}
