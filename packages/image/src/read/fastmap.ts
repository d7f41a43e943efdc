// A fastmap names blocks by position, and files shift them. So it counts only if a full scan bears it out.
import { assembleVolumes, type BlockReport, type Inspection, type Survey } from '@ubi/attach';
import { compareWithScan, readFastmap } from '@ubi/fastmap';
import type { BlockIo } from '@ubi/io';
import { FASTMAP_ANCHOR_VOLUME_ID } from '@ubi/media';

export type FastmapVerdict =
  | { readonly state: 'none' }
  | { readonly state: 'fits'; readonly inForce: boolean }
  /** It is damaged, or was written for flash of another shape. */
  | { readonly state: 'invalid'; readonly fault: string }
  /** It is sound in itself, but the headers say otherwise. */
  | { readonly state: 'misfit'; readonly differences: readonly string[] };

/** The scan, less the LEBs that only the fastmap knows to be unmapped. */
async function applyErasures(io: BlockIo, scanned: Survey, listed: Survey): Promise<Survey> {
  const blocks = scanned.blocks.map((report): BlockReport => {
    const entry = listed.blocks[report.block]!;
    const dead = entry.state === 'erase' && entry.cause === 'listed' && report.vid;
    return dead ? { ...entry, ec: report.ec, vid: report.vid, eraseCount: report.eraseCount } : report;
  });
  if (blocks.every((report, block) => report === scanned.blocks[block])) return scanned;
  const { volumes, refusals } = await assembleVolumes(io, blocks);
  const others = scanned.refusals.filter(({ reason }) => reason !== 'inconsistent-volume');
  return { ...scanned, blocks, volumes, refusals: [...others, ...refusals] };
}

export async function judgeFastmap(
  io: BlockIo,
  survey: Survey,
  inspected: readonly (Inspection | undefined)[] | undefined,
  forceScan = false,
): Promise<{ fastmap: FastmapVerdict; survey: Survey }> {
  const anchor = survey.blocks.find(({ vid }) => vid?.volumeId === FASTMAP_ANCHOR_VOLUME_ID);
  if (!anchor) return { fastmap: { state: 'none' }, survey };
  const reading = await readFastmap(io, inspected);
  if (reading.state !== 'valid') {
    const misplaced = `its anchor is block ${anchor.block} of ${survey.blocks.length}, where Linux does not look`;
    return {
      fastmap: { state: 'invalid', fault: reading.state === 'invalid' ? reading.why : misplaced },
      survey,
    };
  }
  const differences = compareWithScan(reading.survey, survey).map(({ message }) => message);
  if (differences.length) return { fastmap: { state: 'misfit', differences }, survey };
  return {
    fastmap: { state: 'fits', inForce: !forceScan },
    survey: forceScan ? survey : await applyErasures(io, survey, reading.survey),
  };
}
