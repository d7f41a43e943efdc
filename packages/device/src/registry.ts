/// <reference lib="esnext.disposable" preserve="true" />
import { counted, UbiError } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import { attach, type Device } from './device.ts';
import type { AttachOptions } from './options.ts';

/** Numbered devices that come and go at run time: the counterpart of /dev/ubi_ctrl. */
export class Registry {
  readonly #maxDevices: number;
  /** A number is taken from the start of its attach, before there is a device. */
  readonly #slots = new Map<number, { readonly mtd: Mtd; device?: Device }>();

  constructor({ maxDevices = 32 } = {}) {
    this.#maxDevices = maxDevices;
  }

  /** By number. */
  get devices(): ReadonlyMap<number, Device> {
    const attached = [...this.#slots].flatMap(([number, { device }]) =>
      device ? [[number, device] as const] : [],
    );
    return new Map(attached.sort(([a], [b]) => a - b));
  }

  /** Without a `number`, takes the lowest that is free. */
  async attach(
    mtd: Mtd,
    options: AttachOptions & { readonly number?: number } = {},
  ): Promise<{ number: number; device: Device }> {
    for (const [number, slot] of this.#slots) {
      if (slot.mtd === mtd)
        throw new UbiError(
          'EEXIST',
          'already-attached',
          `This flash is attached already, as device ${number}.`,
        );
    }
    const number = this.#choose(options.number);
    this.#slots.set(number, { mtd });
    try {
      const device = await attach(mtd, options);
      this.#slots.set(number, { mtd, device });
      device.on('detached', () => this.#slots.delete(number));
      return { number, device };
    } catch (error) {
      this.#slots.delete(number);
      throw error;
    }
  }

  get(number: number): Device {
    const device = this.#slots.get(number)?.device;
    if (!device) throw new UbiError('ENODEV', 'no-such-device', `There is no device ${number}.`);
    return device;
  }

  async detach(number: number, options?: { force?: boolean }): Promise<void> {
    await this.get(number).detach(options);
  }

  /** Detaches all by force, even if one fails. */
  async [Symbol.asyncDispose](): Promise<void> {
    const detaching = [...this.devices.values()].map((device) => device.detach({ force: true }));
    await Promise.allSettled(detaching);
    await Promise.all(detaching);
  }

  #choose(wanted: number | undefined): number {
    let number = wanted ?? 0;
    while (wanted === undefined && this.#slots.has(number)) number++;
    if (this.#slots.has(number))
      throw new UbiError('EEXIST', 'number-taken', `There is a device ${number} already.`);
    if (Number.isInteger(number) && number >= 0 && number < this.#maxDevices) return number;
    throw wanted === undefined
      ? new UbiError(
          'ENFILE',
          'too-many-devices',
          `At most ${counted(this.#maxDevices, 'device')} can be attached.`,
        )
      : new UbiError(
          'EINVAL',
          'bad-device-number',
          `A device number must be from 0 to ${this.#maxDevices - 1}, not ${wanted}.`,
        );
  }
}
