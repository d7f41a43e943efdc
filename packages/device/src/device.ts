/// <reference lib="esnext.disposable" preserve="true" />
import { openBlockIo } from '@ubi/io';
import { UbiError } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import { checkSize, type NewVolume, type Rename, type VolumeRef, type VolumeSize } from '@ubi/vmt';
import { Lock } from '@ubi/wl';
import { checkIsObject } from './arguments.ts';
import { Claims, type OpenMode } from './claims.ts';
import { discover } from './discover.ts';
import { notify, type DeviceEvents, type Listener } from './events.ts';
import { describeDevice, describeVolume, describeVolumes, type DeviceInfo, type VolumeInfo } from './info.ts';
import { checkOptions, type AttachOptions } from './options.ts';
import { Stack } from './stack.ts';
import { Volume } from './volume.ts';

export interface FlushOptions {
  /** Only the erases of this volume's old blocks, or with `leb` of that LEB's. */
  readonly volume?: VolumeRef;
  readonly leb?: number;
  readonly signal?: AbortSignal;
  /** Of a whole flush. The total grows as moves come due. */
  readonly onProgress?: (doneBlocks: number, totalBlocks: number) => void;
}

export interface ScrubOptions {
  /** By default, all. */
  readonly block?: number;
  /** Renews the blocks whether their bits have flipped or not. */
  readonly force?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBlocks: number, totalBlocks: number) => void;
}

/** Attaches UBI to flash, and formats flash that is blank. The backend stays the caller's to close. */
export async function attach(mtd: Mtd, options: AttachOptions = {}): Promise<Device> {
  checkOptions(options);
  const io = await openBlockIo(mtd, options);
  const discovery = await discover(io, options);
  const stack = new Stack(io, discovery, options);
  await stack.start(discovery);
  await stack.audit();
  return new Device(stack);
}

/** An attached chip. Calls may overlap; those that open or change volumes run in the order made. */
export class Device {
  readonly #stack: Stack;
  readonly #claims: Claims;
  readonly #handles = new Set<Volume>();
  readonly #tableCalls = new Lock();
  /** Shared by flushes and scrubs, so that a detach can wait for them. */
  readonly #upkeep = new Lock();
  #detached: Promise<void> | undefined;
  #isGone = false;

  /** @internal */
  constructor(stack: Stack) {
    this.#stack = stack;
    this.#claims = new Claims((id) => stack.volumes.records.get(id)?.name ?? '');
  }

  info(): DeviceInfo {
    // The last flush of a detach still has listeners, which may ask.
    if (this.#isGone) throw this.#gone();
    return describeDevice(this.#stack);
  }

  /** Returns a function that stops the listening. With `existing`, 'volumeAdded' fires at once for each volume. */
  on<Type extends keyof DeviceEvents>(
    type: Type,
    listener: Listener<Type>,
    { existing = false } = {},
  ): () => void {
    if (existing && type === 'volumeAdded') {
      for (const volume of describeVolumes(this.#stack))
        notify(listener as Listener<'volumeAdded'>, { volume });
    }
    return this.#stack.events.on(type, listener);
  }

  openVolume(volume: VolumeRef, mode: OpenMode = 'readOnly'): Promise<Volume> {
    return this.#inTurn(async () => {
      const claim = this.#claims.take(this.#stack.volumes.resolve(volume), mode);
      const handle: Volume = new Volume(this.#stack, this.#claims, claim, () => this.#handles.delete(handle));
      this.#handles.add(handle);
      return handle;
    });
  }

  createVolume(request: NewVolume): Promise<VolumeInfo> {
    return this.#changeTable(async ({ volumes, events }) => {
      checkIsObject(request, "{ name: 'data', lebs: 8 }");
      const volume = describeVolume(this.#stack, await volumes.create(request));
      return [volume, () => events.emit('volumeAdded', { volume })];
    });
  }

  removeVolume(target: VolumeRef): Promise<void> {
    return this.#changeTable(async ({ volumes, events }) => {
      const volume = describeVolume(this.#stack, volumes.resolve(target));
      await this.#claims.during([{ volumeId: volume.id, mode: 'exclusive' }], () =>
        volumes.remove(volume.id),
      );
      return [undefined, () => events.emit('volumeRemoved', { volume })];
    });
  }

  /** Without `force`, refuses to shrink a volume past a mapped LEB. */
  resizeVolume(target: VolumeRef, size: VolumeSize & { readonly force?: boolean }): Promise<VolumeInfo> {
    return this.#changeTable(async ({ volumes, events }) => {
      checkIsObject(size, '{ lebs: 8 }');
      checkSize(size);
      const { id, reservedLebs } = describeVolume(this.#stack, volumes.resolve(target));
      await this.#claims.during([{ volumeId: id, mode: 'exclusive' }], () => volumes.resize(id, size));
      const volume = describeVolume(this.#stack, id);
      return [volume, () => volume.reservedLebs !== reservedLebs && events.emit('volumeResized', { volume })];
    });
  }

