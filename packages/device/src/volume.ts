/// <reference lib="esnext.disposable" preserve="true" />
import { asBytes, counted, printableName, UbiError } from '@ubi/media';
import type { UpdateOptions, UpdateSource } from '@ubi/vmt';
import { Lock } from '@ubi/wl';
import { checkIsObject, checkRange, prepareRead, type ReadOptions, type StreamOptions } from './arguments.ts';
import type { Claim, Claims, OpenMode } from './claims.ts';
import { describeVolume, type VolumeInfo } from './info.ts';
import type { Stack } from './stack.ts';

/** An open volume. Calls may overlap; those on one LEB take effect in the order in which they were made. */
export class Volume {
  readonly id: number;
  readonly mode: OpenMode;
  /** The bytes in each LEB. */
  readonly lebSize: number;
  readonly lebCount: number;
  /** `writeLeb` takes whole pages. */
  readonly pageSize: number;

  readonly #stack: Stack;
  readonly #claims: Claims;
  readonly #claim: Claim;
  readonly #onClosed: () => void;
  /** Shared by the calls that are running, so that an update or `close` can wait for them. */
  readonly #calls = new Lock();
  #updating = false;
  #closed: Promise<void> | undefined;

  /** @internal */
  readonly interruption = new AbortController();

  /** @internal */
  constructor(stack: Stack, claims: Claims, claim: Claim, onClosed: () => void) {
    this.#stack = stack;
    this.#claims = claims;
    this.#claim = claim;
    this.#onClosed = onClosed;
    this.id = claim.volumeId;
    this.mode = claim.mode;
    ({ lebSize: this.lebSize, reservedLebs: this.lebCount } = this.info());
    this.pageSize = stack.io.layout.pageSize;
  }

  get isOpen(): boolean {
    return !this.#closed;
  }

  info(): VolumeInfo {
    this.#checkOpen();
    return describeVolume(this.#stack, this.id);
  }

  /** An unmapped LEB reads as 0xFF. A static volume's LEBs end where its data does, and are checked by CRC. */
  async readLeb(leb: number, options: ReadOptions = {}): Promise<Uint8Array> {
    const { type } = this.#admit(leb);
    let size = this.lebSize;
    if (type === 'static') {
      const { usedLebs, lastLebBytes } = this.#wholeStaticData();
      this.#checkLeb(leb, usedLebs);
      if (leb === usedLebs - 1) size = lastLebBytes;
    }
    const into = prepareRead(options, size);
    if (into.length) await this.#calls.run(() => this.#readInto(leb, options.offset ?? 0, into), true);
    return into;
  }

  /** Reads the volume as one run of bytes, which ends at `info().size`. */
  async read(options: ReadOptions & StreamOptions = {}): Promise<Uint8Array> {
    const into = prepareRead(options, this.#readableBytes());
    const { offset: start = 0, signal, onProgress } = options;
    await this.#calls.run(async () => {
      let done = 0;
      for (const [leb, offset, length] of this.#pieces(start, into.length)) {
        await this.#readInto(leb, offset, into.subarray(done, (done += length)));
        onProgress?.(done, into.length);
        if (signal) await this.#stack.io.heed(signal);
      }
    }, true);
    return into;
  }

  /** The same bytes as `read`, a LEB at a time. */
  async *stream(options: StreamOptions = {}): AsyncGenerator<Uint8Array, void> {
    checkIsObject(options, '{ offset, length }');
    const size = this.#readableBytes();
    const { offset: start = 0, length: total = Math.max(0, size - start) } = options;
    checkRange(start, total, size);
    let done = 0;
    for (const [leb, offset, length] of this.#pieces(start, total)) {
      if (options.signal) await this.#stack.io.heed(options.signal);
      yield await this.readLeb(leb, { offset, length });
      options.onProgress?.((done += length), total);
    }
  }

  async isMapped(leb: number): Promise<boolean> {
    this.#admit(leb);
    return this.#calls.run(() => this.#stack.lebs.isMapped(this.id, leb), true);
  }

  /** Programs whole pages that are still erased; on NAND, in ascending order. Durable, but not atomic. */
  async writeLeb(leb: number, data: Uint8Array, options: { readonly offset?: number } = {}): Promise<void> {
    checkIsObject(options, '{ offset }');
    const { offset = 0 } = options;
    this.#admitChange(leb, data, offset);
    if (offset % this.pageSize || data.length % this.pageSize) {
      const message = `${data.length} bytes at offset ${offset} are not whole pages of ${this.pageSize}.`;
      throw new UbiError('EINVAL', 'unaligned', message);
    }
    if (data.length) await this.#change(() => this.#stack.lebs.write(this.id, leb, offset, data));
  }

  /** Replaces a LEB's contents with `data`, then 0xFF. Atomic and durable. */
  async changeLeb(leb: number, data: Uint8Array): Promise<void> {
    this.#admitChange(leb, data);
    await this.#change(() => this.#stack.lebs.change(this.id, leb, data));
  }

  /** Gives an unmapped LEB an empty block, so that older contents cannot come back. */
  async mapLeb(leb: number): Promise<void> {
    this.#admitChange(leb);
    await this.#change(() => this.#stack.lebs.map(this.id, leb));
  }

