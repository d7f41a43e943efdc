import { attach, type AttachOptions, type Device } from '@ubi/device';
import type { Geometry } from '@ubi/mtd';
import { EmulatedFlash, type Faults } from '@ubi/mtd-emu';
import { explorePowerCuts, type CutState, type PowerCutWorkload } from '@ubi/sim';
import type { Counts } from '../counts.ts';
import type { Subject } from '../model/action.ts';
import { Driver, someCalls } from '../model/driver.ts';
import { Model } from '../model/model.ts';
import { observe } from '../model/observe.ts';
import { canBearFailure } from '../model/upkeep-calls.ts';
import { seeded, type Random } from '../random.ts';
import { RunCoverage, type Finished } from './coverage.ts';

export interface Life {
  readonly seed: number;
  readonly geometry: Geometry;
  readonly attach: AttachOptions;
  /** How many LEBs stay free beside a volume of cold data. Without this there is no such volume. */
  readonly freeLebs?: number;
  readonly boots: number;
  /** One in so many of the cuts is tried: in the calls, in the recoveries, and in long runs of like steps. */
  readonly sample: { readonly calls: number; readonly recoveries: number; readonly bulk?: number };
  /** Gets each state that has passed, and what the promises allow it to hold. */
  readonly onState?: (flash: EmulatedFlash, allowed: Allowed, running: readonly string[]) => void;
}

export interface Allowed {
  readonly model: Model;
  readonly time: number;
}

interface Note extends Allowed {
  readonly running: readonly string[];
  readonly finished?: Finished;
}

interface Boot extends Allowed {
  readonly flash: EmulatedFlash;
}

const BATCHES_PER_BOOT = 12;
/** One check in so many goes on for several calls and another attach. */
const LONG_CHECK_EVERY = 32;
/** Recoveries are cut in one boot of so many. */
const DEEP_BOOT_EVERY = 5;
/** Inherited, so that snapshots do not copy them: unwatched, they would use up the reserve in a recovery. */
const PASSING_FAULTS = Object.create({ writeFailureRate: 0.02, bitFlipRate: 0.002 }) as Faults;
const BULK = ['first format', 'ballast', 'the last flush'];

const hash = (text: string) =>
  [...text].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), 0);

async function proveWritable(subject: Subject, random: Random): Promise<void> {
  const driver = new Driver(subject);
  for (const kind of ['change', 'update', 'create'] as const)
    if (await driver.perform([{ kind, seed: random(2 ** 31) }])) return;
  throw new Error('The chip takes no write.');
}

/** Damage that a cut leaves may show only after more calls, and another attach. */
async function liveOn(state: Boot, options: AttachOptions, random: Random): Promise<void> {
  const flash = state.flash.snapshot();
  const boot = () => attach(flash, { ...options, forceScan: random(3) === 0 });
  const device = await boot();
  const model = await observe(device, state.model, state.time);
  const driver = new Driver({ device, flash, model });
  for (let batch = 0; batch < 4; batch++) await driver.perform(someCalls(random));
  if (random(3) === 0) await driver.detach();
  await observe(await boot(), model);
}

