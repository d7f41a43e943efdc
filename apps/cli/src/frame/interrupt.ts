import { note } from './print.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LISTEN_EVERY_MS = 50;

const cleanUps = new Set<() => void>();
let listenAt = 0;

function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
}

function listen(method: 'on' | 'off'): void {
  for (const signal of SIGNALS) process[method](signal, die);
  process[method]('exit', cleanUpAll);
}

function die(signal: NodeJS.Signals): void {
  cleanUpAll();
  note('Interrupted.');
  listen('off');
  // Only death by the signal itself stops a shell's loop or a make.
  process.kill(process.pid, signal);
}

/** Runs `cleanUp` if the process ends before the returned function is called. Meanwhile, `breathe`. */
export function onInterrupt(cleanUp: () => void): () => void {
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
