// Encrypts a new file system from its root down. Each nonce follows from the key and from what it hides, so the same
// input gives the same image, and yet no two contents share a file's key.
import { primitives } from '#primitives';
import { encodeName, UbiError, type Warning } from '@ubi/media';
import { readingsOf } from '../../keys.ts';
import type { MakeOptions } from '../make-options.ts';
import { FileCipher } from '../../crypt/file-cipher.ts';
import { leastKeyBytes, MasterKey, MAX_KEY_BYTES } from '../../crypt/master-key.ts';
import { allowsDirectKey, NONCE_BYTES, PADDINGS, SUITES, type Policy } from '../../crypt/policy.ts';

const USUAL_KEY_BYTES = [16, 32, 64];

const badOption = (message: string) => new UbiError('EINVAL', 'bad-option', message);

function chooseKey({ keys }: MakeOptions, policy: Pick<Policy, 'version' | 'suite'>) {
  if (keys?.length !== 1) throw badOption('A new UBIFS is encrypted under one key: give `keys` just once.');
  const readings = readingsOf(keys[0]!, 'keys');
  const least = leastKeyBytes(policy);
  const fitting = readings.filter(({ length }) => length >= least && length <= MAX_KEY_BYTES);
  const usual = fitting.filter(({ length }) => USUAL_KEY_BYTES.includes(length));
  const bytes = usual[0] ?? fitting[0];
  const refusal = (why: string) =>
    new UbiError(
      'EINVAL',
      'bad-key',
      `For ${policy.suite.name} in policy v${policy.version}, \`keys\` needs a key ${why}.`,
    );
  if (!bytes)
    throw refusal(
      `of ${least < MAX_KEY_BYTES ? `${least} to ` : ''}${MAX_KEY_BYTES} bytes, not ${readings[0]!.length}`,
    );
  const key = new MasterKey(bytes);
  if (!key.suits(policy)) throw refusal('whose halves differ');
  const isAmbiguous = bytes !== readings[0] || (usual.length > 0 ? usual : fitting).length > 1;
  const warning: Warning | false = isAmbiguous && {
    reason: 'ambiguous-key',
    message: `The key reads as ${readings.map(({ length }) => length).join(' or ')} bytes, as encoded text or as it is. It was taken as ${bytes.length}.`,
  };
  return { key, warning };
}

export class TreeEncryptor {
  readonly policy: Policy;
  readonly warning: Warning | false;
  readonly #key: MasterKey;
  #blocks: Uint8Array[] = [];

  constructor(options: MakeOptions) {
    const {
      cipher = SUITES[0]!.name,
      policyVersion: version = 1,
      padding = 4,
      directKey = false,
      keyDescriptor,
    } = options;
    const suite = SUITES.find(({ name }) => name.toLowerCase() === String(cipher).toLowerCase());
    if (!suite)
      throw badOption(
        `\`cipher\` must be one of ${SUITES.map(({ name }) => name).join(', ')}, not ${cipher}.`,
      );
    if (![1, 2].includes(version)) throw badOption(`\`policyVersion\` must be 1 or 2, not ${version}.`);
    if (!PADDINGS.includes(padding))
      throw badOption(`\`padding\` must be one of ${PADDINGS.join(', ')}, not ${padding}.`);
    if (directKey && !allowsDirectKey(suite)) throw badOption('`directKey` needs Adiantum as the `cipher`.');
    const descriptor = keyDescriptor?.toLowerCase().replace(/^0x/, '');
    if (descriptor !== undefined && version === 2)
      throw badOption('`keyDescriptor` is for policy v1. In v2, the key gives its own identifier.');
    if (descriptor !== undefined && !/^[\da-f]{16}$/.test(descriptor))
      throw badOption('`keyDescriptor` must be 16 hexadecimal digits.');
    ({ key: this.#key, warning: this.warning } = chooseKey(options, { version, suite }));
    const label = version === 2 ? this.#key.identifier : (descriptor ?? this.#key.descriptors[0]);
    this.policy = { version, suite, padding, directKey, label };
  }

  /** Keeps a data node of the file in hand, whose key is not known until its end. */
  hold(node: Uint8Array): void {
    this.#blocks.push(node.slice());
  }

  /** Ends an inode. `texts` tell it from the others, and have the names or the target that it hides. */
  finish(texts: Iterable<string>): { cipher: FileCipher; blocks: Iterable<Uint8Array> } {
    const held = this.#blocks.reverse();
    this.#blocks = [];
    const hash = primitives.sha256();
    for (const text of texts) hash.update(encodeName(`${text}\0`));
    for (const node of held) hash.update(node);
    const cipher = new FileCipher(
      this.#key,
      this.policy,
      this.#key.sign(hash.digest()).subarray(0, NONCE_BYTES),
    );
    function* blocks() {
      while (held.length > 0) yield cipher.encryptBlock(held.pop()!);
    }
    return { cipher, blocks: blocks() };
  }
}
