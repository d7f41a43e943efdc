// What the shell's mv, ln, chmod and chown add to the system's calls.
import { printableName, UbiError } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';
import type { UbifsEditor } from '@ubi/ubifs/write';
import type { ModeChange } from './mode.ts';
import { moveByCopy } from './move-by-copy.ts';

/** As in Linux. */
const MAX_LINKS_FOLLOWED = 40;

/** With its last slash. */
const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);
const lastName = (path: string) => path.split('/').findLast(Boolean) ?? '';
export const inside = (folder: string, name: string) => `${folder.replace(/\/+$/, '')}/${name}`;

/** Whatever keeps a path from being found, the call that takes it next will say it. */
const look = (found: Promise<Stat>) => found.catch(() => undefined);

/** Where `source` goes: to `path`, or under its own name into the folder that is there. */
export async function destinationOf(fs: UbifsEditor, source: string, path: string): Promise<string> {
  return (await look(fs.stat(path)))?.type === 'directory' ? inside(path, lastName(source)) : path;
}

const sameFile = (one: string, other: string) =>
  new UbiError('EINVAL', 'same-file', `${printableName(one)} and ${printableName(other)} are the same file.`);

async function refuseSameFile(fs: UbifsEditor, one: string, other: string): Promise<void> {
  const [found, there] = [await fs.lstat(one), await look(fs.lstat(other))];
  // A link that took the place of its own target would lead nowhere.
  if (!there || ![found, await look(fs.stat(one))].some((stat) => stat?.inode === there.inode)) return;
  throw sameFile(one, other);
}

/** Whether a symbolic link at `path` would lead back to that very name. Another name of the file does not count. */
async function leadsBack(fs: UbifsEditor, target: string | undefined, path: string): Promise<boolean> {
  const folderInode = async (of: string) => (await look(fs.stat(`${folderOf(of)}.`)))?.inode;
  for (let at = path, followed = 0; target !== undefined && followed < MAX_LINKS_FOLLOWED; followed++) {
    at = target.startsWith('/') ? target : folderOf(at) + target;
    if (lastName(at) === lastName(path) && (await folderInode(at)) === (await folderInode(path))) return true;
    target = (await look(fs.lstat(at)))?.target;
  }
  return false;
}

/** Returns the new path. What moves into an encrypted folder from elsewhere is copied, and so encrypted. */
export async function move(fs: UbifsEditor, oldPath: string, newPath: string): Promise<string> {
  const path = await destinationOf(fs, oldPath, newPath);
  await refuseSameFile(fs, oldPath, path);
  try {
    await fs.rename(oldPath, path);
  } catch (error) {
    if (!(error instanceof UbiError && error.code === 'EXDEV')) throw error;
    await moveByCopy(fs, oldPath, path);
  }
  return path;
}

/** Returns the link's path. With `replace`, it takes the place of a file or a link, even one to a folder. */
export async function makeLink(
  fs: UbifsEditor,
  target: string,
  given: string,
  { symbolic, replace }: { readonly symbolic?: boolean; readonly replace?: boolean } = {},
): Promise<string> {
  const replacesLink = replace && (await look(fs.lstat(given)))?.type === 'symlink';
  const path = replacesLink ? given : await destinationOf(fs, target, given);
  if (replace && !symbolic) await refuseSameFile(fs, target, path);
  if (replace && symbolic && (await look(fs.lstat(path))) && (await leadsBack(fs, target, path)))
    throw sameFile(target, path);
  if (replace) await fs.rm(path, { force: true });
  await (symbolic ? fs.symlink(target, path) : fs.link(target, path));
  return path;
}

/** What `path` leads to, and with `recursive` all below it. Links below it are not followed. */
async function reach(fs: UbifsEditor, path: string, recursive = false): Promise<[string, Stat][]> {
  if (!recursive) return [[path, await fs.stat(path)]];
  const found: [string, Stat][] = [];
  for await (const visit of fs.walk(path)) {
    if (visit.state === 'lost') throw visit.error;
    found.push([visit.path ? inside(path, visit.path) : path, visit.stat]);
  }
  return found;
}

interface Depth {
  readonly recursive?: boolean;
}

export async function changeMode(
  fs: UbifsEditor,
  top: string,
  change: ModeChange,
  { recursive }: Depth = {},
) {
  for (const [path, stat] of await reach(fs, top, recursive))
    if (stat.type !== 'symlink' && change(stat) !== stat.mode) await fs.chmod(path, change(stat));
}

export async function changeOwner(
  fs: UbifsEditor,
  top: string,
  owner: { readonly uid?: number; readonly gid?: number },
  { recursive }: Depth = {},
) {
  for (const [path, stat] of await reach(fs, top, recursive)) {
    const { uid = stat.uid, gid = stat.gid } = owner;
    if (uid !== stat.uid || gid !== stat.gid)
      await fs[stat.type === 'symlink' ? 'lchown' : 'chown'](path, uid, gid);
  }
}
