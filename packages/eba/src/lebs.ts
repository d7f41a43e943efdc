import { inspectBlock, type FoundVolume, type LebAddress } from '@ubi/attach';
import type { BlockIo } from '@ubi/io';
import {
  alignUp,
  asBytes,
  Compat,
  crc32,
  LAYOUT_VOLUME_ID,
  programmedLength,
  UbiError,
  type VidHeader,
} from '@ubi/media';
import { isBadBlockError } from '@ubi/mtd';
import type { Blocks, Mover, Purpose } from '@ubi/wl';
import { LebMap, type Mapping, type VolumeShape } from './leb-map.ts';

/** The part of a VID header that describes the data behind it. */
type Content = Pick<VidHeader, 'isCopy' | 'dataBytes' | 'usedLebs' | 'dataCrc'>;

const EMPTY: Content = { isCopy: false, dataBytes: 0, usedLebs: 0, dataCrc: 0 };
const NO_BYTES = new Uint8Array(0);

function damaged({ shape }: LebMap, leb: number, reason: string, what: string): UbiError {
  return new UbiError('EBADMSG', reason, `LEB ${leb} of volume ${shape.id} ${what}.`);
}

/**
 * Maps logical eraseblocks to physical ones. It knows nothing of names, sizes or the volume table:
 * callers check LEB numbers, ranges and alignment.
 */
export class Lebs implements Mover {
  readonly #io: BlockIo;
  readonly #blocks: Blocks;
  readonly #volumes = new Map<number, LebMap>();

  constructor(io: BlockIo, blocks: Blocks) {
    this.#io = io;
    this.#blocks = blocks;
  }

  get volumeIds(): Iterable<number> {
    return this.#volumes.keys();
  }

  addVolume(shape: VolumeShape, found?: FoundVolume): void {
    const volume = new LebMap(shape);
    for (const [leb, { block, vid }] of found?.lebs ?? []) {
      volume.mappings.set(leb, {
        block,
        confirmed: vid !== undefined,
        crcHeld: false,
        guardedBytes: vid?.dataBytes ?? 0,
      });
    }
    this.#volumes.set(shape.id, volume);
  }

  /** Unmaps all its LEBs, waiting for any move of one, and forgets it. */
  async removeVolume(volumeId: number): Promise<void> {
    await this.unmapFrom(volumeId, 0);
    this.#volumes.delete(volumeId);
  }

  /** By LEB. Those from a fastmap are listed before they are confirmed. */
  mappings(volumeId: number): ReadonlyMap<number, { readonly block: number; readonly confirmed: boolean }> {
    return this.#volumes.get(volumeId)?.mappings ?? new Map();
  }

