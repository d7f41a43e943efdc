// Two partitions with one image sequence look like one flash with two pairs of tables. So does one flash
// that lost power before it had erased an old pair. This tells them apart.
import type { VolumeRecord } from '@ubi/media';
import type { ByteSource } from '../source.ts';
import {
  claimsOf,
  countPairs,
  graveDoubt,
  hasPlace,
  isTable,
  lebKey,
  readRecords,
  tablesOf,
  type Claim,
  type FoundImage,
  type Records,
} from './found.ts';
import { blockPosition } from './grid.ts';
import { isUbi } from './survey.ts';

/** The two tables, and a block each for wear levelling and for atomic changes. */
const OWN_BLOCKS = 4;
/** By how much power cuts, which lose erase counts, may throw off the sum of a flash's erases. */
const ERASES_ASTRAY = 4;
/** The first and the last block at which the second partition may start. */
interface Range {
  readonly least: number;
  readonly most: number;
}

/**
 * The blocks that share a sequence number, which one flash never gives out twice. All of ubinize's blocks
 * have 0, so there it takes the same LEB too.
 */
function findRepeats(claims: readonly Claim[]): [number, number][] {
  const seen = new Map<bigint | string, number>();
  const repeats: [number, number][] = [];
  for (const claim of claims) {
    const key = claim.vid.sequence || lebKey(claim);
    if (seen.has(key)) repeats.push([seen.get(key)!, claim.block]);
    seen.set(key, claim.block);
  }
  return repeats;
}

/** The boundary parts each repeat, and leaves both copies of a table on either side. */
function rangeByRepeats(repeats: [number, number][], tables: readonly Claim[]): Range | undefined {
  const outermost = [0, 1].map((leb) => {
    const copies = tables.filter(({ vid }) => vid.leb === leb);
    return [copies[0]!.block, copies.at(-1)!.block] as const;
  });
  let [least, most] = [0, Infinity];
  for (const [before, after] of [...repeats, ...outermost]) {
    least = Math.max(least, before + 1);
    most = Math.min(most, after);
  }
  return least <= most ? { least, most } : undefined;
}

/** The sums over some blocks that show whether they can have had a history of their own. */
class History {
  #blocks = 0;
  #erases = 0;
  #leastErases = Infinity;
  #numbered = 0;
  #lastNumber = 0;

  add(eraseCount: number, sequence = 0n): void {
    this.#blocks++;
    this.#erases += eraseCount;
    this.#leastErases = Math.min(this.#leastErases, eraseCount);
    if (sequence > 0n) this.#numbered++;
    this.#lastNumber = Math.max(this.#lastNumber, Number(sequence));
  }

