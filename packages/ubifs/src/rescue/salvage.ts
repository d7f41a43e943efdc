import { findUnreadableBlocks, noteOf } from '../check/check.ts';
import type { UbifsInput } from '../check/lebs-of.ts';
import { isEncryptedBlock } from '../check/try-block.ts';
import { filesOf, type Ubifs } from '../read/ubifs.ts';
import { LEAST_OPAQUE_BLOCKS } from '../read/vendor.ts';
import { recover, survey, warnOfUnproven, type RescueNotes, type RescueOptions } from './recover.ts';
import { TreeStore } from './tree-store.ts';

export interface Salvaged extends RescueNotes {
  /** What is lost of a file reads as a hole. Files with no path are in `lost+found`. */
  readonly fs: Omit<Ubifs, 'superblock'>;
}

/** Gets what can be had from a file system, with or without its superblock, master, log and index. Never writes. */
export async function salvageUbifs(from: UbifsInput, options: RescueOptions = {}): Promise<Salvaged> {
  const surveyed = await survey(from, options, true);
  const { tree, lost, doubts, mended } = await recover(surveyed);
  const unreadable = findUnreadableBlocks(tree, []);
  const holed = new Set(unreadable.map(({ inode }) => inode));
  // What fails in the other files is of a compressor that works nowhere.
  const opaque = [...tree.files.values()].flatMap(({ inode, blocks }) =>
    holed.has(inode)
      ? []
      : blocks.filter(({ found }) => found.unpacksBy === -1 && !isEncryptedBlock(found.bytes)),
  );
  const store = new TreeStore(
    surveyed.flash,
    (inode) => {
      const file = tree.files.get(inode)!;
      return holed.has(inode)
        ? { ...file, blocks: file.blocks.filter(({ found }) => found.unpacksBy !== -1) }
        : file;
    },
    tree.locks,
    opaque.length >= LEAST_OPAQUE_BLOCKS,
  );
  return {
    fs: {
      ...filesOf(store, []),
      unverified: warnOfUnproven(
        surveyed,
        options,
        surveyed.report.healthy && !surveyed.examination.findings.has('unlisted-changes'),
      ),
    },
    lost: [...lost, ...unreadable.map((problem) => noteOf(tree, problem))],
    doubts,
    mended,
  };
}
