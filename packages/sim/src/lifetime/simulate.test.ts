import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { endurancePolicy } from '@ubi/wl';
import { lifetimeChart, lifetimeSvg, simulateLifetime } from '../index.ts';

const geometry = { kind: 'nand', blockSize: 16384, blockCount: 48, pageSize: 128 };
const LEB = 16384 - 256;
const rated = (endurance, more) => ({ endurance, policies: { rated: { endurance } }, ...more });
const lifeOf = async (...args) => (await simulateLifetime(...args)).policies[0];

test("sets levelling for the rating beside Linux's rule", async () => {
  const report = await simulateLifetime(
    geometry,
    { hot: 4, cold: '70%' },
    { endurance: 150, bytesPerDay: 10 * LEB },
  );
  const [ours, linux] = report.policies;
  expect([ours.policy, linux.policy, report.idealBytes]).toEqual(['endurance', 'linux', 48 * 150 * LEB]);
  expect(ours.shareOfIdeal).toBeCloseTo(ours.firstWorn.steps / (48 * 150), 9);
  expect(ours.shareOfIdeal).toBeGreaterThan(0.9);
  expect(ours.firstWorn.days).toBe(ours.firstWorn.steps / 10);
  expect(ours.writeAmplification).toBeCloseTo(1 + ours.moves / ours.firstWorn.steps, 3);
  expect(linux.shareOfIdeal).toBeLessThan(0.25);
  expect(linux).toMatchObject({
    moves: 0,
    writeAmplification: 1,
    firstWorn: { eraseCounts: { min: 1, max: 150 } },
  });
  for (const { firstWorn, readOnly, timeline } of report.policies) {
    expect(readOnly.steps).toBeGreaterThan(firstWorn.steps);
    expect([timeline[0].steps, timeline.at(-1)]).toEqual([0, readOnly]);
  }

  const chart = lifetimeChart(report, { columns: 78 }).split('\n');
  expect(chart.every((line) => line.length <= 78)).toBe(true);
  const ends = chart.filter((line) => line.startsWith('150 |')).map((line) => line.indexOf('X'));
  expect(ends[0]).toBe(76);
  expect(ends[1]).toBeLessThan(25);
  const svg = lifetimeSvg({ ...report, policies: [{ ...ours, policy: 'a<b' }, linux] });
  expect(svg).toContain(`a&#60;b: first worn block after ${ours.firstWorn.days.toPrecision(3)} days`);
  expect(svg.match(/<polygon/g)).toHaveLength(2);
});

test.each([
  ['uniform', { hot: '70%', cold: 0, skew: 0 }, {}],
  ['Zipf', { hot: '70%', cold: 0, skew: 1 }, {}],
  ['shifting', { shiftEvery: 500 }, {}],
  ['rebooting', {}, { rebootEvery: 300 }],
])('levels a %s workload', async (_, shape, options) => {
  expect((await lifeOf(geometry, shape, rated(150, options))).shareOfIdeal).toBeGreaterThan(0.87);
});

test('gives the same result for the same seed only', async () => {
  const run = (seed) =>
    lifeOf(geometry, { hot: 20, cold: 5, skew: 1 }, rated(20, { seed, enduranceSpread: 0.2 }));
  const first = await run(1);
  expect(await run(1)).toEqual(first);
  expect(await run(2)).not.toEqual(first);
  expect(first.firstWorn.eraseCounts.max).toBeLessThan(20);
});

test('counts small changes and a fastmap as amplification', async () => {
  const small = await lifeOf(geometry, { changeBytes: LEB / 4 }, { endurance: 20, policies: { linux: {} } });
  expect(small.writeAmplification).toBe(4);
  const larger = { ...geometry, blockCount: 80 };
  const options = { endurance: 30, fastmap: true, policies: { linux: {} } };
  expect((await lifeOf(larger, {}, options)).writeAmplification).toBeCloseTo(9 / 8, 1);
});

test('flash with no bad blocks is read-only at its first failure', async () => {
  const life = await lifeOf({ ...geometry, kind: 'nor', pageSize: 1 }, {}, rated(20));
  expect(life.readOnly.steps - life.firstWorn.steps).toBeLessThan(48);
});

