import type { FoundVolume, Survey } from '@ubi/attach';
import type { Lebs } from '@ubi/eba';
import type { BlockIo } from '@ubi/io';
import { counted, LAYOUT_VOLUME_ID, UbiError, type VolumeRecord } from '@ubi/media';
import type { Blocks } from '@ubi/wl';
import { idOf, planRenames, resolve, type RenamePlan } from './names.ts';
import type { Table } from './read-table.ts';
import {
  countLebs,
  invalid,
  quote,
  recordFor,
  type NewVolume,
  type Rename,
  type VolumeRef,
  type VolumeSize,
} from './requests.ts';
import type { UpdateSource } from './source.ts';
import { accountSpace, canLoseBlock, type Space } from './space.ts';
import { TableStore } from './table-store.ts';
import { measureUpdate, update, type UpdateOptions, type VolumeHooks } from './update.ts';

/** How much data a static volume has. */
export interface StaticData {
  readonly usedLebs: number;
  readonly lastLebBytes: number;
  readonly missingLebs: number;
  /** A LEB is missing, or has failed its CRC. */
  readonly corrupted: boolean;
}

const NO_DATA: StaticData = { usedLebs: 0, lastLebBytes: 0, missingLebs: 0, corrupted: false };

function measure({ usedLebs, lebs }: FoundVolume): StaticData {
  const missingLebs = usedLebs - lebs.size;
  return {
    usedLebs,
    lastLebBytes: lebs.get(usedLebs - 1)?.vid?.dataBytes ?? 0,
    missingLebs,
    corrupted: missingLebs !== 0,
  };
}

/**
 * Makes, changes and removes volumes. It does not know who has one open: callers keep two changes of
 * the table apart, and a volume's users away while it changes. Updates may overlap with anything else.
 */
export class Volumes {
  readonly #io: BlockIo;
  readonly #blocks: Blocks;
  readonly #lebs: Lebs;
  readonly #table: TableStore;
  readonly #hooks: VolumeHooks;
  readonly #staticData = new Map<number, StaticData>();

  /** Registers the table's volumes with `lebs`, and releases the blocks of any that it lacks. Writes nothing. */
  constructor(
    layers: { io: BlockIo; blocks: Blocks; lebs: Lebs },
    survey: Survey,
    table: Table | undefined,
    hooks: VolumeHooks = {},
  ) {
    const { io, blocks, lebs } = layers;
    this.#io = io;
    this.#blocks = blocks;
    this.#lebs = lebs;
    this.#hooks = hooks;
    this.#table = new TableStore(io, lebs, table);
    lebs.addVolume(
      { id: LAYOUT_VOLUME_ID, type: 'dynamic', dataPad: 0 },
      survey.volumes.get(LAYOUT_VOLUME_ID),
    );
    for (const [id, { type, dataPad }] of this.records)
      lebs.addVolume({ id, type, dataPad }, survey.volumes.get(id));
    for (const [id, found] of survey.volumes) {
      if (found.type === 'static' && this.records.has(id)) this.#staticData.set(id, measure(found));
      if (id === LAYOUT_VOLUME_ID || this.records.has(id)) continue;
      for (const { block } of found.lebs.values()) blocks.release(block);
    }
  }

  /** By volume id. */
  get records(): ReadonlyMap<number, VolumeRecord> {
    return this.#table.records;
  }

  staticData(id: number): StaticData {
    return this.#staticData.get(id) ?? NO_DATA;
  }

  markCorrupted(id: number): void {
    this.#staticData.set(id, { ...this.staticData(id), corrupted: true });
  }

  space(): Space {
    const { layout, geometry, canMarkBad } = this.#io;
    const { bad, corrupt, foreign } = this.#blocks.lost;
    return accountSpace({
      layout,
      blockCount: geometry.blockCount,
      chipBlockCount: geometry.chipBlockCount,
      canHaveBadBlocks: canMarkBad,
      badBlocks: bad,
      unusableBlocks: corrupt + foreign,
      reservedLebs: [...this.records.values()].reduce((sum, { reservedLebs }) => sum + reservedLebs, 0),
    });
  }

  /** Whether there is room to retire one more block. */
  canLoseBlock(): boolean {
    return canLoseBlock(this.space());
  }

