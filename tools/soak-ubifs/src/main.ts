// `npm run soak:ubifs [COUNT] [FIRST_SEED]`: that many mutated images, as many LZO streams, and a tenth as many
// edits and a fiftieth as many rescues.
// It ends with a tenth as many wrappings and SquashFS images.
// SOAK_ONLY=wrappings, or another kind's name, runs just those.
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const HANG_MS = 10_000;
const MAX_MEMORY_MIB = 300;

async function soak(most: number, first: number, current: Int32Array): Promise<void> {
  const { editCase, imageCase, rescueCase, streamCase } = await import('./cases.ts');
  const { wrappingCase } = await import('./wrappings.ts');
  const { squashfsCase } = await import('./squashfs.ts');
  for (const [name, run, count] of [
    ['LZO streams', streamCase, most],
    ['images', imageCase, most],
    ['edits', editCase, Math.ceil(most / 10)],
    ['rescues', rescueCase, Math.ceil(most / 50)],
    ['wrappings', wrappingCase, Math.ceil(most / 10)],
    ['SquashFS images', squashfsCase, Math.ceil(most / 10)],
  ] as const) {
    if (!name.startsWith(process.env.SOAK_ONLY ?? '')) continue;
    const outcomes: Record<string, number> = {};
    let slowestMs = 0;
    for (let seed = first; seed < first + count; seed++) {
      Atomics.store(current, 0, seed);
      const start = performance.now();
      const outcome = await run(seed);
      slowestMs = Math.max(slowestMs, performance.now() - start);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
    console.log(`${count} ${name}, the slowest in ${slowestMs.toFixed(0)} ms:`, outcomes);
  }
}

/** The cases run in a thread, so that this one can name the seed of one that hangs. */
function watch(count: number, first: number): void {
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const fail = (why: unknown) => {
    console.error(`Seed ${Atomics.load(current, 0)} failed:`, why);
    process.exit(1);
  };
  let seen: number | undefined;
  setInterval(() => {
    if (seen === Atomics.load(current, 0)) fail('it hangs');
    seen = Atomics.load(current, 0);
  }, HANG_MS).unref();
  new Worker(new URL(import.meta.url), { workerData: [count, first, current] })
    .on('error', fail)
    .on('exit', () => {
      const peakMiB = process.resourceUsage().maxRSS / 1024;
      console.log(`Peak memory: ${peakMiB.toFixed(0)} MiB, of at most ${MAX_MEMORY_MIB}`);
      if (peakMiB > MAX_MEMORY_MIB) process.exitCode = 1;
    });
}

const [count = 100_000, first = 0] = process.argv.slice(2).map(Number);
if (!isMainThread) await soak(...(workerData as Parameters<typeof soak>));
else if (Number.isInteger(count) && count > 0 && Number.isInteger(first)) watch(count, first);
else {
  console.error('Usage: npm run soak:ubifs [COUNT] [FIRST_SEED]');
  process.exitCode = 2;
}
