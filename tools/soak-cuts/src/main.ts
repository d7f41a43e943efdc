// `npm run soak:NAME [COUNT] [FIRST_SEED]`. Ctrl-C ends it after the current seed.
import { writeSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import type { OnSeed } from './counts.ts';
import { soakCuts } from './cuts/soak.ts';
import { soakEdits } from './edits/soak.ts';
import { soakFileCuts } from './files/cuts.ts';
import { soakFileKills } from './files/kills.ts';
import { soakImages } from './images/soak.ts';
import { soakCodes } from './raw/codes.ts';
import { rawFile } from './raw/files.ts';

const SOAKS = {
  cuts: {
    ...{ usual: 1_000_000, unit: 'cut points', hangSeconds: 1200 },
    run: (count: number, first: number, onSeed: OnSeed) => soakCuts(count, false, first, onSeed),
  },
  fastmap: {
    ...{ usual: 250_000, unit: 'cut points', hangSeconds: 1200 },
    run: (count: number, first: number, onSeed: OnSeed) => soakCuts(count, true, first, onSeed),
  },
  edits: { usual: 100_000, unit: 'kill points', hangSeconds: 300, run: soakEdits },
  'raw-edits': {
    ...{ usual: 20_000, unit: 'kill points', hangSeconds: 300 },
    run: (count: number, first: number, onSeed: OnSeed) => soakEdits(count, first, onSeed, rawFile),
  },
  codes: { usual: 200, unit: 'codes found', hangSeconds: 300, run: soakCodes },
  'file-cuts': { usual: 20_000, unit: 'cut points', hangSeconds: 1200, run: soakFileCuts },
  'file-kills': { usual: 5000, unit: 'kill points', hangSeconds: 1200, run: soakFileKills },
  images: { usual: 100_000, unit: 'images', hangSeconds: 60, run: soakImages },
};
type Name = keyof typeof SOAKS;

const MAX_MEMORY_MIB = 500;
const REPORT_MS = 30_000;

async function soak(name: Name, count: number, first: number, current: Int32Array): Promise<void> {
  const { run, unit } = SOAKS[name];
  let due = Date.now() + REPORT_MS;
  const counts = await run(count, first, (seed, sofar) => {
    if (Atomics.load(current, 1) === 1) return false;
    Atomics.store(current, 0, seed);
    if (Date.now() < due) return true;
    due = Date.now() + REPORT_MS;
    writeSync(2, `${sofar.get(unit)} of ${count} ${unit}, at seed ${seed}\n`);
    return true;
  });
  console.log(`Seeds ${first} to ${Atomics.load(current, 0)} passed.\n${counts.toString()}`);
}

/** The soak runs in a thread, so that this one can name the seed that hangs. */
function supervise(name: Name, count: number, first: number): void {
  // The seed that is running, and 1 once the soak is to end.
  const current = new Int32Array(new SharedArrayBuffer(8)).fill(-1);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => Atomics.store(current, 1, 1));
  const stop = (why: unknown) => {
    console.error(`Failed at seed ${Atomics.load(current, 0)}:`, why);
    process.exit(1);
  };
  let last: number | undefined;
  const watchdog = setInterval(() => {
    if (last === (last = Atomics.load(current, 0))) stop('it hangs');
  }, SOAKS[name].hangSeconds * 1000);
  const resourceLimits = { maxYoungGenerationSizeMb: 96 };
  const worker = new Worker(new URL(import.meta.url), {
    workerData: [name, count, first, current],
    resourceLimits,
  });
  worker.on('error', stop).on('exit', (status) => {
    clearInterval(watchdog);
    if (status) stop('a call never returns');
    const { maxRSS, userCPUTime } = process.resourceUsage();
    console.log(`${Math.round(userCPUTime / 1e6)} s of CPU, ${Math.round(maxRSS / 1024)} MiB at most`);
    if (maxRSS > MAX_MEMORY_MIB * 1024) stop(`the limit is ${MAX_MEMORY_MIB} MiB`);
  });
}

if (isMainThread) {
  const [name = '', ...numbers] = process.argv.slice(2);
  const [count = SOAKS[name as Name]?.usual, first = 0] = numbers.map(Number);
  if (name in SOAKS && Number.isInteger(count) && count > 0 && Number.isInteger(first) && first >= 0) {
    supervise(name as Name, count, first);
  } else {
    console.error(`Usage: npm run soak:${Object.keys(SOAKS).join('|soak:')} [COUNT] [FIRST_SEED]`);
    process.exitCode = 2;
  }
} else {
  await soak(...(workerData as Parameters<typeof soak>));
}
