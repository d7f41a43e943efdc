import type { FileSystem, Stat } from '@ubi/dump';
import { decodeName, UbiError } from '@ubi/media';

/** Undoes `printableName`. */
function unescapeName(path: string): string {
  return path.replace(
    /(?:\\x[\da-f]{2})+|\\u\{((?:10|[\da-f])?[\da-f]{1,4})\}|\\\\/gi,
    (escape, point?: string) => {
      if (point) return String.fromCodePoint(parseInt(point, 16));
      return escape === '\\\\' ? '\\' : decodeName(Buffer.from(escape.replace(/\\x/gi, ''), 'hex'));
    },
  );
}

/** Node's arguments cannot carry raw bytes, so a path that is not found as typed may be spelled as ls shows it. */
export async function findTyped(path: string, find: (path: string) => Promise<Stat>) {
  try {
    return { path, stat: await find(path) };
  } catch (error) {
    const raw = unescapeName(path);
    if (!(error instanceof UbiError) || error.code !== 'ENOENT' || raw === path) throw error;
    return { path: raw, stat: await find(raw) };
  }
}

/** The same for a path whose last name need not exist. That name is then taken as typed. */
export async function spellTyped(fs: Pick<FileSystem, 'lstat'>, path: string): Promise<string> {
  if (!path.includes('\\')) return path;
  const found = await findTyped(path, (path) => fs.lstat(path)).catch(() => undefined);
  const [, folder, name] = /^(.+)(\/[^/]+\/*)$/.exec(path) ?? [];
  return found?.path ?? (folder ? `${await spellTyped(fs, folder)}${name}` : path);
}
