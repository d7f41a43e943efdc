import { attach, type Device } from '@ubi/device';
import { UbiError } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import { applyCut, checkId, describeCut, idOf, tearsOf, type Cut } from './cut.ts';
import { momentsOf, type Moment, type Script } from './tape.ts';
import type {
  CutState,
  PowerCutFailure,
  PowerCutOptions,
  PowerCutReport,
  PowerCutWorkload,
} from './types.ts';

/** The event loop gets a turn after so many checks, so that timers and aborts are heard. */
const CHECKS_PER_TURN = 500;

function checkArguments<Note>(workload: PowerCutWorkload<Note>, options: PowerCutOptions<Note>): void {
  const bad = (message: string) => new UbiError('EINVAL', 'bad-option', message);
  for (const name of ['run', 'check', 'setup', 'recover'] as const) {
    const optional = name === 'setup' || name === 'recover';
    if (typeof workload[name] !== 'function' && !(optional && workload[name] === undefined))
      throw bad(`The workload's "${name}" must be a function.`);
  }
  for (const name of ['depth', 'maxFailures'] as const) {
    const value = options[name] ?? 1;
    if (!(value >= 1 && (Number.isInteger(value) || (name === 'maxFailures' && value === Infinity))))
      throw bad(`${name} must be a whole number from 1 up, not ${value}.`);
  }
  if (!['late', 'early', 'both'].includes(options.erases ?? 'both'))
    throw bad(`erases must be late, early or both, not ${options.erases}.`);
  if (options.replay !== undefined) checkId(options.replay);
}

class Explorer<Note> {
  readonly report = { cutPoints: 0, recoveryCutPoints: 0, failures: [] as PowerCutFailure<Note>[] };
  /** Whether any LEB was unmapped. If none was, it makes no difference when erases happen. */
  sawUnmap = false;
  /** Whether an unmap erases at once, as a quick background thread would. */
  early = false;
  readonly #workload: PowerCutWorkload<Note>;
  readonly #options: PowerCutOptions<Note>;

  constructor(workload: PowerCutWorkload<Note>, options: PowerCutOptions<Note>) {
    this.#workload = workload;
    this.#options = options;
  }

  get finished(): boolean {
    const { replay, maxFailures = 1 } = this.#options;
    return replay === undefined ? this.report.failures.length >= maxFailures : this.report.cutPoints > 0;
  }

  /** Attaches, runs `task`, and then the deferred work. */
  async boot(mtd: Mtd, task: (device: Device) => unknown): Promise<void> {
    const device = await this.#attach(mtd);
    const open = device.openVolume.bind(device);
    device.openVolume = async (...request) => {
      const volume = await open(...request);
      const unmap = volume[this.early ? 'eraseLeb' : 'unmapLeb'].bind(volume);
      volume.unmapLeb = (leb) => {
        this.sawUnmap = true;
        return unmap(leb);
      };
      return volume;
    };
    let attached = true;
    device.on('detached', () => (attached = false));
    await task(device);
    if (attached && !device.info().readOnly) await device.flush();
  }

  async exploreRun(start: EmulatedFlash, onStep: (done: number, total: number) => void): Promise<void> {
    const script: Script<Note> = (mtd, flash, notes) =>
      this.boot(mtd, (device) =>
        this.#workload.run(device, { flash, note: (note) => void notes.push(note) }),
      );
    for await (const moment of momentsOf(start, script)) {
      await this.#cutAt(moment, [], moment.notes);
      if (this.finished) return;
      onStep(moment.step.step + 1, moment.totalSteps);
    }
  }

