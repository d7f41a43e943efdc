import { pickPaths, type FileSystem } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import { findTyped } from '../../flags/typed-path.ts';

/** Narrows each file system to those of the paths that it has. Refuses a path that none has. */
export async function narrow(
  byFolder: ReadonlyMap<string, FileSystem>,
  typedPaths: readonly string[],
): Promise<Map<string, FileSystem>> {
  const had = new Map([...byFolder.keys()].map((folder) => [folder, [] as string[]]));
  for (const typed of typedPaths) {
    const absences: UbiError[] = [];
    for (const [folder, fs] of byFolder) {
      try {
        had.get(folder)!.push((await findTyped(typed, (path) => fs.lstat(path))).path);
      } catch (error) {
        if (!(error instanceof UbiError)) throw error;
        // Damage on the way is told in its place, and costs no other path.
        if (error.code === 'ENOENT' || error.code === 'ENOTDIR') absences.push(error);
        else had.get(folder)!.push(typed);
      }
    }
    if (absences[0] && absences.length === byFolder.size) throw absences[0];
  }
  const used = [...had].filter(([, paths]) => paths.length > 0);
  return new Map(used.map(([folder, paths]) => [folder, pickPaths(byFolder.get(folder)!, paths)]));
}
