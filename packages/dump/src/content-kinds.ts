// The kinds of content that have a reader.
import type { Content } from '@ubi/ubifs';

export const isUbifs = (content?: Content): boolean =>
  content?.kind === 'ubifs' || content?.kind === 'unreadable-ubifs';

/** Of a kind that mainline Linux reads, as we do: of version 4, and not compressed with plain LZMA. */
export const isSquashfs = (content?: Content): boolean =>
  content?.kind === 'squashfs' && content.compressor !== undefined && content.compressor !== 'lzma';
