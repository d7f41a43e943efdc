import type { BlockStateName } from '@ubi/image';

/** Each state of a block, for people. */
export const BLOCK_WORDS: Readonly<Record<string, string>> = {
  used: 'used',
  free: 'free',
  erase: 'to erase',
  fastmap: 'fastmap',
  corrupt: 'corrupt',
  foreign: 'foreign',
  bad: 'bad',
  blank: 'blank (perhaps bad)',
  leftover: 'left from an older image',
} satisfies Record<BlockStateName, string>;
