// Finds each encrypted inode's key among those that were given.
import { UbiError } from '@ubi/media';
import { ROOT_INODE } from '../format/inode.ts';
import { NodeType } from '../format/node.ts';
import { readingsOf, type Key } from '../keys.ts';
import type { Lock } from '../lock.ts';
import type { Inodes } from '../read/store.ts';
import { Contexts, unlessLost, type Context } from './context.ts';
import { FileCipher } from './file-cipher.ts';
import { leastKeyBytes, MasterKey, MAX_KEY_BYTES, MIN_KEY_BYTES } from './master-key.ts';
import { isSamePolicy, type Policy } from './policy.ts';
import { gatherEvidence, judgeKey } from './proof.ts';

export interface UnlockOptions {
  readonly keys?: readonly Key[];
  /** Where nothing proves or refutes the only key given, takes it to be right. */
  readonly force?: boolean;
}

/** A key of policy v1, if it was found. `unsure` are those that nothing speaks for or against. */
interface Search {
  readonly policy: Policy;
  readonly key?: MasterKey;
  readonly unsure: readonly MasterKey[];
}

const MAX_CACHED = 4096;

function masterKeysOf(keys: readonly Key[]): MasterKey[] {
  if (!Array.isArray(keys)) throw new UbiError('EINVAL', 'bad-key', '`keys` must be a list.');
  const all = (keys as readonly Key[]).flatMap((key) => {
    const readings = readingsOf(key, 'keys').filter(({ length }) => length >= MIN_KEY_BYTES);
    if (readings.length === 0)
      throw new UbiError(
        'EINVAL',
        'bad-key',
        `What was given for \`keys\` is shorter than ${MIN_KEY_BYTES} bytes.`,
      );
    // Of a longer file, mkfs.ubifs takes the start.
    return readings.map((bytes) => new MasterKey(bytes.subarray(0, MAX_KEY_BYTES)));
  });
  return [...new Map(all.map((key) => [key.identifier, key])).values()];
}

export class Unlocker {
  readonly #store: Inodes;
  readonly #contexts: Contexts;
  readonly #keys: readonly MasterKey[];
  readonly #force: boolean;
  readonly #ciphers = new Map<number, FileCipher>();
  /** By inode. What a folder holds has the folder's key, so only the top of a tree needs a search. */
  readonly #searches = new Map<number, Search>();
  /** By descriptor: the searches that were made, with what their own evidence gave. */
  readonly #made = new Map<string, Search[]>();
  #everyTop: Promise<void> | undefined;

  constructor(store: Inodes, { keys = [], force = false }: UnlockOptions) {
    this.#store = store;
    this.#contexts = new Contexts(store);
    this.#keys = masterKeysOf(keys);
    this.#force = force && keys.length === 1;
  }

