import { useEffect, useState } from 'preact/hooks';
import type { Job } from '../data/chip.ts';
import { messageOf } from '../data/messages.ts';

export interface Loaded<T> {
  /** The last that arrived: it stays while the next is loading, so that nothing flickers. */
  readonly value?: T;
  readonly error?: string;
  /** From 0 to 1. */
  readonly progress?: number;
}

/** Loads whenever `inputs` change, and cancels a load that is no longer wanted. */
export function useLoaded<T>(load: (job: Job) => Promise<T>, inputs: readonly unknown[]): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (done: number, total: number) =>
      signal.aborted || setLoaded((last) => ({ ...last, progress: total ? done / total : undefined }));
    load({ signal, onProgress }).then(
      (value) => signal.aborted || setLoaded({ value }),
      (error: unknown) => signal.aborted || setLoaded({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, inputs);
  return loaded;
}
