import type { Survey } from '@ubi/attach';
import type { BlockIo } from '@ubi/io';

export type FastmapVerdict =
  | { readonly state: 'none' }
  /** It agrees with a full scan. */
  | { readonly state: 'fits'; readonly inForce: boolean }
  /** Linux would notice, and scan. */
  | { readonly state: 'invalid'; readonly fault: string }
  /** Linux would believe it. */
  | { readonly state: 'misfit'; readonly differences: readonly string[] };

export async function judgeFastmap(
  _io: BlockIo,
  survey: Survey,
  _forceScan = false,
): Promise<{ fastmap: FastmapVerdict; survey: Survey }> {
  return { fastmap: { state: 'none' }, survey };
}
