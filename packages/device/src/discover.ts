import { findAlienBlock, scan, type Survey } from '@ubi/attach';
import { readFastmap } from '@ubi/fastmap';
import type { BlockIo } from '@ubi/io';
import { UbiError } from '@ubi/media';
import { findMismatch, readTable, type Table } from '@ubi/vmt';
import type { AttachOptions } from './options.ts';

/** What is on the flash. Finding it out writes nothing. */
export interface Discovery {
  readonly survey: Survey;
  /** Undefined for blank flash. */
  readonly table: Table | undefined;
  /** The blocks of the fastmap that was used, if one was. */
  readonly fastmapBlocks?: readonly number[];
  /** Why the flash was scanned, if it was. */
  readonly scanReason?: string;
  readonly hasFastmap: boolean;
}

/** Returns the refusal if Linux would not attach the flash. */
async function judge(io: BlockIo, survey: Survey): Promise<Table | UbiError | undefined> {
  const [refusal] = survey.refusals;
  if (refusal) return new UbiError('EINVAL', refusal.reason, refusal.message);
  const table = await readTable(io, survey);
  if (table.state === 'refused') return new UbiError('EINVAL', table.reason, table.message);
  if (table.state === 'absent') return undefined;
  for (const [id, record] of table.records) {
    const mismatch = findMismatch(record, survey.volumes.get(id));
    if (mismatch) return new UbiError('EINVAL', 'inconsistent-volume', mismatch);
  }
  return table;
}

export async function discover(io: BlockIo, options: AttachOptions): Promise<Discovery> {
  const { signal, onProgress, forceScan } = options;
  signal?.throwIfAborted();
  const fastmap = forceScan ? undefined : await readFastmap(io);
  let scanReason = forceScan ? 'a scan was asked for' : 'the flash has no fastmap';
  if (fastmap?.state === 'invalid') scanReason = `the fastmap is invalid: ${fastmap.why}`;
  if (fastmap?.state === 'valid') {
    const { survey, fastmapBlocks } = fastmap;
    const table = await judge(io, survey);
    if (table && !(table instanceof UbiError)) return { survey, table, fastmapBlocks, hasFastmap: true };
    scanReason = 'the fastmap is invalid: it does not agree with the volume table';
  }

  const survey = await scan(io, { signal, onProgress, inspected: fastmap?.inspected });
  const table = await judge(io, survey);
  if (table instanceof UbiError) throw table;
  const alien = table ? undefined : await findAlienBlock(io, survey, signal);
  if (alien !== undefined) {
    const message = `The flash has no volume table, and block ${alien} holds data that is not UBI: erase the flash to format it.`;
    throw new UbiError('EINVAL', 'not-ubi', message);
  }
  const hasFastmap = Boolean(forceScan) && survey.blocks.some(({ state }) => state === 'fastmap');
  return { survey, table, scanReason, hasFastmap };
}
