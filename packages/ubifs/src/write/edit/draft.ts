// The tree as an edit leaves it, with the counts in each inode kept right. Knows nothing of paths, refuses nothing
// that a caller could have checked, and writes nothing.
import { UbiError } from '@ubi/media';
import type { FileCipher } from '../../crypt/file-cipher.ts';
import { writeFields } from '../../format/fields.ts';
import {
  CONTEXT_ATTRIBUTE,
  inlineData,
  InodeField,
  InodeFlag,
  isEncryptable,
  type FileType,
  type Stat,
} from '../../format/inode.ts';
import type { Timestamp } from '../../format/inode.ts';
import { slotValue } from '../../format/key.ts';
import { BLOCK_BYTES, footprint, INODE_HEADER_BYTES, NodeType } from '../../format/node.ts';
import { COMPRESSORS } from '../../format/superblock.ts';
import { cipherIn, statUnder, whyLockedBy, type Lock } from '../../lock.ts';
import type { Listing } from '../../read/replay.ts';
import { unpackBlock, type Inodes } from '../../read/store.ts';
import {
  attributeCost,
  attributeValues,
  defaultPermissions,
  entryNode,
  inodeNode,
  modeOf,
  setCookie,
  setKey,
} from '../nodes.ts';
import { timeValues, type InodeValues } from '../nodes.ts';
import {
  fieldOf,
  isFolder,
  nameOf,
  newLeaf,
  NOWHERE,
  typeOfFile,
  type File,
  type Files,
  type Leaf,
} from './files.ts';
import { bytesOf } from './pools.ts';
import type { Survey } from './survey.ts';
import type { CreateOptions } from './types.ts';

const SET_GID = 0o2000;
/** Linux refuses a master with a higher one. */
const MAX_INODE = 0xfffffeff;

export class Draft implements Inodes {
  readonly files: Files;
  highestInode: number;
  /** Of the new blocks, which wait in memory. */
  heldBytes = 0;
  readonly #survey: Survey;
  readonly #now: Timestamp;
  /** By inode, also of files that were removed while a reader is at them. */
  readonly #ciphers = new Map<number, FileCipher | undefined>();
  #closed = false;

  constructor(survey: Survey, now: Timestamp) {
    this.#survey = survey;
    this.#now = now;
    this.files = survey.files;
    this.highestInode = survey.highestInode;
  }

  close(): void {
    this.#closed = true;
  }