  /** Renames all at once, so names can be swapped. With `force`, a volume whose name is taken is removed. */
  renameVolumes(renames: readonly Rename[], { force = false } = {}): Promise<void> {
    return this.#changeTable(async ({ volumes, events }) => {
      const plan = volumes.planRenames(renames, (id) => this.#claims.check(id, 'metaOnly'));
      const describe = (id: number) => describeVolume(this.#stack, id);
      const [renamed, removed] = [[...plan.names.keys()].map(describe), plan.displaced.map(describe)];
      const claims = [
        ...renamed.map(({ id }) => ({ volumeId: id, mode: 'metaOnly' as const })),
        ...removed.map(({ id }) => ({ volumeId: id, mode: 'exclusive' as const })),
      ];
      await this.#claims.during(claims, () => volumes.rename(plan, { force }));
      const announce = () => {
        for (const volume of removed) events.emit('volumeRemoved', { volume });
        for (const { id, name } of renamed)
          events.emit('volumeRenamed', { volume: describe(id), oldName: name });
      };
      return [undefined, announce];
    });
  }

  /** Does the deferred work, after which every unmap that was made before is durable. */
  flush(options: FlushOptions = {}): Promise<void> {
    return this.#keepUp(async ({ io, volumes, blocks, leveller }) => {
      checkIsObject(options, "{ volume: 'data' }");
      const { volume, leb, signal, onProgress } = options;
      if (volume === undefined && leb !== undefined) {
        throw new UbiError('EINVAL', 'bad-option', 'To flush one LEB, name its volume too.');
      }
      const id = volume === undefined ? undefined : volumes.resolve(volume);
      if (
        leb !== undefined &&
        !(Number.isInteger(leb) && leb >= 0 && leb < volumes.records.get(id!)!.reservedLebs)
      ) {
        throw new UbiError('EINVAL', 'no-such-leb', `Volume ${id} has no LEB ${leb}.`);
      }
      signal?.throwIfAborted();
      if (io.guard.forbidden) return;
      io.guard.assertWritable();
      await (id === undefined ? leveller.flush(signal, onProgress) : blocks.eraseDeadCopies(id, leb));
      await io.sync();
    });
  }

  /** Reads blocks through, and renews those whose bits have flipped. Returns their numbers. */
  scrub(options: ScrubOptions = {}): Promise<number[]> {
    return this.#keepUp(async ({ io, blocks, leveller }) => {
      checkIsObject(options, '{ block: 0 }');
      const { block, force, signal, onProgress } = options;
      const asked = block === undefined ? blocks.all : [blocks.all[block]];
      io.guard.assertWritable();
      const renewed = [];
      for (const [index, entry] of asked.entries()) {
        if (!entry)
          throw new UbiError(
            'EINVAL',
            'out-of-range',
            `There is no block ${block} among ${blocks.all.length}.`,
          );
        if (signal) await io.heed(signal);
        if (await leveller.scrub(entry.block, { force })) renewed.push(entry.block);
        onProgress?.(index + 1, asked.length);
      }
      await blocks.settleSupply();
      await io.sync();
      return renewed;
    });
  }

  /** Throws unless every block is in one place, the tables agree with the flash, and the accounts add up. */
  selfCheck(): Promise<void> {
    return this.#keepUp((stack) => stack.selfCheck(true));
  }

  /** Flushes, and lets go of the flash. With `force`, closes open volumes and breaks off their updates. */
  async detach({ force = false } = {}): Promise<void> {
    // Not only in its turn: an earlier detach may be waiting for a stalled update.
    if (force) this.#interruptUpdates();
    const isFirst = await this.#tableCalls.run(async () => {
      if (this.#detached) return false;
      // A handle that is being closed is waited for.
      const open = [...this.#handles].filter(({ isOpen }) => isOpen).length;
      if (open && !force) {
        throw new UbiError(
          'EBUSY',
          'device-busy',
          `${open} of its volume handles are open: close them, or set \`force\`.`,
        );
      }
      this.#detached = this.#shutDown(force);
      return true;
    });
    // Out of turn, so that a call which a running update waits for is refused, and does not wait in its turn.
    await (isFirst ? this.#detached : this.#detached?.catch(() => {}));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.detach({ force: true });
  }

  async #shutDown(force: boolean): Promise<void> {
    const { io, leveller, keeper, events } = this.#stack;
    try {
      if (force) this.#interruptUpdates();
      await Promise.all([...this.#handles].map((handle) => handle.close()));
      await this.#upkeep.run(() => leveller.stop());
      io.guard.throwUnseen();
      if (io.guard.readOnlyReason) return;
      await leveller.flush();
      await keeper?.renewIfStale();
      await io.sync();
      await this.#stack.audit();
    } finally {
      this.#isGone = true;
      events.emit('detached', {});
    }
  }

  #interruptUpdates(): void {
    for (const handle of this.#handles) handle.interruption.abort(this.#gone());
  }

  #gone(): UbiError {
    return new UbiError('ENODEV', 'detached', 'The device is detached.');
  }

  #checkAttached(): void {
    if (this.#detached) throw this.#gone();
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    return this.#tableCalls.run(() => {
      this.#checkAttached();
      return task();
    });
  }

  /** The task returns its result, and what to announce once the change is durable. */
  #changeTable<T>(task: (stack: Stack) => Promise<[result: T, announce: () => unknown]>): Promise<T> {
    return this.#inTurn(async () => {
      const [result, announce] = await task(this.#stack);
      await this.#stack.commit();
      await this.#stack.audit();
      announce();
      return result;
    });
  }

  async #keepUp<T>(task: (stack: Stack) => Promise<T>): Promise<T> {
    this.#checkAttached();
    return this.#upkeep.run(async () => {
      const result = await task(this.#stack);
      await this.#stack.audit();
      return result;
    }, true);
  }
}
