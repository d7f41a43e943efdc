// Copies files into a file system. What is replaced keeps its mode, owner, attributes and links.
import { printableName, UbiError, warned, type Warned, type Warning } from '@ubi/media';
import type { FileContent, UbifsEditor } from '@ubi/ubifs/write';
import { below, byName, isPortable, newMode, type HostEntry, type HostFolder } from './host-folder.ts';
import { orMissing } from './missing.ts';
import { sameContent } from './same-content.ts';
import { changeOwner, destinationOf, inside } from './shell.ts';

export interface PutOptions {
  /** For each regular file, new or not. */
  readonly mode?: number;
  /** For all that is put, new or not. */
  readonly uid?: number;
  readonly gid?: number;
}

interface LocalFile extends Pick<HostEntry, 'mode'> {
  /** What it is called in a folder. A stream has no name. */
  readonly name?: string;
  readonly size?: number;
  readonly content: FileContent;
}

async function write(fs: UbifsEditor, path: string, file: LocalFile, options: PutOptions) {
  const [named, old] = [await orMissing(fs.lstat(path)), await orMissing(fs.stat(path))];
  const { uid, gid, mode = old ? undefined : newMode({ ...file, type: 'file' }) } = options;
  await fs.writeFile(path, file.content, { mode, uid, gid, size: file.size });
  // On many devices /bin/ls is a link to busybox, which is every other command too.
  const throughLink: Warning | false = named?.target !== undefined && {
    reason: 'written-through-link',
    message: `${printableName(path)} is a link to ${printableName(named.target)}, so that file was written. To replace the link itself, remove it first.`,
  };
  return { replaced: old !== undefined, throughLink };
}

/** Adds or replaces the file at `path`, or in the folder that is there. Gives the path that it took. */
export async function putFile(
  fs: UbifsEditor,
  file: LocalFile,
  path: string,
  options: PutOptions = {},
): Promise<Warned & { readonly path: string; readonly replaced: boolean }> {
  if (file.name !== undefined) path = await destinationOf(fs, file.name, path);
  const { replaced, throughLink } = await write(fs, path, file, options);
  return { path, replaced, ...warned([throughLink]) };
}

/** Makes `path` a symbolic link, in the place of a file or link that is there. */
export async function putLink(
  fs: UbifsEditor,
  path: string,
  target: string,
  { uid, gid }: PutOptions = {},
): Promise<void> {
  if ((await orMissing(fs.lstat(path)))?.target !== target) await replaceByLink(fs, path, target);
  if ((uid ?? gid) !== undefined) await fs.lchown(path, uid ?? -1, gid ?? -1);
}

/** Puts what `folder` holds into the folder `top`, which is made if need be. Nothing else there is removed. */
export async function putFolder(
  fs: UbifsEditor,
  folder: HostFolder,
  top: string,
  options: PutOptions = {},
): Promise<Warned & { readonly paths: readonly string[] }> {
  const paths: string[] = [];
  const warnings: (Warning | false)[] = [];
  const firstNames = new Map<string | undefined, string>();
  /** By inode, the folder's file that was written to it. */
  const sources = new Map<number, { local: string; size: number }>();

  /** Links in the image can lead two names to one file, and the second would undo the first. */
  async function refuseOverwrite(path: string, local: string, size: number): Promise<void> {
    const { inode } = await fs.stat(path);
    const first = sources.get(inode);
    sources.set(inode, { local, size });
    if (!first || (first.size === size && (await sameContent(folder.read(first.local), folder.read(local)))))
      return;
    const message = `The folder's ${printableName(first.local)} and ${printableName(local)} differ, but are one file in the image. Remove one of the names there first.`;
    throw new UbiError('EINVAL', 'same-file', message);
  }

  async function putEntry(local: string, path: string, entry: HostEntry): Promise<void> {
    if (entry.type === 'directory') return putAll(local, path);
    const old = await orMissing(fs.lstat(path));
    const twin = firstNames.get(entry.identity);
    paths.push(path);
    if (entry.type === 'symlink') await putLink(fs, path, entry.target!, options);
    else if (twin !== undefined && !old) await fs.link(twin, path);
    else {
      warnings.push((await write(fs, path, { ...entry, content: folder.read(local) }, options)).throughLink);
      await refuseOverwrite(path, local, entry.size);
      if (entry.identity !== undefined && old?.type !== 'symlink') firstNames.set(entry.identity, path);
    }
  }

  async function putAll(local: string, path: string): Promise<void> {
    if ((await orMissing(fs.stat(path)))?.type !== 'directory') await fs.mkdir(path);
    await changeOwner(fs, path, options);
    paths.push(path);
    for (const entry of (await folder.list(local)).toSorted(byName)) {
      const from = below(local, entry.name);
      if (isPortable(entry)) await putEntry(from, inside(path, entry.name), entry);
      else warnings.push(skipped(from));
    }
  }

  await putAll('', top);
  return { paths, ...warned(warnings) };
}

export const skipped = (path: string): Warning => ({
  reason: 'special-files-skipped',
  message: `The folder's ${printableName(path)} is a device, a FIFO or a socket, and was left out.`,
});

/** Runs `make` in the place of what is at `path`, and hands on its attributes, such as a security label. */
export async function remake(fs: UbifsEditor, path: string, make: () => Promise<void>): Promise<void> {
  const attributes = await fs.attributes(path);
  await fs.unlink(path);
  await make();
  for (const [name, value] of attributes) await fs.setAttribute(path, name, value);
}

/** A link that takes another's place keeps its owner and attributes. */
export async function replaceByLink(fs: UbifsEditor, path: string, target: string): Promise<void> {
  const old = await orMissing(fs.lstat(path));
  if (old?.type === 'symlink') return remake(fs, path, () => fs.symlink(target, path, old));
  if (old) await fs.unlink(path);
  await fs.symlink(target, path);
}
