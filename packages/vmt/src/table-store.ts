import type { Lebs } from '@ubi/eba';
import type { BlockIo } from '@ubi/io';
import {
  encodeVolumeRecord,
  encodeVolumeTable,
  LAYOUT_VOLUME_ID,
  UbiError,
  VOLUME_RECORD_BYTES,
  type VolumeRecord,
} from '@ubi/media';
import { Lock } from '@ubi/wl';
import type { Table } from './read-table.ts';

/** The volume table, and its two copies on flash. Records that do not change keep their bytes. */
export class TableStore {
  readonly records: Map<number, VolumeRecord>;
  readonly #io: BlockIo;
  readonly #lebs: Lebs;
  readonly #lock = new Lock();
  readonly #copiesToRepair: readonly number[];
  #bytes: Uint8Array;

  /** With no `table`, it starts empty, and `repair` writes it. */
  constructor(io: BlockIo, lebs: Lebs, table: Table | undefined) {
    this.#io = io;
    this.#lebs = lebs;
    this.records = new Map(table?.records);
    this.#bytes = table?.bytes ?? encodeVolumeTable(this.records, io.layout);
    this.#copiesToRepair = table?.copiesToRepair ?? [0, 1];
  }

  /** Flash with no free block stays as it is: the next change writes both copies anyway. */
  async repair(): Promise<void> {
    try {
      for (const copy of this.#copiesToRepair) await this.#lebs.change(LAYOUT_VOLUME_ID, copy, this.#bytes);
    } catch (error) {
      if (!(error instanceof UbiError && error.reason === 'no-free-block')) throw error;
    }
  }

  /** Changes all these records at once. Undefined empties a slot. `onCommit` runs as they take effect. */
  write(changes: ReadonlyMap<number, VolumeRecord | undefined>, onCommit?: () => void): Promise<void> {
    return this.#lock.run(async () => {
      const bytes = this.#bytes.slice();
      for (const [id, record] of changes)
        encodeVolumeRecord(record, bytes.subarray(id * VOLUME_RECORD_BYTES));
      await this.#io.sync();
      // Copy 0 decides: a cut after it leaves copy 1 out of date, and the next attach mends that.
      await this.#lebs.change(LAYOUT_VOLUME_ID, 0, bytes);
      this.#bytes = bytes;
      for (const [id, record] of changes) {
        if (record) this.records.set(id, record);
        else this.records.delete(id);
      }
      onCommit?.();
      try {
        await this.#lebs.change(LAYOUT_VOLUME_ID, 1, bytes);
      } catch (error) {
        // The change is made, but our caller will not finish it.
        throw this.#io.guard.trip(error);
      }
    });
  }
}
