import type { Job } from './chip.ts';
import type { Reply, Request } from './messages.ts';
import { loadScript, WORKER, urlOf } from './assets.ts';

let fromDisk: Promise<string> | undefined;

/** A page on disk may load a script but not start it as a worker, so the build wraps it in a function. */
async function loadFromDisk(): Promise<string> {
  const text = `(${String(await loadScript(WORKER, 'ubiWorker'))})()`;
  return URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
}

export interface Connection {
  readonly call: <T>(method: string, values?: readonly unknown[], job?: Job) => Promise<T>;
  readonly close: () => void;
}

/** Starts a worker that holds one chip. */
export async function connect(chip: 'file' | 'demo'): Promise<Connection> {
  const isOnDisk = location.protocol === 'file:' && urlOf(WORKER) === WORKER;
  const worker = new Worker(isOnDisk ? await (fromDisk ??= loadFromDisk()) : urlOf(WORKER));
  const waiting = new Map<number, (reply: Reply) => void>();
  const send = (request: Request) => worker.postMessage(request);
  let lastId = 0;
  let ended: string | undefined;

  function end(why: string): void {
    ended ??= why;
    worker.terminate();
    for (const [id, answer] of waiting) answer({ id, error: ended });
  }
  worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data);
  worker.onerror = ({ message }) => end(`The page's worker failed: ${message || `${WORKER} did not load`}.`);

  const call = <T>(method: string, values: readonly unknown[] = [], { signal, onProgress }: Job = {}) =>
    new Promise<T>((resolve, reject) => {
      if (ended) throw new Error(ended);
      signal?.throwIfAborted();
      const id = ++lastId;
      const cancel = () => send({ id, cancel: true });
      signal?.addEventListener('abort', cancel);
      waiting.set(id, (reply) => {
        if ('progress' in reply) return onProgress?.(...reply.progress);
        waiting.delete(id);
        signal?.removeEventListener('abort', cancel);
        if ('error' in reply) reject(new Error(reply.error));
        else resolve(reply.result as T);
      });
      send({ id, chip, method, values });
    });
  return { call, close: () => end('The image is closed.') };
}