  /**
   * Each sequence number that is gone went with an erase. One flash has paid for its numbers once, so its two
   * parts cannot both have paid. What all blocks had from formatting does not count.
   */
  get isPaidFor(): boolean {
    const gone = this.#lastNumber - this.#numbered;
    const fromFormatting = Math.max(this.#leastErases - Math.floor(gone / this.#blocks), 0);
    return this.#erases - fromFormatting * this.#blocks >= gone;
  }

  /** There were just as many erases as numbers are gone, which leaves none for a second row of numbers. */
  get isExact(): boolean {
    const gone = this.#lastNumber - this.#numbered;
    return Math.abs(this.#erases - this.#leastErases * this.#blocks - gone) <= ERASES_ASTRAY;
  }
}

/**
 * Walks in from one end of the image. For each number of blocks taken that could be a partition, it gives
 * that partition's table: both copies are there, all its LEBs have a place, and its volumes fit.
 */
function findPartitions(
  found: FoundImage,
  order: readonly number[],
  claims: ReadonlyMap<number, Claim>,
  tables: ReadonlyMap<Claim, Records | undefined>,
): Map<number, Records> {
  const partitions = new Map<number, Records>();
  const history = new History();
  const taken: Claim[] = [];
  const copies = new Set<number>();
  let table: { sequence: bigint; records: Records; blocks: number } | undefined;
  let placed = true;
  let eraseCount = found.identity.eraseCount;
  for (const [index, block] of order.entries()) {
    const { ec, vid } = found.slots[block]!;
    // A block that lost its count is taken to be like its neighbour.
    eraseCount = ec?.eraseCount ?? eraseCount;
    history.add(eraseCount, found.blocks[block] === 'written' ? vid?.sequence : 0n);
    const claim = claims.get(block);
    const records = claim && tables.get(claim);
    if (claim) taken.push(claim);
    if (records) copies.add(claim.vid.leb);
    if (records && (!table || claim.vid.sequence > table.sequence)) {
      const blocks = [...records.values()].reduce((sum, { reservedLebs }) => sum + reservedLebs, OWN_BLOCKS);
      table = { sequence: claim.vid.sequence, records, blocks };
      placed = taken.every((earlier) => hasPlace(records, earlier));
    } else if (claim && table) placed &&= hasPlace(table.records, claim);
    if (table && copies.size > 1 && placed && table.blocks <= index + 1 && history.isPaidFor)
      partitions.set(index + 1, table.records);
  }
  return partitions;
}

/** Whether the erase counts are those of one flash. A partition that was barely used would not show in them. */
function hasOneHistory(found: FoundImage, tables: readonly Claim[]): boolean {
  if (tables.some(({ vid }) => vid.sequence <= 3 * ERASES_ASTRAY)) return false;
  const history = new History();
  for (const [block, { ec, vid }] of found.slots.entries())
    if (ec) history.add(ec.eraseCount, found.blocks[block] === 'written' ? vid?.sequence : 0n);
  return history.isExact;
}

/** Whether some volumes are alike in both tables, and some are not. */
function areRelated(one: Records, other: Records): boolean {
  const alike = [...one].filter(([id, record]) => JSON.stringify(record) === JSON.stringify(other.get(id)));
  return alike.length > 0 && alike.length < Math.max(one.size, other.size);
}

/** Whether one call turns either table into the other: it changes one volume, or renames some. */
function areOneStepApart(one: Records, other: Records): boolean {
  const spell = (record?: VolumeRecord, over = {}) => record && JSON.stringify({ ...record, ...over });
  const changed = [...new Set([...one.keys(), ...other.keys()])]
    .map((id) => [one.get(id), other.get(id)] as const)
    .filter(([a, b]) => spell(a) !== spell(b));
  const keepsName = changed.length === 1 && changed[0]![0]?.name === changed[0]![1]?.name;
  const onlyNames = changed.every(([a, b]) => !a || !b || spell(a, { name: '' }) === spell(b, { name: '' }));
  return changed.length > 0 && (keepsName || onlyNames);
}

/** Without repeats, it takes a boundary on both sides of which lies a partition that could stand alone. */
async function rangeByHistory(
  source: ByteSource,
  found: FoundImage,
  claims: Claim[],
): Promise<Range | undefined> {
  const copies = claims.filter(isTable);
  // With more, old copies are waiting to be erased, and some of them will suit any boundary.
  if (copies.length > 4) return undefined;
  // Copy 1 is written right after copy 0, so two copies that were written together lie in one partition.
  const together = (a: Claim, b: Claim) => a.vid.leb < b.vid.leb && a.vid.sequence + 1n === b.vid.sequence;
  if (copies.slice(0, 2).some((a) => copies.slice(2).some((b) => together(a, b) || together(b, a))))
    return undefined;
  const tables = new Map<Claim, Records | undefined>();
  for (const claim of copies) tables.set(claim, await readRecords(source, found, claim));
  const byBlock = new Map(claims.map((claim) => [claim.block, claim]));
  const order = [...found.blocks.keys()];
  const fronts = findPartitions(found, order, byBlock, tables);
  const backs = findPartitions(found, order.reverse(), byBlock, tables);
  const boundaries = [...fronts.keys()].filter((count) => backs.has(order.length - count));
  if (boundaries.length === 0) return undefined;
  const [least, most] = [boundaries[0]!, boundaries.at(-1)!];

  // An old table and its successor, with no LEB on both sides, are just what a power cut leaves.
  const data = claims.filter((claim) => !isTable(claim));
  const firstAt = new Map([...data].reverse().map((claim) => [lebKey(claim), claim.block]));
  const overlap = data.some(
    (claim) => claim.block >= least && firstAt.get(lebKey(claim))! < Math.min(claim.block, most),
  );
  const [front, back] = [fronts.get(least)!, backs.get(order.length - least)!];
  if (!overlap && areOneStepApart(front, back)) return undefined;
  // Either sign alone is sometimes true of two partitions by chance.
  if (areRelated(front, back) && hasOneHistory(found, copies)) return undefined;
  return { least, most };
}

function slice(found: FoundImage, from: number, to: number): FoundImage {
  const slots = found.slots.slice(from, to);
  return {
    ...found,
    offset: blockPosition(found, from),
    end: Math.min(blockPosition(found, to), found.end),
    identity:
      slots.find(({ ec }) => ec?.imageSequence === found.identity.imageSequence)?.ec ?? found.identity,
    blocks: found.blocks.slice(from, to),
    slots,
    endMarkers: to === found.blocks.length ? found.endMarkers : 0,
  };
}

function withDoubt(found: FoundImage, evidence: string, range: Range | undefined): FoundImage {
  const [least, most] = range ? [range.least, range.most].map((block) => blockPosition(found, block)) : [];
  const where = least === most ? `at offset ${least}` : `between offsets ${least} and ${most}`;
  const message =
    `This may be two or more partitions with one image sequence: ${evidence}. Read as one, they give a mix of their data.` +
    `${range ? ` The second would start ${where}.` : ''} Pick one with \`offset\` and \`length\`.`;
  return { ...found, doubts: [...found.doubts, graveDoubt('two-partitions', message)] };
}

/**
 * Splits two partitions where the boundary is sure, and otherwise records the doubt. `boundsGiven` is the
 * caller's word that this is one, which only a proof overrules.
 */
export async function partPartitions(
  source: ByteSource,
  found: FoundImage,
  boundsGiven: boolean,
): Promise<FoundImage[]> {
  const tables = tablesOf(found);
  if (countPairs(tables) < 2) return [found];
  const claims = claimsOf(found);
  // An attach does not count the number in a half-erased block, and may give it out again.
  const repeats = findRepeats(claims.filter(({ block }) => found.slots[block]!.ec));
  if (repeats.length > 0) {
    const range = rangeByRepeats(repeats, tables);
    if (range && !found.slots.slice(range.least, range.most).some(isUbi))
      return [slice(found, 0, range.least), slice(found, range.most, found.blocks.length)];
    return [withDoubt(found, 'it has two pairs of volume tables, and sequence numbers that repeat', range)];
  }
  const range = boundsGiven ? undefined : await rangeByHistory(source, found, claims);
  const evidence = 'it has two pairs of volume tables, each with blocks and erase counts to match';
  return [range ? withDoubt(found, evidence, range) : found];
}