describe('on used flash', () => {
  let flash, counts;
  beforeAll(async () => {
    flash = new EmulatedFlash(geometry, { badBlocks: [7] });
    const device = await attach(flash, { background: false });
    await device.createVolume({ name: 'all', lebs: device.info().availableLebs });
    const volume = await device.openVolume('all', 'readWrite');
    for (let leb = 0; leb < 30; leb++) await volume.changeLeb(leb, Uint8Array.of(leb));
    for (let change = 0; change < 600; change++) await volume.changeLeb(0, Uint8Array.of(1));
    await device.detach({ force: true });
    counts = Array.from({ length: 48 }, (_, block) => flash.eraseCount(block)).filter(
      (_, block) => block !== 7,
    );
  });

  test('starts from its erase counts and cold data, and leaves it unchanged', async () => {
    const before = flash.dump();
    const { idealBytes, policies } = await simulateLifetime(flash, {}, { endurance: 100 });
    expect(idealBytes).toBe(counts.reduce((sum, count) => sum + 100 - count, 0) * LEB);
    expect(policies[0].shareOfIdeal).toBeGreaterThan(0.85);
    expect(policies[1].shareOfIdeal).toBeLessThan(0.3);
    expect(flash.dump()).toEqualBytes(before);
  });

  test('reports a chip that is worn out already', async () => {
    const report = await simulateLifetime(flash, {}, { endurance: 5 });
    expect(report.policies[0]).toMatchObject({ firstWorn: { steps: 0 }, shareOfIdeal: 0 });
    expect(lifetimeSvg(report) + lifetimeChart(report)).not.toMatch(/NaN|undefined|Infinity/);
  });
});

test("runs a user's workload and policy, and opens the workload again after each reboot", async () => {
  let [opened, asked] = [0, 0];
  const workload = {
    setup: (device) => device.createVolume({ name: 'log', lebs: 1 }),
    async open(device) {
      opened++;
      const volume = await device.openVolume('log', 'readWrite');
      return () => volume.changeLeb(0, new Uint8Array(10)).then(() => 10);
    },
  };
  const wearPolicy = { ...endurancePolicy(10), pickForWrite: (free) => (asked++, free.at(0)) };
  const { readOnly } = await lifeOf(geometry, workload, {
    endurance: 10,
    rebootEvery: 100,
    policies: { mine: { wearPolicy } },
  });
  expect([readOnly.bytes, opened]).toEqual([readOnly.steps * 10, Math.ceil(readOnly.steps / 100)]);
  expect(asked).toBeGreaterThanOrEqual(readOnly.steps);
});

test('reports progress, and stops when a timer aborts it', async () => {
  const onProgress = jest.fn();
  const options = rated(1e6, { signal: AbortSignal.timeout(1), onProgress });
  await expect(simulateLifetime(geometry, {}, options)).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(onProgress).toHaveBeenCalledWith(expect.any(Number), 48e6);
});

test.each([
  [{}, { endurance: undefined }, /endurance must be/],
  [{}, { enduranceSpread: 1 }, /enduranceSpread must be/],
  [{}, { bytesPerDay: 0 }, /bytesPerDay must be/],
  [{}, { policies: {} }, /at least one policy/],
  [{ hot: 0 }, {}, /hot must be/],
  [{ cold: '101%' }, {}, /cold must be/],
  [{ skew: -1 }, {}, /skew must be/],
  [{ changeBytes: 20000 }, {}, /does not fit a LEB/],
  [{ cold: '100%' }, {}, /needs 52 LEBs/],
  [{ volume: 'none' }, {}, /none/],
  [{ setup() {} }, {}, /called open/],
  [{ open() {} }, {}, /return its step/],
  [{ open: () => () => {} }, {}, /how many bytes it wrote, not undefined/],
  [{ open: () => () => 1 }, {}, /no erase/],
  [{ open: () => () => Promise.reject(new Error('my own bug')) }, {}, /my own bug/],
])('refuses %j with %j', async (workload, options, message) => {
  await expect(simulateLifetime(geometry, workload, rated(20, options))).rejects.toThrow(message);
});

test.each([
  [32, undefined, 21],
  [64, '50%', 24],
])('on %i blocks with hot %s, makes as much cold as fits', async (blockCount, hot, cold) => {
  const chip = { kind: 'nand', blockSize: 16384, blockCount, pageSize: 512 };
  const run = (workload) => simulateLifetime(chip, workload, { endurance: 8 });
  expect(await run({ hot })).toEqual(await run({ hot, cold }));
  await expect(run({ hot, cold: cold + 1 })).rejects.toMatchObject({ code: 'ENOSPC' });
});
