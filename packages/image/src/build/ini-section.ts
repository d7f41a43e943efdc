import { alignmentFault, counted, UbiError, type Layout } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { leadingNumber, parseUbinizeSize } from './ini-number.ts';
import type { IniReporter, IniSection } from './ini.ts';
import { nearest } from './nearest.ts';
import { planVolume, type BuiltVolume, type VolumeToBuild } from './plan.ts';
import { dataSize, type VolumeData } from './volume-data.ts';

const KEY_OF_FIELD = {
  data: 'image',
  id: 'vol_id',
  name: 'vol_name',
  type: 'vol_type',
  lebs: 'vol_size',
  bytes: 'vol_size',
  alignment: 'vol_alignment',
  autoresize: 'vol_flags',
  skipCheck: 'vol_flags',
} as const satisfies Record<keyof VolumeToBuild, string>;

const OTHER_KEYS = ['mode', 'root', 'mkfs_flags'] as const;

type Key = (typeof KEY_OF_FIELD)[keyof VolumeToBuild] | (typeof OTHER_KEYS)[number];

const KEYS: readonly string[] = /* @__PURE__ */ (OTHER_KEYS as readonly string[]).concat(
  /* @__PURE__ */ Object.values(KEY_OF_FIELD),
);

/** Typed access to a section's keys. Every complaint names the key and its line. */
function keysOf({ name, line, entries }: IniSection, report: IniReporter) {
  const text = (key: Key) => entries.get(key)?.value;
  const lineOf = (key: Key) => entries.get(key)?.line ?? line;
  const about = (key: Key, clause: string) =>
    `${entries.has(key) ? `${key}=${text(key)!.slice(0, 200)}` : `[${name}] has no ${key}`}: ${clause}`;
  const error = (key: Key, reason: string, clause: string) =>
    report.error(lineOf(key), reason, about(key, clause));
  const warn = (key: Key, reason: string, clause: string) =>
    report.warn(lineOf(key), reason, about(key, clause));
  return {
    text,
    error,
    warn,
    need(key: Key, hint: string): void {
      if (!entries.has(key)) throw error(key, 'missing-key', hint);
    },
    word<Word extends string>(key: Key, words: readonly Word[]): Word | undefined {
      const word = words.find((word) => word === text(key));
      if (word || !entries.has(key)) return word;
      throw error(key, 'bad-value', `this must be exactly ${words.map((word) => `"${word}"`).join(' or ')}`);
    },
    integer(key: Key): number | undefined {
      if (!entries.has(key)) return undefined;
      const { value, rest, isOctal } = leadingNumber(text(key)!);
      if (isOctal) warn(key, 'octal-number', `a leading 0 means octal, so this is ${value}`);
      if (rest.trim() || rest === text(key))
        warn(key, 'odd-number', `this is no plain number, and is read as ${value}`);
      return value;
    },
    size(key: Key): number | undefined {
      if (!entries.has(key)) return undefined;
      const bytes = parseUbinizeSize(text(key)!);
      if (!bytes)
        throw error(key, 'bad-size', 'give a whole number above 0, of bytes or with KiB, MiB or GiB');
      if (leadingNumber(text(key)!).isOctal)
        warn(key, 'octal-number', `a leading 0 means octal, so this is ${counted(bytes, 'byte')}`);
      return bytes;
    },
  };
}

/** A section's `root=` and `mkfs_flags=`, and the volume that they are for. */
export interface RootRequest {
  readonly root: string;
  readonly flags?: string;
  readonly pageSize: number;
  /** Less what alignment leaves unused. */
  readonly lebSize: number;
  /** From `vol_size`. Without it, the volume gets what the file system needs. */
  readonly lebs?: number;
  readonly autoresize: boolean;
}

/** `leastLebs` is the smallest volume that suits the file system. If `lebs` is less, there need be no data. */
export type MakeRoot = (request: RootRequest) => MaybePromise<{ data?: VolumeData; leastLebs: number }>;

export interface SectionContext {
  readonly makeRoot?: MakeRoot;
  readonly layout: Layout;
  readonly earlier: readonly BuiltVolume[];
  readonly report: IniReporter;
  readonly open: (path: string) => MaybePromise<VolumeData>;
}

type Keys = ReturnType<typeof keysOf>;

/** What a caller's function threw, as the fault of a key. */
function blamed(keys: Keys, key: Key, reason: string, cause: unknown) {
  const clause = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
  return Object.assign(keys.error(key, reason, clause), { cause });
}

async function openImage(keys: Keys, open: SectionContext['open']) {
  const path = keys.text('image');
  if (path === undefined) return undefined;
  let data;
  try {
    data = await open(path);
  } catch (cause) {
    throw blamed(keys, 'image', 'unreadable-data', cause);
  }
  if (dataSize(data) === 0) throw keys.error('image', 'bad-data', 'the file is empty');
  return data;
}

