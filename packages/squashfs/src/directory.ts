// A folder's entries come in runs. A run's header names the block that holds all its inodes.
import { decodeName, printableName, type UbiError } from '@ubi/media';
import type { Blocks, Place } from './blocks.ts';
import { asLoss, damaged } from './damage.ts';
import { TYPES, type Inode } from './inode.ts';
import { Cursor } from './metadata.ts';
import type { DirectoryEntry } from './types.ts';

const [RUN_HEADER_BYTES, ENTRY_BYTES] = [12, 8];
const MAX_RUN_ENTRIES = 256;
export const MAX_NAME_BYTES = 256;
/** A folder's size counts three bytes for "." and "..", which are not stored. */
const UNSTORED_BYTES = 3;
/** Entries compress so well that a small image could fill any memory with them. This holds half a million. */
const MAX_FOLDER_BYTES = 16 << 20;

export interface Entry extends DirectoryEntry {
  /** Of its inode. */
  readonly place: Place;
}

export interface Listing {
  readonly entries: ReadonlyMap<string, Entry>;
  /** Why some are missing. */
  readonly loss?: UbiError;
}

/** By its place, the folder that each run was read for. Folders that shared runs would multiply the tree. */
export type RunOwners = Map<string, number>;

async function* storedEntries(
  blocks: Blocks,
  { stat, entries }: Inode,
  owners: RunOwners,
): AsyncGenerator<Entry> {
  if (stat.size > MAX_FOLDER_BYTES) throw damaged(`the folder claims ${stat.size} bytes of entries`);
  const cursor = new Cursor(blocks, entries!);
  for (let left = stat.size - UNSTORED_BYTES; left > 0;) {
    const place = `${cursor.place.block}:${cursor.place.offset}`;
    if ((owners.get(place) ?? stat.inode) !== stat.inode)
      throw damaged("the folder claims another's entries");
    owners.set(place, stat.inode);
    const run = await cursor.fields(RUN_HEADER_BYTES);
    const [count, block, baseInode] = [run.u32() + 1, blocks.layout.inodeTable + run.u32(), run.u32()];
    if (count > MAX_RUN_ENTRIES) throw damaged(`the folder claims a run of ${count} entries`);
    left -= RUN_HEADER_BYTES;
    for (let index = 0; index < count; index++) {
      const fields = await cursor.fields(ENTRY_BYTES);
      const [offset, inode] = [fields.u16(), (baseInode + fields.i16()) >>> 0];
      const [type, nameBytes] = [TYPES[fields.u16() - 1], fields.u16() + 1];
      left -= ENTRY_BYTES + nameBytes;
      if (!type || nameBytes > MAX_NAME_BYTES || left < 0)
        throw damaged('an entry of the folder is malformed');
      yield { name: decodeName(await cursor.bytes(nameBytes)), inode, type, place: { block, offset } };
    }
  }
}

/** All that can be read. A name that could lead a path astray is left out, and so is a second one alike. */
export async function readDirectory(blocks: Blocks, folder: Inode, owners: RunOwners): Promise<Listing> {
  const entries = new Map<string, Entry>();
  let loss: UbiError | undefined;
  try {
    for await (const entry of storedEntries(blocks, folder, owners)) {
      const { name } = entry;
      if (/^\.\.?$|[/\0]/.test(name))
        loss ??= damaged(`an entry has the forbidden name "${printableName(name)}"`);
      else if (entries.has(name)) loss ??= damaged(`two entries are named "${printableName(name)}"`);
      else entries.set(name, entry);
    }
  } catch (error) {
    loss = asLoss(error);
  }
  return { entries, loss };
}

export const sortedEntries = ({ entries }: Listing): Entry[] =>
  [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
