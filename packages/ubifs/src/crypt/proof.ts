// Policy v1 stores nothing that proves a key, so a key is judged by what it decrypts. A wrong one gives noise. The right
// one gives zeros as padding, names that are text, and blocks that decompress. Each finding counts in bits: n bits
// come from noise once in 2^n tries.
import { encodeName } from '@ubi/media';
import { DataField } from '../format/data.ts';
import type { Stat } from '../format/inode.ts';
import { BLOCK_BYTES, NodeType } from '../format/node.ts';
import type { Inodes } from '../read/store.ts';
import { unlessLost, type Context, type Contexts } from './context.ts';
import { FileCipher, storedTarget } from './file-cipher.ts';
import type { MasterKey } from './master-key.ts';
import { isSamePolicy, type Policy } from './policy.ts';
import { AES_BYTES } from './primitive-types.ts';

/** The least that one name of 16 bytes gives. Most trees give thousands. */
const PROOF_BITS = 16;
/** For what Linux never writes, and for a name that is no text, which it seldom does. */
const IMPOSSIBLE_BITS = -32;
const UNLIKELY_BITS = -4;
const DECOMPRESSED_BITS = 32;
const MAX_INODES = 512;
const MAX_NAMES = 64;
const MAX_BLOCKS = 16;
const MAX_PADDED_FILES = 8;

type Witness = (key: MasterKey) => number | Promise<number>;

/** Under XTS, names depend on only half of the key. So the two are heard apart. */
export interface Evidence {
  readonly names: Witness[];
  readonly blocks: Witness[];
}

function weighText(text: string | undefined, storedBytes: number): number {
  if (!text) return IMPOSSIBLE_BITS;
  const { length } = encodeName(text);
  const isText = !/[\p{Cc}\p{Cs}]/u.test(text);
  return 8 * (storedBytes - length) + (isText ? length : UNLIKELY_BITS);
}

async function weighBlock(store: Inodes, inode: number, block: number, cipher: FileCipher): Promise<number> {
  let found: { padding: Uint8Array; isCompressed: boolean } | undefined;
  function decrypt(node: Uint8Array) {
    const [padded, length] = [cipher.decryptPadded(node), DataField.plainBytes.read(node)];
    found = { padding: padded.subarray(length), isCompressed: DataField.compressor.read(node) !== 0 };
    return padded.subarray(0, length);
  }
  const output = new Uint8Array(BLOCK_BYTES).fill(0xff);
  const { leaves } = await store.blocks(inode, block, block);
  const unpacked = await unlessLost(store.readBlocks(inode, leaves, output, decrypt).then(() => true));
  // A hole or a damaged node says nothing of the key.
  if (!found) return 0;
  if (found.isCompressed && unpacked) return DECOMPRESSED_BITS;
  if (found.padding.some(Boolean)) return IMPOSSIBLE_BITS;
  const isAscii = output.subarray(0, AES_BYTES).every((byte) => byte < 0x80);
  return 8 * found.padding.length + (found.isCompressed ? UNLIKELY_BITS : isAscii ? AES_BYTES : 0);
}

/** A sample of what `top`, and all below it with the same policy, hold. */
export async function gatherEvidence(store: Inodes, contexts: Contexts, top: number, policy: Policy) {
  const evidence: Evidence = { names: [], blocks: [] };
  const pending = new Set([top]);
  /** Files that likely end in padding. The others may be noise, which says nothing of any key. */
  let padded = 0;

  async function hear({ inode, type, size }: Stat, { nonce }: Context): Promise<void> {
    const under = (key: MasterKey) => new FileCipher(key, policy, nonce);
    if (type === 'directory') {
      for (const { name, inode: child } of (await store.list(inode, NodeType.entry)).entries) {
        if (pending.size < MAX_INODES) pending.add(child);
        const { length } = encodeName(name);
        if (length >= AES_BYTES && evidence.names.length < MAX_NAMES)
          evidence.names.push((key) => weighText(under(key).decryptName(name), length));
      }
    } else if (type === 'symlink' && evidence.names.length < MAX_NAMES) {
      const data = await store.attributeValue(inode);
      const length = storedTarget(data)?.length;
      if (length) evidence.names.push((key) => weighText(under(key).decryptTarget(data), length));
    } else if (type === 'file' && size > 0) {
      if (size % AES_BYTES !== 0) padded++;
      else if (evidence.blocks.length >= MAX_BLOCKS) return;
      // The last block is the likeliest to have padding.
      for (const block of new Set([0, Math.ceil(size / BLOCK_BYTES) - 1]))
        evidence.blocks.push(
          async (key) => (await unlessLost(weighBlock(store, inode, block, under(key)))) ?? 0,
        );
    }
  }

  for (const inode of pending) {
    if (padded >= MAX_PADDED_FILES) break;
    const [stat, context] = [await unlessLost(store.stat(inode)), await contexts.of(inode)];
    if (stat && typeof context === 'object' && isSamePolicy(context.policy, policy))
      await unlessLost(hear(stat, context));
  }
  return evidence;
}

export async function judgeKey(evidence: Evidence, key: MasterKey): Promise<'proved' | 'wrong' | 'unsure'> {
  const bits = { names: 0, blocks: 0 };
  for (const kind of ['names', 'blocks'] as const)
    for (const witness of evidence[kind]) bits[kind] += await witness(key);
  const total = bits.names + bits.blocks;
  if (bits.blocks <= IMPOSSIBLE_BITS || total < UNLIKELY_BITS) return 'wrong';
  return total >= PROOF_BITS ? 'proved' : 'unsure';
}
