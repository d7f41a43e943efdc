import type { Warning } from '@ubi/media';
import type { ImageState } from './state.ts';

/** Where the image's bounds or layout are not certain. Whatever gives out its data passes these on. */
export function describeDoubts({ doubts }: ImageState): Warning[] {
  return doubts.map(({ reason, message }) => ({ reason, message }));
}