  isMapped(volumeId: number, leb: number): Promise<boolean> {
    const volume = this.#volume(volumeId);
    return volume.locked(leb, true, async () => (await this.#find(volume, leb)) !== undefined);
  }

  /**
   * An unmapped dynamic LEB reads as 0xFF. A static one is checked against its CRC, unless `skipCheck`
   * and ECC is content. On EBADMSG, `into` holds what could be read.
   */
  read(
    volumeId: number,
    leb: number,
    offset: number,
    into: Uint8Array,
    { skipCheck = false } = {},
  ): Promise<void> {
    into = asBytes(into);
    const volume = this.#volume(volumeId);
    return volume.locked(leb, true, async () => {
      const mapping = await this.#find(volume, leb);
      const isStatic = volume.shape.type === 'static';
      if (!mapping) {
        if (isStatic) throw damaged(volume, leb, 'missing-leb', 'is missing');
        into.fill(0xff);
        return;
      }
      if (!isStatic || skipCheck || mapping.crcHeld) {
        const health = await this.#io.readData(mapping.block, offset, into);
        if (health === 'corrected') this.#blocks.scrub(mapping.block);
        if (health !== 'uncorrectable') return;
        if (!isStatic) throw damaged(volume, leb, 'uncorrectable', 'has more flipped bits than ECC corrects');
      }
      const { data } = await this.#readStatic(volume, leb, mapping, offset === 0 ? into : undefined);
      if (data === into) return;
      if (offset + into.length > data.length)
        throw damaged(volume, leb, 'short-leb', 'is shorter than it should be');
      into.set(data.subarray(offset, offset + into.length));
      mapping.crcHeld = true;
    });
  }

  /** Programs whole pages of a dynamic LEB, mapping it if need be. A cut may leave any part of them. */
  write(volumeId: number, leb: number, offset: number, data: Uint8Array): Promise<void> {
    data = asBytes(data);
    const volume = this.#volume(volumeId);
    return volume.locked(leb, false, async () => {
      if (!(await this.#find(volume, leb))) await this.#put(volume, leb, EMPTY, NO_BYTES);
      const mapping = volume.mappings.get(leb)!;
      const { block } = mapping;
      // NOR can be written inside a copy's CRC, after which an older copy would win: even one that is
      // erased, for as long as a fastmap lists it.
      if (offset < mapping.guardedBytes) {
        await this.#blocks.eraseDeadCopies(volumeId, leb);
        await this.#blocks.renewSupply();
        mapping.guardedBytes = 0;
      }
      try {
        await this.#io.writeData(block, offset, data);
      } catch (error) {
        if (!isBadBlockError(error)) throw error;
        await this.#rescue(volume, leb, block, offset, data, error);
      }
    });
  }

  /** Writes a whole LEB of a dynamic volume, with no CRC. Not atomic. */
  fill(volumeId: number, leb: number, data: Uint8Array): Promise<void> {
    const volume = this.#volume(volumeId);
    return volume.locked(leb, false, () => this.#put(volume, leb, EMPTY, this.#programmedPages(data)));
  }

  /** Writes a whole LEB of a static volume whose data fills `usedLebs`. Not atomic. */
  writeStatic(volumeId: number, leb: number, data: Uint8Array, usedLebs: number): Promise<void> {
    const volume = this.#volume(volumeId);
    const content = { isCopy: false, dataBytes: data.length, usedLebs, dataCrc: crc32(data) };
    return volume.locked(leb, false, () => this.#put(volume, leb, content, this.#inPages(data, 0)));
  }

  map(volumeId: number, leb: number): Promise<void> {
    const volume = this.#volume(volumeId);
    return volume.locked(leb, false, async () => {
      if (await this.#find(volume, leb)) throw damaged(volume, leb, 'already-mapped', 'is mapped already');
      await this.#put(volume, leb, EMPTY, NO_BYTES);
    });
  }

  /** The block is erased later, and a cut before that brings the LEB back. */
  unmap(volumeId: number, leb: number): Promise<void> {
    const volume = this.#volume(volumeId);
    return volume.locked(leb, false, async () => {
      const mapping = await this.#find(volume, leb);
      if (!mapping) return;
      volume.mappings.delete(leb);
      this.#blocks.release(mapping.block);
    });
  }

  async unmapFrom(volumeId: number, firstLeb: number): Promise<void> {
    for (const leb of [...this.mappings(volumeId).keys()])
      if (leb >= firstLeb) await this.unmap(volumeId, leb);
  }

  /** Replaces a dynamic LEB's contents atomically. */
  change(volumeId: number, leb: number, data: Uint8Array): Promise<void> {
    const volume = this.#volume(volumeId);
    return volume.locked(leb, false, async () => {
      const pages = this.#programmedPages(data);
      // A torn copy loses only to an older one, and alone is trusted: give it an empty one to lose to.
      if (!(await this.#find(volume, leb)) && pages.length) {
        await this.#put(volume, leb, EMPTY, NO_BYTES);
        await this.#io.sync();
      }
      await this.#putCopy(volume, leb, pages, 'write');
    });
  }

  async move({ volumeId, leb }: LebAddress, block: number): Promise<'moved' | 'gone' | 'unreadable'> {
    const volume = this.#volumes.get(volumeId);
    if (!volume) return 'gone';
    return volume.locked(leb, false, async () => {
      const mapping = await this.#find(volume, leb);
      if (mapping?.block !== block) return 'gone';
      if (volume.shape.type === 'dynamic') {
        const data = new Uint8Array(this.#io.layout.lebSize - volume.shape.dataPad);
        if ((await this.#io.readData(block, 0, data)) === 'uncorrectable') return 'unreadable';
        await this.#putCopy(volume, leb, this.#programmedPages(data), 'move');
        return 'moved';
      }
      const read = await this.#readStatic(volume, leb, mapping).catch((error: unknown) => {
        if (!(error instanceof UbiError && error.code === 'EBADMSG')) throw error;
      });
      if (!read) return 'unreadable';
      await this.#put(volume, leb, { ...read.header, isCopy: true }, this.#inPages(read.data, 0), 'move');
      return 'moved';
    });
  }

  #volume(volumeId: number): LebMap {
    const volume = this.#volumes.get(volumeId);
    if (!volume) throw new UbiError('ENODEV', 'no-such-volume', `There is no volume ${volumeId}.`);
    return volume;
  }

  #find(volume: LebMap, leb: number): Promise<Mapping | undefined> | Mapping | undefined {
    const mapping = volume.mappings.get(leb);
    return !mapping || mapping.confirmed ? mapping : this.#confirm(volume, leb, mapping);
  }

  async #confirm(volume: LebMap, leb: number, mapping: Mapping): Promise<Mapping | undefined> {
    const { block } = mapping;
    const report = await inspectBlock(this.#io, block);
    // Another reader of this LEB may have got here first.
    if (volume.mappings.get(leb) !== mapping) return undefined;
    if (report.state === 'used' && report.owner.volumeId === volume.shape.id && report.owner.leb === leb) {
      if (report.needsScrub) this.#blocks.scrub(block);
      mapping.confirmed = true;
      mapping.guardedBytes = report.vid?.dataBytes ?? 0;
      return mapping;
    }
    if (report.vid || report.fault || report.state === 'bad') {
      const message =
        `The fastmap puts LEB ${leb} of volume ${volume.shape.id} in block ${block}, ` +
        'which holds something else: attach with `forceScan`.';
      throw this.#io.guard.trip(new UbiError('EINVAL', 'wrong-fastmap', message));
    }
    volume.mappings.delete(leb);
    if (report.state === 'corrupt') this.#blocks.setAside(block);
    else this.#blocks.release(block);
    return undefined;
  }

  /** Reads a whole static LEB, straight into `buffer` if that has just its size, and checks its CRC. */
  async #readStatic(volume: LebMap, leb: number, { block }: Mapping, buffer?: Uint8Array) {
    const { decoded, health } = await this.#io.readVidHeader(block);
    if (decoded.state !== 'valid') throw damaged(volume, leb, 'bad-vid-header', 'has a broken VID header');
    const { header } = decoded;
    const data = buffer?.length === header.dataBytes ? buffer : new Uint8Array(header.dataBytes);
    const dataHealth = await this.#io.readData(block, 0, data);
    if (crc32(data) !== header.dataCrc) throw damaged(volume, leb, 'bad-data-crc', 'fails its data CRC');
    if (health !== 'clean' || dataHealth !== 'clean') this.#blocks.scrub(block);
    return { header, data };
  }

  /** After a failed write, copies what the block held, and the new pages, to another. */
  async #rescue(
    volume: LebMap,
    leb: number,
    block: number,
    offset: number,
    data: Uint8Array,
    cause: unknown,
  ) {
    const io = this.#io;
    if (!io.canMarkBad) throw this.#blocks.giveUp(block, cause);
    const whole = new Uint8Array(io.layout.lebSize - volume.shape.dataPad);
    const end = offset + data.length;
    whole.set(data, offset);
    for (const part of [whole.subarray(0, offset), whole.subarray(end)]) {
      if (part.length && (await io.readData(block, part.byteOffset, part)) === 'uncorrectable') {
        throw damaged(
          volume,
          leb,
          'uncorrectable',
          'failed a write, and cannot be read to be moved: change or unmap it',
        );
      }
    }
    await this.#putCopy(volume, leb, this.#programmedPages(whole), 'write', true);
  }

  #putCopy(volume: LebMap, leb: number, pages: Uint8Array, purpose: Purpose, suspect = false): Promise<void> {
    const content = pages.length
      ? { isCopy: true, dataBytes: pages.length, usedLebs: 0, dataCrc: crc32(pages) }
      : EMPTY;
    return this.#put(volume, leb, content, pages, purpose, suspect);
  }

  /** Writes a LEB to a new block, and releases the old one, as `suspect` if a write to it failed. */
  #put(
    volume: LebMap,
    leb: number,
    content: Content,
    pages: Uint8Array,
    purpose: Purpose = 'write',
    suspect = false,
  ) {
    const io = this.#io;
    const { id: volumeId, type: volumeType, dataPad } = volume.shape;
    const { isCopy, dataBytes, usedLebs, dataCrc } = content;
    const compat = volumeId === LAYOUT_VOLUME_ID ? Compat.reject : Compat.none;
    return this.#blocks.place({ volumeId, leb }, purpose, async (block) => {
      const sequence = io.nextSequence();
      // The header goes first. A cut after it leaves a copy whose CRC fails, and the old block wins.
      await io.writeVidHeader(block, {
        volumeType,
        isCopy,
        compat,
        volumeId,
        leb,
        dataBytes,
        usedLebs,
        dataPad,
        dataCrc,
        sequence,
      });
      if (pages.length) await io.writeData(block, 0, pages);
      const old = volume.mappings.get(leb);
      volume.mappings.set(leb, { block, confirmed: true, crcHeld: false, guardedBytes: dataBytes });
      if (old) this.#blocks.release(old.block, { suspect });
    });
  }

  /** Trailing 0xFF pages stay unwritten and outside the CRC, since UBIFS appends there later. */
  #programmedPages(data: Uint8Array): Uint8Array {
    const length = programmedLength(data, this.#io.layout.pageSize);
    return length < data.length ? data.subarray(0, length) : this.#inPages(data, 0xff);
  }

  #inPages(data: Uint8Array, filler: number): Uint8Array {
    const length = alignUp(data.length, this.#io.layout.pageSize);
    if (length === data.length) return data;
    const pages = new Uint8Array(length).fill(filler, data.length);
    pages.set(data);
    return pages;
  }
}
