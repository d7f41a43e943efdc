// From a key as users bring it to an `Authenticator`. Only imported once a key is given, since it loads the hashes.
import { counted, UbiError, type Warning } from '@ubi/media';
import { HASH_BYTES, isSupportedHash, type HashAlgorithm } from '../format/authentication.ts';
import type { Superblock } from '../format/superblock.ts';
import { readingsOf, type Key } from '../keys.ts';
import { Authenticator } from './authenticator.ts';

/** Of a key in Linux's keyring. */
const MAX_KEY_BYTES = 32767;
const ALGORITHMS = Object.keys(HASH_BYTES) as HashAlgorithm[];

const asText = (key: Key) => (typeof key === 'string' ? key : new TextDecoder().decode(key));

function secretsIn(key: Key): Uint8Array[] {
  const readings = readingsOf(key, 'authKey');
  if (!/-----BEGIN [A-Z\d ]+-----/.test(asText(key))) return readings;
  const message =
    'What was given for `authKey` is a PEM file, such as mkfs.ubifs signs with. Signatures are neither made nor ' +
    'verified: it takes the secret key that Linux is given to mount the file system.';
  throw new UbiError('EINVAL', 'signing-key', message);
}

function supported(name: string | undefined): HashAlgorithm {
  if (isSupportedHash(name)) return name;
  const message = `Authentication by ${name} is not supported, only by ${ALGORITHMS.join(', ')}.`;
  throw new UbiError('EOPNOTSUPP', 'unsupported-hash', message);
}

function refuseKey(): never {
  const message = 'What was given for `authKey` is not the key with which this UBIFS is authenticated.';
  throw new UbiError('ENOKEY', 'wrong-auth-key', message);
}

/** Throws if the key is another's. A signed image has none yet, so any will do. */
export function proveBySuperblock(key: Key, superblock: Superblock, node: Uint8Array): Authenticator {
  const algorithm = supported(superblock.hashAlgorithm);
  const candidates = secretsIn(key).map((secret) => new Authenticator(algorithm, secret, node));
  const proven = superblock.signed ? candidates[0] : candidates.find((auth) => auth.isKeyOf(node));
  return proven ?? refuseKey();
}

/** With the superblock lost, a master's HMAC still proves the key, and tells the algorithm. */
export function proveByMasters(key: Key, masters: readonly Uint8Array[]): Authenticator {
  const proven = secretsIn(key)
    .flatMap((secret) => ALGORITHMS.map((algorithm) => new Authenticator(algorithm, secret)))
    .find((auth) => masters.some((master) => auth.verifies(master)));
  return proven ?? refuseKey();
}

/** Nothing in a new file system tells how a text was meant, and Linux mounts it only with the very same bytes. */
function warnOfReading(key: Key, secret: Uint8Array): Warning | undefined {
  const given = typeof key === 'string' ? new TextEncoder().encode(key) : key;
  const bytes = counted(secret.length, 'byte');
  if (secret.length !== given.length) {
    const message = `The key of \`authKey\` was read as hex or base64 text. Linux must be given the ${bytes} that it stands for, and not the text.`;
    return { reason: 'key-decoded', message };
  }
  if (!/^[ -~]+\r?\n$/.test(asText(key))) return undefined;
  const message = `The key of \`authKey\` was taken with its line end. Linux must be given all ${bytes}.`;
  return { reason: 'key-line-end', message };
}

/** For a new file system. */
export function newAuthenticator(key: Key, algorithm = 'sha256'): { auth: Authenticator; warning?: Warning } {
  const secret = secretsIn(key)[0]!;
  if (secret.length > MAX_KEY_BYTES) {
    const message = `What was given for \`authKey\` is longer than the ${MAX_KEY_BYTES} bytes that Linux takes.`;
    throw new UbiError('EINVAL', 'bad-key', message);
  }
  const auth = new Authenticator(supported(algorithm), secret);
  return { auth, warning: warnOfReading(key, secret) };
}
