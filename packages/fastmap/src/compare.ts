import type { BlockReport, Survey } from '@ubi/attach';
import { counted } from '@ubi/media';

export interface FastmapDifference {
  readonly block: number;
  readonly message: string;
}

function describe(report: BlockReport): string {
  if (report.state === 'used') return `LEB ${report.owner.leb} of volume ${report.owner.volumeId}`;
  return report.state === 'erase' ? 'to be erased' : report.state;
}

function agree(listed: BlockReport, scanned: BlockReport): boolean {
  switch (listed.state) {
    case 'erase':
      return scanned.state !== 'corrupt' && scanned.state !== 'foreign' && scanned.state !== 'bad';
    case 'free':
      return scanned.state === 'free' || (scanned.state === 'erase' && !!scanned.ec && !scanned.vid);
    case 'used':
      if (scanned.state !== 'used')
        return !scanned.vid && (scanned.state === 'free' || scanned.state === 'erase');
      return listed.owner.volumeId === scanned.owner.volumeId && listed.owner.leb === scanned.owner.leb;
    default:
      return listed.state === scanned.state;
  }
}

/**
 * Where a fastmap and a scan of the same flash disagree. A block that was erased since the fastmap
 * was written, or that is still to be, is no difference.
 */
export function compareWithScan(byFastmap: Survey, byScan: Survey): FastmapDifference[] {
  const differences: FastmapDifference[] = [];
  const differ = (block: number, first: string, second: string) =>
    differences.push({
      block,
      message: `Block ${block} is ${first} by the fastmap, but ${second} by its headers.`,
    });
  byFastmap.blocks.forEach((listed) => {
    const { block, eraseCount } = listed;
    const scanned = byScan.blocks[block]!;
    const untouched = listed.state === scanned.state && listed.state !== 'erase';
    if (!agree(listed, scanned)) differ(block, describe(listed), describe(scanned));
    else if (untouched && scanned.ec && eraseCount !== scanned.eraseCount)
      differ(block, `erased ${counted(eraseCount, 'time')}`, `${counted(scanned.eraseCount, 'time')}`);
  });
  return differences;
}
