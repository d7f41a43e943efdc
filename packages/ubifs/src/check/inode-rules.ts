// What an inode and its blocks must be like.
import { counted } from '@ubi/media';
import { DataField } from '../format/data.ts';
import { writeFields } from '../format/fields.ts';
import {
  CONTEXT_ATTRIBUTE,
  InodeField,
  InodeFlag,
  MAX_FILE_BYTES,
  ROOT_INODE,
  TYPES_BY_MODE,
  type FileType,
} from '../format/inode.ts';
import { KeyField, slotType, slotValue } from '../format/key.ts';
import { BLOCK_BYTES, DATA_HEADER_BYTES, footprint, INODE_HEADER_BYTES, NodeType } from '../format/node.ts';
import { COMPRESSORS } from '../format/superblock.ts';
import { attributeCost, defaultPermissions, inodeNode, modeOf, type InodeValues } from '../write/nodes.ts';
import type { FileNodes } from './files.ts';
import type { FoundNode } from './inventory.ts';
import { type Link, type Report, type TreeFile, type TreeNode } from './tree-types.ts';

type Kind = TreeFile['kind'];

export const blockEnd = ({ bytes, found }: Required<TreeNode>): number =>
  slotValue(found.slot) * BLOCK_BYTES + DataField.size.read(bytes);

/** Whether an inode of this kind can carry `dataBytes` in its own node. */
function canCarry(kind: Kind, dataBytes: number): boolean {
  if (kind === 'symlink') return dataBytes > 0;
  if (kind === 'blockDevice' || kind === 'charDevice') return dataBytes === 4 || dataBytes === 8;
  return kind === 'attribute' || dataBytes === 0;
}

/** The kind that an inode node gives itself, if Linux would load it. */
export function statedKind(node: Uint8Array): Kind | undefined {
  const type = TYPES_BY_MODE[(InodeField.mode.read(node) >> 12) & 15];
  const kind = InodeField.flags.read(node) & InodeFlag.attribute ? type === 'file' && 'attribute' : type;
  return kind && canCarry(kind, InodeField.dataBytes.read(node)) ? kind : undefined;
}

/** What the inode, its names and its content agree on best. Undefined if nothing is left of it. */
function settleKind({ inode, node, blocks }: FileNodes, held: readonly Link[], names: readonly Link[]) {
  const holdsNames = held.some(({ kind }) => kind !== 'attribute');
  const byContent: FileType | undefined = holdsNames ? 'directory' : blocks.length > 0 ? 'file' : undefined;
  if (inode === ROOT_INODE) return 'directory';
  const stated = node && statedKind(node.bytes);
  if (!node) return byContent ?? names.find(({ kind }) => kind === 'directory')?.kind;
  // An attribute and a file are told apart by who names them.
  const roleHolds =
    names.length === 0 || names.some(({ kind }) => (kind === 'attribute') === (stated === 'attribute'));
  const kinds = [roleHolds && stated, ...names.map(({ kind }) => kind), byContent];
  const fitting = kinds.filter((kind) => kind && canCarry(kind, node.length - INODE_HEADER_BYTES)) as Kind[];
  return fitting.find((kind) => kind === byContent) ?? fitting[0];
}

function settleBlock(found: FoundNode, report: Report): Required<TreeNode> | undefined {
  const { inode, bytes, length } = found;
  const [size, compressor] = [DataField.size.read(bytes), DataField.compressor.read(bytes)];
  const block = `block ${slotValue(found.slot)}`;
  const corrected = (values: { size?: number; compressor?: number }, what: string) => {
    report({ kind: 'guess', reason: 'bad-data', inode, what: `${block} ${what}` });
    return { found, bytes: writeFields(DataField, bytes.slice(), values) };
  };
  if (size === 0 || size > BLOCK_BYTES) {
    const stored = length - DATA_HEADER_BYTES;
    if (compressor === 0 && stored > 0) return corrected({ size: stored }, `claims ${counted(size, 'byte')}`);
    report({ kind: 'loss', reason: 'bad-data', inode, what: `${block} claims ${counted(size, 'byte')}` });
    return undefined;
  }
  const { unpacksBy = -1 } = found;
  return unpacksBy < 0
    ? { found, bytes }
    : corrected({ compressor: unpacksBy }, 'names the wrong compressor');
}

/** The node with these values, which is the node itself if it has them. */
function withValues(node: TreeNode, values: InodeValues): TreeNode {
  for (const name in values) {
    const field = name as keyof InodeValues;
    if (InodeField[field].read(node.bytes) !== values[field])
      return { found: node.found, bytes: writeFields(InodeField, node.bytes.slice(), values) };
  }
  return node;
}

export function newInode(inode: number, type: FileType, flags = 0): TreeNode {
  return { bytes: inodeNode(inode, { mode: modeOf(type, defaultPermissions(type)), links: 1, flags }) };
}

