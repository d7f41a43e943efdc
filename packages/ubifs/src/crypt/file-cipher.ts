// What one inode keeps secret: a file's blocks, the names in a folder, or a link's target.
import { primitives } from '#primitives';
import { alignUp, decodeName, encodeName } from '@ubi/media';
import { damaged } from '../damage.ts';
import { DataField } from '../format/data.ts';
import { isFileName } from '../format/entry.ts';
import { layout } from '../format/fields.ts';
import type { Stat } from '../format/inode.ts';
import { slotIn, slotValue } from '../format/key.ts';
import { BLOCK_BYTES, DATA_HEADER_BYTES, HeaderField, MAX_NAME_BYTES } from '../format/node.ts';
import type { MasterKey } from './master-key.ts';
import { encodeContext, isSamePolicy, NONCE_BYTES, type Policy } from './policy.ts';
import { AES_BYTES, type Direction, type Mode } from './primitive-types.ts';

/** With a direct key, the nonce follows. */
const IvField = layout({ block: [0, 8] });
/** The encrypted target follows. */
const LinkField = layout({ targetBytes: [0, 2] });
const LINK_HEADER_BYTES = 2;

export class FileCipher {
  /** Linux also counts a closing zero, which it does not write. */
  readonly maxTargetBytes = BLOCK_BYTES - LINK_HEADER_BYTES - 1;
  readonly policy: Policy;
  readonly #master: MasterKey;
  readonly #nonce: Uint8Array;
  readonly #modes: { content?: Mode; names?: Mode } = {};

  constructor(master: MasterKey, policy: Policy, nonce = primitives.randomBytes(NONCE_BYTES)) {
    this.policy = policy;
    this.#master = master;
    this.#nonce = nonce;
  }

  /** The value of its attribute. */
  context(): Uint8Array {
    return encodeContext(this.policy, this.#nonce);
  }

  /** For something new in this folder. */
  forChild(): FileCipher {
    return new FileCipher(this.#master, this.policy);
  }

  /** Whether this folder may hold the file, folder or link that has `other`. */
  admits(other: FileCipher | undefined): boolean {
    return other !== undefined && isSamePolicy(this.policy, other.policy) && this.#master === other.#master;
  }

  /** What a data node holds, still compressed, and with the zeros that fill it up. */
  decryptPadded(node: Uint8Array): Uint8Array {
    const [stored, length] = [node.subarray(DATA_HEADER_BYTES), DataField.plainBytes.read(node)];
    if (length === 0 || length > stored.length || stored.length % AES_BYTES !== 0)
      throw damaged('bad-size', `an encrypted block of ${stored.length} bytes claims to hold ${length}`);
    return this.#run('decrypt', 'content', slotValue(slotIn(node)), stored);
  }

  readonly decryptBlock = (node: Uint8Array): Uint8Array =>
    this.decryptPadded(node).subarray(0, DataField.plainBytes.read(node));

  /** A new data node, not yet sealed. */
  encryptBlock(plain: Uint8Array): Uint8Array {
    const length = plain.length - DATA_HEADER_BYTES;
    const node = new Uint8Array(DATA_HEADER_BYTES + alignUp(length, AES_BYTES));
    node.set(plain);
    const stored = this.#run('encrypt', 'content', slotValue(slotIn(node)), node.subarray(DATA_HEADER_BYTES));
    node.set(stored, DATA_HEADER_BYTES);
    HeaderField.length.write(node, node.length);
    DataField.plainBytes.write(node, length);
    return node;
  }

  /** Both are in the form of `decodeName`. */
  encryptName(name: string): string {
    return decodeName(this.#encryptText(encodeName(name), MAX_NAME_BYTES));
  }

  /** Undefined if Linux could not have made it. */
  decryptName(stored: string): string | undefined {
    const name = this.#decryptText(encodeName(stored));
    return name !== undefined && isFileName(name) ? name : undefined;
  }

  /** What the link's inode carries. */
  encryptTarget(target: Uint8Array): Uint8Array {
    const stored = this.#encryptText(target, this.maxTargetBytes);
    const data = new Uint8Array(LINK_HEADER_BYTES + stored.length);
    LinkField.targetBytes.write(data, stored.length);
    data.set(stored, LINK_HEADER_BYTES);
    return data;
  }

  decryptTarget(data: Uint8Array): string | undefined {
    const stored = storedTarget(data);
    return stored && this.#decryptText(stored);
  }

  /** Makes `stat` what Linux gives once it has the key. `data` is what a link's inode carries. */
  reveal(stat: Stat, data?: Uint8Array): Stat {
    const revealed = Object.assign(stat, { encrypted: false, decrypted: true });
    if (stat.type !== 'symlink') return revealed;
    const target = this.decryptTarget(data!);
    if (!target) throw damaged('undecryptable', `the target of link ${stat.inode} does not decrypt`);
    return { ...revealed, target, size: encodeName(target).length };
  }

  #encryptText(text: Uint8Array, mostBytes: number): Uint8Array {
    const padded = new Uint8Array(
      Math.min(alignUp(Math.max(text.length, AES_BYTES), this.policy.padding), mostBytes),
    );
    padded.set(text);
    return this.#run('encrypt', 'names', 0, padded);
  }

  /** Undefined if it is too short, or more than zeros follow its end. */
  #decryptText(stored: Uint8Array): string | undefined {
    if (stored.length < AES_BYTES) return undefined;
    const padded = this.#run('decrypt', 'names', 0, stored);
    const end = padded.includes(0) ? padded.indexOf(0) : padded.length;
    return padded.subarray(end).some(Boolean) ? undefined : decodeName(padded.subarray(0, end));
  }

  #run(direction: Direction, use: 'content' | 'names', block: number, bytes: Uint8Array): Uint8Array {
    const kind = this.policy.suite[use];
    const mode = (this.#modes[use] ??= kind.start(this.#master.derive(this.policy, kind, this.#nonce)));
    const iv = new Uint8Array(kind.ivBytes);
    IvField.block.write(iv, block);
    if (this.policy.directKey) iv.set(this.#nonce, 8);
    return mode(direction, iv, bytes);
  }
}

/** The ciphertext in what a link's inode carries, if it is all there. */
export function storedTarget(data: Uint8Array): Uint8Array | undefined {
  const end = LINK_HEADER_BYTES + LinkField.targetBytes.read(data);
  return end <= data.length ? data.subarray(LINK_HEADER_BYTES, end) : undefined;
}
