import type { BlockReport } from '@ubi/attach';
import {
  crc32,
  encodeName,
  LAYOUT_VOLUME_ID,
  MAX_VOLUMES,
  decodeVolumeRecord,
  VOLUME_RECORD_BYTES,
  warned,
  type VidHeader,
  type VolumeRecord,
  type Warned,
} from '@ubi/media';
import { MAX_BLOCK_COUNT, type MaybePromise } from '@ubi/mtd';
import { describeDoubts } from './doubts.ts';
import type { UbiImage } from './image.ts';
import { findLostBlocks, listBlocks, listRanges, warnOfShortness } from './losses.ts';
import { assertCurrent, assertReadable, type ImageState } from './state.ts';
import { ImageVolume, type CopyOptions } from './volume.ts';

/** A stretch of a salvaged file that is not known to be right. */
export interface Hole {
  readonly leb: number;
  readonly lebCount: number;
  /** `missing` is filled with 0xFF. The others hold the bytes that were found, of the first copy if two tie. */
  readonly cause: 'missing' | 'bad-crc' | 'tie';
}

export interface Extracted extends Warned {
  readonly bytes: number;
  readonly holes: readonly Hole[];
}

export interface Extraction {
  readonly id: number;
  /** Unknown if no table has it. */
  readonly name?: string;
  /** Safe on any system, and unlike every other of this image even where case is ignored. */
  readonly fileName: string;
  /** A chunk is good only until `write` has finished with it. */
  copyTo(write: (chunk: Uint8Array) => MaybePromise<unknown>, options?: CopyOptions): Promise<Extracted>;
}

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that had to change gets the id too, after a character that no unchanged name has. */
function fileNames(names: ReadonlyMap<number, string | undefined>): Map<number, string> {
  const fold = (name = '') => name.normalize('NFKC').toUpperCase().toLowerCase();
  const folded = [...names.values()].map((name) => fold(name));
  return new Map(
    [...names].map(([id, name]) => {
      if (name === undefined) return [id, `volume~${id}`];
      let safe = name.replace(/[^\p{L}\p{M}\p{N} _.+,=@-]|^[. -]|[. ]$/gu, '_');
      if (WINDOWS_DEVICE.test(safe)) safe = `_${safe}`;
      while (encodeName(safe).length > 200) safe = [...safe].slice(0, -1).join('');
      const unique = folded.indexOf(fold(name)) === folded.lastIndexOf(fold(name));
      return [id, safe === name && unique ? name : `${safe}~${id}`];
    }),
  );
}

/** Each volume as a file, without a dynamic volume's unmapped tail. A damaged one fails when it is copied. */
export function extractVolumes(image: UbiImage): Extraction[] {
  const { state } = image;
  assertReadable(state);
  const names = new Map([...state.records].map(([id, { name }]) => [id, name]));
  return [...fileNames(names)].map(([id, fileName]) => ({
    id,
    name: names.get(id),
    fileName,
    async copyTo(write, options) {
      const volume = new ImageVolume(state, id);
      const bytes = await volume.copyTo(write, { ...options, trim: true });
      return {
        bytes,
        holes: [],
        warnings: await volume.warnings(),
        warningReasons: await volume.warningReasons(),
      };
    },
  }));
}

/** The table if there is one, and otherwise every record that is whole in any copy, the newest first. */
async function salvageRecords({ table, survey, io }: ImageState): Promise<ReadonlyMap<number, VolumeRecord>> {
  if (table.state === 'valid') return table.records;
  const records = new Map<number, VolumeRecord>();
  const bytes = new Uint8Array(io.layout.tableBytes);
  const copies = survey.blocks.filter(({ vid }) => vid?.volumeId === LAYOUT_VOLUME_ID);
  for (const { block } of copies.sort((a, b) => Number(b.vid!.sequence - a.vid!.sequence)).slice(0, 8)) {
    await io.readData(block, 0, bytes);
    for (let id = 0; id < io.layout.tableSlots; id++) {
      const decoded = decodeVolumeRecord(bytes.subarray(id * VOLUME_RECORD_BYTES), io.layout);
      if (decoded.state === 'valid' && !records.has(id)) records.set(id, decoded.record);
    }
  }
  return records;
}

