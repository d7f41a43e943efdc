import type { BlockReport, LebAddress } from '@ubi/attach';
import { MAX_VOLUMES } from '@ubi/media';
import { Entry, type Block, type Place } from './entry.ts';
import { Queue } from './queue.ts';
import { Tree } from './tree.ts';

/** Data that is rewritten within this many erases was hot, and moving it would have been a waste. */
const FRESH_ERASES = 10;

/** One small number for each LEB. The layout volume takes the slot after the user volumes. */
const keyOf = ({ volumeId, leb }: LebAddress) =>
  leb * (MAX_VOLUMES + 1) + (volumeId < MAX_VOLUMES ? volumeId : MAX_VOLUMES);

type ToErase = BlockReport & { readonly state: 'erase' };
const CAUSES = ['damaged', 'torn-copy', 'listed', 'stale', 'disposable', 'unformatted'];

/**
 * Of a LEB's dead copies, a torn one goes first, since alone it would be trusted. The rest go oldest
 * first, so that a LEB that comes back after a cut has its last contents.
 */
function safeEraseOrder(a: ToErase, b: ToErase): number {
  return (
    CAUSES.indexOf(a.cause) - CAUSES.indexOf(b.cause) ||
    (a.position ?? 0) - (b.position ?? 0) ||
    Number((a.vid?.sequence ?? -1n) - (b.vid?.sequence ?? -1n))
  );
}

/** Keeps every block in exactly one place. No I/O. */
export class Ledger {
  readonly entries: readonly Entry[];
  readonly free = new Tree();
  readonly used = new Tree();
  readonly fresh = new Queue();
  readonly scrub = new Queue();
  readonly erase = new Queue();
  readonly counts = { corrupt: 0, foreign: 0, bad: 0 };

  #eraseClock = 0;
  /** The erase queue again, by erase count. */
  readonly #eraseByWear = new Tree();
  /** The blocks waiting for their erase that hold each LEB, oldest first. */
  readonly #deadCopies = new Map<number, Entry[]>();
  /** Those of which only a fastmap has told, so that they may hold any LEB. */
  readonly #unread = new Set<Entry>();

  constructor(reports: readonly BlockReport[]) {
    const entries = new Array<Entry>(reports.length);
    this.entries = entries;
    for (const report of reports) {
      const entry = (entries[report.block] = new Entry(report.block, report.eraseCount));
      entry.owner = 'owner' in report ? report.owner : undefined;
      if (report.state === 'used') this.put(entry, report.needsScrub ? 'scrub' : 'used');
      else if (report.state !== 'erase' && report.state !== 'fastmap') this.put(entry, report.state);
    }
    for (const report of reports.filter((report) => report.state === 'erase').sort(safeEraseOrder)) {
      const entry = entries[report.block]!;
      this.put(entry, 'erase');
      if (report.cause === 'listed') this.#unread.add(entry);
    }
  }

  get leastWornToErase(): Block | undefined {
    return this.erase.size ? this.#eraseByWear.at(0) : undefined;
  }

  put(entry: Entry, place: Place): void {
    this.#holder(entry.place)?.delete(entry);
    if (entry.place === 'erase') this.#forgetDead(entry);
    entry.place = place;
    this.#holder(place)?.add(entry);
    if (place === 'fresh') {
      entry.freshUntil = this.#eraseClock + FRESH_ERASES;
    } else if (place === 'erase') {
      this.#noteDead(entry);
    } else if (place === 'corrupt' || place === 'foreign' || place === 'bad') {
      this.counts[place]++;
    }
  }

  /** Counts an erase, which ages the fresh blocks. */
  tick(): void {
    this.#eraseClock++;
    while (this.fresh.first && this.fresh.first.freshUntil <= this.#eraseClock)
      this.put(this.fresh.first, 'used');
  }

  /** The blocks waiting for their erase that may hold the LEB, or any of the volume's, in a safe order. */
  deadCopies(volumeId: number, leb?: number): Entry[] {
    if (leb === undefined) {
      return [...this.erase].filter((entry) => entry.owner?.volumeId === volumeId || this.#unread.has(entry));
    }
    const known = this.#deadCopies.get(keyOf({ volumeId, leb })) ?? [];
    if (this.#unread.size === 0) return [...known];
    return [...this.erase].filter((entry) => this.#unread.has(entry) || known.includes(entry));
  }

  /** Throws unless the trees and queues hold just the blocks that say they are there. */
  assertSound(): void {
    for (const place of ['free', 'used', 'fresh', 'scrub', 'erase'] as const) {
      const held = [...this[place]];
      const claimed = this.entries.filter((entry) => entry.place === place);
      if (held.length !== claimed.length || new Set([...held, ...claimed]).size !== held.length) {
        throw new Error(`Self-check: the ${place} blocks are not those that are marked so.`);
      }
    }
  }

  #holder(place: Place): Tree | Queue | undefined {
    switch (place) {
      case 'free':
        return this.free;
      case 'used':
        return this.used;
      case 'fresh':
        return this.fresh;
      case 'scrub':
        return this.scrub;
      case 'erase':
        return this.erase;
      default:
        return undefined;
    }
  }

  #noteDead(entry: Entry): void {
    entry.twin = new Entry(entry.block, entry.eraseCount);
    this.#eraseByWear.add(entry.twin);
    if (!entry.owner) return;
    const key = keyOf(entry.owner);
    if (!this.#deadCopies.get(key)?.push(entry)) this.#deadCopies.set(key, [entry]);
  }

  #forgetDead(entry: Entry): void {
    this.#eraseByWear.delete(entry.twin!);
    if (this.#unread.size) this.#unread.delete(entry);
    if (!entry.owner) return;
    const key = keyOf(entry.owner);
    const copies = this.#deadCopies.get(key)!;
    if (copies.length === 1) this.#deadCopies.delete(key);
    else copies.splice(copies.indexOf(entry), 1);
  }
}
