// The blocks that an image cannot do without, with headers as ubinize would write them.
import {
  Compat,
  encodeVolumeTable,
  LAYOUT_VOLUME_ID,
  UbiError,
  VOLUME_RECORD_BYTES,
  type Layout,
  type VidHeader,
  type Warning,
} from '@ubi/media';
import { findMismatch } from '@ubi/vmt';
import { findLostBlocks, listBlocks } from '../read/losses.ts';
import { assertReadable, type ImageState } from '../read/state.ts';
import { describeVolume } from '../read/volume.ts';

export interface LiveBlock {
  readonly vid: VidHeader;
  /** Fills a whole LEB. Where ECC fails it throws, unless there is an `onDamage` to hear of the block. */
  read(into: Uint8Array, onDamage?: (block: number, data: Uint8Array) => void): Promise<void>;
}

const PLAIN = { isCopy: false, sequence: 0n } as const;
const DYNAMIC = { ...PLAIN, volumeType: 'dynamic', dataBytes: 0, dataCrc: 0, usedLebs: 0 } as const;

/** Both copies of a table, or of an empty one. */
export function tableBlocks(layout: Layout, table = encodeVolumeTable(new Map(), layout)): LiveBlock[] {
  return [0, 1].map((leb) => ({
    vid: { ...DYNAMIC, compat: Compat.reject, volumeId: LAYOUT_VOLUME_ID, leb, dataPad: 0 },
    read: async (into) => into.fill(0xff).set(table.subarray(0, layout.tableSlots * VOLUME_RECORD_BYTES)),
  }));
}

/** The tables, then every mapped LEB. No fastmap, old copy or free block is among them. */
export function liveBlocks(state: ImageState): LiveBlock[] {
  const { survey, records, table, io } = state;
  assertReadable(state);
  const conflict = survey.refusals.find(({ reason }) => reason === 'inconsistent-volume')?.message;
  const fault =
    conflict ??
    [...records].map(([id, record]) => findMismatch(record, survey.volumes.get(id))).find(Boolean);
  if (fault) throw new UbiError('EINVAL', 'volume-mismatch', `Linux would refuse the result. ${fault}`);

  const kept = survey.blocks.filter((report) =>
    report.state === 'used'
      ? records.has(report.owner.volumeId)
      : report.state === 'foreign' && (report.vid?.volumeId ?? 0) > LAYOUT_VOLUME_ID,
  );
  if (!state.compact) kept.sort((a, b) => a.vid!.volumeId - b.vid!.volumeId || a.vid!.leb - b.vid!.leb);
  const data = kept.map(({ block, vid, state: blockState }) => ({
    vid: blockState === 'foreign' ? vid! : { ...vid!, ...(vid!.volumeType === 'dynamic' ? DYNAMIC : PLAIN) },
    async read(into: Uint8Array, onDamage?: (block: number, data: Uint8Array) => void) {
      if ((await io.readData(block, 0, into)) !== 'uncorrectable') return;
      if (onDamage) return onDamage(block, into);
      throw new UbiError(
        'EBADMSG',
        'uncorrectable',
        `Block ${block} has more flipped bits than ECC can correct.`,
      );
    },
  }));
  return [...tableBlocks(io.layout, table.state === 'valid' ? table.bytes : undefined), ...data];
}

/** What `liveBlocks` leaves behind or carries along that is not sound. */
export async function describeLosses(state: ImageState): Promise<Warning[]> {
  const lost = (await findLostBlocks(state)).map(({ block }) => block);
  const leftOut = `${listBlocks(lost)}: data behind a damaged header, which was left out.`;
  const damages = [...state.records.keys()].flatMap((id) => describeVolume(state, id).damage ?? []);
  return [
    ...(lost.length ? [{ reason: 'data-left-out', message: leftOut }] : []),
    ...damages.map((message) => ({ reason: 'damaged-volume', message })),
  ];
}
