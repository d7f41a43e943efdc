import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import fc from 'fast-check';
import { CHIP_NAMES, geometryOf } from '../chips.ts';
import { seeded } from '../random.ts';
import { CALL_KINDS, Driver } from './driver.ts';
import { Model } from './model.ts';
import { observe } from './observe.ts';

const RUNS = Number(process.env.MODEL_RUNS ?? 30);

const seed = fc.noBias(fc.nat());
const cut = fc.record({ after: fc.nat(12), tear: fc.constantFrom('undone', 'partial', 'garbage', 'done') });
const call = fc.record({ kind: fc.noBias(fc.constantFrom(...CALL_KINDS)), seed });
const calls = fc.array(call, { minLength: 1, maxLength: 6 });
const step = fc.oneof(
  { weight: 12, arbitrary: fc.record({ calls }) },
  { weight: 3, arbitrary: fc.record({ calls, cut, recoveryCut: fc.option(cut), forceScan: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ detach: fc.constant(true), forceScan: fc.boolean() }) },
);
const scenario = fc.record({
  seed,
  chip: fc.constantFrom(...CHIP_NAMES),
  policy: fc.constantFrom({ wearThreshold: 2 }, { endurance: 8 }, {}),
  freeLebs: fc.constantFrom(3, 7),
  faults: fc.constantFrom(
    {},
    { bitFlipRate: 0.01, readDisturb: 400 },
    { writeFailureRate: 0.03 },
    { eraseFailureRate: 0.02, writeFailureRate: 0.01, bitFlipRate: 0.002 },
    { endurance: 4, enduranceSpread: 0.5 },
    { eraseFailureRate: 0.2 },
  ),
  steps: fc.array(step, { maxLength: 60, size: 'max' }),
});

/** Each operation takes a random while, so that overlapping calls interleave in many ways. */
function sluggish(flash, random) {
  const later =
    (name) =>
    async (...args) => {
      for (let turns = random(4) ? random(3) : random(40); turns > 0; turns--) await null;
      return flash[name](...args);
    };
  const names = ['read', 'write', 'erase', 'isBad', 'markBad'].filter((name) => flash[name]);
  return { geometry: flash.geometry, ...Object.fromEntries(names.map((name) => [name, later(name)])) };
}

async function play({ seed, chip, policy, freeLebs, faults, steps }, fastmap, seen) {
  const flash = new EmulatedFlash(geometryOf(chip, fastmap), { seed });
  const mtd = sluggish(flash, seeded(seed));
  const options = { ...policy, fastmap, background: false, selfCheck: true };
  let device = await attach(mtd, options);
  let model = new Model();
  const driver = () => new Driver({ device, flash, model });
  await driver().addBallast(device.info().availableLebs - freeLebs, seeded(seed));
  // Flash with no bad-block marks just goes read-only at its first fault.
  if (chip !== 'NOR') flash.faults = faults;

  const isWornOut = () => {
    const { readOnly, badBlockReserve, availableLebs } = device.info();
    return readOnly && badBlockReserve + availableLebs === 0;
  };
  for (const { calls, cut, recoveryCut, detach, forceScan } of steps) {
    if (cut) flash.cutPower(cut);
    // A detach would leave no device to ask whether it wore out.
    const work = detach
      ? device.flush().then(() => ((flash.faults = {}), driver().detach()))
      : driver().perform(calls);
    const failure = await work.then(
      () => undefined,
      (error) => error,
    );
    if (failure && flash.powered && !isWornOut()) throw failure;
    if (failure && flash.powered) {
      seen.wornOut++;
      break;
    }
    if (!cut && !detach) continue;
    if (!flash.powered) seen.cuts++;
    flash.restorePower();
    if (chip !== 'NOR') flash.faults = faults;
    if (recoveryCut) {
      flash.cutPower(recoveryCut);
      await attach(mtd, options)
        .then((recovering) => recovering.info().readOnly || recovering.flush())
        .catch((error) => expect(['power-cut', 'worn-out']).toContain(error.reason));
      flash.restorePower();
    }
    device = await attach(mtd, { ...options, forceScan });
    model = await observe(device, model);
  }
  await observe(device, model);
  await observe(await attach(mtd, { readOnly: true }), model);
  seen.badBlocks += device.info().badBlocks;
}

test.each([false, true])(
  'random overlapping calls on failing flash agree with the model, fastmap %s',
  async (fastmap) => {
    const seen = { cuts: 0, badBlocks: 0, wornOut: 0 };
    const property = fc.asyncProperty(scenario, (drawn) => play(drawn, fastmap, seen));
    await fc.assert(property, { seed: 1, numRuns: RUNS, includeErrorInReport: true });
    for (const what of ['cuts', 'badBlocks', 'wornOut']) expect(seen).not.toHaveProperty(what, 0);
  },
);
