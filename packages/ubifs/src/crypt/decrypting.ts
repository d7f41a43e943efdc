// A file system as Linux shows it once it has the keys.
import { encodeName } from '@ubi/media';
import { damaged } from '../damage.ts';
import type { Entry } from '../format/entry.ts';
import type { Stat } from '../format/inode.ts';
import { MAX_NAME_BYTES, NodeType } from '../format/node.ts';
import type { KeyOptions } from '../keys.ts';
import { whyLockedBy, type Lock } from '../lock.ts';
import { encryptedError } from '../read/directory.ts';
import type { Leaf } from '../read/index-tree.ts';
import type { Listing } from '../read/replay.ts';
import type { Inodes } from '../read/store.ts';
import { Contexts, unlessLost } from './context.ts';
import { Unlocker } from './unlocker.ts';

export class Decrypting implements Inodes {
  readonly #store: Inodes;
  readonly #unlocker: Unlocker;
  /** By inode, as far as it was asked for. */
  readonly #isEncrypted = new Map<number, boolean>();

  constructor(store: Inodes, { keys }: KeyOptions) {
    this.#store = store;
    this.#unlocker = new Unlocker(store, { keys });
  }

  async stat(inode: number): Promise<Stat> {
    const stat = await this.#store.stat(inode);
    this.#isEncrypted.set(inode, stat.encrypted);
    const lock = stat.encrypted && (await this.#unlocker.lockOf(inode));
    if (typeof lock !== 'object') return stat;
    return lock.reveal(stat, stat.type === 'symlink' ? await this.#store.attributeValue(inode) : undefined);
  }

  async whyLocked(inode: number): Promise<string | undefined> {
    return whyLockedBy(await this.#lockOf(inode));
  }

  attributeValue(inode: number): Promise<Uint8Array> {
    return this.#store.attributeValue(inode);
  }

  async list(inode: number, type: number, name?: string): Promise<Listing> {
    const lock = type === NodeType.entry ? await this.#lockOf(inode) : undefined;
    if (lock === undefined) return this.#store.list(inode, type, name);
    if (name !== undefined && (typeof lock === 'string' || encodeName(name).length > MAX_NAME_BYTES))
      return { entries: [], losses: [] };
    if (typeof lock === 'string') return this.#store.list(inode, type);
    const { entries, losses } = await this.#store.list(inode, type, name && lock.encryptName(name));
    const decrypted: Entry[] = [];
    for (const entry of entries) {
      const name = lock.decryptName(entry.name);
      this.#unlocker.handDown(inode, entry.inode);
      if (name !== undefined) decrypted.push({ ...entry, name });
      else losses.push(damaged('undecryptable', `the name of inode ${entry.inode} does not decrypt`));
    }
    return { entries: decrypted, losses };
  }

  blocks(inode: number, first: number, last: number) {
    return this.#store.blocks(inode, first, last);
  }

  async readBlocks(inode: number, leaves: readonly Leaf[], output: Uint8Array): Promise<void> {
    const lock = await this.#lockOf(inode);
    if (typeof lock === 'string') throw encryptedError('the file', lock);
    return this.#store.readBlocks(inode, leaves, output, lock?.decryptBlock);
  }

  /** Undefined if it is not encrypted. A folder that has lost its inode is known by its context. */
  async #lockOf(inode: number): Promise<Lock | undefined> {
    const isEncrypted =
      this.#isEncrypted.get(inode) ??
      (await unlessLost(this.#store.stat(inode)))?.encrypted ??
      (await new Contexts(this.#store).of(inode)) !== undefined;
    this.#isEncrypted.set(inode, isEncrypted);
    return isEncrypted ? this.#unlocker.lockOf(inode) : undefined;
  }
}
