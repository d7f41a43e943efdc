import type { Stat } from '@ubi/ubifs';
import type { UbifsEditor } from '@ubi/ubifs/write';
import { orMissing } from './missing.ts';

async function copyOne(fs: UbifsEditor, stat: Stat, path: string): Promise<void> {
  const { type, mode, uid, gid, size, device } = stat;
  if (type === 'file') await fs.writeFile(path, fs.extents(stat), { mode, uid, gid, size });
  else if (type === 'symlink') await fs.symlink(await fs.readlink(stat), path, { uid, gid });
  else if (type !== 'directory') await fs.mknod(path, type, { mode, uid, gid, device });
  else {
    await fs.mkdir(path, { uid, gid });
    // Not by `mkdir`, which would add a set-gid bit from the folder above.
    await fs.chmod(path, mode);
  }
  for (const [name, value] of await fs.attributes(stat)) await fs.setAttribute(path, name, value);
}

/** As mv does between two file systems, with owners, modes, times, attributes, holes and hard links. */
export async function moveByCopy(fs: UbifsEditor, oldPath: string, newPath: string): Promise<void> {
  const [top, replaced] = [await fs.lstat(oldPath), await orMissing(fs.lstat(newPath))];
  const found: { path: string; stat: Stat }[] = [];
  for await (const visit of fs.walk(top)) {
    if (visit.state === 'lost') throw visit.error;
    found.push({ path: visit.path ? `${newPath}/${visit.path}` : newPath, stat: visit.stat });
  }
  if (replaced) await fs[replaced.type === 'directory' ? 'rmdir' : 'unlink'](newPath);
  const copies = new Map<number, string>();
  for (const { path, stat } of found) {
    const twin = copies.get(stat.inode);
    await (twin === undefined ? copyOne(fs, stat, path) : fs.link(twin, path));
    copies.set(stat.inode, path);
  }
  // Last, since each new name changes the time of its folder.
  for (const { path, stat } of found) await fs.lutimes(path, stat.atime, stat.mtime);
  await fs.rm(oldPath, { recursive: true });
}
