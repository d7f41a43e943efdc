import { noise } from './sample-tree.ts';

/** Options of `makeUbifs`: each pairing of version and cipher, among them every padding and length of key. */
export const POLICIES = [
  { policyVersion: 1, cipher: 'AES-256-XTS', padding: 4, keyBytes: 64, keyDescriptor: '0123456789abcdef' },
  { policyVersion: 2, cipher: 'AES-256-XTS', padding: 32, keyBytes: 32 },
  { policyVersion: 1, cipher: 'AES-128-CBC', padding: 8, keyBytes: 40, keyDescriptor: '0000000000000000' },
  { policyVersion: 2, cipher: 'AES-128-CBC', padding: 4, keyBytes: 16 },
  { policyVersion: 1, cipher: 'Adiantum', padding: 16, keyBytes: 32, keyDescriptor: 'ffffffffffffffff' },
  { policyVersion: 2, cipher: 'Adiantum', padding: 8, keyBytes: 64 },
  {
    policyVersion: 1,
    cipher: 'Adiantum',
    padding: 4,
    keyBytes: 64,
    keyDescriptor: '0123456789abcdef',
    directKey: true,
  },
  { policyVersion: 2, cipher: 'Adiantum', padding: 32, keyBytes: 33, directKey: true },
].map(({ keyBytes, ...policy }, at) => ({ ...policy, keys: [noise(keyBytes, 100 + at)] }));

/** The lab's command that gives Linux the key of a policy. */
export function unlockInLab({ keys = [], keyDescriptor = '' }, folder) {
  const escaped = Array.from(keys[0] ?? [], (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
  return escaped ? `printf '${escaped}' | keys unlock ${folder} ${keyDescriptor}` : ':';
}