async function makeFromRoot(keys: Keys, volume: Omit<RootRequest, 'root'>, makeRoot: MakeRoot | undefined) {
  const root = keys.text('root')!;
  if (keys.text('image') !== undefined) throw keys.error('root', 'bad-value', 'give either root or image');
  if (!root) throw keys.error('root', 'bad-value', 'name a folder or a tar archive');
  if (!makeRoot) throw keys.error('root', 'unsupported', 'no file system can be made here; give its image');
  try {
    return await makeRoot({ ...volume, root, flags: keys.text('mkfs_flags') });
  } catch (cause) {
    throw blamed(keys, 'root', cause instanceof UbiError ? cause.reason : 'unreadable-data', cause);
  }
}

/** The volume that one section describes. */
export async function planSection(section: IniSection, context: SectionContext) {
  const { layout, earlier, report, open, makeRoot } = context;
  for (const [key, { line }] of section.entries) {
    if (KEYS.includes(key)) continue;
    report.warn(
      line,
      'unknown-key',
      `unknown key "${key.slice(0, 60)}" is ignored; the nearest is "${nearest(key, KEYS)}"`,
    );
  }
  const keys = keysOf(section, report);
  keys.need('mode', 'add "mode=ubi"');
  keys.word('mode', ['ubi']);
  keys.need('vol_id', 'every volume needs a number of its own');
  keys.need('vol_name', 'every volume needs a name of its own');
  const name = keys.text('vol_name')!;
  if (/\p{Cs}/u.test(name))
    keys.warn('vol_name', 'name-not-utf8', 'this is not UTF-8, and goes to flash byte for byte');
  const type = keys.word('vol_type', ['static', 'dynamic']);
  const flag = keys.word('vol_flags', ['autoresize', 'skip-check']);
  const hasRoot = keys.text('root') !== undefined;
  if (!hasRoot) {
    if (type === 'static') keys.need('image', 'a static volume needs its data');
    if (keys.text('image') === undefined) keys.need('vol_size', 'a volume with no image needs a size');
    if (keys.text('mkfs_flags') !== undefined)
      keys.warn('mkfs_flags', 'unused-key', 'this is ignored without root');
  }
  const id = keys.integer('vol_id')!;
  // To ubinize, -1 is the same as no alignment.
  const asked = keys.integer('vol_alignment') ?? -1;
  const alignment = asked === -1 ? 1 : asked;
  const size = keys.size('vol_size');
  // ubinize counts whole LEBs here, though an aligned volume can use only a part of each.
  const wholeLebs = (bytes: number) => Math.ceil(bytes / layout.lebSize);
  const lebBytes = layout.lebSize - (alignmentFault(alignment, layout) ? 0 : layout.lebSize % alignment);
  const remedy = (bytes: number) =>
    `with vol_alignment=${alignment}, it takes vol_size=${Math.ceil(bytes / lebBytes) * layout.lebSize}`;
  const flags = { autoresize: flag === 'autoresize', skipCheck: flag === 'skip-check' };
  const plan = (lebs: number, data?: VolumeData) =>
    planVolume({ id, name, type, lebs, alignment, ...flags, data }, earlier, layout, (field, reason, fault) =>
      keys.error(
        KEY_OF_FIELD[field],
        reason,
        data && reason === 'data-too-large' ? `${fault}; ${remedy(dataSize(data))}` : fault,
      ),
    );

  if (hasRoot) {
    const lebs = size === undefined ? undefined : wholeLebs(size);
    // Making a file system takes a while, so all else is checked first.
    plan(lebs ?? 1, new Uint8Array(1));
    const volume = { pageSize: layout.pageSize, lebSize: lebBytes, lebs, autoresize: flags.autoresize };
    const { data, leastLebs } = await makeFromRoot(keys, volume, makeRoot);
    if (!data || (lebs ?? leastLebs) < leastLebs) {
      const enough = `vol_size=${leastLebs * layout.lebSize}`;
      throw keys.error(
        'vol_size',
        'data-too-large',
        `the file system needs ${leastLebs} LEBs, which takes ${enough}`,
      );
    }
    return { volume: plan(lebs ?? leastLebs, data), data };
  }

  const data = await openImage(keys, open);
  const dataBytes = data ? dataSize(data) : 0;
  if (size !== undefined && dataBytes > size) {
    throw keys.error('vol_size', 'data-too-large', `the image is larger, at ${counted(dataBytes, 'byte')}`);
  }
  const lebs = wholeLebs(size ?? dataBytes);
  const volume = plan(lebs, data);
  if (size !== undefined && lebs * lebBytes < size) {
    keys.warn(
      'vol_size',
      'smaller-than-asked',
      `the volume holds only ${lebs * lebBytes} bytes; ${remedy(size)}`,
    );
  }
  return { volume, data };
}
