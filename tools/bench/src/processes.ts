import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A program and its arguments. */
export type Argv = readonly [string, ...string[]];

/** From `src/` and from `dist/` alike. */
const at = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const node = (...args: string[]): Argv => [process.execPath, ...args];
export const ubi = (...args: string[]): Argv => node(at('../../apps/cli/bin/ubi.js'), ...args);

// Either variable would make every Node process start slower, and so flatter a ratio to `node -e 0`.
const env = {
  ...process.env,
  PATH: `${process.env.PATH}:/usr/sbin:/sbin`,
  NODE_OPTIONS: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
};

function spawn([program, ...args]: Argv) {
  const result = spawnSync(program, args, {
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (result.error) throw new Error(`Cannot run ${program}: is it installed?`, { cause: result.error });
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${String(result.stderr)}`);
  return result;
}

/** Runs a process to its end and returns its output. Throws if it fails. */
export const run = (argv: Argv): string => String(spawn(argv).stdout);

/** The peak resident memory of a Node process, in MiB. */
export function peakMiB([program, ...args]: Argv): number {
  return Number(String(spawn([program, '--require', at('peak-memory.cjs'), ...args]).output[3])) / 1024;
}

export interface RaceOptions {
  readonly rounds?: number;
  /** Removed before each run, off the clock. */
  readonly outputs?: readonly string[];
}

/** Each entrant's median wall time in ms. They take turns, after a warm-up, so that noise hits all alike. */
export function race<Name extends string>(
  entrants: Record<Name, Argv>,
  { rounds = 9, outputs = [] }: RaceOptions = {},
): Record<Name, number> {
  const lanes = Object.entries<Argv>(entrants).map(([name, argv]) => ({ name, argv, times: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { argv, times } of lanes) {
      for (const output of outputs) rmSync(output, { recursive: true, force: true });
      const start = performance.now();
      spawn(argv);
      if (round > 0) times.push(performance.now() - start);
    }
  }
  const medians = lanes.map(({ name, times }) => [name, times.sort((a, b) => a - b)[times.length >> 1]]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
