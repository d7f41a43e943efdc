// Compares two file systems name by name.
import { UbiError } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';
import type { FileSystem } from '../file-system.ts';
import { sameContent } from './same-content.ts';

export interface FieldDifference {
  readonly field: string;
  /** The two values. `content` has none, and an attribute none on the side that lacks it. */
  readonly from?: string;
  readonly to?: string;
}

export interface FileDifference {
  readonly path: string;
  readonly change: 'added' | 'removed' | 'changed';
  readonly fields: readonly FieldDifference[];
}

export type Fields = Readonly<Record<string, string | undefined>>;
type OnLoss = (path: string, error: UbiError) => void;

export function diffFields(a: Fields, b: Fields): FieldDifference[] {
  const fields = Object.keys({ ...a, ...b }).filter((field) => a[field] !== b[field]);
  return fields.map((field) => ({ field, from: a[field], to: b[field] }));
}

function timeOf({ seconds, nanoseconds }: Stat['mtime']): string {
  const fraction = nanoseconds ? `.${`${nanoseconds}`.padStart(9, '0')}` : '';
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime())
    ? `${seconds}${fraction}`
    : date.toISOString().replace('.000', fraction);
}

const hex = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

interface Tree {
  readonly fs: FileSystem;
  readonly stats: Map<string, Stat>;
  /** By inode, of all but folders. */
  readonly names: Map<number, string[]>;
  /** Paths at or below which names are unknown. */
  readonly lost: Set<string>;
}

async function listTree(fs: FileSystem, onLoss: OnLoss): Promise<Tree> {
  const tree: Tree = { fs, stats: new Map(), names: new Map(), lost: new Set() };
  for (const error of fs.damage) onLoss('/', error);
  for await (const visit of fs.walk()) {
    const path = `/${visit.path}`;
    if (visit.state === 'lost') {
      tree.lost.add(path);
      onLoss(path, visit.error);
      continue;
    }
    tree.stats.set(path, visit.stat);
    if (!tree.names.get(visit.stat.inode)?.push(path)) tree.names.set(visit.stat.inode, [path]);
  }
  return tree;
}

function isUnknown({ lost }: Tree, path: string): boolean {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1))
    if (lost.has(path.slice(0, end))) return true;
  return lost.has('/');
}

/** Inode numbers, and the times of access and of change, differ between any two builds and are left out. */
async function fieldsOf({ fs, names }: Tree, stat: Stat, other: Tree): Promise<Fields> {
  const { type, mode, uid, gid, size, target, device } = stat;
  const attributes = [...(await fs.attributes(stat))].map(
    ([name, value]) => [`attribute ${name}`, hex(value)] as const,
  );
  const twins = names.get(stat.inode)!;
  return {
    type,
    size: type === 'file' ? `${size}` : undefined,
    target,
    device: device && `${device.major}:${device.minor}`,
    mode: mode.toString(8),
    owner: `${uid}:${gid}`,
    links: type === 'directory' ? undefined : `${twins.length}`,
    // Tells apart links that are equal in number, but between other names.
    'first name': twins.find((path) => other.stats.has(path)),
    mtime: timeOf(stat.mtime),
    ...Object.fromEntries(attributes),
  };
}

async function diffFile(a: Tree, b: Tree, path: string): Promise<FieldDifference[]> {
  const [one, other] = [a.stats.get(path)!, b.stats.get(path)!];
  const fields = diffFields(await fieldsOf(a, one, b), await fieldsOf(b, other, a));
  if (one.type !== other.type) return fields;
  // It throws if the target is encrypted.
  if (one.type === 'symlink') await Promise.all([a.fs.readlink(one), b.fs.readlink(other)]);
  if (one.type !== 'file') return fields;
  const isSame = one.size === other.size && (await sameContent(a.fs.extents(one), b.fs.extents(other)));
  return isSame ? fields : [{ field: 'content' }, ...fields];
}

/** By path. What cannot be read is a loss, and neither the same nor different. */
export async function diffFiles(
  one: FileSystem,
  other: FileSystem,
  onLoss: OnLoss,
): Promise<FileDifference[]> {
  const [a, b] = [await listTree(one, onLoss), await listTree(other, onLoss)];
  const differences: FileDifference[] = [];
  for (const path of [...new Set([...a.stats.keys(), ...b.stats.keys()])].sort()) {
    const lacking = [a, b].find(({ stats }) => !stats.has(path));
    if (lacking) {
      if (!isUnknown(lacking, path))
        differences.push({ path, change: lacking === a ? 'added' : 'removed', fields: [] });
      continue;
    }
    try {
      const fields = await diffFile(a, b, path);
      if (fields.length > 0) differences.push({ path, change: 'changed', fields });
    } catch (error) {
      if (!(error instanceof UbiError)) throw error;
      onLoss(path, error);
    }
  }
  return differences;
}
