import type { FileType, Stat } from '@ubi/dump';
import { printableName } from '@ubi/media';

const TYPE_LETTERS: Record<FileType, string> = {
  file: '-',
  directory: 'd',
  symlink: 'l',
  blockDevice: 'b',
  charDevice: 'c',
  fifo: 'p',
  socket: 's',
};

function modeLetters({ type, mode }: Stat): string {
  const triples = ['s', 's', 't'].map((special, who) => {
    const bits = mode >> (6 - 3 * who);
    const [run, stay] = mode & (0o4000 >> who) ? [special, special.toUpperCase()] : ['x', '-'];
    return `${bits & 4 ? 'r' : '-'}${bits & 2 ? 'w' : '-'}${bits & 1 ? run : stay}`;
  });
  return TYPE_LETTERS[type] + triples.join('');
}

function utc(seconds: number): string {
  return new Date(seconds * 1000).toJSON()?.replace('T', ' ').slice(0, -5) ?? `@${seconds}`;
}

/** One line of `ls -l`. The columns have fixed widths, so that a long listing can be printed as it is read. */
export function longLine(name: string, stat: Stat): string {
  const { links, uid, gid, size, device, target } = stat;
  const columns = [
    modeLetters(stat),
    String(links).padStart(3),
    String(uid).padStart(5),
    String(gid).padStart(5),
    (device ? `${device.major}, ${device.minor}` : String(size)).padStart(10),
    utc(stat.mtime.seconds),
    printableName(name),
  ];
  if (target !== undefined) columns.push('->', printableName(target));
  if (stat.encrypted) columns.push('(encrypted)');
  return columns.join(' ');
}
