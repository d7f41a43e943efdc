import type { BlockReport, Survey } from '@ubi/attach';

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
      return scanned.vid
        ? describe(listed) === describe(scanned)
        : scanned.state === 'free' || scanned.state === 'erase';
    default:
      return listed.state === scanned.state;
  }
}

/**
 * Where a fastmap and a scan of the same flash disagree. A block that was erased since the fastmap
 * was written, or that is still to be, is no difference.
 */
export function compareWithScan(byFastmap: Survey, byScan: Survey): FastmapDifference[] {
  return byFastmap.blocks.flatMap((listed) => {
    const { block } = listed;
    const scanned = byScan.blocks[block]!;
    const differ = (first: string, second: string) => ({
      block,
      message: `Block ${block} is ${first} by the fastmap, but ${second} by its headers.`,
    });
    if (!agree(listed, scanned)) return differ(describe(listed), describe(scanned));
    const untouched = listed.state === scanned.state && listed.state !== 'erase';
    if (!untouched || !scanned.ec || listed.eraseCount === scanned.eraseCount) return [];
    return differ(`erased ${listed.eraseCount} times`, `${scanned.eraseCount} times`);
  });
}
