// From the options of mkfs.ubifs to the superblock that it would give. What Linux would not mount is refused.
import { alignUp, UbiError } from '@ubi/media';
import { HASH_NAMES, hashBytesOf } from '../../format/authentication.ts';
import { writeFields } from '../../format/fields.ts';
import { BLOCK_BYTES, INDEX_HEADER_BYTES, leastLength, NODE_ALIGNMENT, NodeType } from '../../format/node.ts';
import { largestTableBytes, tableShape } from '../../format/space-table.ts';
import { blockCost, COMPRESSORS, FIRST_LOG_LEB, firstMainLeb, KEY_HASHES } from '../../format/superblock.ts';
import { MIN_LEB_BYTES, SuperblockField, SuperblockFlag, UUID_AT } from '../../format/superblock.ts';
import { leastLebCount } from '../commit/budget.ts';
import type { Geometry } from '../../format/geometry.ts';
import type { EncryptionOptions, FormatOptions } from '../make-options.ts';
import { startNode } from '../nodes.ts';

const MAX_LEB_BYTES = 2 << 20;
/** Far beyond any flash, and low enough for a space table's own account to fit in a LEB. */
const MAX_LEB_COUNT = 2 ** 22;
const MIN_JOURNAL_LEBS = 3;
const MIN_LOG_LEBS = 2;
const MIN_TABLE_LEBS = 2;
/** mkfs.ubifs reckons a branch with the longest key that the format foresees. */
const LONGEST_BRANCH = 28;

export class TooFewLebsError extends UbiError {
  /** The `maxLebCount` that would do. */
  readonly leastLebs: number;

  constructor(message: string, leastLebs: number) {
    super('ENOSPC', 'too-few-lebs', message);
    this.leastLebs = leastLebs;
  }
}

const badOption = (message: string) => new UbiError('EINVAL', 'bad-option', message);

function checkRange(name: string, value: number | undefined, least: number, most: number, why = ''): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  const wanted = value < least ? `at least ${least}` : value > most ? `at most ${most}` : 'a whole number';
  throw badOption(`\`${name}\` must be ${wanted}${why}, not ${value}.`);
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw badOption(`\`${name}\` must be one of ${choices.join(', ')}, not ${value}.`);
}

function checkOptions(options: FormatOptions): void {
  const { pageSize = NaN, lebSize = NaN, maxLebCount = NaN } = options;
  checkRange('lebSize', lebSize, MIN_LEB_BYTES, MAX_LEB_BYTES);
  checkRange('pageSize', pageSize, 1, lebSize >> 1);
  if (pageSize & (pageSize - 1)) throw badOption(`\`pageSize\` must be a power of two, not ${pageSize}.`);
  const unit = Math.max(pageSize, NODE_ALIGNMENT);
  if (lebSize % unit) {
    throw badOption(
      `\`lebSize\` must be a multiple of ${unit}, such as ${alignUp(lebSize, unit)}, not ${lebSize}.`,
    );
  }
  const mostBytes = MAX_LEB_COUNT * MIN_LEB_BYTES;
  checkRange('maxLebCount', maxLebCount, 1, MAX_LEB_COUNT);
  checkRange('journalBytes', options.journalBytes, MIN_JOURNAL_LEBS * lebSize, mostBytes);
  checkRange('reservedBytes', options.reservedBytes, 0, mostBytes / 2);
  checkRange(
    'fanout',
    options.fanout,
    3,
    Math.min(
      Math.floor((lebSize - INDEX_HEADER_BYTES) / (LONGEST_BRANCH + hashBytesOf(options.hashAlgorithm))),
      0xffff,
    ),
  );
  checkRange('logLebs', options.logLebs, MIN_LOG_LEBS, MAX_LEB_COUNT);
  checkRange('orphanLebs', options.orphanLebs, 1, MAX_LEB_COUNT);
  checkRange('favorPercent', options.favorPercent, 1, 99);
  checkChoice('compression', options.compression, [...COMPRESSORS, 'favor_lzo']);
  checkChoice('keyHash', options.keyHash, KEY_HASHES);
}

/** A reference for each LEB of the journal and `extraBytes`, with a LEB to spare for a commit. */
function logLebsFor({ pageSize, lebSize }: FormatOptions, journalBytes: number, extraBytes: number): number {
  const references = Math.ceil(journalBytes / lebSize) * alignUp(leastLength(NodeType.reference), pageSize);
  return Math.ceil((references + alignUp(extraBytes, pageSize)) / lebSize) + 1;
}

