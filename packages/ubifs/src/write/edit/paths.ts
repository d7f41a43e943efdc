// Finds what a path names in a draft, or where it would lie. Links are followed within the file system.
import { printableName } from '@ubi/media';
import { InodeFlag, isEncryptable } from '../../format/inode.ts';
import { cipherIn, whyLockedBy } from '../../lock.ts';
import { encryptedError, MAX_LINKS_FOLLOWED, resolve } from '../../read/directory.ts';
import { checkName, checkPath, refusal } from '../limits.ts';
import type { Draft } from './draft.ts';
import { fieldOf, isFolder, typeOfFile, type File } from './files.ts';

/** The last name of a path, and the folder that it is looked up in. */
export interface Spot {
  /** As the caller gave it. */
  readonly path: string;
  readonly folder: File;
  /** `''` for the root. */
  readonly name: string;
  /** Whether a slash follows the name, which asks for a folder. */
  readonly slash: boolean;
}

export const isPlainName = ({ name }: Spot): boolean => name !== '' && name !== '.' && name !== '..';

export const notFound = (path: string) =>
  refusal('ENOENT', 'no-such-file', path, 'no such file or folder in the image');
export const folderError = (path: string) => refusal('EISDIR', 'is-a-folder', path, 'it is a folder');
export const noFolderError = (path: string) => refusal('ENOTDIR', 'not-a-folder', path, 'it is no folder');

/** Not even root may change what `chattr` has made immutable, or do more than add to what is append-only. */
export function checkChangeable(path: string, file: File, adding = false): File {
  if (!(fieldOf(file, 'flags') & (InodeFlag.immutable | (adding ? 0 : InodeFlag.appendOnly)))) return file;
  throw refusal('EPERM', 'immutable', path, 'it, or its folder, is marked immutable or append-only');
}

/** A folder that is encrypted takes in only what is encrypted just as it is. */
export function checkAdmitted(path: string, folder: File, file: File): void {
  const cipher = cipherIn(folder.lock);
  if (!cipher || !isEncryptable(typeOfFile(file)) || cipher.admits(cipherIn(file.lock))) return;
  throw refusal(
    'EXDEV',
    'other-policy',
    path,
    'the folder is encrypted, and takes in only what is encrypted just as it is',
  );
}

export async function findFile(draft: Draft, path: string, follow: boolean): Promise<File> {
  checkPath(path);
  return draft.file((await resolve(draft, path, follow)).inode);
}

async function spotOf(draft: Draft, path: string, shown: string): Promise<Spot & { readonly above: string }> {
  let end = path.length;
  while (path[end - 1] === '/') end--;
  const above = path.slice(0, path.lastIndexOf('/', end - 1) + 1);
  const folder = draft.file((await resolve(draft, `${above}.`, true, shown)).inode);
  return { path: shown, folder, name: path.slice(above.length, end), slash: end < path.length, above };
}

export function findSpot(draft: Draft, path: string): Promise<Spot> {
  checkPath(path);
  return spotOf(draft, path, path);
}

/** What lies at a spot with a plain name. */
export function fileAt(draft: Draft, { path, folder, name }: Spot): File | undefined {
  if (fieldOf(folder, 'flags') & InodeFlag.encrypted && !cipherIn(folder.lock))
    throw encryptedError(`the folder of ${printableName(path)}`, whyLockedBy(folder.lock));
  checkName(path, name);
  const entry = folder.entries.get(name);
  return entry && draft.file(entry.inode);
}

/** Where a new name is to go. */
export async function findVacancy(draft: Draft, path: string, forFolder = false): Promise<Spot> {
  const spot = await findSpot(draft, path);
  if (!isPlainName(spot) || fileAt(draft, spot))
    throw refusal('EEXIST', 'file-exists', path, 'it exists already');
  if (spot.slash && !forFolder) throw notFound(path);
  checkChangeable(path, spot.folder, true);
  return spot;
}

/** The file that writing to `path` would replace, or where it would create one. A link need lead to nothing yet. */
export async function findWritable(draft: Draft, path: string): Promise<Spot & { readonly file?: File }> {
  checkPath(path);
  for (let next = path, followed = 0; followed <= MAX_LINKS_FOLLOWED; followed++) {
    const spot = await spotOf(draft, next, path);
    if (!isPlainName(spot) || spot.slash) throw folderError(path);
    const file = fileAt(draft, spot);
    if (!file) return { ...spot, folder: checkChangeable(path, spot.folder, true) };
    if (isFolder(file)) throw folderError(path);
    const { encrypted, target } = await draft.stat(file.node.inode);
    if (encrypted) throw encryptedError(printableName(path), whyLockedBy(file.lock));
    if (typeOfFile(file) === 'file') return { ...spot, file: checkChangeable(path, file) };
    if (target === undefined)
      throw refusal('EINVAL', 'not-a-file', path, 'it is no regular file, and has no content');
    next = target.startsWith('/') ? target : spot.above + target;
  }
  throw refusal('ELOOP', 'link-loop', path, 'too many symbolic links');
}
