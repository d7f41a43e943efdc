// Makes a file system match a folder that was unpacked from it, and keeps all that the folder cannot hold.
import { printableName, UbiError, warned, type Warned, type Warning } from '@ubi/media';
import type { UbifsEditor } from '@ubi/ubifs/write';
import type { FileSystem } from '../file-system.ts';
import { newMode, type HostFolder } from './host-folder.ts';
import { orMissing } from './missing.ts';
import { pairUp, unreadable, type Local, type Pair, type Pairing } from './pairing.ts';
import { remake, replaceByLink } from './put.ts';
import { findDoubts, type RemovedTree } from './repack-doubts.ts';
import { sameContent } from './same-content.ts';

export interface RepackOptions {
  /** Takes owners from the folder too. */
  readonly owners?: boolean;
  /** Goes on in spite of `doubts`. */
  readonly force?: boolean;
}

export interface RepackChange {
  readonly path: string;
  readonly change: 'added' | 'removed' | 'changed';
  /** Of what is changed. `links` is a hard link that becomes a file of its own. */
  readonly fields?: readonly ('content' | 'target' | 'mode' | 'owner' | 'links')[];
}

export interface Repacked extends Warned {
  /** By path. */
  readonly changes: readonly RepackChange[];
  /** Why the folder may be misleading. Each ends a sentence that starts with "This would". */
  readonly doubts: readonly string[];
}

const SET_IDS = 0o6000;

/** What a name that is in both should be like. */
interface Wanted extends Pair {
  readonly isRewritten: boolean;
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
}

function wantedMode({ stat, host: { mode } }: Pair): number {
  if (mode === undefined || stat.type === 'symlink') return stat.mode;
  // A folder on the host may have inherited a set-gid bit. A file has one only if someone gave it.
  return (stat.mode & SET_IDS) | (mode & (stat.type === 'directory' ? 0o1777 : 0o7777));
}

class Plan {
  readonly changes: RepackChange[] = [];
  readonly steps: ((fs: UbifsEditor) => Promise<void>)[] = [];
  readonly warnings: Warning[] = [];
  readonly #fs: FileSystem;
  readonly #folder: HostFolder;
  readonly #owners: boolean;
  /** For each of the host's files, a path that has it by the time that names are added. */
  readonly #pathOf = new Map<string | undefined, string>();