  checkOpen(): void {
    if (this.#closed) throw new UbiError('EBADF', 'closed', 'This edit has ended.');
  }

  file(inode: number): File {
    this.checkOpen();
    const file = this.files.get(inode);
    if (!file) throw new UbiError('ENOENT', 'no-such-file', `inode ${inode} has been removed`);
    return file;
  }

  async stat(inode: number): Promise<Stat> {
    const { lock, node } = this.file(inode);
    return statUnder(lock, node.bytes);
  }

  async whyLocked(inode: number): Promise<string | undefined> {
    return whyLockedBy(this.file(inode).lock);
  }

  async attributeValue(inode: number): Promise<Uint8Array> {
    return inlineData(this.file(inode).node.bytes).slice();
  }

  async list(inode: number, type: number, name?: string): Promise<Listing> {
    const names = this.file(inode)[type === NodeType.entry ? 'entries' : 'attributes'];
    return {
      entries: name === undefined ? [...names.values()] : names.has(name) ? [names.get(name)!] : [],
      losses: [],
    };
  }

  /** All at once, so that a reader never mixes the blocks of two contents. */
  async blocks(inode: number, first: number, last: number) {
    const inRange = ({ slot }: Leaf) => slotValue(slot) >= first && slotValue(slot) <= last;
    return { leaves: this.file(inode).blocks.filter(inRange), through: last };
  }

  async readBlocks(
    inode: number,
    leaves: readonly Omit<Leaf, 'inode'>[],
    output: Uint8Array,
    decrypt = this.#ciphers.get(inode)?.decryptBlock,
  ): Promise<void> {
    const { flash } = this.#survey;
    for (const [at, leaf] of leaves.entries()) {
      this.checkOpen();
      const node = leaf.bytes ?? (await flash.read(leaf.leb, leaf.offset, leaf.length));
      if (!leaf.bytes) flash.check(node, leaf, NodeType.data, 'data node');
      await unpackBlock(node, leaf, output, at * BLOCK_BYTES, decrypt);
    }
  }

  setLock(file: File, lock: Lock): void {
    file.lock = lock;
    this.#ciphers.set(file.node.inode, cipherIn(lock));
  }

  /** Also sets the change time, and with `modified` the modification time. */
  update(file: File, values: InodeValues, modified = false): void {
    const times = timeValues({ ctime: this.#now, mtime: modified ? this.#now : undefined });
    file.node = newLeaf(
      writeFields(InodeField, writeFields(InodeField, file.node.bytes.slice(), times), values),
    );
  }

  /** `data` is a link's target or a device's number. */
  create(folder: File, name: string, type: FileType, options: CreateOptions, data?: Uint8Array): File {
    const cipher = isEncryptable(type) ? cipherIn(folder.lock)?.forChild() : undefined;
    if (cipher && data) data = cipher.encryptTarget(data);
    const isNewFolder = type === 'directory';
    const sharesGroup = fieldOf(folder, 'mode') & SET_GID;
    const inherited = InodeFlag.compress | InodeFlag.sync | (isNewFolder ? InodeFlag.folderSync : 0);
    const values = {
      mode: modeOf(type, (options.mode ?? defaultPermissions(type)) | (isNewFolder ? sharesGroup : 0)),
      uid: options.uid,
      gid: options.gid ?? (sharesGroup && fieldOf(folder, 'gid')),
      links: isNewFolder ? 2 : 1,
      size: isNewFolder ? INODE_HEADER_BYTES : (data?.length ?? 0),
      flags: (fieldOf(folder, 'flags') & inherited) | (cipher ? InodeFlag.encrypted : 0),
      compressor: type === 'file' ? COMPRESSORS.indexOf(this.#survey.superblock.compressor) : 0,
    };
    const file = this.#newInode(values, data);
    if (cipher) {
      this.setLock(file, cipher);
      this.setAttribute(file, CONTEXT_ATTRIBUTE, cipher.context());
    }
    this.addName(folder, name, file);
    return file;
  }

  /** Does not count the link. */
  addName(folder: File, name: string, file: File): void {
    const { keyHash } = this.#survey.superblock;
    const cipher = cipherIn(folder.lock);
    const node = entryNode(
      keyHash,
      folder.node.inode,
      cipher?.encryptName(name) ?? name,
      file.node.inode,
      typeOfFile(file),
    );
    const leaf = newLeaf(cipher ? setCookie(node) : node);
    folder.entries.set(name, { ...nameOf(leaf), name });
    if (isFolder(file)) file.parent = folder;
    this.#countName(folder, leaf, file, 1);
  }

  /** Does not count the link. */
  dropName(folder: File, name: string): File {
    const { place, inode } = folder.entries.get(name)!;
    folder.entries.delete(name);
    this.#countName(folder, place, this.file(inode), -1);
    return this.file(inode);
  }

  /** Removes a name, and with its last name a file. A folder must be empty. */
  unlink(folder: File, name: string): void {
    const file = this.dropName(folder, name);
    const links = fieldOf(file, 'links') - 1;
    if (links > 0 && !isFolder(file)) return this.update(file, { links });
    this.setBlocks(file, []);
    this.#dropAttributes(file);
    this.files.delete(file.node.inode);
  }

  /** `nodes` are data nodes that lack their inode. */
  setBlocks(file: File, nodes: readonly Leaf[]): void {
    const cipher = cipherIn(file.lock);
    this.heldBytes -= bytesOf(file.blocks.filter(({ leb }) => leb === NOWHERE));
    for (const { bytes, slot } of nodes) setKey(bytes!, file.node.inode, slot);
    file.blocks = nodes.map(({ bytes }) => newLeaf(cipher ? cipher.encryptBlock(bytes!) : bytes!));
    this.heldBytes += bytesOf(file.blocks);
  }

  setAttribute(file: File, name: string, value: Uint8Array): void {
    const old = file.attributes.get(name);
    if (old) {
      this.#countAttribute(file, name, -1);
      this.#dropAttributes(this.file(old.inode));
    }
    const { inode } = this.#newInode(attributeValues(value), value, old?.inode).node;
    const { keyHash } = this.#survey.superblock;
    if (!old)
      file.attributes.set(
        name,
        nameOf(newLeaf(entryNode(keyHash, file.node.inode, name, inode, 'attribute'))),
      );
    this.#countAttribute(file, name, 1);
  }

  removeAttribute(file: File, name: string): void {
    this.#countAttribute(file, name, -1);
    const { inode } = file.attributes.get(name)!;
    this.#dropAttributes(this.file(inode));
    this.files.delete(inode);
    file.attributes.delete(name);
  }

  /** Also theirs: older kernels give each attribute of an encrypted file a context. */
  #dropAttributes(file: File): void {
    const doomed = [...file.attributes.values()];
    for (const { inode } of doomed) {
      for (const own of this.files.get(inode)?.attributes.values() ?? []) doomed.push(own);
      this.files.delete(inode);
    }
  }

  #newInode(values: InodeValues, data?: Uint8Array, inode = this.highestInode + 1): File {
    if (inode > MAX_INODE)
      throw new UbiError('EINVAL', 'no-inode-numbers', 'This UBIFS has used up its inode numbers.');
    this.highestInode = Math.max(this.highestInode, inode);
    const times = timeValues({ atime: this.#now, mtime: this.#now, ctime: this.#now });
    const node = inodeNode(
      inode,
      { ...times, ...values, createdAtSequence: this.#survey.sequence.next() },
      data,
    );
    const file: File = { node: newLeaf(node), blocks: [], entries: new Map(), attributes: new Map() };
    this.files.set(inode, file);
    return file;
  }

  #countName(folder: File, entry: Leaf, file: File, sign: 1 | -1): void {
    const size = fieldOf(folder, 'size') + sign * footprint(entry.length);
    const links = fieldOf(folder, 'links') + (isFolder(file) ? sign : 0);
    // A folder that was counted wrong must not come to look deleted.
    this.update(folder, { size: Math.max(size, INODE_HEADER_BYTES), links: Math.max(links, 2) }, true);
  }

  #countAttribute(file: File, name: string, sign: 1 | -1): void {
    const { place, inode } = file.attributes.get(name)!;
    const { bytes, nameBytes } = attributeCost(place.bytes, fieldOf(this.file(inode), 'size'));
    const plus = (field: keyof InodeValues, amount: number) =>
      Math.max(fieldOf(file, field) + sign * amount, 0);
    this.update(file, {
      attributeCount: plus('attributeCount', 1),
      attributeBytes: plus('attributeBytes', bytes),
      attributeNameBytes: plus('attributeNameBytes', nameBytes),
    });
  }
}
