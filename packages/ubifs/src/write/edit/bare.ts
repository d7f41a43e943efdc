import { warned, warningsOf } from '@ubi/media';
import { decodeSuperblock, SUPERBLOCK_BYTES } from '../../format/superblock.ts';
import { bareImage } from '../../read/bare-image.ts';
import type { ByteSource, LebSource } from '../../source.ts';
import { editUbifs, type Change } from './edit.ts';
import type { EditedUbifs, EditOptions } from './types.ts';
import { readExactly, type LebStore } from './volume.ts';

/** A store that keeps its changes in memory, in `changes`, and leaves `base` as it is. */
function overlay(base: LebSource, changes: Map<number, Uint8Array>, lebCount: number): LebStore {
  const put = async (leb: number, data: Uint8Array = new Uint8Array(0)) => void changes.set(leb, data);
  return {
    lebSize: base.lebSize,
    lebCount,
    readLeb: async (leb, range) =>
      changes.get(leb)?.subarray(range.offset, range.offset + range.length) ?? base.readLeb(leb, range),
    changeLeb: put,
    writeLeb: put,
    eraseLeb: put,
  };
}

/**
 * Edits the output of mkfs.ubifs, or a copy of a volume. That stays as it is, and must until the edited `image`
 * has been read: save it under another name. It grows as needed, within what its superblock allows.
 */
export async function editBareUbifs<Result = void>(
  source: Uint8Array | ByteSource,
  change: Change<Result>,
  options: Omit<EditOptions, 'growth' | 'rebuild'> = {},
): Promise<EditedUbifs<Result> & { readonly image: ByteSource }> {
  const base = await bareImage(source);
  const { lebSize } = base;
  const { maxLebCount } = decodeSuperblock(await readExactly(base, 0, 0, SUPERBLOCK_BYTES));
  const changes = new Map<number, Uint8Array>();
  let store = overlay(base, changes, base.lebCount);
  const grow = async (lebCount: number) => (store = overlay(base, changes, lebCount));
  const edited = await editUbifs(store, change, { ...options, rebuild: true, growth: { maxLebCount, grow } });

  async function read(position: number, into: Uint8Array) {
    for (let done = 0; done < into.length;) {
      const offset = (position + done) % lebSize;
      const length = Math.min(lebSize - offset, into.length - done);
      into.set(await readExactly(store, (position + done - offset) / lebSize, offset, length), done);
      done += length;
    }
  }
  const oldSize = 'read' in source ? source.size : source.length;
  const size = changes.size > 0 ? Math.max(oldSize, edited.lebCount * lebSize) : oldSize;
  const grew = edited.changed &&
    edited.lebCount > base.lebCount && {
      reason: 'image-grew',
      message: `The image grew from ${base.lebCount} to ${edited.lebCount} LEBs, and needs a volume of at least that.`,
    };
  return { ...edited, ...warned([...warningsOf(edited), grew]), image: { size, read } };
}