  constructor(fs: FileSystem, folder: HostFolder, { owners = false }: RepackOptions) {
    [this.#fs, this.#folder, this.#owners] = [fs, folder, owners];
  }

  async remove(top: Pairing['removed'][number]): Promise<RemovedTree> {
    const tree = [];
    for await (const visit of this.#fs.walk(top.stat))
      if (visit.state === 'found')
        tree.push({ path: visit.path ? `${top.path}/${visit.path}` : top.path, stat: visit.stat });
    for (const { path } of tree) this.changes.push({ path, change: 'removed' });
    this.steps.push((fs) => fs.rm(top.path, { recursive: true }));
    return tree;
  }

  async #wanted(pair: Pair): Promise<Wanted> {
    const { path, stat, host } = pair;
    let isSame: boolean | undefined = stat.target === host.target;
    if (stat.type === 'file') {
      const compare = () => sameContent(this.#fs.extents(stat), this.#folder.read(host.local));
      isSame = stat.size === host.size && (await orMissing(compare(), 'EACCES'));
      if (isSame === undefined) this.warnings.push(unreadable(path));
    }
    const { uid = stat.uid, gid = stat.gid } = this.#owners ? host : {};
    return { ...pair, isRewritten: isSame === false, mode: wantedMode(pair), uid, gid };
  }

  async #areAlike(a: Wanted, b: Wanted): Promise<boolean> {
    if ((['isRewritten', 'mode', 'uid', 'gid'] as const).some((field) => a[field] !== b[field])) return false;
    if (!a.isRewritten || (a.host.identity !== undefined && a.host.identity === b.host.identity)) return true;
    if (a.stat.type === 'symlink' || a.host.size !== b.host.size)
      return a.stat.type === 'symlink' && a.host.target === b.host.target;
    return sameContent(this.#folder.read(a.host.local), this.#folder.read(b.host.local));
  }

  #write(fs: UbifsEditor, path: string, { local, size }: Local, options = {}): Promise<void> {
    return fs.writeFile(path, this.#folder.read(local), { ...options, size });
  }

  /** `names` stay, or become, the names of one file. With `leaves`, that is another than they had. */
  #change(names: readonly Wanted[], leaves: boolean): void {
    const { path, stat, host, isRewritten, mode, uid, gid } = names[0]!;
    const isLink = stat.type === 'symlink';
    const fields = [
      isRewritten && (isLink ? 'target' : 'content'),
      mode !== stat.mode && 'mode',
      (uid !== stat.uid || gid !== stat.gid) && 'owner',
      leaves && 'links',
    ].filter(Boolean) as NonNullable<RepackChange['fields']>;
    for (const name of names)
      if (name.host.identity !== undefined) this.#pathOf.set(name.host.identity, name.path);
    if (fields.length === 0) return;
    for (const { path } of names) this.changes.push({ path, change: 'changed', fields });
    const isRemade = leaves || (isLink && isRewritten);
    this.steps.push(async (fs) => {
      if (isRemade && isLink) await replaceByLink(fs, path, host.target!);
      else if (isRemade) await remake(fs, path, () => this.#write(fs, path, host, { mode, uid, gid }));
      else if (isRewritten) await this.#write(fs, path, host);
      if (fields.includes('owner')) await fs.lchown(path, uid, gid);
      if (fields.includes('mode')) await fs.chmod(path, mode);
      for (const twin of isRemade ? names.slice(1) : []) {
        await fs.unlink(twin.path);
        await fs.link(path, twin.path);
      }
    });
  }

  /** Takes all names of one inode. Editors, git and copies part hard links, so only what they hold can part them here. */
  async update(pairs: readonly Pair[]): Promise<void> {
    const groups: Wanted[][] = [];
    for (const pair of pairs) {
      const wanted = await this.#wanted(pair);
      let index = 0;
      while (index < groups.length && !(await this.#areAlike(groups[index]![0]!, wanted))) index++;
      (groups[index] ??= []).push(wanted);
    }
    // The names that differ least keep the inode.
    const distance = ({ isRewritten, mode, uid, gid, stat }: Wanted) =>
      2 * +isRewritten + +(mode !== stat.mode || uid !== stat.uid || gid !== stat.gid);
    groups.sort(([a], [b]) => distance(a!) - distance(b!));
    for (const [index, names] of [...groups.entries()].reverse()) this.#change(names, index > 0);
  }

  add({ path, host }: Pairing['added'][number]): void {
    const twin = this.#pathOf.get(host.identity);
    if (host.identity !== undefined) this.#pathOf.set(host.identity, path);
    const options = { mode: newMode(host), ...(this.#owners && { uid: host.uid, gid: host.gid }) };
    this.changes.push({ path, change: 'added' });
    this.steps.push((fs) => {
      if (twin !== undefined) return fs.link(twin, path);
      if (host.type === 'directory') return fs.mkdir(path, options);
      return host.type === 'symlink'
        ? fs.symlink(host.target!, path, options)
        : this.#write(fs, path, host, options);
    });
  }
}

function warnOfNewModes(added: Pairing['added']): Warning | false {
  const odd = added.filter(
    ({ host }) => host.type !== 'symlink' && (host.mode ?? newMode(host)) !== newMode(host),
  );
  const others = odd.length > 1 ? ` and ${odd.length - 1} more` : '';
  return (
    odd.length > 0 && {
      reason: 'default-mode',
      message: `New names get the mode 644 or 755, which is not the folder's for ${printableName(odd[0]!.path)}${others}. A second repack takes the folder's.`,
    }
  );
}

async function plan(fs: FileSystem, folder: HostFolder, options: RepackOptions) {
  if (fs.damage[0]) throw fs.damage[0];
  const { pairs, removed, added, warnings } = await pairUp(fs, folder);
  const planned = new Plan(fs, folder, options);
  const trees = [];
  for (const top of removed) trees.push(await planned.remove(top));
  const byInode = new Map<number, Pair[]>();
  for (const pair of pairs) byInode.set(pair.stat.inode, [...(byInode.get(pair.stat.inode) ?? []), pair]);
  for (const names of byInode.values()) await planned.update(names);
  for (const name of added) planned.add(name);

  const changes = planned.changes.sort((a, b) => (a.path < b.path ? -1 : +(a.path > b.path)));
  const newModes = changes.filter(({ fields }) => fields?.includes('mode')).map(({ path }) => path);
  const doubts = findDoubts(trees, newModes, pairs);
  const report = { changes, doubts, ...warned([...warnings, ...planned.warnings, warnOfNewModes(added)]) };
  return { report, steps: planned.steps };
}

/** What `repack` would do. */
export async function planRepack(
  fs: FileSystem,
  folder: HostFolder,
  options: RepackOptions = {},
): Promise<Repacked> {
  return (await plan(fs, folder, options)).report;
}

/** Rewrites only what differs. Times are not compared. */
export async function repack(
  fs: UbifsEditor,
  folder: HostFolder,
  options: RepackOptions = {},
): Promise<Repacked> {
  const { report, steps } = await plan(fs, folder, options);
  if (report.doubts.length > 0 && !options.force) {
    const message = `Nothing was changed. This would ${report.doubts.join('; and ')}. \`dryRun\` lists it all, and \`force\` does it.`;
    throw new UbiError('EINVAL', 'doubtful-folder', message);
  }
  for (const step of steps) await step(fs);
  return report;
}
