// Compares the space table and the master's totals with what the LEBs hold.
import { alignUp, isErased, programmedLength } from '@ubi/media';
import { MasterFlag } from '../format/master-node.ts';
import { describePlace, footprint, NodeType, type Place } from '../format/node.ts';
import { tableNodeLength, tableShape, unpackTableNode, type LebUse } from '../format/space-table.ts';
import { firstMainLeb } from '../format/superblock.ts';
import { readSpaceTable, type SpaceTable } from '../read/space-table.ts';
import { totalsOf } from '../write/commit/budget.ts';
import type { Geometry } from '../format/geometry.ts';
import { sentence, type Findings } from './findings.ts';
import type { Index } from './index-walk.ts';
import { conditionOf } from './leb-walk.ts';
import type { Committed, JournalState } from './journal-rules.ts';

export interface Space {
  /** As of the commit. Undefined where the table cannot tell. */
  readonly useOf: (leb: number) => LebUse | undefined;
  readonly whole: boolean;
  /** The hints of a large table may name LEBs that the file system has only once it has grown. */
  readonly leastLebs: number;
}

export function bytesByLeb(places: Iterable<Place>, room = footprint): Map<number, number> {
  const sums = new Map<number, number>();
  for (const { leb, length } of places) sums.set(leb, (sums.get(leb) ?? 0) + room(length));
  return sums;
}

const wrong = (findings: Findings, what: string) =>
  findings.repairable('wrong-space-table', `The space table ${what}`);

/** Where the first broken node of one of the table's LEBs lies. Linux steps through the outdated ones too. */
function findBrokenNode(bytes: Uint8Array, geometry: Geometry): number | undefined {
  const shape = tableShape(geometry);
  for (let at = 0, end = programmedLength(bytes); at < end;) {
    const length = tableNodeLength(shape, bytes, at);
    const pageEnd = alignUp(at, geometry.pageSize);
    if (length === 0 && (pageEnd === at || !isErased(bytes.subarray(at, pageEnd)))) return at;
    at = length > 0 ? at + length : pageEnd;
  }
  return undefined;
}

/** The table keeps an account of its own LEBs too. */
async function checkOwnUse(
  { flash, master }: Committed,
  geometry: Geometry,
  ownUse: SpaceTable['ownUse'],
  nodes: Place[],
  findings: Findings,
) {
  const { lebSize } = geometry;
  const used = bytesByLeb(nodes, (length) => length);
  const ends = new Map<number, number>();
  for (const { leb, offset, length } of nodes) ends.set(leb, Math.max(ends.get(leb) ?? 0, offset + length));
  for (const [at, [free = 0, dirty = 0]] of ownUse.entries()) {
    const leb = tableShape(geometry).firstLeb + at;
    const end = lebSize - free;
    // A commit that was cut short may have written on.
    const settled = used.has(leb) && !(master.flags & MasterFlag.dirty);
    const written = settled ? programmedLength(await flash.read(leb, 0, lebSize)) : (ends.get(leb) ?? 0);
    const isHead = leb === master.tableHeadLeb;
    if (end - dirty !== (used.get(leb) ?? 0) || written > end || (isHead && end !== master.tableHeadOffset))
      wrong(findings, `is wrong about its own LEB ${leb}`);
    if (dirty > end) findings.stop('all');
    const offset = end > 0 ? findBrokenNode(await flash.read(leb, 0, end), geometry) : undefined;
    if (offset !== undefined)
      findings.repairable(
        'stale-space-table',
        `An outdated node of the space table is damaged at ${describePlace({ leb, offset })}`,
      );
  }
}