  /** Quick, but not durable: a power cut before its block is erased brings the LEB back. */
  async unmapLeb(leb: number): Promise<void> {
    this.#admitChange(leb);
    await this.#change(() => this.#stack.lebs.unmap(this.id, leb));
  }

  /** Unmaps a LEB for good. */
  async eraseLeb(leb: number): Promise<void> {
    this.#admitChange(leb);
    await this.#change(async () => {
      await this.#stack.lebs.unmap(this.id, leb);
      await this.#stack.blocks.eraseDeadCopies(this.id, leb);
    });
  }

  /**
   * Replaces the whole contents. Nobody else may have the volume open. If it is cut short, the volume
   * refuses all else until an update finishes.
   */
  async update(source: UpdateSource, options: UpdateOptions = {}): Promise<void> {
    const stack = this.#stack;
    this.#checkIdle();
    this.#checkMode();
    checkIsObject(options, '{ bytes }');
    stack.volumes.measureUpdate(this.id, source, options);
    let volume;
    this.#updating = true;
    try {
      volume = await this.#claims.during(
        [{ volumeId: this.id, mode: 'exclusive' }],
        () =>
          this.#calls.run(async () => {
            await stack.volumes.update(this.id, source, {
              ...options,
              interruption: this.interruption.signal,
            });
            await stack.commit();
            await stack.audit();
            return describeVolume(stack, this.id);
          }),
        this.#claim,
      );
    } finally {
      this.#updating = false;
    }
    // After the claim is gone, so that a listener can open the volume.
    stack.events.emit('volumeUpdated', { volume });
  }

  /** Waits for the calls that are running. */
  close(): Promise<void> {
    return (this.#closed ??= this.#calls.run(async () => {
      this.#claims.drop(this.#claim);
      this.#onClosed();
    }));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #readInto(leb: number, offset: number, into: Uint8Array): Promise<void> {
    const { type, skipCheck } = this.#record;
    try {
      await this.#stack.lebs.read(this.id, leb, offset, into, { skipCheck });
    } catch (error) {
      if (type === 'static' && error instanceof UbiError && error.code === 'EBADMSG')
        this.#stack.volumes.markCorrupted(this.id);
      throw error;
    }
  }

  async #change(task: () => Promise<void>): Promise<void> {
    this.#stack.io.guard.assertWritable();
    const turn = this.#calls.acquire(true);
    if (turn) await turn;
    try {
      await task();
      await this.#stack.commit();
    } finally {
      this.#calls.release();
    }
  }

  *#pieces(start: number, total: number): Generator<[leb: number, offset: number, length: number]> {
    for (let at = start; at < start + total;) {
      const offset = at % this.lebSize;
      const length = Math.min(this.lebSize - offset, start + total - at);
      yield [(at - offset) / this.lebSize, offset, length];
      at += length;
    }
  }

  #readableBytes(): number {
    if (this.#admit(0).type === 'static') this.#wholeStaticData();
    return this.info().size;
  }

  #wholeStaticData() {
    const data = this.#stack.volumes.staticData(this.id);
    if (data.missingLebs === 0) return data;
    throw new UbiError(
      'EBADMSG',
      'missing-leb',
      `${this.#title} lacks ${data.missingLebs} of its ${counted(data.usedLebs, 'LEB')}.`,
    );
  }

  get #record() {
    return this.#stack.volumes.records.get(this.id)!;
  }

  get #title(): string {
    return `Volume "${printableName(this.#record.name)}"`;
  }

  #checkOpen(): void {
    if (this.#closed) throw new UbiError('EBADF', 'closed', `This handle of volume ${this.id} is closed.`);
  }

  #checkIdle(): void {
    this.#checkOpen();
    if (this.#updating) throw new UbiError('EBUSY', 'updating', `${this.#title} is being updated.`);
  }

  #checkMode(): void {
    if (this.mode === 'readWrite' || this.mode === 'exclusive') return;
    throw new UbiError('EROFS', 'read-only-handle', `${this.#title} was opened ${this.mode}.`);
  }

  #checkLeb(leb: number, count: number): void {
    if (Number.isInteger(leb) && leb >= 0 && leb < count) return;
    throw new UbiError('EINVAL', 'no-such-leb', `${this.#title} has no LEB ${leb}: it has ${count}.`);
  }

  #admit(leb: number) {
    this.#checkIdle();
    this.#checkLeb(leb, this.lebCount);
    const record = this.#record;
    if (!record.updateMarker) return record;
    throw new UbiError(
      'EBADF',
      'update-marker',
      `${this.#title} is damaged by an update that did not finish: update it again.`,
    );
  }

  #admitChange(leb: number, ...write: [] | [data: Uint8Array, offset?: number]): void {
    this.#checkIdle();
    this.#checkMode();
    if (this.#record.type === 'static') {
      throw new UbiError('EROFS', 'static-volume', `${this.#title} is static: it changes only by an update.`);
    }
    if (write.length) {
      checkRange(write[1] ?? 0, asBytes(write[0]).length, this.lebSize);
    }
    this.#admit(leb);
  }
}
