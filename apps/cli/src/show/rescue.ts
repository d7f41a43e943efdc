import type { FileNote, OldVersion } from '@ubi/dump';
import { printableName } from '@ubi/media';

const NAMED_PER_REASON = 20;

/** Without an index every file is in doubt, so only the first of each kind are named. */
export function summariseDoubts(doubts: readonly FileNote[]): string[] {
  return [...new Set(doubts.map(({ reason }) => reason))].flatMap((reason) => {
    const alike = doubts.filter((doubt) => doubt.reason === reason);
    const lines = alike
      .slice(0, NAMED_PER_REASON)
      .map(({ path, message }) => `${printableName(path)}: ${message}`);
    const more = alike.length - lines.length;
    return more > 0 ? [...lines, `${more} more like that; --json lists all`] : lines;
  });
}

export function versionLine({ path, deleted, whole, size, mtime }: OldVersion): string {
  const date = new Date((mtime?.seconds ?? NaN) * 1000);
  const time = Number.isNaN(date.getTime())
    ? 'time unknown'
    : date.toISOString().slice(0, 19).replace('T', ' ');
  const columns = [
    deleted ? 'deleted' : 'earlier',
    whole ? 'whole  ' : 'partial',
    `${size}`.padStart(10),
    time.padEnd(19),
  ];
  return `${columns.join(' ')} ${printableName(path)}`;
}
