import type { Job } from '../data/chip.ts';
import { messageOf, type Reply, type Request } from '../data/messages.ts';
import { inOurWords } from '../data/wording.ts';
import { demoChip } from './demo-chip.ts';
import { fileChip } from './file-chip.ts';

const PROGRESS_MS = 50;

const chips = { file: fileChip(), demo: demoChip() };
const running = new Map<number, AbortController>();
const reply = (message: Reply) => postMessage(message);

function jobFor(id: number): Job {
  const controller = new AbortController();
  running.set(id, controller);
  let toldAt = -Infinity;
  return {
    signal: controller.signal,
    onProgress(done, total) {
      if (performance.now() - toldAt < PROGRESS_MS) return;
      toldAt = performance.now();
      reply({ id, progress: [done, total] });
    },
  };
}

onmessage = async ({ data: request }: MessageEvent<Request>) => {
  const { id } = request;
  if ('cancel' in request) return running.get(id)?.abort();
  try {
    const method = Reflect.get(chips[request.chip], request.method) as (...values: unknown[]) => unknown;
    reply({ id, result: inOurWords(await method(...request.values, jobFor(id))) });
  } catch (error) {
    reply({ id, error: inOurWords(messageOf(error)) });
  } finally {
    running.delete(id);
  }
};
