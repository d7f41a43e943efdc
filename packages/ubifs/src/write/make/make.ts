import { sha256 } from '@noble/hashes/sha2';
import { UbiError, warned, type Warning } from '@ubi/media';
import { DataField } from '../../format/data.ts';
import { InodeField } from '../../format/inode.ts';
import { inodeOf, slotIn } from '../../format/key.ts';
import { MASTER_LEBS } from '../../format/master-node.ts';
import { HeaderField, NodeType, typeOf } from '../../format/node.ts';
import { decodeSuperblock, FIRST_LOG_LEB, firstMainLeb, UUID_BYTES } from '../../format/superblock.ts';
import { leastLebCount, shortfall, warnIfFull } from '../commit/budget.ts';
import { describeCommit, inPages, masterLeb } from '../commit/describe.ts';
import { BranchList, writeIndex } from '../commit/index-writer.ts';
import { inThreadCompressor } from '../compress/in-thread.ts';
import { checkTime } from '../limits.ts';
import type { ByteSink, MadeUbifs, MakeOptions } from '../make-options.ts';
import type { NewEntry } from '../new-entry.ts';
import { NodeQueue } from '../node-queue.ts';
import { Sequence } from '../nodes.ts';
import { warnOfEncoding } from '../sources/device-table.ts';
import type { TreeEncryptor } from './encryptor.ts';
import { queueFiles } from './files.ts';
import { ImageWriter } from './image-writer.ts';
import { checkLebCount, geometryFor, isEncrypting, parseUuid, superblockNode } from './settings.ts';
import { collectTree, type TreeInode } from './tree.ts';

/** Writes the files' nodes. Gives their branches, and a hash that has taken in each node's CRC. */
async function writeLeaves(
  tree: readonly TreeInode[],
  image: ImageWriter,
  sequence: Sequence,
  options: MakeOptions,
  encryptor?: TreeEncryptor,
) {
  const {
    compression = 'lzo',
    favorPercent = 20,
    compressor = inThreadCompressor,
    signal,
    onProgress,
  } = options;
  const totalBytes = tree.reduce((sum, { entry }) => sum + ((entry.type === 'file' && entry.size) || 0), 0);
  const leaves = new BranchList(sequence.auth);
  const hash = sha256.create();
  const warnings: Warning[] = [];
  // An inode's own node follows its data, which gives its size, but comes first in the index.
  // Linux asserts that it was created before its data.
  let current = { inode: 0, position: 0, createdAt: 0 };
  let doneBytes = 0;
  function take(node: Uint8Array) {
    const [inode, type] = [inodeOf(node), typeOf(node)];
    if (encryptor && type === NodeType.data && DataField.plainBytes.read(node) === 0)
      return encryptor.hold(node);
    if (inode !== current.inode) current = { inode, position: leaves.reserve(), createdAt: sequence.next() };
    if (type === NodeType.inode) InodeField.createdAtSequence.write(node, current.createdAt);
    if (type === NodeType.data) doneBytes += DataField.size.read(node);
    const place = image.append(sequence.seal(node));
    leaves.set(
      type === NodeType.inode ? current.position : leaves.reserve(),
      inode,
      slotIn(node),
      place,
      sequence.auth?.hash(node),
    );
    hash.update(node.subarray(HeaderField.crc.at, HeaderField.sequence.at));
  }
  async function drain() {
    signal?.throwIfAborted();
    await image.drain();
    onProgress?.(doneBytes, Math.max(totalBytes, doneBytes));
  }
  const queue = new NodeQueue({ compression, favorPercent, compressor }, { take, drain });
  const highestInode = await queueFiles(tree, queue, options, warnings, encryptor);
  // Holes have no nodes to count.
  if (doneBytes < totalBytes) onProgress?.(totalBytes, totalBytes);
  return { leaves, hash, highestInode, warnings };
}

