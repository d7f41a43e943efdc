import { attach, type Device } from '@ubi/device';
import { UbiError } from '@ubi/media';
import { WearingChip, type Start } from './chip.ts';
import { seededRandom } from './random.ts';
import type { LifeMoment, LifetimeOptions, LifetimeWorkload, PolicyChoice, PolicyLifetime } from './types.ts';

/** About how many moments a timeline has if the chip's whole life is used. */
const SAMPLES = 400;
/** A workload that goes this long without an erase would never end. */
const MAX_IDLE_STEPS = 200_000;
/** Timers, and so signals, get a turn this often. */
const BREATHE_MS = 100;
const STEPS_PER_LOOK = 1024;

const badWorkload = (message: string) => new UbiError('EINVAL', 'bad-workload', message);

/** One life of the chip under one policy. */
export class Life {
  readonly #start: Start;
  readonly #options: LifetimeOptions;
  readonly #chip: WearingChip;
  readonly #timeline: LifeMoment[] = [];
  #steps = 0;
  #bytes = 0;
  #moves = 0;
  #setupErases = 0;
  #sampleAt = 0;
  #breatheAt = Date.now() + BREATHE_MS;
  #lastErase = { erases: 0, steps: 0 };
  #atFirstWorn: Omit<PolicyLifetime, 'policy' | 'readOnly' | 'timeline'> | undefined;

  constructor(start: Start, options: LifetimeOptions) {
    this.#start = start;
    this.#options = options;
    this.#chip = new WearingChip(start);
  }

  async run(workload: LifetimeWorkload, policy: PolicyChoice): Promise<Omit<PolicyLifetime, 'policy'>> {
    const { fastmap, rebootEvery = Infinity, seed = 1 } = this.#options;
    const random = seededRandom(seed);

    let failure: unknown;
    try {
      for (let first = true; ; first = false) {
        const device = await attach(this.#chip, { ...policy, fastmap, background: false });
        device.on('blockMoved', () => this.#moves++);
        device.on('readOnly', ({ cause }) => (failure = cause));
        if (this.#chip.worn && device.info().readOnly) break;
        if (first) await this.#setUp(device, workload);
        await this.#work(device, await workload.open(device, { random }), this.#steps + rebootEvery);
        await device.detach({ force: true });
      }
    } catch (error) {
      // The workload may have wrapped the device's error in its own.
      const cause = failure ?? error;
      const spent = cause instanceof UbiError && ['worn-out', 'no-free-block'].includes(cause.reason);
      if (!spent || !this.#chip.worn) throw error;
    }
    const readOnly = this.#sample();
    return { ...(this.#atFirstWorn ?? this.#sumUp(readOnly)), readOnly, timeline: this.#timeline };
  }

  async #setUp(device: Device, workload: LifetimeWorkload): Promise<void> {
    await workload.setup?.(device);
    await device.flush();
    this.#setupErases = this.#chip.erases;
    this.#record();
  }

  async #work(device: Device, step: unknown, until: number): Promise<void> {
    if (typeof step !== 'function') throw badWorkload("The workload's open must return its step function.");
    const chip = this.#chip;
    while (this.#steps < until) {
      const bytes: unknown = await (step as (index: number) => unknown)(this.#steps);
      if (typeof bytes !== 'number' || !(bytes >= 0 && bytes < Infinity)) {
        throw badWorkload(`A step must return how many bytes it wrote, not ${String(bytes)}.`);
      }
      this.#steps++;
      this.#bytes += bytes;
      // As in a device that is mostly idle, deferred work keeps up.
      await device.flush();
      if (chip.erases >= this.#sampleAt || (chip.worn && !this.#atFirstWorn)) this.#record();
      if (this.#steps % STEPS_PER_LOOK === 0) await this.#lookUp();
    }
  }

  #record(): void {
    const moment = this.#sample();
    if (this.#chip.worn) this.#atFirstWorn ??= this.#sumUp(moment);
    this.#options.signal?.throwIfAborted();
  }

  async #lookUp(): Promise<void> {
    const { erases } = this.#chip;
    if (erases > this.#lastErase.erases) this.#lastErase = { erases, steps: this.#steps };
    if (this.#steps - this.#lastErase.steps > MAX_IDLE_STEPS) {
      throw badWorkload(
        `The workload caused no erase in ${MAX_IDLE_STEPS} steps, so it would never wear the chip out.`,
      );
    }
    const { signal, onProgress } = this.#options;
    onProgress?.(erases, this.#start.erasesLeft);
    if (!signal || Date.now() < this.#breatheAt) return;
    await new Promise((resolve) => setTimeout(resolve, 0));
    this.#breatheAt = Date.now() + BREATHE_MS;
    signal.throwIfAborted();
  }

  #sample(): LifeMoment {
    const { bytesPerDay } = this.#options;
    const moment = {
      steps: this.#steps,
      bytes: this.#bytes,
      ...(bytesPerDay && { days: this.#bytes / bytesPerDay }),
      eraseCounts: this.#chip.spread(),
    };
    this.#timeline.push(moment);
    this.#sampleAt = this.#chip.erases + Math.max(1, this.#start.erasesLeft / SAMPLES);
    return moment;
  }

  #sumUp(firstWorn: LifeMoment) {
    const { erasesLeft, lebSize } = this.#start;
    const lebs = firstWorn.bytes / lebSize;
    return {
      firstWorn,
      shareOfIdeal: lebs && lebs / erasesLeft,
      writeAmplification: lebs ? (this.#chip.erases - this.#setupErases) / lebs : undefined,
      moves: this.#moves,
    };
  }
}
