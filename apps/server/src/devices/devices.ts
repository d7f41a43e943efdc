import type { KeyOptions } from '@ubi/dump';
import { counted, UbiError } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Lock } from '@ubi/wl';
import type { Folder } from '../folder.ts';
import type { Limits } from '../limits.ts';
import type { Backend } from './backend.ts';
import { ChipBackend } from './chip-backend.ts';
import { FileBackend, type FileOptions } from './file-backend.ts';
import { Session } from './session.ts';
import { copyUnwrapped } from './unwrapped.ts';

export interface ChipOptions {
  readonly kind?: 'nand' | 'nor' | 'ram';
  readonly blockSize?: number;
  readonly blockCount?: number;
  readonly pageSize?: number;
  readonly subPageSize?: number;
  readonly chipBlockCount?: number;
  readonly badBlocks?: number;
  readonly seed?: number;
  readonly fastmap?: boolean;
  readonly wearThreshold?: number;
  readonly endurance?: number;
}

/** The attached devices by number. Unlike a `Registry`, it also takes images on which UBI cannot run. */
export class Devices {
  readonly #limits: Limits;
  readonly #sessions = new Map<number, Session>();
  readonly #lock = new Lock();
  #closed = false;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get all(): Session[] {
    return [...this.#sessions.values()].sort((a, b) => a.number - b.number);
  }

  get(number: number): Session {
    const session = this.#sessions.get(number);
    if (!session) throw new UbiError('ENODEV', 'no-such-device', `There is no device ${number}.`);
    return session;
  }

  attachFile(folder: Folder, path: string, given: FileOptions, output?: string): Promise<Session> {
    const options = { ...given, maxUnpackedSize: this.#limits.unpackedBytes };
    return this.#attach(async () => {
      const found = folder.find(path);
      for (const { backend, number } of this.all) {
        if (!(backend instanceof FileBackend) || backend.found.identity !== found.identity) continue;
        const { image, wrappings, readOnlyReason } = backend.status();
        const member = wrappings?.find((wrapping) => wrapping.member)?.member;
        const isOtherPart =
          image !== (options.image ?? 0) || (!!member && !!options.member && member !== options.member);
        // Readers may share a file, if each takes a part of its own or only makes a copy.
        if (readOnlyReason && (output !== undefined || (isOtherPart && (options.readOnly || wrappings))))
          continue;
        throw new UbiError(
          'EEXIST',
          'already-attached',
          `This file is attached already, as device ${number}.`,
        );
      }
      if (output === undefined) return FileBackend.open(found, options);
      await copyUnwrapped(found, folder.locate(output, { isNew: true }), options);
      return FileBackend.open(folder.find(output), options);
    });
  }

  attachChip(options: ChipOptions, keys: KeyOptions): Promise<Session> {
    const { kind = 'nand', blockSize = 128 * 1024, blockCount = 256, subPageSize, chipBlockCount } = options;
    const {
      pageSize = kind === 'nand' ? 2048 : 1,
      badBlocks,
      seed,
      fastmap,
      wearThreshold,
      endurance,
    } = options;
    return this.#attach(async () => {
      const { chips, chipBytes } = this.#limits;
      const others = this.all.flatMap(({ backend }) =>
        backend instanceof ChipBackend ? backend.flash.geometry : [],
      );
      if (others.length >= chips) {
        throw new UbiError(
          'ENFILE',
          'too-many-chips',
          `At most ${counted(chips, 'emulated chip')} can be attached.`,
        );
      }
      const left = others.reduce((bytes, other) => bytes - other.blockSize * other.blockCount, chipBytes);
      if (blockSize * blockCount > left) {
        const message = `The chip has ${blockSize * blockCount} bytes, but of the ${chipBytes} for emulated chips ${left} are left.`;
        throw new UbiError('EFBIG', 'chip-too-large', message);
      }
      const flash = new EmulatedFlash(
        { kind, blockSize, blockCount, pageSize, subPageSize, chipBlockCount },
        { badBlocks, seed },
      );
      const backend = new ChipBackend(flash, { fastmap, wearThreshold, endurance }, keys);
      await backend.powerUp();
      return backend;
    });
  }

  detach(number: number): Promise<void> {
    return this.#lock.run(() =>
      this.get(number)
        .close()
        .finally(() => this.#sessions.delete(number)),
    );
  }

  /** Waits for the edits that are under way, and detaches all, even if one fails. */
  close(): Promise<void> {
    return this.#lock.run(async () => {
      this.#closed = true;
      const closing = this.all.map((session) => session.close());
      this.#sessions.clear();
      await Promise.allSettled(closing);
      await Promise.all(closing);
    });
  }

  #attach(open: () => Promise<Backend>): Promise<Session> {
    return this.#lock.run(async () => {
      const { devices } = this.#limits;
      if (this.#closed) throw new UbiError('ESHUTDOWN', 'stopping', 'The server is stopping.');
      if (this.#sessions.size >= devices) {
        throw new UbiError(
          'ENFILE',
          'too-many-devices',
          `At most ${counted(devices, 'device')} can be attached.`,
        );
      }
      let number = 0;
      while (this.#sessions.has(number)) number++;
      const session = await Session.open(number, await open());
      this.#sessions.set(number, session);
      return session;
    });
  }
}