/** Marks a digest as a UUID of version 8, the one for a maker's own scheme. */
function asUuid(digest: Uint8Array): Uint8Array {
  digest[6] = (digest[6]! & 0x0f) | 0x80;
  digest[8] = (digest[8]! & 0x3f) | 0x80;
  return digest.subarray(0, UUID_BYTES);
}

async function authenticatorFor({ authKey, hashAlgorithm }: MakeOptions) {
  if (authKey !== undefined)
    return (await import('../../auth/key.ts')).newAuthenticator(authKey, hashAlgorithm);
  if (hashAlgorithm === undefined) return undefined;
  throw new UbiError('EINVAL', 'bad-option', '`hashAlgorithm` needs `authKey`.');
}

/** Makes a UBIFS image, as mkfs.ubifs does. The same entries and options give the same bytes. */
export async function makeUbifs(
  entries: Iterable<NewEntry> | AsyncIterable<NewEntry>,
  output: ByteSink,
  options: MakeOptions,
): Promise<MadeUbifs> {
  const { auth, warning: keyWarning } = (await authenticatorFor(options)) ?? {};
  if (auth) options = { ...options, hashAlgorithm: auth.algorithm };
  const encryptor = isEncrypting(options)
    ? new (await import('./encryptor.ts')).TreeEncryptor(options)
    : undefined;
  // The length of a compressed block tells of its content.
  if (encryptor) options = { ...options, compression: options.compression ?? 'none' };
  const geometry = geometryFor(options);
  const givenUuid = options.uuid === undefined ? undefined : parseUuid(options.uuid);
  checkTime('`latestTime`', options.latestTime);
  const tree = await collectTree(entries, options);

  const image = new ImageWriter(geometry, output);
  const sequence = new Sequence(0, auth);
  const { leaves, hash, highestInode, warnings } = await writeLeaves(
    tree,
    image,
    sequence,
    options,
    encryptor,
  );
  image.finishLeb();
  // An empty one, for the garbage collector.
  image.finishLeb();
  image.index = true;
  const root = await writeIndex(leaves, geometry.fanout, async (node) => {
    await image.drain();
    return image.append(sequence.seal(node));
  });
  image.finishLeb();
  await image.drain();
  const { uses, leb: lebCount } = image;
  checkLebCount(options, uses.length);

  const uuid = givenUuid ?? asUuid(hash.update(superblockNode(options, geometry, lebCount)).digest());
  const superblock = sequence.seal(superblockNode(options, geometry, lebCount, uuid));
  const tableRooms = Array.from({ length: geometry.lptLebs }, (_, at) => ({
    leb: FIRST_LOG_LEB + geometry.logLebs + at,
  }));
  const where = { commit: 0, logLeb: FIRST_LOG_LEB, tableRooms };
  const { table, log, master } = describeCommit(geometry, { uses, root, highestInode }, where, sequence);
  for (let leb = FIRST_LOG_LEB; leb < firstMainLeb(geometry); leb++) {
    await image.writeLeb(leb, leb === FIRST_LOG_LEB ? log : table.get(leb));
  }
  for (const leb of MASTER_LEBS) await image.writeLeb(leb, masterLeb(geometry, master, sequence));
  await image.writeLeb(0, inPages([superblock], geometry.pageSize));

  const leastVolumeLebs = Math.max(lebCount, leastLebCount(geometry));
  const { spaceLebs, emptyLebs } = shortfall(geometry, uses, leastVolumeLebs);
  return {
    superblock: decodeSuperblock(superblock),
    bytes: lebCount * geometry.lebSize,
    leastVolumeLebs,
    writableVolumeLebs: leastVolumeLebs + Math.max(spaceLebs, emptyLebs),
    ...warned([
      keyWarning,
      encryptor?.warning,
      warnOfEncoding(options.deviceTable),
      ...warnings,
      warnIfFull(geometry, uses, geometry.maxLebCount),
    ]),
  };
}
