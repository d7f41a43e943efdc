import type { FileNote, OldVersion } from '@ubi/dump';
import { printableName } from '@ubi/media';
import { fold } from '../frame/fold.ts';

export const foldNotes = (notes: readonly FileNote[]): string[] =>
  fold(notes.map(({ path, message }) => ({ subject: printableName(path), message })));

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
