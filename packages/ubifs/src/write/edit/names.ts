// The calls that add, move and remove names. Each checks in the order of Linux, and so fails with its code.
import { UbiError } from '@ubi/media';
import { refusal } from '../limits.ts';
import type { Draft } from './draft.ts';
import { fieldOf, isFolder, type File } from './files.ts';
import {
  checkAdmitted,
  checkChangeable,
  fileAt,
  findFile,
  findSpot,
  findVacancy,
  folderError,
  isPlainName,
} from './paths.ts';
import { noFolderError, notFound, type Spot } from './paths.ts';
import type { CreateOptions } from './types.ts';

/** A name that was removed, and its file. */
export type OnRemoved = (path: string, file: File) => void;

const notEmpty = (path: string) => refusal('ENOTEMPTY', 'folder-not-empty', path, 'the folder is not empty');
const fixedName = (code: `E${string}`, path: string) =>
  refusal(code, 'bad-name', path, '"/", "." and ".." cannot be removed or moved');
export const hasCode = (error: unknown, code: string): boolean =>
  error instanceof UbiError && error.code === code;

function existingAt(draft: Draft, spot: Spot): File {
  const file = fileAt(draft, spot);
  if (!file) throw notFound(spot.path);
  return file;
}

function checkRemovable({ path, folder }: Pick<Spot, 'path' | 'folder'>, file: File): void {
  checkChangeable(path, folder);
  checkChangeable(path, file);
}

export async function mkdir(draft: Draft, path: string, options: CreateOptions): Promise<Spot> {
  const spot = await findVacancy(draft, path, true);
  draft.create(spot.folder, spot.name, 'directory', options);
  return spot;
}

export async function mkdirWithParents(draft: Draft, path: string, options: CreateOptions): Promise<void> {
  const isThere = async (part: string) => {
    try {
      return isFolder(await findFile(draft, part, true)) || part !== path;
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
      return false;
    }
  };
  if (await isThere(path)) return;
  const made: { spot: Spot; folderNode: File['node'] }[] = [];
  try {
    for (const part of [
      ...Array.from(path.matchAll(/[^/](?=\/+[^/])/g), ({ index }) => path.slice(0, index + 1)),
      path,
    ]) {
      if (await isThere(part)) continue;
      const folderNode = (await findSpot(draft, part)).folder.node;
      made.push({ spot: await mkdir(draft, part, options), folderNode });
    }
  } catch (error) {
    for (const { spot, folderNode } of made.reverse()) {
      draft.unlink(spot.folder, spot.name);
      spot.folder.node = folderNode;
    }
    throw error;
  }
}

export async function link(draft: Draft, existingPath: string, newPath: string): Promise<void> {
  const file = await findFile(draft, existingPath, false);
  const { folder, name } = await findVacancy(draft, newPath);
  if (isFolder(checkChangeable(existingPath, file))) {
    throw refusal('EPERM', 'is-a-folder', existingPath, 'a folder cannot have a second name');
  }
  checkAdmitted(newPath, folder, file);
  draft.addName(folder, name, file);
  draft.update(file, { links: fieldOf(file, 'links') + 1 });
}

export function unlink(draft: Draft, spot: Spot, onRemoved: OnRemoved): void {
  if (!isPlainName(spot)) throw folderError(spot.path);
  const file = existingAt(draft, spot);
  if (!spot.slash) checkRemovable(spot, file);
  if (isFolder(file)) throw folderError(spot.path);
  if (spot.slash) throw noFolderError(spot.path);
  draft.unlink(spot.folder, spot.name);
  onRemoved(spot.path, file);
}

export function rmdir(draft: Draft, spot: Spot, recursive: boolean, onRemoved: OnRemoved): void {
  const { path, name } = spot;
  if (!isPlainName(spot))
    throw fixedName(name === '' ? 'EBUSY' : name === '.' ? 'EINVAL' : 'ENOTEMPTY', path);
  const top = existingAt(draft, spot);
  checkRemovable(spot, top);
  if (!isFolder(top)) throw noFolderError(path);
  if (top.entries.size > 0 && !recursive) throw notEmpty(path);
  const doomed = [{ path: path.replace(/\/+$/, ''), folder: spot.folder, name, file: top }];
  for (const { path, file: folder } of doomed) {
    for (const { name, inode } of folder.entries.values()) {
      doomed.push({
        path: `${path}/${typeof folder.lock === 'string' ? `#${inode}` : name}`,
        folder,
        name,
        file: draft.file(inode),
      });
      checkRemovable(doomed.at(-1)!, draft.file(inode));
    }
  }
  for (const { path, folder, name, file } of doomed.reverse()) {
    draft.unlink(folder, name);
    onRemoved(path, file);
  }
}

function holds(folder: File | undefined, inner: File | undefined): boolean {
  while (inner && inner !== folder) inner = inner.parent;
  return inner !== undefined;
}

export async function rename(
  draft: Draft,
  oldPath: string,
  newPath: string,
  onRemoved: OnRemoved,
): Promise<void> {
  const from = await findSpot(draft, oldPath);
  const to = await findSpot(draft, newPath);
  for (const spot of [from, to]) if (!isPlainName(spot)) throw fixedName('EBUSY', spot.path);
  const file = existingAt(draft, from);
  const replaced = fileAt(draft, to);
  for (const { slash, path } of [from, to]) if (slash && !isFolder(file)) throw noFolderError(path);
  if (holds(file, to.folder))
    throw refusal('EINVAL', 'folder-into-itself', newPath, 'a folder cannot move into itself');
  if (holds(replaced, from.folder)) throw notEmpty(newPath);
  if (replaced === file) return;
  checkRemovable(from, file);
  checkChangeable(newPath, to.folder, true);
  if (replaced) {
    checkRemovable(to, replaced);
    if (isFolder(file) !== isFolder(replaced)) throw (isFolder(file) ? noFolderError : folderError)(newPath);
  }
  if (to.folder !== from.folder) checkAdmitted(newPath, to.folder, file);
  if (replaced) {
    if (replaced.entries.size > 0) throw notEmpty(newPath);
    draft.unlink(to.folder, to.name);
    onRemoved(newPath, replaced);
  }
  draft.addName(to.folder, to.name, draft.dropName(from.folder, from.name));
  draft.update(file, {});
}
