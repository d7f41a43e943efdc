import { encodeName, UbiError } from '@ubi/media';
import { isLoss } from '../damage.ts';
import { isFileName } from '../format/entry.ts';
import { fillHoles, type Extent } from './extents.ts';
import type { Stat } from '../format/inode.ts';
import { concat, TAR_BLOCK, tarHeader, type Member } from './tar-header.ts';
import type { Ubifs } from './ubifs.ts';
import type { Loss } from './walk.ts';

/** Any file system with these calls will do. */
type Files = Omit<Ubifs, 'superblock'>;

/** A header cannot be taken back, so a file is checked first. Above this size it is then read again. */
const MAX_HELD_BYTES = 8 << 20;
/** Smaller holes are written as zeros, which every tar understands. */
const SPARSE_FROM_BYTES = 1 << 20;

export interface TarOptions {
  /** Only this folder of the file system. In the archive it lies at the top, under its own name. */
  readonly folder?: string;
  /** Hears of all that is left out for being damaged or encrypted. Without it, the first loss is thrown. */
  readonly onLoss?: (loss: Loss) => void;
  /** Hears of each socket, which tar has no way to hold. */
  readonly onSocket?: (path: string) => void;
}

/** Reads all of a file, to learn that it is intact and where its data lies. */
async function survey(fs: Files, stat: Stat) {
  const runs: { offset: number; length: number }[] = [];
  const held: Extent[] = [];
  let dataBytes = 0;
  for await (const extent of fs.extents(stat)) {
    const last = runs.at(-1);
    if (last && last.offset + last.length === extent.offset) last.length += extent.bytes.length;
    else runs.push({ offset: extent.offset, length: extent.bytes.length });
    dataBytes += extent.bytes.length;
    if (dataBytes <= MAX_HELD_BYTES) held.push(extent);
  }
  return { runs, dataBytes, extents: dataBytes <= MAX_HELD_BYTES ? held : fs.extents(stat) };
}

async function* fileMember(member: Member, { runs, dataBytes, extents }: Awaited<ReturnType<typeof survey>>) {
  const { size } = member.stat;
  let storedBytes = size;
  if (size - dataBytes < SPARSE_FROM_BYTES) {
    yield tarHeader({ ...member, storedBytes });
    yield* fillHoles(extents, 0, size);
  } else {
    const lines = [...runs, { offset: size, length: 0 }].map(
      ({ offset, length }) => `${offset}\n${length}\n`,
    );
    const map = concat([encodeName(`${lines.length}\n${lines.join('')}`)], TAR_BLOCK);
    storedBytes = map.length + dataBytes;
    yield tarHeader({ ...member, storedBytes, sparse: true });
    yield map;
    for await (const { bytes } of extents) yield bytes;
  }
  if (storedBytes % TAR_BLOCK) yield new Uint8Array(TAR_BLOCK - (storedBytes % TAR_BLOCK));
}

async function* members(fs: Files, top: string, { folder, onLoss, onSocket }: TarOptions) {
  const lose = (path: string, error: unknown) => {
    if (!onLoss || !isLoss(error)) throw error;
    onLoss({ path, error });
    return undefined;
  };
  const prefix = top ? `${top}/` : '';
  for (const error of fs.damage) lose(top, error);
  const firstNames = new Map<number, string>();
  for await (const visit of fs.walk(folder)) {
    const shown = visit.path ? prefix + visit.path : top;
    if (visit.state === 'lost') {
      lose(shown, visit.error);
      continue;
    }
    const { stat } = visit;
    const path = `./${shown}${shown && stat.type === 'directory' ? '/' : ''}`;
    const sameAs = firstNames.get(stat.inode);
    if (stat.type === 'socket') onSocket?.(shown);
    else if (stat.encrypted && stat.type === 'symlink')
      await fs.readlink(stat).catch((error) => lose(shown, error));
    else if (sameAs) yield tarHeader({ path, stat, storedBytes: 0, attributes: new Map(), sameAs });
    else {
      const content = stat.type === 'file' && (await survey(fs, stat).catch((error) => lose(shown, error)));
      if (content === undefined) continue;
      const attributes = await fs.attributes(stat).catch((error) => lose(shown, error));
      const member: Member = { path, stat, storedBytes: 0, attributes: attributes ?? new Map() };
      if (content) yield* fileMember(member, content);
      else yield tarHeader(member);
      if (stat.type !== 'directory') firstNames.set(stat.inode, path);
    }
  }
}

/**
 * A pax archive with owners, modes, times, devices, hard links, holes and extended attributes: of one file
 * system, or of several, each in the folder that its key names.
 */
export async function* toTar(
  from: Files | ReadonlyMap<string, Files>,
  options: TarOptions = {},
): AsyncGenerator<Uint8Array> {
  if ('walk' in from) {
    const name = options.folder?.split('/').findLast(Boolean) ?? '';
    yield* members(from, isFileName(name) ? name : '', options);
  } else {
    const astray = [...from.keys()].find((name) => !isFileName(name));
    if (astray !== undefined) throw new UbiError('EINVAL', 'bad-name', `"${astray}" cannot name a folder`);
    for (const [name, fs] of from) yield* members(fs, name, options);
  }
  yield new Uint8Array(2 * TAR_BLOCK);
}