function deriveGeometry(options: FormatOptions): Geometry {
  const { lebSize, maxLebCount, fanout = 8, orphanLebs = 1, reservedBytes = 0 } = options;
  const otherLebs = FIRST_LOG_LEB + (options.logLebs ?? MIN_LOG_LEBS) + MIN_TABLE_LEBS + orphanLebs;
  const eighth = Math.floor((maxLebCount - otherLebs) / 8) * lebSize;
  const { journalBytes = Math.max(Math.min(eighth, 8 << 20), 4 * lebSize) } = options;
  const commitStartBytes = leastLength(NodeType.commitStart) + 2 * leastLength(NodeType.reference);
  const { logLebs = logLebsFor(options, journalBytes, commitStartBytes) + 2 } = options;
  const geometry = {
    pageSize: Math.max(options.pageSize, NODE_ALIGNMENT),
    reservedBytes: Math.floor((reservedBytes * blockCost(fanout)) / BLOCK_BYTES),
    ...{ lebSize, maxLebCount, fanout, orphanLebs, journalBytes, logLebs },
    lptLebs: MIN_TABLE_LEBS,
    largeTable: false,
    hintCount: 256,
    hashBytes: hashBytesOf(options.hashAlgorithm),
    timeStepNanoseconds: 1e9,
  };
  geometry.largeTable = largestTableBytes(geometry) > lebSize;
  // The table gets four times its size, which in turn depends on how many LEBs it has.
  const wanted = () => Math.ceil((4 * largestTableBytes(geometry)) / lebSize);
  while (wanted() > geometry.lptLebs) geometry.lptLebs = wanted();
  return geometry;
}

/** Throws unless Linux can mount a file system whose main area has `mainLebs`, naming the count that would do. */
export function checkLebCount(options: FormatOptions, mainLebs: number): void {
  const neededWith = (maxLebCount: number) => {
    const geometry = deriveGeometry({ ...options, maxLebCount });
    return Math.max(leastLebCount(geometry), firstMainLeb(geometry) + mainLebs);
  };
  // A higher count brings a larger journal, log and table.
  let count = options.maxLebCount;
  while (neededWith(count) > count) count = neededWith(count);
  if (count === options.maxLebCount) return;
  const { lebSize, journalBytes = 0, reservedBytes = 0 } = options;
  const cause =
    journalBytes > Math.max(reservedBytes, mainLebs * lebSize)
      ? 'a journal of this size'
      : reservedBytes > mainLebs * lebSize
        ? 'this much reserved space'
        : 'this file system';
  const message = `\`maxLebCount\` must be at least ${count} for Linux to mount ${cause}, not ${options.maxLebCount}.`;
  throw new TooFewLebsError(message, count);
}

/** The count of LEBs is checked later, once the size of the files is known. */
export function geometryFor(options: FormatOptions): Geometry {
  checkOptions(options);
  const geometry = deriveGeometry(options);
  const leastLogLebs = logLebsFor(options, geometry.journalBytes, 0);
  checkRange('logLebs', geometry.logLebs, leastLogLebs, Infinity, ' for a journal of this size');
  if (tableShape(geometry).ownUse.bytes > geometry.lebSize) {
    throw badOption(`\`maxLebCount\` is too high for a space table in LEBs of ${geometry.lebSize} bytes.`);
  }
  return geometry;
}

export const compressorNumber = ({ compression = 'lzo' }: FormatOptions): number =>
  COMPRESSORS.indexOf(compression === 'favor_lzo' ? 'lzo' : compression);

export function parseUuid(text: string): Uint8Array {
  if (!/^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(text)) {
    throw badOption(`\`uuid\` must be 32 hexadecimal digits, as in 01234567-89ab-cdef-0123-456789abcdef.`);
  }
  return Uint8Array.from(text.match(/[\da-f]{2}/gi)!, (pair) => parseInt(pair, 16));
}

/** Any option of encryption asks for it, so that none is passed over in silence. */
export const isEncrypting = (options: EncryptionOptions): boolean =>
  (options.keys?.length ?? 0) > 0 ||
  (options.cipher ?? options.policyVersion ?? options.padding ?? options.keyDescriptor) !== undefined ||
  options.directKey === true;

export function superblockNode(
  options: FormatOptions & EncryptionOptions,
  geometry: Geometry,
  lebCount: number,
  uuid?: Uint8Array,
) {
  const { largeTable, hashBytes, ...sizes } = geometry;
  const node = writeFields(SuperblockField, startNode(NodeType.superblock), {
    ...sizes,
    lebCount,
    keyHash: KEY_HASHES.indexOf(options.keyHash ?? 'r5'),
    flags:
      (largeTable ? SuperblockFlag.largeTable : 0) |
      (options.spaceFixup ? SuperblockFlag.spaceFixup : 0) |
      (isEncrypting(options) ? SuperblockFlag.encryption | SuperblockFlag.doubleHash : 0),
    dataHeads: 1,
    formatVersion: isEncrypting(options) ? 5 : 4,
    compressor: compressorNumber(options),
  });
  if (hashBytes > 0) {
    SuperblockField.flags.write(node, SuperblockField.flags.read(node) | SuperblockFlag.authentication);
    SuperblockField.hashAlgorithm.write(node, HASH_NAMES.indexOf(options.hashAlgorithm!));
  }
  if (uuid) node.set(uuid, UUID_AT);
  return node;
}
