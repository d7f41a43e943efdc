// Some controllers keep each step's ECC right after the step, inside the page. A raw dump of theirs has
// whole headers, which lie in a first step, and all that is longer is out of place.
import type { Survey } from '@ubi/attach';
import type { BlockReader } from '@ubi/io';
import { crc32, decodeVolumeRecord, LAYOUT_VOLUME_ID, VOLUME_RECORD_BYTES } from '@ubi/media';
import { graveDoubt, type Doubt } from '../find/found.ts';
import { isBlank } from '../find/grid.ts';

const MAX_WITNESSES = 8;

const SCRAMBLED = graveDoubt(
  'unknown-layout',
  "The headers pass their CRCs, but the longer data that has a CRC fails it. The ECC bytes probably lie inside each page, in a layout that is not known, and then all data read from this dump is scrambled. Dump the flash again through its controller's driver, with ECC applied.",
);

/** For each copy of the table, the records that fail their CRC and are not simply blank. */
async function findBrokenRecords(io: BlockReader, survey: Survey): Promise<number[][]> {
  const bytes = new Uint8Array(io.layout.tableBytes);
  const copies = [...(survey.volumes.get(LAYOUT_VOLUME_ID)?.lebs.values() ?? [])];
  const broken: number[][] = [];
  for (const { block } of copies.slice(0, 2)) {
    await io.readData(block, 0, bytes);
    broken.push(
      [...Array(io.layout.tableSlots).keys()].filter((slot) => {
        const record = bytes.subarray(slot * VOLUME_RECORD_BYTES, (slot + 1) * VOLUME_RECORD_BYTES);
        return !isBlank(record) && decodeVolumeRecord(record, io.layout).state === 'corrupt';
      }),
    );
  }
  return broken;
}

/** For an image with no whole table: whether its pages are in a layout that is not known. */
export async function findScrambling(io: BlockReader, survey: Survey): Promise<Doubt | undefined> {
  const witnesses = survey.blocks
    .filter(
      ({ state, vid }) =>
        state === 'used' && vid!.volumeId !== LAYOUT_VOLUME_ID && vid!.dataBytes > io.layout.pageSize,
    )
    .slice(0, MAX_WITNESSES);
  for (const { block, vid } of witnesses) {
    const data = new Uint8Array(vid!.dataBytes);
    await io.readData(block, 0, data);
    if (crc32(data) === vid!.dataCrc) return undefined;
  }
  if (witnesses.length > 0) return SCRAMBLED;
  // With no other CRC to ask, it takes both copies failing alike, which chance damage does not do.
  const [first = [], second = []] = await findBrokenRecords(io, survey);
  const alike = first.filter((slot) => second.includes(slot)).length;
  return alike > 1 && alike * 2 > Math.max(first.length, second.length) ? SCRAMBLED : undefined;
}
