// Modes as chmod takes them.
import { UbiError } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';

/** Gives a file's new mode. */
export type ModeChange = (file: Pick<Stat, 'type' | 'mode'>) => number;

const SET_IDS = 0o6000;
const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const BITS: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, s: SET_IDS, t: 0o1000 };
const SHIFTS: Readonly<Record<string, number>> = { u: 6, g: 3, o: 0 };
const ACTION = /([-+=])([ugo]|[rwxXst]*)/g;
const CLAUSE = new RegExp(`^([ugoa]*)((?:${ACTION.source})+)$`);
/** With no u, g, o or a, chmod heeds the umask. This is root's usual one. */
const UMASK = 0o022;

const union = (letters: string, bitsOf: (letter: string) => number) =>
  [...letters].reduce((bits, letter) => bits | bitsOf(letter), 0);

function applyClause(mode: number, isFolder: boolean, [, who, actions]: RegExpExecArray): number {
  const affected = union(who!, (letter) => WHO[letter]!) || 0o7777;
  for (const [, sign, letters] of actions!.matchAll(ACTION)) {
    const named = union(letters!, (letter) => {
      if (letter === 'X') return isFolder || mode & 0o111 ? 0o111 : 0;
      return BITS[letter] ?? ((mode >> SHIFTS[letter]!) & 7) * 0o111;
    });
    const bits = named & affected & (who ? 0o7777 : ~UMASK);
    if (sign === '=') mode &= ~affected | (isFolder ? SET_IDS : 0);
    mode = sign === '-' ? mode & ~bits : mode | bits;
  }
  return mode;
}

/** Takes `644` or `u+s,go-w`. As with GNU's chmod, a folder loses set-id bits only to `-s` or to five digits. */
export function parseMode(text: string): ModeChange {
  if (/^0*[0-7]{1,4}$/.test(text)) {
    const kept = text.length > 4 ? 0 : SET_IDS;
    return ({ type, mode }) => parseInt(text, 8) | (type === 'directory' ? mode & kept : 0);
  }
  const clauses = text.split(',').map((clause) => CLAUSE.exec(clause));
  if (!clauses.every((clause) => clause !== null))
    throw new UbiError('EINVAL', 'bad-mode', `"${text}" is no mode. Give one such as 644, 4755 or u+x,go-w.`);
  return ({ type, mode }) =>
    clauses.reduce((now, clause) => applyClause(now, type === 'directory', clause), mode);
}
