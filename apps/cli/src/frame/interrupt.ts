import { note } from './print.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LISTEN_EVERY_MS = 50;

/** May return what the user should know of the state that things are left in. */
type CleanUp = () => string | void;

const cleanUps = new Set<CleanUp>();
let listenAt = 0;

function cleanUpAll(): string[] {
  return [...cleanUps].reverse().flatMap((cleanUp) => cleanUp() || []);
}

function listen(method: 'on' | 'off'): void {
  for (const signal of SIGNALS) process[method](signal, die);
  process[method]('exit', cleanUpAll);
}

function die(signal: NodeJS.Signals): void {
  note(['Interrupted.', ...cleanUpAll()].join(' '));
  listen('off');
  // Only death by the signal itself stops a shell's loop or a make.
  process.kill(process.pid, signal);
}

/** Runs `cleanUp` if the process ends before the returned function is called. Meanwhile, `breathe`. */
export function onInterrupt(cleanUp: CleanUp): () => void {
  if (cleanUps.size === 0) listen('on');
  cleanUps.add(cleanUp);
  return () => {
    if (cleanUps.delete(cleanUp) && cleanUps.size === 0) listen('off');
  };
}

/** Await this in long loops: Node hears of a signal only between turns of its event loop. */
export function breathe(): Promise<void> | undefined {
  if (Date.now() < listenAt) return undefined;
  listenAt = Date.now() + LISTEN_EVERY_MS;
  return new Promise((resolve) => setImmediate(resolve));
}

/** Returns only if no signal has come so far. The first turn may be past the point where Node looks for one. */
export async function heedSignals(): Promise<void> {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setImmediate(resolve));
}
