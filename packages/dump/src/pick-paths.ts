// A part of a file system, for whatever walks it from the root.
import { UbiError } from '@ubi/media';
import type { Stat, Visit } from '@ubi/ubifs';
import type { FileSystem } from './file-system.ts';

/** A name that is asked for, or lies on the way to one. */
interface Pick {
  wanted: boolean;
  /** Whether a symbolic link here stands for the folder that it leads to. */
  isEntered: boolean;
  readonly below: Map<string, Pick>;
}

const newPick = (): Pick => ({ wanted: false, isEntered: false, below: new Map() });
const join = (folder: string, name: string) => (folder && name ? `${folder}/${name}` : folder || name);

function add(root: Pick, path: string): void {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  let pick = root;
  for (const name of names) {
    pick.isEntered = true;
    if (!pick.below.has(name)) pick.below.set(name, newPick());
    pick = pick.below.get(name)!;
  }
  pick.wanted = true;
  pick.isEntered ||= path.endsWith('/');
}

async function* walkAll(fs: FileSystem, path: string, stat: Stat): AsyncGenerator<Visit> {
  for await (const visit of fs.walk(stat)) yield { ...visit, path: join(path, visit.path) };
}

async function* walkPicked(fs: FileSystem, path: string, pick: Pick): AsyncGenerator<Visit> {
  let stat: Stat | undefined;
  try {
    stat = await (pick.isEntered ? fs.stat(path) : fs.lstat(path));
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
    yield { state: 'lost', path, error };
  }
  if (stat && pick.below.size === 0) yield* walkAll(fs, path, stat);
  else if (stat) {
    for await (const visit of fs.walk(stat, { depth: pick.wanted ? 1 : 0 })) {
      if (pick.below.has(visit.path)) pick.below.get(visit.path)!.wanted = true;
      else if (visit.path && visit.state === 'found') yield* walkAll(fs, join(path, visit.path), visit.stat);
      else yield { ...visit, path: join(path, visit.path) };
    }
  }
  for (const [name, below] of [...pick.below].sort(([a], [b]) => (a < b ? -1 : 1)))
    yield* walkPicked(fs, join(path, name), below);
}

/**
 * The same file system, but a walk from its root meets only these paths, all below them and the folders on the way.
 * A symbolic link on the way, or before a final slash, stands for its folder.
 */
export function pickPaths(fs: FileSystem, paths: readonly string[]): FileSystem {
  const root = newPick();
  for (const path of paths) add(root, path);
  return {
    ...fs,
    walk: (top, options) => ((top ?? options) ? fs.walk(top, options) : walkPicked(fs, '', root)),
  };
}
