import { UbiError, type Volume } from '@ubi/device';
import { pick, seeded, someBytes, type Random } from '../random.ts';
import type { Action, Subject } from './action.ts';
import { LEB_CALLS, startLebCall, type LebCall } from './leb-calls.ts';
import type { VolumeModel } from './model.ts';
import { startFlush, startUpkeep, type UpkeepCall } from './upkeep-calls.ts';
import {
  startCreate,
  startTableCall,
  startUpdate,
  TABLE_CALLS,
  updateData,
  type TableCall,
} from './volume-calls.ts';

/** The seed picks its arguments from those that are valid when its turn comes. */
export interface Call {
  readonly kind: LebCall | TableCall | UpkeepCall | 'update';
  readonly seed: number;
}

const WEIGHTS: Record<Call['kind'], number> = {
  ...{ change: 10, write: 6, map: 1, unmap: 4, erase: 2, read: 2 },
  ...{ create: 3, remove: 1, resize: 2, rename: 1, update: 2 },
  ...{ flush: 1, scrub: 1, flipBits: 2, failBlock: 1 },
};
/** Each as often as it should come up. */
export const CALL_KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) =>
  new Array<Call['kind']>(weight).fill(kind as Call['kind']),
);

/** This volume is only ever changed by the LEB, so that it keeps the chip full and its data cold. */
const BALLAST = 'ballast';

export function someCalls(random: Random): Call[] {
  const length = random(4) ? 1 : 2 + random(4);
  return Array.from({ length }, () => ({ kind: pick(random, CALL_KINDS), seed: random(2 ** 31) }));
}

const isOneOf = <Kind extends string>(kinds: readonly Kind[], kind: string): kind is Kind =>
  kinds.includes(kind as Kind);

/** Makes calls on a device and enters them in its model. */
export class Driver {
  readonly #subject: Subject;
  readonly #onTick: ((running: string[]) => void) | undefined;
  readonly #running = new Set<Action>();

  /** `onTick` is called whenever the model has changed, with the labels of the calls that are running. */
  constructor(subject: Subject, onTick?: (running: string[]) => void) {
    this.#subject = subject;
    this.#onTick = onTick;
  }

  /** Starts all the calls at once, but those that would only be refused for each other's sake. Returns how many. */
  async perform(calls: readonly Call[]): Promise<number> {
    const subject = this.#subject;
    const { table } = subject.model;
    const handles = new Map<VolumeModel, Volume>();
    const updating = new Set<VolumeModel>();
    const starts: (() => Action | undefined)[] = [];
    const tableCall = calls.find(({ kind }) => isOneOf(TABLE_CALLS, kind));
    const idle = () => table.filter((volume) => volume.name !== BALLAST && !handles.has(volume));
    const open = async (volume: VolumeModel) =>
      handles.get(volume) ??
      handles.set(volume, await subject.device.openVolume(volume.id, 'readWrite')).get(volume)!;

    for (const call of calls) {
      const { kind } = call;
      const random = seeded(call.seed);
      if (isOneOf(TABLE_CALLS, kind)) {
        if (call === tableCall) starts.push(() => startTableCall(subject, kind, idle(), random));
      } else if (kind === 'update') {
        if (!idle().length) continue;
        const volume = pick(random, idle());
        const handle = await open(volume);
        updating.add(volume);
        starts.push(() => startUpdate(subject, volume, handle, updateData(volume, random)));
      } else if (isOneOf(LEB_CALLS, kind)) {
        const usable = table.filter(
          (volume) =>
            volume.type === 'dynamic' && !volume.contents.latest.value.marked && !updating.has(volume),
        );
        if (!usable.length) continue;
        const volume = pick(random, usable);
        const handle = await open(volume);
        starts.push(() => startLebCall(subject, kind, handle, volume.contents.latest.value, random));
      } else {
        starts.push(() => startUpkeep(subject, kind, random));
      }
    }
    const outcomes = await Promise.allSettled(starts.map((start) => this.#track(start)));
    for (const handle of handles.values()) await handle.close();
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    return outcomes.filter((outcome) => outcome.status === 'fulfilled' && outcome.value).length;
  }

  /** Makes a dynamic volume of so many LEBs, and maps them all. */
  async addBallast(lebs: number, random: Random): Promise<void> {
    const subject = this.#subject;
    await this.#track(() => startCreate(subject, { id: 3, name: BALLAST, type: 'dynamic', lebs }));
    const volume = subject.model.table.find(({ name }) => name === BALLAST)!;
    const handle = await subject.device.openVolume(BALLAST, 'readWrite');
    const data = new Uint8Array(lebs * volume.lebSize).fill(0xff);
    for (let leb = 0; leb < lebs; leb++) data.set([leb, ...someBytes(random, 300)], leb * volume.lebSize);
    await this.#track(() => startUpdate(subject, volume, handle, data));
    await handle.close();
  }

  async detach(): Promise<void> {
    await this.#track(() => startFlush(this.#subject, 'detach', this.#subject.device.detach()));
  }

  async #track(start: () => Action | undefined): Promise<boolean> {
    const { model, flash } = this.#subject;
    const tick = () => this.#onTick?.([...this.#running].map(({ label }) => label));
    model.time++;
    const action = start();
    if (!action) return false;
    this.#running.add(action);
    tick();
    try {
      await action.result;
      model.time++;
      action.returned?.();
    } catch (error) {
      model.time++;
      if (!(flash?.powered !== false && error instanceof UbiError && action.refused?.(error.reason)))
        throw error;
    } finally {
      this.#running.delete(action);
      tick();
    }
    return true;
  }
}
