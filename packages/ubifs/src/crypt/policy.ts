// Each encrypted file, folder and link has a context: the policy of its tree, and a nonce of its own.
//   version, mode for content, mode for names, flags
//   version 1: a descriptor of 8 bytes.  Version 2: 4 zero bytes, and the key's identifier of 16
//   the nonce
import { primitives } from '#primitives';
import { adiantum } from './adiantum.ts';
import { cts, essiv } from './cbc-modes.ts';
import type { Mode } from './primitive-types.ts';

export const NONCE_BYTES = 16;
export const PADDINGS = [4, 8, 16, 32] as const;
const PADDING_BITS = 3;
const DIRECT_KEY = 4;
/** By version. */
const CONTEXT_BYTES: Record<number, number> = { 1: 28, 2: 40 };
const LABEL_AT = { 1: 4, 2: 8 };

export interface ModeKind {
  readonly number: number;
  readonly keyBytes: number;
  readonly ivBytes: number;
  start(key: Uint8Array): Mode;
}

export interface Suite {
  /** As mkfs.ubifs calls it. */
  readonly name: string;
  readonly content: ModeKind;
  readonly names: ModeKind;
}

const ADIANTUM: ModeKind = { number: 9, keyBytes: 32, ivBytes: 32, start: adiantum };

export const SUITES: readonly Suite[] = [
  {
    name: 'AES-256-XTS',
    content: { number: 1, keyBytes: 64, ivBytes: 16, start: (key) => primitives.xts(key) },
    names: { number: 4, keyBytes: 32, ivBytes: 16, start: cts },
  },
  {
    name: 'AES-128-CBC',
    content: { number: 5, keyBytes: 16, ivBytes: 16, start: essiv },
    names: { number: 6, keyBytes: 16, ivBytes: 16, start: cts },
  },
  { name: 'Adiantum', content: ADIANTUM, names: ADIANTUM },
];

const MODE_NAMES: Record<number, string> = {
  1: 'AES-256-XTS',
  4: 'AES-256-CTS',
  5: 'AES-128-CBC-ESSIV',
  6: 'AES-128-CTS',
  7: 'SM4-XTS',
  8: 'SM4-CTS',
  9: 'Adiantum',
  10: 'AES-256-HCTR2',
};

export interface Policy {
  readonly version: 1 | 2;
  readonly suite: Suite;
  /** Names are filled up with zeros to a multiple of this. */
  readonly padding: (typeof PADDINGS)[number];
  /** All files share one key, and the nonce goes into the IV. */
  readonly directKey: boolean;
  /** What it calls its key, in hex. An identifier (v2) proves the key, and a descriptor (v1) may be anything. */
  readonly label: string;
}

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Only a long IV has room for the nonce. */
export const allowsDirectKey = ({ content }: Suite): boolean => content.ivBytes >= 8 + NONCE_BYTES;

/** Of a context. If it is not supported, the words for what it has. */
export function decodePolicy(context: Uint8Array): Policy | string {
  const [version = 0, content = 0, names = 0, flags = 0] = context;
  if (version !== 1 && version !== 2) return `a policy of version ${version}`;
  if (context.length !== CONTEXT_BYTES[version]) return `a context of ${context.length} bytes`;
  const suite = SUITES.find((suite) => suite.content.number === content && suite.names.number === names);
  const nameOf = (mode: number) => MODE_NAMES[mode] ?? `mode ${mode}`;
  if (!suite) return `${nameOf(content)} for content and ${nameOf(names)} for names`;
  if (flags & ~(PADDING_BITS | (allowsDirectKey(suite) ? DIRECT_KEY : 0)))
    return `${suite.name} and the flags 0x${flags.toString(16)}`;
  if (context.subarray(4, LABEL_AT[version]).some(Boolean)) return 'a data unit size of its own';
  return {
    version,
    suite,
    padding: PADDINGS[flags & PADDING_BITS]!,
    directKey: (flags & DIRECT_KEY) !== 0,
    label: toHex(context.subarray(LABEL_AT[version], -NONCE_BYTES)),
  };
}

export function encodeContext(
  { version, suite, padding, directKey, label }: Policy,
  nonce: Uint8Array,
): Uint8Array {
  const context = new Uint8Array(CONTEXT_BYTES[version]!);
  const flags = PADDINGS.indexOf(padding) | (directKey ? DIRECT_KEY : 0);
  context.set([version, suite.content.number, suite.names.number, flags]);
  context.set(
    label.match(/../g)!.map((pair) => parseInt(pair, 16)),
    LABEL_AT[version],
  );
  context.set(nonce, context.length - NONCE_BYTES);
  return context;
}

export const isSamePolicy = (a: Policy, b: Policy): boolean =>
  (['version', 'suite', 'padding', 'directKey', 'label'] as const).every((field) => a[field] === b[field]);
