import type { FoundVolume } from '@ubi/attach';
import type { VolumeInfo as AttachedVolumeInfo } from '@ubi/device';
import { crc32, printableName, UbiError, warned, type VolumeRecord, type Warned } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { findMismatch } from '@ubi/vmt';
import type { ByteSource } from '../source.ts';
import { describeDoubts } from './doubts.ts';
import { findLostBlocks, listBlocks, listRanges, warnOfShortness } from './losses.ts';
import { assertReadable, type ImageState } from './state.ts';

export interface VolumeInfo extends Omit<AttachedVolumeInfo, 'corrupted'> {
  /** Why it cannot be read, as far as headers show. A wrong CRC shows only when the data is read. */
  readonly damage?: string;
}

export interface CopyOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBytes: number, totalBytes: number) => void;
}

/** Large enough to make light of system calls and of handing a chunk to another thread. */
const COPY_BYTES = 2 * 1024 * 1024;

export const quote = (name: string) => `"${printableName(name)}"`;

function findDamage({ survey }: ImageState, id: number, record: VolumeRecord): string | undefined {
  const found = survey.volumes.get(id);
  const volume = `Volume ${quote(record.name)}`;
  if (record.updateMarker) return `${volume} is damaged: an update of it never finished.`;
  const conflict = survey.refusals.find(
    ({ reason, blocks }) =>
      reason === 'inconsistent-volume' && survey.blocks[blocks[0]!]?.vid?.volumeId === id,
  );
  if (conflict) return `${volume} is damaged. ${conflict.message}`;
  const mapped = found?.lebs.size ?? 0;
  if (found?.type === 'static' && mapped < found.usedLebs) {
    return `${volume} is damaged: only ${mapped} of the ${found.usedLebs} LEBs of its data ${mapped === 1 ? 'is' : 'are'} there.`;
  }
  return findMismatch(record, found);
}

export function describeVolume(state: ImageState, id: number): VolumeInfo {
  const record = state.records.get(id)!;
  const { name, type, reservedLebs, alignment, updateMarker, autoresize, skipCheck } = record;
  const found = state.survey.volumes.get(id);
  const lebs = found?.lebs;
  const lebSize = state.io.layout.lebSize - record.dataPad;
  const last = (found?.usedLebs ?? 0) - 1;
  const staticBytes = last < 0 ? 0 : last * lebSize + (lebs!.get(last)?.vid?.dataBytes ?? 0);
  const size = type === 'static' ? staticBytes : reservedLebs * lebSize;
  const damage = findDamage(state, id, record);
  return {
    id,
    name,
    type,
    reservedLebs,
    mappedLebs: lebs?.size ?? 0,
    lebSize,
    size,
    alignment,
    updateMarker,
    autoresize,
    skipCheck,
    damage,
  };
}

/** One volume's bytes. `openImage` takes it, for an image inside it, and so does `@ubi/ubifs`. */
export class ImageVolume implements ByteSource {
  readonly size: number;
  readonly lebSize: number;
  readonly lebCount: number;
  readonly #info: VolumeInfo;
  readonly #state: ImageState;
  readonly #lebs: FoundVolume['lebs'] | undefined;
  readonly #verified = new Set<number>();
  readonly #failed = new Set<number>();
  /** The LEBs that were given out although ECC failed in them, with no CRC to judge by. */
  readonly #uncorrected = new Set<number>();

  /** @internal */
  constructor(state: ImageState, id: number) {
    this.#state = state;
    this.#lebs = state.survey.volumes.get(id)?.lebs;
    this.#info = describeVolume(state, id);
    this.size = this.#info.size;
    this.lebSize = this.#info.lebSize;
    this.lebCount = this.#info.reservedLebs;
  }

  info(): VolumeInfo {
    return this.#info;
  }

  isMapped(leb: number): boolean {
    return this.#lebs?.get(leb) !== undefined;
  }