/** Cuts one boot's calls everywhere. Returns one of the states that this leaves, for the next boot. */
async function exploreBoot(life: Life, number: number, start: Boot, counts: Counts): Promise<Boot> {
  const seed = life.seed * 1000 + number;
  const sampler = seeded(~seed);
  const coverage = new RunCoverage();
  const finished: (Finished | undefined)[] = [];
  const options = { ...life.attach, background: false, selfCheck: true };
  let next = start;
  let candidates = 0;

  const run: PowerCutWorkload<Note>['run'] = async (device, { flash, note }) => {
    const random = seeded(seed);
    const model = await observe(device, start.model, start.time);
    let running: readonly string[] = [];
    const tick = (labels: readonly string[], work?: Finished) => {
      note({ model, time: model.time, running: (running = labels), finished: work });
      finished.push(work);
    };
    finished.length = 0;
    device.on('blockMoved', (event) => tick(running, { label: 'move', ...event }));
    device.on('blockScrubbed', (event) => tick(running, { label: 'scrub', ...event }));
    device.on('blockRetired', (event) => tick(running, { label: 'bad block', ...event }));
    const subject = { device, flash, model };
    const { availableLebs } = device.info();
    if (number === 0 && life.freeLebs !== undefined)
      await new Driver(subject, () => tick(['ballast'])).addBallast(availableLebs - life.freeLebs, random);
    if (random(3) === 0 && canBearFailure(subject)) flash.faults = PASSING_FAULTS;
    device.on('blockRetired', () => {
      if (flash.faults === PASSING_FAULTS && !canBearFailure(subject)) flash.faults = {};
    });
    const driver = new Driver(subject, tick);
    for (let batch = 0; batch < BATCHES_PER_BOOT; batch++) await driver.perform(someCalls(random));
    flash.faults = {};
    if (random(3) === 0) await driver.detach();
    else tick(['the last flush']);
  };

  const check = async (explored: Device, { id, cuts, notes, flash }: CutState<Note>) => {
    const first: Note = { ...start, running: [number ? 'attach' : 'first format'] };
    const { model, time, running } = notes.at(-1) ?? first;
    const info = explored.info();
    const random = seeded(seed ^ hash(id));
    const seen = await observe(explored, model, time);
    // These calls inject no faults, so they need no more of the chip than its kind.
    await proveWritable({ device: explored, flash, model: seen }, random);
    // A fastmap must not hide what a kernel without one would see.
    if (info.attachedBy === 'fastmap') {
      const scanning = { forceScan: true, readOnly: true };
      await observe(await attach(flash.snapshot(), scanning), model, time);
    }
    if (random(LONG_CHECK_EVERY) === 0) await liveOn({ flash, model, time }, options, random);
    life.onState?.(flash, { model, time }, running);

    if (cuts.length === 1) coverage.add(cuts[0]!, notes.length);
    for (const label of cuts.length === 1 ? new Set(running) : ['a recovery']) counts.add(`during ${label}`);
    if (info.attachedBy === 'fastmap') counts.add('attached by fastmap');
    const mapped = info.volumes.reduce((sum, volume) => sum + volume.mappedLebs, 0);
    const room = info.volumes.reduce((sum, volume) => sum + volume.reservedLebs, info.availableLebs);
    if (mapped >= 0.9 * room) counts.add('with 90% or more of all LEBs mapped');
    if (!BULK.includes(running[0]!) && sampler(++candidates) === 0) next = { flash, model, time };
  };

  const { cutPoints, failures } = await explorePowerCuts(
    start.flash,
    { run, check },
    {
      attach: options,
      seed,
      depth: (life.seed + number) % DEEP_BOOT_EVERY ? 1 : 2,
      // The calls have their own flushes and erases.
      erases: 'late',
      filter(cuts, notes) {
        const { calls, recoveries, bulk = calls } = life.sample;
        if (cuts.length > 1) return sampler(recoveries) === 0;
        return sampler(BULK.includes(notes.at(-1)?.running[0] ?? '') ? bulk : calls) === 0;
      },
    },
  );
  const [failure] = failures;
  if (failure) {
    const during = failure.notes.at(-1)?.running.join(' and ') ?? 'the attach';
    throw new Error(`Cut ${failure.id}, during ${during}: ${failure.message}`, { cause: failure.error });
  }
  counts.add('cut points', cutPoints);
  coverage.countInto(counts, finished);
  return next;
}

/** A chip from blank through several boots, each of which starts from a cut in the one before. */
export async function exploreLife(life: Life, counts: Counts): Promise<void> {
  const { geometry, seed } = life;
  const badBlocks = geometry.kind === 'nand' ? seeded(seed)(2) : 0;
  let boot: Boot = { flash: new EmulatedFlash(geometry, { seed, badBlocks }), model: new Model(), time: 0 };
  for (let number = 0; number < life.boots; number++) {
    try {
      boot = await exploreBoot(life, number, boot, counts);
    } catch (cause) {
      throw new Error(`Seed ${seed}, boot ${number}: ${(cause as Error).message}`, { cause });
    }
  }
}
