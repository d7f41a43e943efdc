import type { Lebs } from '@ubi/eba';
import type { FastmapKeeper } from '@ubi/fastmap';
import type { BlockIo } from '@ubi/io';
import type { Volumes } from '@ubi/vmt';
import type { Blocks, Leveller } from '@ubi/wl';

/** The state of an attached chip, for those who describe or check it. */
export interface Layers {
  readonly io: BlockIo;
  readonly blocks: Blocks;
  readonly lebs: Lebs;
  readonly leveller: Leveller;
  readonly volumes: Volumes;
  readonly keeper: FastmapKeeper | undefined;
  /** Why the flash was scanned, if it was. */
  readonly scanReason: string | undefined;
}
