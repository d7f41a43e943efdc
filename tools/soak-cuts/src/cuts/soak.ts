import { CHIP_NAMES, geometryOf } from '../chips.ts';
import { pick, seeded } from '../random.ts';
import { Counts, type OnSeed } from '../counts.ts';
import { exploreLife, type Life } from './life.ts';

/** One chip's life. The seed fixes all of it. */
export async function soakSeed(
  seed: number,
  fastmap: boolean,
  counts: Counts,
  overrides: Partial<Life> = {},
) {
  const random = seeded(seed);
  const chip = CHIP_NAMES[seed % CHIP_NAMES.length]!;
  // Both so small that data moves within a few dozen calls.
  const policy = (seed >> 1) % 2 ? { endurance: 4 + random(8) } : { wearThreshold: 2 + random(2) };
  const before = counts.get('cut points');
  await exploreLife(
    {
      seed,
      geometry: geometryOf(chip, fastmap),
      attach: { ...policy, fastmap },
      freeLebs: pick(random, fastmap ? [3, 6, 50, 60, undefined, undefined] : [3, 5, undefined]),
      boots: 12,
      sample: fastmap ? { calls: 3, recoveries: 100, bulk: 20 } : { calls: 1, recoveries: 30 },
      ...overrides,
    },
    counts,
  );
  const added = counts.get('cut points') - before;
  counts.add(`on ${chip}`, added);
  counts.add(`under ${Object.keys(policy)[0]}`, added);
}

/** Runs whole lives until there have been `cutPoints`. Throws at the first broken promise. */
export async function soakCuts(
  cutPoints: number,
  fastmap: boolean,
  firstSeed: number,
  onSeed?: OnSeed,
): Promise<Counts> {
  const counts = new Counts();
  for (let seed = firstSeed; counts.get('cut points') < cutPoints; seed++) {
    if (onSeed?.(seed, counts) === false) break;
    await soakSeed(seed, fastmap, counts);
  }
  return counts;
}
