// Turns the tree into nodes.
import { encodeName, type Warning } from '@ubi/media';
import type { FileCipher } from '../../crypt/file-cipher.ts';
import {
  CONTEXT_ATTRIBUTE,
  encodeDevice,
  InodeFlag,
  isEncryptable,
  ROOT_INODE,
  type Timestamp,
} from '../../format/inode.ts';
import { footprint, INODE_HEADER_BYTES } from '../../format/node.ts';
import {
  attributeFault,
  checkAttributeCall,
  checkAttributeTotals,
  checkAttributeValue,
  checkTarget,
} from '../limits.ts';
import type { MakeOptions } from '../make-options.ts';
import type { NodeQueue } from '../node-queue.ts';
import { attributeCost, attributeValues, compareEntries, defaultPermissions, entryNode } from '../nodes.ts';
import { inodeNode, modeOf, setCookie, timeValues } from '../nodes.ts';
import type { TreeEncryptor } from './encryptor.ts';
import { compressorNumber, isEncrypting } from './settings.ts';
import type { InodeEntry, TreeInode } from './tree.ts';

/** UBIFS keeps the numbers up to this one for itself. */
const LAST_RESERVED_INODE = 64;
const INODE_ATTRIBUTE = 'user.image-inode-number';

interface Numbered {
  readonly number: number;
  readonly firstAttribute: number;
  /** By name. Their inodes are numbered from `firstAttribute` on. */
  readonly attributes: readonly (readonly [string, Uint8Array])[];
}

function attributesOf(
  { path, type, attributes }: InodeEntry,
  number: number,
  options: MakeOptions,
  warnings: Warning[],
) {
  const isEncrypted = isEncrypting(options) && isEncryptable(type);
  if (!attributes && !options.inodeAttribute && !isEncrypted) return [];
  const kept = new Map<string, Uint8Array>();
  // Its value follows from the content.
  if (isEncrypted) kept.set(CONTEXT_ATTRIBUTE, new Uint8Array(0));
  for (const [name, value] of attributes ?? []) {
    checkAttributeCall(path, name);
    const fault = attributeFault(path, type, name);
    if (fault) {
      warnings.push({ reason: 'attribute-dropped', message: `${fault.message}, and is left out` });
      continue;
    }
    checkAttributeValue(path, name, value);
    kept.set(name, value);
  }
  if (options.inodeAttribute && !attributeFault(path, type, INODE_ATTRIBUTE)) {
    kept.set(INODE_ATTRIBUTE, encodeName(String(number)));
  }
  const nameBytes = [...kept.keys()].reduce((sum, name) => sum + encodeName(name).length, 0);
  checkAttributeTotals(path, options.lebSize, kept.size, nameBytes);
  return [...kept].sort(([a], [b]) => (a < b ? -1 : 1));
}

function timeOf({ mtime }: InodeEntry, latest: Timestamp | undefined): Timestamp {
  if (!mtime || !latest) return mtime ?? latest ?? { seconds: 0, nanoseconds: 0 };
  return (mtime.seconds - latest.seconds || mtime.nanoseconds - latest.nanoseconds) > 0 ? latest : mtime;
}

/** All the nodes of an inode but its data: in key order, and so those of its attributes' inodes last. */
function nodesOf(
  inode: TreeInode,
  size: number,
  numbered: ReadonlyMap<TreeInode, Numbered>,
  options: MakeOptions,
  cipher?: FileCipher,
) {
  const { entry, children } = inode;
  const { keyHash = 'r5' } = options;
  const { number, attributes, firstAttribute } = numbered.get(inode)!;
  const time = timeOf(entry, options.latestTime);
  const times = timeValues({ atime: time, mtime: time, ctime: time });
  const compressor = compressorNumber(options);

  const names: Uint8Array[] = [];
  let links = inode.names;
  if (children) [size, links] = [INODE_HEADER_BYTES, 2];
  for (const [name, child] of children ?? []) {
    const node = entryNode(
      keyHash,
      number,
      cipher?.encryptName(name) ?? name,
      numbered.get(child)!.number,
      child.entry.type,
    );
    names.push(cipher ? setCookie(node) : node);
    size += footprint(names.at(-1)!.length);
    if (child.children) links++;
  }
  const totals = { attributeCount: attributes.length, attributeBytes: 0, attributeNameBytes: 0 };
  const values = attributes.map(([name, given], at) => {
    const value = name === CONTEXT_ATTRIBUTE ? cipher!.context() : given;
    names.push(entryNode(keyHash, number, name, firstAttribute + at, 'attribute'));
    const cost = attributeCost(names.at(-1)!, value.length);
    totals.attributeBytes += cost.bytes;
    totals.attributeNameBytes += cost.nameBytes;
    return inodeNode(firstAttribute + at, { ...times, ...attributeValues(value) }, value);
  });

  let data: Uint8Array | undefined;
  if (entry.type === 'symlink') {
    checkTarget(entry.path, entry.target, cipher?.maxTargetBytes);
    data = cipher?.encryptTarget(encodeName(entry.target)) ?? encodeName(entry.target);
    size = data.length;
  }
  if (entry.type === 'blockDevice' || entry.type === 'charDevice') data = encodeDevice(entry.device);
  const own = {
    size,
    links,
    compressor,
    flags: (compressor === 0 ? 0 : InodeFlag.compress) | (cipher ? InodeFlag.encrypted : 0),
    mode: modeOf(entry.type, entry.mode ?? defaultPermissions(entry.type)),
    uid: entry.uid,
    gid: entry.gid,
  };
  return [
    inodeNode(number, Object.assign(own, times, totals), data),
    ...names.sort(compareEntries),
    ...values,
  ];
}

/** Queues every node, inode by inode in the order of their numbers. Returns the highest. */
export async function queueFiles(
  tree: readonly TreeInode[],
  queue: NodeQueue,
  options: MakeOptions,
  warnings: Warning[],
  encryptor?: TreeEncryptor,
) {
  const numbered = new Map<TreeInode, Numbered>();
  let highest = 0;
  for (const inode of tree) {
    const number = highest === 0 ? ROOT_INODE : highest + 1;
    const attributes = attributesOf(inode.entry, number, options, warnings);
    highest = Math.max(number, LAST_RESERVED_INODE) + attributes.length;
    numbered.set(inode, { number, attributes, firstAttribute: highest - attributes.length + 1 });
  }
  for (const [inode, { number }] of numbered) {
    const { entry } = inode;
    let size = 0;
    if (entry.type === 'file') {
      const content = typeof entry.content === 'function' ? await entry.content() : entry.content;
      size = await queue.addContent(number, entry.path, content ?? [], entry.size);
    }
    if (!encryptor || !isEncryptable(entry.type)) {
      await queue.addNodes(nodesOf(inode, size, numbered, options));
      continue;
    }
    await queue.addLater(function* () {
      const hidden = entry.type === 'symlink' ? [entry.target] : (inode.children?.keys() ?? []);
      const { cipher, blocks } = encryptor.finish([entry.type, String(number), ...hidden]);
      yield* blocks;
      yield* nodesOf(inode, size, numbered, options, cipher);
    });
  }
  await queue.flush();
  return highest;
}
