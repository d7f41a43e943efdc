import {
  Compat,
  crc32,
  encodeEcHeader,
  encodeVidHeader,
  encodeVolumeTable,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  printableName,
  VOLUME_RECORD_BYTES,
  type Layout,
} from '@ubi/media';
import type { BuildSettings, BuiltVolume } from './plan.ts';
import { readData, type VolumeData } from './volume-data.ts';

/** Few enough writes, from a buffer that stays in the processor's cache. */
const BATCH_BYTES = 256 * 1024;
const VERSION_AT = 4;
const CRC_AT = HEADER_BYTES - 4;

type Contents = Pick<BuiltVolume, 'id' | 'name' | 'type' | 'dataPad' | 'dataBytes' | 'usedLebs'>;

function setVersion(header: Uint8Array, version: number): void {
  if (header[VERSION_AT] === version) return;
  header[VERSION_AT] = version;
  new DataView(header.buffer, header.byteOffset).setUint32(CRC_AT, crc32(header.subarray(0, CRC_AT)));
}

/** The two copies of the table, as the data of a volume. As in ubinize, 0xFF follows the last record. */
function layoutVolume(layout: Layout, volumes: readonly BuiltVolume[]): [Contents, VolumeData] {
  const records = new Map(volumes.map((volume) => [volume.id, volume]));
  const table = encodeVolumeTable(records, layout).subarray(0, layout.tableSlots * VOLUME_RECORD_BYTES);
  const size = 2 * layout.lebSize;
  return [
    { id: LAYOUT_VOLUME_ID, name: 'layout', type: 'dynamic', dataPad: 0, dataBytes: size, usedLebs: 2 },
    { size, read: (_, into) => into.fill(0xff).set(table) },
  ];
}

/** Yields the image in runs of whole blocks. Each run is overwritten by the next. */
export async function* writeBlocks(
  settings: BuildSettings,
  layout: Layout,
  volumes: readonly BuiltVolume[],
  contents: readonly (VolumeData | undefined)[],
): AsyncGenerator<Uint8Array, void> {
  const { eraseCount = 0, imageSequence = 0, ubiVersion = 1 } = settings;
  const { pebSize, vidHeaderOffset, dataOffset } = layout;
  const batch = new Uint8Array(Math.ceil(BATCH_BYTES / pebSize) * pebSize).fill(0xff);
  for (let at = 0; at < batch.length; at += pebSize) {
    const header = { eraseCount, vidHeaderOffset, dataOffset, imageSequence };
    setVersion(encodeEcHeader(header, batch.subarray(at)), ubiVersion);
  }

  let filled = 0;
  const filledVolumes = volumes.map((volume, index) => [volume, contents[index]] as const);
  for (const [volume, source] of [layoutVolume(layout, volumes), ...filledVolumes]) {
    if (!source) continue;
    const { id, type, dataPad, dataBytes, usedLebs } = volume;
    const lebBytes = layout.lebSize - dataPad;
    const isStatic = type === 'static';
    const reader = readData(source, `volume "${printableName(volume.name)}"`);
    try {
      for (let leb = 0; leb < usedLebs; leb++) {
        const block = batch.subarray(filled, (filled += pebSize));
        const data = block.subarray(dataOffset, dataOffset + Math.min(lebBytes, dataBytes - leb * lebBytes));
        await reader.next(data);
        block.fill(0xff, dataOffset + data.length);
        const header = {
          volumeType: type,
          isCopy: false,
          compat: id === LAYOUT_VOLUME_ID ? Compat.reject : Compat.none,
          volumeId: id,
          leb,
          dataBytes: isStatic ? data.length : 0,
          usedLebs: isStatic ? usedLebs : 0,
          dataPad,
          dataCrc: isStatic ? crc32(data) : 0,
          sequence: 0n,
        };
        setVersion(encodeVidHeader(header, block.subarray(vidHeaderOffset)), ubiVersion);
        if (filled < batch.length) continue;
        yield batch;
        filled = 0;
      }
      await reader.finish?.();
    } finally {
      await reader.close?.();
    }
  }
  if (filled) yield batch.subarray(0, filled);
}