function salvageVolume(
  state: ImageState,
  id: number,
  record: VolumeRecord | undefined,
): Extraction['copyTo'] {
  const { io, survey } = state;
  const found = survey.volumes.get(id);
  const lebSize = io.layout.lebSize - (found?.dataPad ?? 0);
  // A header may name any LEB, and the holes before it would fill the disk.
  const limit = record?.reservedLebs ?? Math.min(Math.max(survey.blocks.length * 16, 1024), MAX_BLOCK_COUNT);
  const lebs = [...(found?.lebs.keys() ?? [])];
  const count = Math.min(
    lebs.reduce((most, leb) => (leb < limit ? Math.max(most, leb + 1) : most), found?.usedLebs ?? 0),
    limit,
  );
  const ties = survey.refusals
    .filter(({ reason }) => reason === 'same-sequence')
    .map(({ blocks }) => blocks.map((block) => survey.blocks[block]!));

  async function readCopy({ block }: BlockReport, vid: VidHeader) {
    const bytes = new Uint8Array(vid.volumeType === 'static' ? vid.dataBytes : lebSize);
    const readable = (await io.readData(block, 0, bytes)) !== 'uncorrectable';
    return { bytes, sound: vid.volumeType === 'dynamic' ? readable : crc32(bytes) === vid.dataCrc };
  }

  async function readLeb(leb: number): Promise<{ bytes: Uint8Array; cause?: Hole['cause'] }> {
    const used = found!.lebs.get(leb);
    if (!used) return { bytes: new Uint8Array(lebSize).fill(0xff), cause: 'missing' };
    const rival = ties
      .find((pair) => pair.some(({ block }) => block === used.block))
      ?.find(({ block }) => block !== used.block);
    const first = await readCopy(used, used.vid!);
    const second = rival && (await readCopy(rival, rival.vid!));
    if (!first.sound) return second?.sound ? second : { bytes: first.bytes, cause: 'bad-crc' };
    const differs =
      second?.sound &&
      (second.bytes.length !== first.bytes.length ||
        second.bytes.some((byte, at) => byte !== first.bytes[at]));
    return { bytes: first.bytes, cause: differs ? 'tie' : undefined };
  }

  return async (write, { signal, onProgress } = {}) => {
    const beyond = lebs.filter((leb) => leb >= limit).sort((a, b) => a - b);
    const lost = (await findLostBlocks(state)).filter(({ owner }) => (owner?.volumeId ?? id) === id);
    const doubts = [warnOfShortness(state) ?? [], describeDoubts(state)].flat();
    const isSound = record?.type === 'dynamic' && !record.updateMarker && doubts.length === 0;
    // A dynamic volume may leave any LEB unmapped. That is a hole only if something says that it may be lost.
    const isUnmapped = (leb: number) => isSound && !lost.some(({ owner }) => (owner?.leb ?? leb) === leb);
    const holes: Hole[] = [];
    let bytes = 0;
    for (let leb = 0; leb < count; leb++) {
      signal?.throwIfAborted();
      const { bytes: data, cause: doubt } = await readLeb(leb);
      const cause = doubt === 'missing' && isUnmapped(leb) ? undefined : doubt;
      const last = holes.at(-1);
      if (last && last.cause === cause && last.leb + last.lebCount === leb)
        holes[holes.length - 1] = { ...last, lebCount: last.lebCount + 1 };
      else if (cause) holes.push({ leb, lebCount: 1, cause });
      await write(data);
      bytes += data.length;
      onProgress?.((leb + 1) * lebSize, count * lebSize);
    }
    const warnings = warned([
      record?.updateMarker && {
        reason: 'unfinished-update',
        message: `An update of volume ${id} never finished, so this is at most a part of its data.`,
      },
      beyond.length > 0 && {
        reason: 'lebs-past-end',
        message: `LEBs ${listRanges(beyond)} lie past the end of volume ${id}, and were left out.`,
      },
      lost.length > 0 && {
        reason: 'lost-data',
        message: `${listBlocks(lost.map(({ block }) => block))}: data behind a damaged header, which was left out.`,
      },
      ...doubts,
    ]);
    return { bytes, holes, ...warnings };
  };
}

/** What the blocks hold of each volume, whatever the damage, and with or without a volume table. */
export async function salvageVolumes(image: UbiImage): Promise<Extraction[]> {
  const { state } = image;
  assertCurrent(state);
  const records = await salvageRecords(state);
  const ids = [...new Set([...records.keys(), ...state.survey.volumes.keys()])].filter(
    (id) => id < MAX_VOLUMES,
  );
  const names = new Map(ids.sort((a, b) => a - b).map((id) => [id, records.get(id)?.name]));
  return [...fileNames(names)].map(([id, fileName]) => ({
    id,
    name: names.get(id),
    fileName,
    copyTo: salvageVolume(state, id, records.get(id)),
  }));
}
