// Finds inodes by their entries and paths.
import { encodeName, printableName, UbiError } from '@ubi/media';
import { placeOf, type Blocks, type Place } from './blocks.ts';
import { Cache } from './cache.ts';
import { asLoss, damaged } from './damage.ts';
import {
  MAX_NAME_BYTES,
  readDirectory,
  sortedEntries,
  type Entry,
  type Listing,
  type RunOwners,
} from './directory.ts';
import { readInode, type Inode } from './inode.ts';
import { openTable } from './metadata.ts';
import type { Stat, Visit } from './types.ts';

/** As in Linux. */
const MAX_LINKS_FOLLOWED = 40;
/** Four times what Linux takes in one call. Without a bound, the paths of a deep chain grow quadratically. */
const MAX_PATH_LENGTH = 16384;
const CACHED_FOLDERS = 8;

export class Tree {
  readonly #blocks: Blocks;
  readonly #ids: Cache<number, number>;
  /** By number, of each inode that was met. Only an optional table would tell. */
  readonly #places = new Map<number, Place>();
  readonly #runOwners: RunOwners = new Map();
  readonly #listings = new Cache(CACHED_FOLDERS, async (folder: number) =>
    readDirectory(this.#blocks, await this.inodeOf({ inode: folder }), this.#runOwners),
  );

  constructor(blocks: Blocks) {
    const { idTable: start, idCount: count } = blocks.layout;
    const idAt = openTable(blocks, { of: 'owner', start, count, entryBytes: 4 });
    this.#blocks = blocks;
    this.#ids = new Cache(count, async (index) => (await idAt(index)).u32());
  }

  async root(): Promise<Inode> {
    const { inodeTable, rootReference } = this.#blocks.layout;
    const root = await this.#meet(placeOf(inodeTable, rootReference));
    if (!root.entries) throw damaged('the root of the SquashFS is no folder');
    return root;
  }

  async inodeOf({ inode }: Pick<Stat, 'inode'>): Promise<Inode> {
    const place = this.#places.get(inode);
    if (place) return this.#meet(place);
    throw new UbiError('EINVAL', 'foreign-stat', `inode ${inode} was not found through this reader`);
  }

  list(folder: Stat): Promise<Listing> {
    return this.#listings.get(folder.inode);
  }

  /** Finds what `path` names. Links are followed within the image, whose root is "/". */
  async resolve(path: string, followLast: boolean): Promise<Inode> {
    const refusal = (code: `E${string}`, reason: string, why: string) =>
      new UbiError(code, reason, `${printableName(path)}: ${why}`);
    const trail = [await this.root()];
    const names = path.split('/').reverse();
    for (let links = 0; names.length > 0;) {
      const name = names.pop()!;
      const { stat: folder } = trail.at(-1)!;
      if (folder.type !== 'directory')
        throw refusal('ENOTDIR', 'not-a-folder', 'a name on the way is no folder');
      if (name === '..' && trail.length > 1) trail.pop();
      if (/^\.{0,2}$/.test(name)) continue;
      if (encodeName(name).length > MAX_NAME_BYTES)
        throw refusal('ENAMETOOLONG', 'name-too-long', 'a name is too long');
      const { entries, loss } = await this.list(folder);
      const entry = entries.get(name);
      if (!entry) throw loss ?? refusal('ENOENT', 'no-such-file', 'no such file or folder in the image');
      const found = await this.#follow(entry);
      const { target } = found.stat;
      if (target === undefined || (names.length === 0 && !followLast)) trail.push(found);
      else if (++links > MAX_LINKS_FOLLOWED) throw refusal('ELOOP', 'link-loop', 'too many symbolic links');
      else {
        if (target.startsWith('/')) trail.length = 1;
        names.push(...target.split('/').reverse());
      }
    }
    return trail.at(-1)!;
  }

  /** Depth first, by name, a folder before what it holds. */
  async *walk(top: Stat, depth: number): AsyncGenerator<Visit> {
    const entered = new Set<number>();
    // For each folder that is being walked, the entries still to come, the last one first.
    const open: { prefix: string; entries: Entry[] }[] = [];
    for (let path = '', entry: Entry | undefined; ;) {
      try {
        if (path.length > MAX_PATH_LENGTH)
          throw damaged(`the path is longer than ${MAX_PATH_LENGTH} characters`);
        const stat = entry ? (await this.#follow(entry)).stat : top;
        if (entered.has(stat.inode))
          throw damaged(`folder ${stat.inode} is reached twice: the tree has a loop`);
        yield { state: 'found', path, stat };
        if (stat.type === 'directory' && open.length < depth) {
          entered.add(stat.inode);
          const listing = await this.list(stat);
          open.push({ prefix: path && `${path}/`, entries: sortedEntries(listing).reverse() });
          if (listing.loss) throw listing.loss;
        }
      } catch (error) {
        yield { state: 'lost', path, error: asLoss(error) };
      }
      while (open.at(-1)?.entries.length === 0) open.pop();
      const folder = open.at(-1);
      if (!folder) return;
      entry = folder.entries.pop()!;
      path = folder.prefix + entry.name;
    }
  }

  #follow(entry: Entry): Promise<Inode> {
    return this.#meet(entry.place, entry);
  }

  /** Two inodes of one number would be taken for hard links. */
  async #meet(place: Place, entry?: Entry): Promise<Inode> {
    const found = await readInode(this.#blocks, place, (index) => this.#ids.get(index));
    const { inode, type } = found.stat;
    if (entry && (entry.inode !== inode || entry.type !== type))
      throw damaged(`the entry for inode ${entry.inode} leads to another`);
    const known = this.#places.get(inode) ?? place;
    if (known.block !== place.block || known.offset !== place.offset)
      throw damaged(`two inodes have the number ${inode}`);
    this.#places.set(inode, known);
    return found;
  }
}