/** Reads all that can be read of the table, and says whether a mount needs what cannot. */
export async function readSpace(fs: Committed, geometry: Geometry, findings: Findings): Promise<Space> {
  const { flash, master, lebCount } = fs;
  const { hints } = tableShape(geometry);
  const nodes: Place[] = [];
  const unknown: { from: number; to: number }[] = [];
  const bad = (place: Omit<Place, 'length'>) =>
    findings.repairable('bad-space-table', `The space table is damaged at ${describePlace(place)}`);
  const { uses, ownUse } = await readSpaceTable(flash, geometry, master, {
    lebCount: Math.max(lebCount, flash.lebCount),
    onNode: (place) => nodes.push(place),
    onDamage(place, lebs) {
      bad(place);
      if (lebs) unknown.push(lebs);
      // To verify its hash, Linux reads the whole table at once.
      if (!lebs || fs.superblock.authenticated) findings.stop('all');
    },
    onAltered: ({ reason, message }) => findings.repairable(reason, sentence(message), 'all'),
  });
  const empty = { free: geometry.lebSize, dirty: 0, index: false };
  const useOf = (leb: number) =>
    uses.get(leb) ?? (unknown.some(({ from, to }) => leb >= from && leb < to) ? undefined : empty);

  let leastLebs = 0;
  if (geometry.largeTable) {
    const place = { leb: master.hintsLeb, offset: master.hintsOffset, length: hints.bytes };
    const fits = place.offset + place.length <= flash.lebSize;
    const lebs = fits && unpackTableNode(hints, 0, await flash.read(place.leb, place.offset, place.length));
    if (lebs) leastLebs = lebs.reduce((least, [leb]) => Math.max(least, leb! + 1), 0);
    const limit = fs.grows ? geometry.maxLebCount : lebCount;
    const isRight = lebs && leastLebs <= limit && lebs.every(([leb]) => leb! >= firstMainLeb(geometry));
    nodes.push(place);
    if (leastLebs > limit) {
      const message = `The space table names LEB ${leastLebs - 1}, but the file system gets only ${limit} LEBs`;
      findings.repairable('bad-space-table', message);
    } else if (!isRight) bad(place);
    if (!isRight || lebs.some(([leb]) => !useOf(leb!))) findings.stop('writing');
  }
  const whole = !findings.has('bad-space-table');
  if (whole) await checkOwnUse(fs, geometry, ownUse, nodes, findings);
  return { useOf, whole, leastLebs };
}

/** What Linux's self-checks ask: that the table's figures are those of the index, and the master's the table's. */
export function checkAccounts(
  { master }: Committed,
  geometry: Geometry,
  space: Space,
  index: Index,
  findings: Findings,
): void {
  const { lebSize } = geometry;
  const [leafBytes, indexBytes] = [bytesByLeb(index.leaves), bytesByLeb(index.nodes)];
  const uses: LebUse[] = [];
  for (let leb = firstMainLeb(geometry); leb < master.lebCount; leb++) {
    const use = space.useOf(leb)!;
    uses.push(use);
    const [own, other] = use.index ? [indexBytes, leafBytes] : [leafBytes, indexBytes];
    if (
      lebSize - use.free - use.dirty !== (own.get(leb) ?? 0) ||
      other.has(leb) ||
      (use.index && use.free === lebSize)
    )
      wrong(findings, `is wrong about LEB ${leb}`);
  }
  for (const [name, total] of Object.entries(totalsOf(geometry, uses))) {
    const stated = master[name as keyof typeof master] as number;
    const words = name.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`).replace('lebs', 'LEBs');
    if (stated !== total)
      findings.repairable('wrong-totals', `The master node counts ${stated} ${words}, not ${total}`);
  }
}

/**
 * Garbage collection scans a LEB before it reuses it, so one that holds anything that counts must be intact
 * throughout, and end where the table says.
 */
export function checkLebs(
  fs: Committed,
  inUse: ReadonlySet<number>,
  space: Space,
  journal: JournalState,
  findings: Findings,
): void {
  const { inventory, master, superblock, intolerant } = fs;
  const buds = new Map(journal.buds.map(({ leb, offset }) => [leb, offset]));
  for (const leb of inUse) {
    const { faults, end, nodes } = inventory.leb(leb);
    const use = space.useOf(leb);
    const isHead = leb === master.indexHeadLeb;
    // What follows is the journal's, or that of a commit which was cut short.
    const settledEnd = buds.get(leb) ?? (isHead && intolerant !== 'all' ? master.indexHeadOffset : Infinity);
    const wasCut = !isHead || conditionOf(inventory.leb(leb), superblock.pageSize).state !== 'damaged';
    const fault = faults.find(({ offset }) => offset < settledEnd || !wasCut);
    const isIndex = nodes[0]?.type === NodeType.index;
    const alien = nodes.find(({ type }) =>
      isIndex ? type !== NodeType.index : type > NodeType.truncation && type !== NodeType.authentication,
    );
    const offset =
      (fault ?? alien)?.offset ?? (settledEnd === Infinity && end % superblock.pageSize ? end : undefined);
    if (offset !== undefined)
      findings.repairable('bad-leb', `There is damage at ${describePlace({ leb, offset })}`);
    // Linux fills the gaps of other index LEBs in place, and the table may not know.
    else if (
      use &&
      settledEnd === Infinity &&
      (isHead || !use.index) &&
      end !== superblock.lebSize - use.free
    )
      findings.repairable(
        'bad-leb',
        `LEB ${leb} ends at ${end}, and by the space table at ${superblock.lebSize - use.free}`,
      );
  }
}