  /** Why what is read may not be what was written. Ask after reading, and pass it on. */
  async warnings(): Promise<string[]> {
    return [...(await this.#warned()).warnings];
  }

  /** The stable reason of each of `warnings()`, in the same order. */
  async warningReasons(): Promise<string[]> {
    return [...(await this.#warned()).warningReasons];
  }

  async #warned(): Promise<Warned> {
    const { id, name, type, mappedLebs } = this.#info;
    // A static volume's headers count its LEBs, so it cannot lose one unnoticed.
    const counted = type === 'static' && mappedLebs > 0;
    const lost = counted ? [] : await findLostBlocks(this.#state);
    const own = lost.filter(({ owner }) => (owner?.volumeId ?? id) === id);
    const what = own.length === 1 && own[0]!.owner ? `LEB ${own[0]!.owner.leb}` : 'LEBs';
    return warned([
      this.#failed.size > 0 && {
        reason: 'bad-data-crc',
        message: `Volume ${quote(name)} fails its CRC in ${this.#failed.size} of its LEBs. It is read all the same, as its skip-check flag asks.`,
      },
      this.#uncorrected.size > 0 && {
        reason: 'uncorrectable',
        message: `Volume ${quote(name)} has more flipped bits than ECC can correct in LEB ${listRanges([...this.#uncorrected].sort((a, b) => a - b))}. Those bytes are given as they are; \`checkImage\` names the pages.`,
      },
      own.length > 0 && {
        reason: 'lost-data',
        message: `${listBlocks(own.map(({ block }) => block))}: data behind a damaged header, which may be ${what} of volume ${quote(name)}. As in Linux, a lost LEB reads as 0xFF, or as an older copy.`,
      },
      !counted && warnOfShortness(this.#state),
      ...describeDoubts(this.#state),
    ]);
  }

  /**
   * A static LEB gives only its data, after a check of its CRC. An unmapped one reads as 0xFF. What a raw dump's ECC
   * cannot correct is given as it is, for the reader's own CRCs to judge, and `warnings` tells of it.
   */
  async readLeb(
    leb: number,
    options: { offset?: number; length?: number; into?: Uint8Array } = {},
  ): Promise<Uint8Array> {
    const { lebSize, reservedLebs, name } = this.#info;
    const { offset = 0 } = options;
    const held = Math.max(Math.min(lebSize, this.size - leb * lebSize) - offset, 0);
    const { length = options.into?.length ?? held } = options;
    const within = (value: number, most: number) => Number.isInteger(value) && value >= 0 && value <= most;
    if (
      !within(leb, reservedLebs - 1) ||
      !within(offset, lebSize) ||
      !within(length, Math.min(lebSize - offset, options.into?.length ?? Infinity))
    ) {
      throw new UbiError(
        'EINVAL',
        'out-of-range',
        `${length} bytes at offset ${offset} of LEB ${leb} do not lie in volume ${quote(name)}.`,
      );
    }
    const into = options.into?.subarray(0, length) ?? new Uint8Array(length);
    await this.#readLeb(leb, offset, into);
    return into;
  }

  /** Fails where ECC does, unless a static volume's CRC holds. */
  read(position: number, into: Uint8Array): Promise<void> {
    return this.#read(position, into, true);
  }

  async #read(position: number, into: Uint8Array, strict: boolean): Promise<void> {
    const { lebSize, name } = this.#info;
    if (!Number.isInteger(position) || position < 0 || position + into.length > this.size) {
      throw new UbiError(
        'EINVAL',
        'out-of-range',
        `${into.length} bytes at ${position} do not lie in volume ${quote(name)}.`,
      );
    }
    for (let done = 0; done < into.length;) {
      const offset = (position + done) % lebSize;
      const part = into.subarray(done, done + lebSize - offset);
      await this.#readLeb(Math.floor((position + done) / lebSize), offset, part, strict);
      done += part.length;
    }
  }

  /**
   * Streams the volume, and returns its length. A chunk is good only until `write` has finished with it.
   * `trim` leaves out a dynamic volume's unmapped tail.
   */
  async copyTo(
    write: (chunk: Uint8Array) => MaybePromise<unknown>,
    options: CopyOptions & { readonly trim?: boolean } = {},
  ): Promise<number> {
    const { id, lebSize, type } = this.#info;
    this.#assertSound();
    const lastLeb = this.#state.survey.volumes.get(id)?.lastLeb ?? -1;
    const total = options.trim && type === 'dynamic' ? (lastLeb + 1) * lebSize : this.size;
    const length = Math.min(Math.ceil(COPY_BYTES / lebSize) * lebSize, total);
    // Two buffers, so that one is read and checked while a `write` that works in the background has the other.
    const buffers = [new Uint8Array(length), new Uint8Array(length)];
    let writing: Promise<unknown> | undefined;
    try {
      for (let done = 0; done < total; buffers.reverse()) {
        options.signal?.throwIfAborted();
        const chunk = buffers[0]!.subarray(0, total - done);
        await this.#read(done, chunk, false);
        await writing;
        writing = Promise.resolve(write(chunk));
        // It is awaited only later, and must not count as unhandled meanwhile.
        writing.catch(() => {});
        done += chunk.length;
        options.onProgress?.(done, total);
      }
    } finally {
      await writing;
    }
    return total;
  }

  #assertSound(): void {
    assertReadable(this.#state);
    if (this.#info.damage) throw new UbiError('EBADF', 'damaged-volume', this.#info.damage);
  }

  #damaged(reason: string, leb: number, what: string): UbiError {
    const where = `LEB ${leb}, in block ${this.#lebs!.get(leb)!.block},`;
    return new UbiError('EBADMSG', reason, `Volume ${quote(this.#info.name)} is damaged: ${where} ${what}.`);
  }

  async #readLeb(leb: number, offset: number, into: Uint8Array, strict = false): Promise<void> {
    this.#assertSound();
    const used = this.#lebs?.get(leb);
    if (!used) return void into.fill(0xff);
    const unchecked = this.#info.type === 'static' && !this.#verified.has(leb) ? used.vid : undefined;
    const whole = !unchecked || (offset === 0 && into.length >= unchecked.dataBytes);
    const bytes = whole ? into : new Uint8Array(this.#info.lebSize);
    const eccFailed =
      (await this.#state.io.readData(used.block, whole ? offset : 0, bytes)) === 'uncorrectable';
    const uncorrectable = () =>
      this.#damaged('uncorrectable', leb, 'has more flipped bits than ECC can correct');
    // A chip may give anything then, and a file gives the bytes that it has.
    if (eccFailed && !this.#state.file) throw uncorrectable();
    if (eccFailed && this.#info.type === 'dynamic') {
      if (strict) throw uncorrectable();
      this.#uncorrected.add(leb);
    }
    if (!unchecked) return;
    if (crc32(bytes.subarray(0, unchecked.dataBytes)) !== unchecked.dataCrc) {
      if (!this.#info.skipCheck)
        throw eccFailed ? uncorrectable() : this.#damaged('bad-data-crc', leb, 'fails its CRC');
      this.#failed.add(leb);
    }
    this.#verified.add(leb);
    if (!whole) into.set(bytes.subarray(offset, offset + into.length));
  }
}
