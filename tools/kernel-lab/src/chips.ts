/** The geometry of each kind that the guest's `chip` command makes, less the block count. */
export const chips = {
  'nand-512': { kind: 'nand', blockSize: 16384, pageSize: 512, subPageSize: 256 },
  'nand-2k': { kind: 'nand', blockSize: 131072, pageSize: 2048, subPageSize: 512 },
  'nand-4k': { kind: 'nand', blockSize: 262144, pageSize: 4096, subPageSize: 1024 },
  // The lab's stand-in for NOR: byte writes and no bad blocks.
  'ram-64': { kind: 'nor', blockSize: 65536, pageSize: 1 },
  'ram-16': { kind: 'nor', blockSize: 16384, pageSize: 1 },
} as const;

export type LabChip = keyof typeof chips;