  /** The id of an existing volume. */
  resolve(volume: VolumeRef): number {
    return resolve(this.records, this.#io.layout, volume);
  }

  /** Writes whichever copy of the table is missing, damaged or out of date. */
  repairTable(): Promise<void> {
    return this.#table.repair();
  }

  /** Returns the new volume's id. */
  async create(request: NewVolume): Promise<number> {
    const { layout, guard } = this.#io;
    const record = recordFor(request, layout);
    guard.assertWritable();
    let id = request.id ?? 0;
    while (request.id === undefined && this.records.has(id)) id++;
    if (id === layout.tableSlots) {
      throw new UbiError('ENFILE', 'too-many-volumes', `The volume table holds at most ${id} volumes.`);
    }
    if (this.records.has(id)) throw new UbiError('EEXIST', 'id-taken', `There is a volume ${id} already.`);
    if (idOf(this.records, record.name) !== undefined) {
      throw new UbiError('EEXIST', 'name-taken', `There is a volume ${quote(record.name)} already.`);
    }
    if (record.autoresize && [...this.records.values()].some(({ autoresize }) => autoresize)) {
      throw invalid('second-autoresize', 'Only one volume may have the autoresize flag.');
    }
    this.#demandSpace(record.reservedLebs);
    // Otherwise a cut would hand the new volume what is left of an earlier one with its id.
    await this.#blocks.eraseDeadCopies(id);
    await this.#table.write(new Map([[id, record]]), () => this.#lebs.addVolume({ id, ...record }));
    await this.#hooks.checkpoint?.();
    return id;
  }

  async remove(id: number): Promise<void> {
    this.#io.guard.assertWritable();
    await this.#rewrite(new Map([[id, undefined]]));
  }

  /** Without `force`, refuses to drop mapped LEBs. */
  async resize(id: number, size: VolumeSize & { readonly force?: boolean }): Promise<void> {
    const record = this.records.get(id)!;
    const reservedLebs = countLebs(size, this.#io.layout.lebSize - record.dataPad);
    this.#io.guard.assertWritable();
    if (reservedLebs === record.reservedLebs) return;
    if (reservedLebs > record.reservedLebs) this.#demandSpace(reservedLebs - record.reservedLebs);
    else await this.#dropTail(id, record, reservedLebs, size.force);
    await this.#rewrite(new Map([[id, { ...record, reservedLebs }]]));
  }

  /** Gives all free space to the volume that has the autoresize flag, if one has, and clears the flag. */
  async autoresize(): Promise<void> {
    for (const [id, record] of [...this.records].filter(([, { autoresize }]) => autoresize)) {
      const reservedLebs = record.reservedLebs + this.space().availableLebs;
      await this.#rewrite(new Map([[id, { ...record, reservedLebs, autoresize: false }]]));
    }
  }

  /** Checks a set of renames in Linux's order, giving `admit` each volume to refuse. */
  planRenames(renames: readonly Rename[], admit?: (id: number) => void): RenamePlan {
    return planRenames(this.records, this.#io.layout, renames, admit);
  }

  /** Renames, and with `force` removes the displaced volumes, all in one step. */
  async rename({ names, displaced }: RenamePlan, { force = false } = {}): Promise<void> {
    if (displaced.length && !force) {
      const name = quote(this.records.get(displaced[0]!)!.name);
      throw new UbiError(
        'EEXIST',
        'name-taken',
        `The rename would delete volume ${name}: rename that too, or set \`force\`.`,
      );
    }
    this.#io.guard.assertWritable();
    const changes = new Map<number, VolumeRecord | undefined>(displaced.map((id) => [id, undefined]));
    for (const [id, name] of names) changes.set(id, { ...this.records.get(id)!, name });
    if (changes.size) await this.#rewrite(changes);
  }

  /** The length of an update. Refuses one that does not fit. */
  measureUpdate(id: number, source: UpdateSource, options: UpdateOptions): number {
    return measureUpdate(this.records.get(id)!, this.#io.layout, source, options);
  }

  /**
   * Replaces a volume's contents. If that is cut short, the volume stays marked until an update finishes.
   * `interruption` is the owner's own signal, beside the user's.
   */
  update(
    id: number,
    source: UpdateSource,
    options: UpdateOptions & { readonly interruption?: AbortSignal } = {},
  ): Promise<void> {
    const layers = {
      io: this.#io,
      blocks: this.#blocks,
      lebs: this.#lebs,
      table: this.#table,
      ...this.#hooks,
    };
    return update(layers, id, source, options, (length) =>
      this.#staticData.set(id, { ...NO_DATA, ...length }),
    );
  }

  #demandSpace(lebs: number): void {
    const { availableLebs } = this.space();
    if (lebs <= availableLebs) return;
    throw new UbiError(
      'ENOSPC',
      'no-space',
      `There is no room: ${counted(lebs, 'more LEB is', 'more LEBs are')} needed, and ${counted(availableLebs, 'is', 'are')} free.`,
    );
  }

  async #dropTail(id: number, record: VolumeRecord, lebs: number, force = false): Promise<void> {
    const volume = `Volume ${quote(record.name)}`;
    const mapped = [...this.#lebs.mappings(id).keys()];
    const { usedLebs } = this.staticData(id);
    if (mapped.length && lebs < usedLebs) {
      throw invalid(
        'below-data',
        `${volume} is static and its data fills ${counted(usedLebs, 'LEB')}: update it first.`,
      );
    }
    for (const leb of force ? [] : mapped) {
      if (leb < lebs || !(await this.#lebs.isMapped(id, leb))) continue;
      throw new UbiError(
        'ENOTEMPTY',
        'would-drop-data',
        `${volume} has data in LEB ${leb}, which a shrink to ${counted(lebs, 'LEB')} drops: set \`force\` if you mean to.`,
      );
    }
    if (!mapped.length) this.#staticData.delete(id);
    // Before the table: Linux refuses a chip on which a block or the fastmap names a LEB past a volume's end.
    await this.#lebs.unmapFrom(id, lebs);
    await this.#blocks.eraseDeadCopies(id);
    await this.#hooks.checkpoint?.();
  }

  async #rewrite(changes: ReadonlyMap<number, VolumeRecord | undefined>): Promise<void> {
    // The table goes first. A cut after it leaves blocks of no volume, which the next attach erases.
    await this.#table.write(changes);
    for (const [id, record] of changes) {
      if (record) continue;
      await this.#lebs.removeVolume(id);
      this.#staticData.delete(id);
    }
    await this.#hooks.checkpoint?.();
  }
}