  #attach(mtd: Mtd): Promise<Device> {
    return attach(mtd, { ...this.#options.attach, background: false });
  }

  async #cutAt(
    { step, flash }: Moment<Note>,
    earlier: readonly Cut[],
    notes: readonly Note[],
  ): Promise<void> {
    const { replay, filter, signal, seed = 1, depth = 2 } = this.#options;
    for (const tear of tearsOf(step)) {
      signal?.throwIfAborted();
      const cut = { ...step, tear };
      const cuts = [...earlier, cut];
      if (this.finished || (replay === undefined && filter?.(cuts, notes) === false)) continue;
      const id = idOf(cuts, this.early);
      if (replay !== undefined && !replay.startsWith(id)) continue;
      const tearSeed = [...id].reduce((hash, letter) => Math.imul(hash, 65599) + letter.charCodeAt(0), seed);
      const state = { id, cuts, notes, flash: applyCut(flash, cut, tearSeed) };
      const passed = (replay ?? id) !== id || (await this.#check(state));
      if (passed && (replay === undefined ? cuts.length < depth : replay !== id))
        await this.#cutRecovery(state);
    }
  }

  async #cutRecovery(state: CutState<Note>): Promise<void> {
    let failure: { error: unknown } | undefined;
    const script: Script<Note> = (mtd) =>
      this.boot(mtd, (device) => this.#workload.recover?.(device)).catch((error: unknown) => {
        failure = { error };
      });
    for await (const moment of momentsOf(state.flash, script)) {
      if (failure && this.#options.replay === undefined) return this.#fail(state, failure.error);
      if (this.finished) return;
      // A recovery that wrote nothing leaves the state that has just been checked.
      if (moment.totalSteps > 1) await this.#cutAt(moment, state.cuts, state.notes);
    }
  }

  async #check(state: CutState<Note>): Promise<boolean> {
    if (state.cuts.length > 1) this.report.recoveryCutPoints++;
    if (++this.report.cutPoints % CHECKS_PER_TURN === 0) await new Promise((wake) => setTimeout(wake));
    try {
      const device = await this.#attach(state.flash.snapshot());
      await this.#workload.recover?.(device);
      if ((await this.#workload.check(device, state)) === false) throw new Error('The check returned false.');
      // The failure may have been in the deferred work, which otherwise only the next level runs.
      if (this.#options.replay !== undefined)
        await this.boot(state.flash.snapshot(), (again) => this.#workload.recover?.(again));
      return true;
    } catch (error) {
      this.#fail(state, error);
      return false;
    }
  }

  #fail(state: CutState<Note>, error: unknown): void {
    const where = state.cuts.map(describeCut).join(', and in the recovery ');
    const message = `${error instanceof Error ? error.message : String(error)}\nThe power was cut ${where}.`;
    this.report.failures.push({ ...state, error, message });
  }
}

/**
 * Cuts the power at every write and erase of a workload, in each way, and again in each recovery, and
 * checks what is left. `flash` is not changed. Rejects if the workload fails with no cut at all.
 */
export async function explorePowerCuts<Note>(
  flash: EmulatedFlash,
  workload: PowerCutWorkload<Note>,
  options: PowerCutOptions<Note> = {},
): Promise<PowerCutReport<Note>> {
  checkArguments(workload, options);
  const { replay, onProgress } = options;
  const explorer = new Explorer(workload, options);
  const start = flash.snapshot();
  if (workload.setup) {
    await explorer.boot(start, async (device) => {
      await workload.setup!(device);
      await device.detach({ force: true });
    });
  }

  let erases = options.erases ?? 'both';
  if (replay !== undefined) erases = replay.startsWith('e') ? 'early' : 'late';
  explorer.sawUnmap = false;
  explorer.early = erases === 'early';
  const twice = () => erases === 'both' && explorer.sawUnmap;
  await explorer.exploreRun(start, (done, total) => onProgress?.(done, twice() ? 2 * total : total));
  if (twice() && !explorer.finished) {
    explorer.early = true;
    await explorer.exploreRun(start, (done, total) => onProgress?.(total + done, 2 * total));
  }
  if (replay !== undefined && !explorer.finished) {
    const message = `The run has no cut ${replay}. Is the workload, the chip or an option not as it was?`;
    throw new UbiError('EINVAL', 'no-such-cut', message);
  }
  return explorer.report;
}
