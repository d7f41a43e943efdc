// Sets each name of a file system beside the same name in a folder that was unpacked from it.
import { printableName, type Warning } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';
import type { FileSystem } from '../file-system.ts';
import { below, byName, isPortable, type HostEntry, type HostFolder } from './host-folder.ts';
import { orMissing } from './missing.ts';
import { skipped } from './put.ts';

/** `local` is the path in the folder, which may be in another form of Unicode. */
export interface Local extends HostEntry {
  readonly local: string;
}

export interface Pair {
  readonly path: string;
  readonly stat: Stat;
  readonly host: Local;
}

/** Paths start with a slash. In each list, a folder comes before what it holds. */
export interface Pairing {
  /** In both, and of one type. */
  readonly pairs: Pair[];
  /** Each stands for all below it too. */
  readonly removed: { readonly path: string; readonly stat: Stat }[];
  readonly added: Omit<Pair, 'stat'>[];
  readonly warnings: Warning[];
}

export const unreadable = (path: string): Warning => ({
  reason: 'unreadable-in-folder',
  message: `${printableName(path)} may not be read in the folder, and is left as it is.`,
});

/** The name as a disk sees it that ignores case and the form of Unicode. */
const folded = (name: string) => name.normalize().toLowerCase();

function groupByFolded<T extends { name: string }>(items: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(folded(item.name), [...(groups.get(folded(item.name)) ?? []), item]);
  return groups;
}

export async function pairUp(fs: FileSystem, folder: HostFolder): Promise<Pairing> {
  const pairing: Pairing = { pairs: [], removed: [], added: [], warnings: [] };
  const { pairs, removed, added, warnings } = pairing;
  const list = async (local: string) =>
    (await folder.list(local))
      .map((entry): Local => ({ ...entry, local: below(local, entry.name) }))
      .sort(byName);

  async function add(path: string, host: Local): Promise<void> {
    if (!isPortable(host)) return void warnings.push(skipped(host.local));
    if (path === '/.git')
      return void warnings.push({ reason: 'git-skipped', message: "The folder's .git was left out." });
    added.push({ path, host });
    if (host.type === 'directory')
      for (const child of await list(host.local)) await add(`${path}/${child.name}`, child);
  }

  /** Where git cannot make links, it writes each as a file that holds the target. */
  async function standsForLink({ target }: Stat, { type, size, local }: Local): Promise<boolean> {
    if (target === undefined || type !== 'file' || size > 4096) return false;
    let text = '';
    for await (const { bytes } of folder.read(local)) text += new TextDecoder().decode(bytes);
    return text === target;
  }

  async function pair(path: string, stat: Stat, host: Local | undefined): Promise<void> {
    const isUnpacked = isPortable(stat) && !(stat.encrypted && stat.type !== 'directory');
    if (!isUnpacked) {
      if (!host || host.type === stat.type) return;
      const message = `${printableName(path)} cannot be unpacked, so the folder's file of that name was left out.`;
      warnings.push({ reason: 'kept-from-image', message });
    } else if (!host) {
      if (folder.canHold?.(path.slice(1)) ?? true) removed.push({ path, stat });
    } else if (host.type === stat.type) {
      pairs.push({ path, stat, host });
      if (stat.type === 'directory') await pairFolder(path, stat, host.local);
    } else if (!isPortable(host)) warnings.push(skipped(host.local));
    else if (!(await standsForLink(stat, host))) {
      removed.push({ path, stat });
      await add(path, host);
    }
  }

  async function pairFolder(path: string, stat: Stat, local: string): Promise<void> {
    const hosts = path ? await orMissing(list(local), 'EACCES') : await list(local);
    if (!hosts) return void warnings.push(unreadable(path));
    const names = [];
    for await (const visit of fs.walk(stat, { depth: 1 })) {
      if (visit.state === 'found') names.push({ name: visit.path, stat: visit.stat });
      else if (visit.error.code !== 'ENOKEY') throw visit.error;
    }
    if (stat.encrypted && names.length === 1) {
      const message = `${printableName(path || '/')} is encrypted, and is left as it is.`;
      return void warnings.push({ reason: 'kept-from-image', message });
    }
    const unpaired = new Set(hosts);
    const hostGroups = groupByFolded(hosts);
    for (const [key, group] of groupByFolded(names.slice(1))) {
      const candidates = hostGroups.get(key) ?? [];
      const unpacked = group.filter(({ stat }) => isPortable(stat));
      // The disk, or one that the folder has passed through, made one file of several. Nobody knows whose it is.
      if (candidates.length > 0 && candidates.length < unpacked.length) {
        const paths = group.map(({ name }) => printableName(`${path}/${name}`)).join(' and ');
        const message = `${paths} collide on a disk that ignores case, and the folder lacks one. They are left as they are.`;
        warnings.push({ reason: 'names-collide', message });
        for (const host of candidates) unpaired.delete(host);
        continue;
      }
      for (const { name, stat } of group) {
        const host =
          candidates.find((host) => host.name === name) ??
          candidates.find((host) => group.length === 1 && host.name.normalize() === name.normalize());
        if (host) unpaired.delete(host);
        await pair(`${path}/${name}`, stat, host);
      }
    }
    for (const host of unpaired) await add(`${path}/${host.name}`, host);
  }

  // The folder itself is not compared: it may have been there before, with a mode and an owner of its own.
  await pairFolder('', await fs.stat('/'), '');
  return pairing;
}
