import { attach, type AttachOptions, type Device } from '@ubi/device';
import { editVolumes, openDump, type DumpImage, type KeyOptions } from '@ubi/dump';
import type { ByteSource } from '@ubi/image';
import { UbiError, warned, type Warned } from '@ubi/media';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import { changeFiles, withVolume, type Backend, type Edit, type Status } from './backend.ts';

/** An emulated chip, on which UBI runs all the time. */
export class ChipBackend implements Backend {
  device: Device | undefined;
  readonly flash: EmulatedFlash;
  readonly #options: AttachOptions;
  readonly #keys: KeyOptions;
  #faults = 0;

  constructor(flash: EmulatedFlash, options: AttachOptions, keys: KeyOptions) {
    this.#keys = keys;
    this.flash = flash;
    this.#options = options;
  }

  get version(): number {
    return this.flash.counters.writes + this.flash.counters.erases + this.#faults;
  }

  /** Calls off a pending cut. If the power was off, UBI starts afresh, as after a boot. Returns whether it did. */
  async powerUp(): Promise<boolean> {
    const boots = !this.flash.powered || !this.device;
    if (boots) await this.close();
    this.flash.restorePower();
    if (boots) this.device = await attach(this.flash, this.#options);
    return boots;
  }

  harm(fault: (flash: EmulatedFlash) => void): void {
    fault(this.flash);
    this.#faults++;
  }

  keys(): KeyOptions {
    return this.#keys;
  }

  status(): Status {
    const readOnlyReason = this.device
      ? this.device.info().readOnlyReason
      : 'UBI failed to attach to the chip.';
    return { source: 'chip', powered: this.flash.powered, readOnlyReason };
  }

  admit(): void {
    if (this.flash.powered) return;
    throw new UbiError('EIO', 'power-cut', 'The power is cut: post the fault "restorePower".');
  }

  async settle(): Promise<void> {
    // A fault that strikes here was asked for. It shows in the status, and must not hide what it left.
    await this.device?.flush().catch(() => {});
  }

  async scan(): Promise<DumpImage> {
    return (await openDump(this.flash.snapshot(), this.#keys)).image();
  }

  dump(): ByteSource {
    const flash = this.flash.snapshot();
    const { blockSize, blockCount } = flash.geometry;
    return {
      size: blockSize * blockCount,
      read(position, into) {
        for (let done = 0; done < into.length;) {
          const block = Math.floor((position + done) / blockSize);
          const offset = (position + done) % blockSize;
          const part = into.subarray(done, done + blockSize - offset);
          if (flash.isBad?.(block)) part.fill(0xff);
          else flash.read(block, offset, part);
          done += part.length;
        }
      },
    };
  }

  async edit(edit: Edit): Promise<Warned> {
    if (!this.device) throw new UbiError('EROFS', 'read-only', 'UBI failed to attach to the chip.');
    if (edit.kind === 'files') return changeFiles(this.device, edit, this.#keys);
    if (edit.kind !== 'leb') return editVolumes(this.device, edit);
    await withVolume(this.device, edit.volume, edit.change);
    return warned([]);
  }

  async close(): Promise<void> {
    const { device } = this;
    this.device = undefined;
    // This fails on a chip that was made to fail, and there is nothing to save.
    await device?.detach({ force: true }).catch(() => {});
  }
}
