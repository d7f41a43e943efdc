import { printableName } from '@ubi/media';

const NAMED = 3;

export function somePaths(paths: readonly string[]): string {
  const more = paths.length > NAMED ? ` and ${paths.length - NAMED} more` : '';
  return `${paths.slice(0, NAMED).map(printableName).join(', ') || 'nothing'}${more}`;
}

/** A line of "ubi diff" or "ubi repack". */
export function changeLine(change: string, name: string, details: readonly string[] = []): string {
  return `${change.padEnd(7)}  ${printableName(details.length ? `${name}: ${details.join(', ')}` : name)}`;
}
