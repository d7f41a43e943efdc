import { realpathSync, statSync } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { printableName, UbiError } from '@ubi/media';

export interface NewFile {
  /** With no link in it. */
  readonly realPath: string;
  /** As clients name it. */
  readonly path: string;
}

export interface FoundFile extends NewFile {
  readonly mode: number;
  /** The same under every name of the file. */
  readonly identity: string;
  readonly size: number;
  readonly modified: string;
}

export const identityOf = (path: string, { dev, ino } = statSync(path, { bigint: true })) => `${dev}:${ino}`;

/** The served folder. Every path from a client goes through here. */
export class Folder {
  readonly root: string;

  constructor(dir: string) {
    this.root = realpathSync(dir);
    if (!statSync(this.root).isDirectory()) {
      throw new UbiError(
        'ENOTDIR',
        'not-a-folder',
        `${dir} is not a folder: give the one that holds the images.`,
      );
    }
  }

  /** Where `path` leads, or with `isNew` where a file of that name would be made. */
  locate(path: string, { isNew = false } = {}): NewFile {
    const name = `"${printableName(path)}"`;
    const confine = (full: string) => {
      const inner = relative(this.root, full);
      if (!isAbsolute(path) && !isAbsolute(inner) && inner.split(sep)[0] !== '..') return inner;
      throw new UbiError(
        'EACCES',
        'outside-folder',
        `${name} must be a relative path that stays in the served folder.`,
      );
    };
    if (path.includes('\0')) throw new UbiError('EINVAL', 'bad-path', `${name} holds a NUL.`);
    const inner = confine(resolve(this.root, path));
    let realPath;
    try {
      realPath = isNew
        ? join(realpathSync(join(this.root, dirname(inner))), basename(inner))
        : realpathSync(join(this.root, inner));
    } catch (cause) {
      const message = `The served folder has no ${isNew ? 'folder for' : 'file'} ${name}.`;
      throw new UbiError('ENOENT', 'no-such-file', message, { cause });
    }
    confine(realPath);
    return { realPath, path: inner.split(sep).join('/') };
  }

  /** Synchronous, so that the caller can open the file before any other request runs. */
  find(given: string): FoundFile {
    const { realPath, path } = this.locate(given);
    const stats = statSync(realPath, { bigint: true });
    if (!stats.isFile())
      throw new UbiError('EINVAL', 'not-a-file', `"${printableName(given)}" is no regular file.`);
    return {
      realPath,
      path,
      mode: Number(stats.mode),
      identity: identityOf(realPath, stats),
      size: Number(stats.size),
      modified: stats.mtime.toISOString(),
    };
  }

  /** Shallow files first, until `most` entries were seen. Hidden ones, and links to folders, are passed over. */
  async list(most: number): Promise<{ images: FoundFile[]; truncated: boolean }> {
    const images: FoundFile[] = [];
    const folders = [''];
    let seen = 0;
    for (const folder of folders) {
      if (seen > most) break;
      const entries = await opendir(join(this.root, folder)).catch((error: unknown) => {
        if (folder === '') throw error;
        return [];
      });
      for await (const entry of entries) {
        if (entry.name.startsWith('.')) continue;
        if (++seen > most) break;
        const path = join(folder, entry.name);
        try {
          if (entry.isDirectory()) folders.push(path);
          else images.push(this.find(path));
        } catch {
          // What could not be attached is not offered.
        }
      }
    }
    return { images: images.sort((a, b) => (a.path < b.path ? -1 : 1)), truncated: seen > most };
  }
}