function settleNode(found: FoundNode, kind: Kind, report: Report): TreeNode {
  const { bytes, inode } = found;
  const [mode, flags] = [InodeField.mode.read(bytes), InodeField.flags.read(bytes)];
  const compressor = InodeField.compressor.read(bytes);
  const size = InodeField.size.read(bytes);
  const dataBytes = found.length - INODE_HEADER_BYTES;
  const keyed = found.slot === 0 ? bytes : writeFields(KeyField, bytes.slice(), { slot: 0 });
  const node = withValues(
    { found, bytes: keyed },
    {
      mode: modeOf(kind === 'attribute' ? 'file' : kind, mode & 0o7777),
      flags: (kind === 'attribute' ? flags | InodeFlag.attribute : flags & ~InodeFlag.attribute) >>> 0,
      compressor: compressor < COMPRESSORS.length ? compressor : 0,
      dataBytes,
      size: kind === 'attribute' || size > MAX_FILE_BYTES ? dataBytes : size,
    },
  );
  const what = 'its inode has a key, type, size or compressor that cannot be right';
  if (node.bytes !== bytes) report({ kind: 'guess', reason: 'bad-inode', inode, what });
  return node;
}

/** `held` are the entries that it holds, and `names` those that point to it. Its counts are settled later. */
export function settleInode(
  file: FileNodes,
  held: readonly Link[],
  names: readonly Link[],
  report: Report,
): TreeFile | undefined {
  const { inode } = file;
  const kind = settleKind(file, held, names);
  if (!kind) {
    if (file.node) report({ kind: 'loss', reason: 'bad-inode', inode, what: 'its inode is unusable' });
    return undefined;
  }
  let node = file.node && settleNode(file.node, kind, report);
  if (!node || !canCarry(kind, node.bytes.length - INODE_HEADER_BYTES)) {
    const encrypted = held.some(({ kind, name }) => kind === 'attribute' && name === CONTEXT_ATTRIBUTE);
    node = newInode(inode, kind as FileType, encrypted ? InodeFlag.encrypted : 0);
    report({
      kind: 'loss',
      reason: 'lost-inode',
      inode,
      what: 'its inode is lost, with its owner, mode and times',
    });
  }
  if (kind !== 'file' && file.blocks.length > 0)
    report({ kind: 'loss', reason: 'bad-inode', inode, what: 'it has blocks of data, but is no file' });
  const blocks = kind === 'file' ? file.blocks.flatMap((block) => settleBlock(block, report) ?? []) : [];
  if (kind === 'file' && file.leastSize > InodeField.size.read(node.bytes))
    node = withValues(node, { size: file.leastSize });
  return { inode, kind, node, blocks, links: [] };
}

/** Says which of a file's nodes are lost, but for its inode. Neighbouring blocks are told as one hole. */
export function reportLostNodes({ inode, lost }: FileNodes, report: Report): void {
  const blocks = lost.filter((slot) => slotType(slot) === NodeType.data).map(slotValue);
  for (let first = 0, last = 0; first < blocks.length; first = ++last) {
    while (blocks[last + 1] === blocks[last]! + 1) last++;
    const what = `bytes ${blocks[first]! * BLOCK_BYTES} to ${(blocks[last]! + 1) * BLOCK_BYTES - 1} are lost`;
    report({ kind: 'loss', reason: 'lost-data', inode, what });
  }
  for (const [type, one] of [
    [NodeType.entry, 'name'],
    [NodeType.attribute, 'attribute'],
  ] as const) {
    const count = lost.filter((slot) => slotType(slot) === type).length;
    const what = count === 1 ? `one ${one} in it is lost` : `${count} ${one}s in it are lost`;
    if (count > 0) report({ kind: 'loss', reason: 'lost-entry', inode, what });
  }
}

/** A folder's size is that of its inode node and its entries. */
export const folderBytes = (links: readonly Link[]): number =>
  links.reduce(
    (sum, { kind, bytes }) => sum + (kind === 'attribute' ? 0 : footprint(bytes.length)),
    INODE_HEADER_BYTES,
  );

/** Sets what follows from the tree: the count of links, a size that covers the content, the sums of attributes. */
export function settleCounts(
  file: TreeFile,
  nameCount: number,
  files: ReadonlyMap<number, TreeFile>,
  report: Report,
): void {
  const { inode, kind, links, blocks, node } = file;
  const isFolder = kind === 'directory';
  const values = {
    links: isFolder ? 2 + links.filter((link) => link.kind === 'directory').length : nameCount,
    size: isFolder
      ? folderBytes(links)
      : Math.max(InodeField.size.read(node.bytes), blocks.length && blockEnd(blocks.at(-1)!)),
    attributeCount: 0,
    attributeBytes: 0,
    attributeNameBytes: 0,
  };
  for (const link of links) {
    if (link.kind !== 'attribute') continue;
    const cost = attributeCost(link.bytes, files.get(link.target)!.node.bytes.length - INODE_HEADER_BYTES);
    values.attributeCount++;
    values.attributeBytes += cost.bytes;
    values.attributeNameBytes += cost.nameBytes;
  }
  file.node = withValues(node, values);
  if (file.node === node || !node.found) return;
  const [links0, size0] = [InodeField.links.read(node.bytes), InodeField.size.read(node.bytes)];
  const isShort = isFolder && size0 < values.size && InodeField.flags.read(node.bytes) & InodeFlag.encrypted;
  if (isShort && withValues(node, { ...values, size: size0 }) === node) {
    const what = `its size is ${size0}, not ${values.size}, as mkfs.ubifs leaves an encrypted folder`;
    return report({ kind: 'count', reason: 'short-folder', inode, what });
  }
  const what =
    size0 !== values.size
      ? `its inode gives a size of ${size0}, not ${values.size}`
      : links0 !== values.links
        ? `its inode counts ${counted(links0, 'link')}, not ${values.links}`
        : 'its inode miscounts its attributes';
  report({ kind: 'count', reason: 'wrong-count', inode, what });
}
