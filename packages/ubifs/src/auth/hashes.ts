// A browser's own hashes are asynchronous, and cannot be fed in parts.
import { hmac } from '@noble/hashes/hmac';
import { sha1 } from '@noble/hashes/legacy';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2';
import type { HashAlgorithm } from '../format/authentication.ts';
import type { Hashing } from './hashing.ts';

export function hashingFor(algorithm: HashAlgorithm): Hashing {
  const hash = { sha1, sha224, sha256, sha384, sha512 }[algorithm];
  return {
    start: () => hash.create(),
    startHmac: (key) => hmac.create(hash, key),
    copy: (running) => (running as ReturnType<typeof hash.create>).clone(),
  };
}
