// The superblock of a repaired file system: the old one if that will do, and else one that suits the volume.
import { counted, UbiError } from '@ubi/media';
import { findMisfits, findSuperblockFaults, writeUnit } from '../check/fit.ts';
import { isLeaf } from '../check/inventory.ts';
import type { Tree } from '../check/tree-types.ts';
import { readFields, writeFields } from '../format/fields.ts';
import { InodeField, InodeFlag, ROOT_INODE } from '../format/inode.ts';
import { NodeType } from '../format/node.ts';
import { COMPRESSORS, decodeSuperblock, FIRST_LOG_LEB, firstMainLeb } from '../format/superblock.ts';
import { SuperblockField, SuperblockFlag, UUID_AT, UUID_BYTES } from '../format/superblock.ts';
import type { FormatOptions } from '../write/make-options.ts';
import { geometryFor, superblockNode } from '../write/make/settings.ts';
import { Sequence } from '../write/nodes.ts';
import type { Survey } from './recover.ts';

/** How far a file system may grow whose volume will, when its own limit is lost. */
const GROWN_LEBS = 8192;
const ANY_PAGE = Array.from({ length: 12 }, (_, at) => 16384 >> at);
/** A space table and a LEB for orphans, at their smallest. */
const OTHER_LEBS = 3;

/** Of the sizes that the chip may have, the superblock's or else the largest, if all LEBs end on such pages. */
function choosePageSize({ inventory, volume }: Survey, stated: number | undefined): number {
  const sizes = (volume.pageSizes ?? ANY_PAGE).map(writeUnit).filter((size) => volume.lebSize % size === 0);
  const ends = inventory.lebs.flatMap(({ faults, end }) => (faults.length === 0 ? [end] : []));
  // A few LEBs may have been torn.
  const fitting = sizes.filter(
    (size) => ends.filter((end) => end % size !== 0).length <= ends.filter(Boolean).length / 8,
  );
  return (
    fitting.find((size) => size === stated) ??
    (fitting.length > 0 ? Math.max(...fitting) : (sizes[0] ?? writeUnit(1)))
  );
}

/** Not yet sealed. `lebCount` is how many LEBs can be written. */
export function chooseSuperblock(surveyed: Survey, tree: Tree, lebCount: number): Uint8Array {
  const { inventory, volume, keyHash } = surveyed;
  const old = inventory.leb(0).nodes.find(({ type }) => type === NodeType.superblock)?.bytes;
  const stated = old && readFields(SuperblockField, old);
  const pageSize = choosePageSize(surveyed, stated?.pageSize);
  const firstUsed = inventory.lebs.findIndex(({ nodes }, leb) => leb >= FIRST_LOG_LEB && nodes.some(isLeaf));
  const files = [...tree.files.values()];
  const encrypted = files.some(({ node }) => InodeField.flags.read(node.bytes) & InodeFlag.encrypted);

  function guess(options: Pick<FormatOptions, 'maxLebCount' | 'journalBytes' | 'logLebs'>): Uint8Array {
    const compression =
      COMPRESSORS[
        stated?.compressor ??
          InodeField.compressor.read(
            (files.find(({ kind }) => kind === 'file') ?? tree.files.get(ROOT_INODE)!).node.bytes,
          )
      ];
    const all = {
      ...options,
      hashAlgorithm: surveyed.flash.auth?.algorithm,
      pageSize,
      lebSize: volume.lebSize,
      keyHash,
      compression,
    };
    const node = superblockNode(
      all,
      geometryFor(all),
      Math.min(lebCount, options.maxLebCount),
      old?.subarray(UUID_AT, UUID_AT + UUID_BYTES),
    );
    const kept = (stated?.flags ?? 0) & (SuperblockFlag.spaceFixup | SuperblockFlag.encryption);
    const flags = SuperblockField.flags.read(node) | kept | (encrypted ? SuperblockFlag.encryption : 0);
    const needsVersion5 = (flags & SuperblockFlag.encryption) !== 0;
    return writeFields(SuperblockField, node, {
      flags: flags | (needsVersion5 ? SuperblockFlag.doubleHash : 0),
      formatVersion: needsVersion5 ? 5 : 4,
      // Times on flash may have nanoseconds.
      timeStepNanoseconds: 1,
    });
  }
  const limits = [
    stated?.maxLebCount ?? 0,
    volume.lebCount === 'enough' ? GROWN_LEBS : volume.lebCount,
    lebCount,
  ];
  const smallest = { journalBytes: 3 * volume.lebSize, logLebs: 2 };
  const makers = [
    () =>
      old && writeFields(SuperblockField, old.slice(), { lebCount: Math.min(lebCount, stated!.maxLebCount) }),
    ...limits
      .filter((limit) => limit >= lebCount)
      .flatMap((maxLebCount) => [
        () => guess({ maxLebCount }),
        () => guess({ maxLebCount, logLebs: firstUsed - FIRST_LOG_LEB - OTHER_LEBS }),
        () => guess({ maxLebCount, ...smallest }),
      ]),
  ];
  const usable = makers.flatMap((make) => {
    try {
      const node = make();
      if (!node) return [];
      const superblock = decodeSuperblock(new Sequence().seal(node));
      const faults = [
        ...findSuperblockFaults(node),
        ...findMisfits(superblock, { ...volume, pageSizes: [pageSize] }),
      ];
      return faults.length === 0 && superblock.formatVersion <= 5
        ? [{ node, first: firstMainLeb(superblock) }]
        : [];
    } catch (error) {
      if (!(error instanceof UbiError)) throw error;
      return [];
    }
  });
  // Files that lie before the main area would have to be moved.
  const chosen = usable.find(({ first }) => first <= firstUsed || firstUsed < 0) ?? usable.at(-1);
  if (chosen) return chosen.node;
  const message = `Linux mounts no UBIFS from ${counted(lebCount, 'LEB')} of ${volume.lebSize} bytes. \`resizeVolume\` adds LEBs.`;
  throw new UbiError('ENOSPC', 'too-few-lebs', message);
}
