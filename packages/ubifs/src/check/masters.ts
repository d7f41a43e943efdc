// Which master node Linux takes, and what it asks of it.
import { isErased } from '@ubi/media';
import { MASTER_HASH_AT, MAX_HASH_BYTES } from '../format/authentication.ts';
import { u32 } from '../format/little-endian.ts';
import { MASTER_BYTES, MASTER_LEBS, MasterField, MasterFlag } from '../format/master-node.ts';
import { leastLength, NODE_HEADER_BYTES, NODE_MAGIC, nodeFault, NodeType } from '../format/node.ts';
import { tableShape } from '../format/space-table.ts';
import { firstMainLeb } from '../format/superblock.ts';
import type { Flash } from '../read/flash.ts';
import type { Master } from '../read/master.ts';
import { totalsOf } from '../write/commit/budget.ts';
import type { Geometry } from '../format/geometry.ts';
import type { Findings } from './findings.ts';
import type { Inventory } from './inventory.ts';
import { conditionOf } from './leb-walk.ts';

/** Each copy has an HMAC of its own. */
const HMAC = { start: MASTER_HASH_AT.hmac, end: MASTER_HASH_AT.hmac + MAX_HASH_BYTES };
/** Linux stops short of the highest numbers. */
export const MAX_INODE = 0xffffff00 - 1;
/** Ours: above it, adding one is no longer exact. No flash lives to count that far. */
export const MAX_SEQUENCE = 2 ** 52;

const sayTheSame = (a: Uint8Array, b: Uint8Array) =>
  a.every((byte, at) => at < NODE_HEADER_BYTES || (at >= HMAC.start && at < HMAC.end) || byte === b[at]);

/** A master LEB as a cut may leave it: nodes, perhaps a torn one, and nothing more. */
interface Tail {
  readonly node?: Uint8Array;
  /** Which node of the LEB that is. */
  readonly position: number;
  readonly torn: boolean;
}

function tailOf(bytes: Uint8Array, step: number): Tail | undefined {
  const nodeAt = (position: number) => bytes.subarray(position * step, position * step + MASTER_BYTES);
  const isIntact = (position: number) => position >= 0 && !nodeFault(nodeAt(position), NodeType.master);
  let position = -1;
  while (nodeAt(position + 1).length === MASTER_BYTES && u32(nodeAt(position + 1), 0) === NODE_MAGIC)
    position++;
  if (position >= 0 && !isIntact(position) && --position >= 0 && !isIntact(position)) return undefined;
  if (!isErased(bytes.subarray((position + 2) * step))) return undefined;
  const torn = !isErased(bytes.subarray((position + 1) * step));
  return { node: position < 0 ? undefined : nodeAt(position), position, torn };
}

/** Linux writes the first LEB and then the second, and accepts only what a cut between or within those leaves. */
function afterCut(first: Tail, second: Tail, perLeb: number): Uint8Array | undefined {
  const secondIsFull = second.position === perLeb - 1;
  if (!first.node) return secondIsFull ? second.node : undefined;
  if (first.position === second.position && sayTheSame(first.node, second.node!)) return first.node;
  if (first.torn) return undefined;
  const wasRecovering = (MasterField.flags.read(first.node) & MasterFlag.recovery) !== 0;
  const startedOver = first.position === 0 && (wasRecovering || secondIsFull);
  return startedOver || first.position === second.position + 1 ? first.node : undefined;
}

/** The node that Linux takes, if any, and whether it has to recover the two LEBs for that. */
export async function pickMaster(flash: Flash, inventory: Inventory, pageSize: number) {
  const [one, other] = MASTER_LEBS.map((leb) => inventory.leb(leb));
  const [a, b] = [one!.nodes.at(-1), other!.nodes.at(-1)];
  const clean = [one!, other!].every((leb) => conditionOf(leb, pageSize).state === 'clean');
  const twins = a?.type === NodeType.master && b?.type === a.type && a.offset === b.offset;
  if (clean && twins && one!.nodes.length === other!.nodes.length && sayTheSame(a.bytes, b.bytes))
    return { node: a.bytes, recovers: false };

  const step = Math.max(MASTER_BYTES, pageSize);
  const tails: (Tail | undefined)[] = [];
  for (const leb of MASTER_LEBS) tails.push(tailOf(await flash.read(leb, 0, flash.lebSize), step));
  const [first, second] = tails;
  return {
    node: first && second && afterCut(first, second, Math.floor(flash.lebSize / step)),
    recovers: true,
  };
}

/** Reports each value that Linux refuses, in a file system that has `lebCount` LEBs once mounted. */
export function checkMaster(master: Master, geometry: Geometry, lebCount: number, findings: Findings): void {
  const { lebSize, pageSize, lptLebs } = geometry;
  const shape = tableShape(geometry);
  const mainLebs = lebCount - firstMainLeb(geometry);
  const inMain = (leb: number) => leb >= firstMainLeb(geometry) && leb < lebCount;
  const inTable = (leb: number, offset: number, length: number) =>
    leb >= shape.firstLeb && leb < shape.firstLeb + lptLebs && offset + length <= lebSize;

  const growth = lebCount - master.lebCount;
  const { dirtyBytes, usedBytes, deadBytes, indexBytes } = master;
  const freeBytes = master.freeBytes + growth * lebSize;
  const darkBytes =
    master.darkBytes + growth * totalsOf(geometry, [{ free: lebSize, dirty: 0, index: false }]).darkBytes;
  const totals = [freeBytes, dirtyBytes, usedBytes, deadBytes, darkBytes, indexBytes];

  const rules: [holds: boolean, what: string][] = [
    [growth >= 0, 'count of LEBs'],
    [master.commit < master.sequence && master.sequence < MAX_SEQUENCE, 'sequence number'],
    [master.highestInode <= MAX_INODE, 'highest inode number'],
    [
      inMain(master.rootLeb) && master.rootLength >= leastLength(NodeType.index),
      "place for the index's root",
    ],
    [inMain(master.collectorLeb), 'LEB for garbage collection'],
    [
      inMain(master.indexHeadLeb) &&
        master.indexHeadOffset <= lebSize &&
        master.indexHeadOffset % pageSize === 0,
      "place for the index's head",
    ],
    [
      inTable(master.tableRootLeb, master.tableRootOffset, shape.inner.bytes) &&
        inTable(master.ownUseLeb, master.ownUseOffset, shape.ownUse.bytes) &&
        inTable(master.tableHeadLeb, master.tableHeadOffset, 0) &&
        master.tableHeadOffset % pageSize === 0 &&
        (!geometry.largeTable || inTable(master.hintsLeb, master.hintsOffset, shape.hints.bytes)),
      'place for the space table',
    ],
    [inMain(master.searchLeb), 'LEB at which to search for space'],
    [
      master.emptyLebs + growth <= mainLebs - 2 && master.indexLebs < mainLebs,
      'count of empty or index LEBs',
    ],
    [
      totals.every((total) => total % 8 === 0) &&
        freeBytes + dirtyBytes + usedBytes <= mainLebs * lebSize &&
        deadBytes + darkBytes + usedBytes + indexBytes <= mainLebs * lebSize &&
        Math.max(deadBytes, darkBytes) <= freeBytes + dirtyBytes,
      'total of space',
    ],
  ];
  for (const [holds, what] of rules)
    if (!holds) findings.repairable('bad-master', `The master node has an impossible ${what}`, 'all');
}