  /** Of an inode that is encrypted. */
  async lockOf(inode: number): Promise<Lock> {
    const known = this.#ciphers.get(inode);
    if (known) return known;
    const context = await this.#contexts.of(inode);
    if (context === undefined) return ' and has lost its context, without which no key decrypts it';
    if (typeof context === 'string') return ` with ${context}, which is not supported`;
    const lock = await this.#unlock(inode, context);
    if (this.#ciphers.size >= MAX_CACHED) this.#ciphers.clear();
    if (typeof lock !== 'string') this.#ciphers.set(inode, lock);
    return lock;
  }

  /** Says that `folder`, whose lock is known, holds `inode`. */
  handDown(folder: number, inode: number): void {
    const search = this.#searches.get(folder);
    const isSettled = search && (search.key !== undefined || search.unsure.length === 0);
    if (isSettled && !this.#searches.get(inode)?.key) this.#searches.set(inode, search);
  }

  async #unlock(inode: number, { policy, nonce }: Context): Promise<Lock> {
    const { version, label, suite } = policy;
    const { key, unsure } =
      version === 1
        ? await this.#settle(await this.#search(inode, policy), inode)
        : { key: this.#keys.find(({ identifier }) => identifier === label), unsure: [] };
    if (key) return new FileCipher(key, policy, nonce);
    const size = leastKeyBytes(policy);
    const named = `the key with the ${version === 1 ? 'descriptor' : 'identifier'} ${label}`;
    const needed = `${named} (policy v${version}, ${suite.name}, ${size} bytes${size < MAX_KEY_BYTES ? ' or more' : ''})`;
    if (this.#keys.length === 0) return `, and needs ${needed}: give it with \`keys\``;
    if (unsure.length === 0) return `, and needs ${needed}, which is not among those given with \`keys\``;
    return `, and holds too little to tell whether \`keys\` has ${needed}. An edit with \`force\` and one key takes that one`;
  }

  async #search(inode: number, policy: Policy): Promise<Search> {
    const known = this.#searches.get(inode);
    if (known && isSamePolicy(known.policy, policy)) return known;
    const suiting = this.#keys.filter((key) => key.suits(policy));
    const evidence = suiting.length > 0 && (await gatherEvidence(this.#store, this.#contexts, inode, policy));
    const verdicts = evidence ? await Promise.all(suiting.map((key) => judgeKey(evidence, key))) : [];
    const judged = (verdict: string) => suiting.filter((_, at) => verdicts[at] === verdict);
    const search = { policy, key: judged('proved')[0], unsure: judged('unsure') };
    if (!this.#made.get(policy.label)?.push(search)) this.#made.set(policy.label, [search]);
    this.#searches.set(inode, search);
    return search;
  }

  /** An inode that holds too little takes the key that its descriptor is the hash of, or that is proved for its policy elsewhere. */
  async #settle(search: Search, inode: number): Promise<Search> {
    const { policy, unsure } = search;
    if (search.key || unsure.length === 0) return search;
    let key = unsure.find(({ descriptors }) => descriptors.includes(policy.label));
    if (!key) {
      await (this.#everyTop ??= this.#searchEveryTop());
      const others = this.#made.get(policy.label)!;
      // One descriptor may stand for two keys, and then it says nothing.
      const proved = unsure.filter(
        (candidate) =>
          others.some((other) => other.key === candidate) &&
          others.every((other) => other.key === candidate || other.unsure.includes(candidate)),
      );
      key = proved.length === 1 ? proved[0] : this.#force ? unsure[0] : undefined;
    }
    this.#searches.set(inode, { ...search, key });
    return { ...search, key };
  }

  /** So that what is proved does not depend on what was read first. */
  async #searchEveryTop(): Promise<void> {
    const pending = new Set([ROOT_INODE]);
    for (const inode of pending) {
      const stat = await unlessLost(this.#store.stat(inode));
      if (stat?.encrypted) {
        const context = await this.#contexts.of(inode);
        if (typeof context === 'object' && context.policy.version === 1)
          await this.#search(inode, context.policy);
      } else if (stat?.type === 'directory') {
        for (const entry of (await this.#store.list(inode, NodeType.entry)).entries) pending.add(entry.inode);
      }
    }
  }
}

/** The lock of each of these encrypted inodes, which are given with the inodes that they hold. */
export async function unlockAll(
  store: Inodes,
  held: ReadonlyMap<number, readonly number[]>,
  options: UnlockOptions,
): Promise<Map<number, Lock>> {
  const unlocker = new Unlocker(store, options);
  const locks = new Map<number, Lock>();
  const inner = new Set([...held.values()].flat());
  // From the tops down, and last what only a loop holds.
  for (const start of [[...held.keys()].filter((inode) => !inner.has(inode)), held.keys()]) {
    const pending = new Set(start);
    for (const inode of pending) {
      if (locks.has(inode)) continue;
      locks.set(inode, await unlocker.lockOf(inode));
      for (const child of held.get(inode)!.filter((child) => held.has(child))) {
        unlocker.handDown(inode, child);
        pending.add(child);
      }
    }
  }
  return locks;
}
