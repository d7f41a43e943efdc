/// <reference types="node" />
import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import { UbiError } from '@ubi/media';
import type { BlockBatch, BlockCompressor } from '../compressor.ts';
import { compressBatch } from './in-thread.ts';

/** The thread that reads files and lays out nodes cannot feed more, and each costs memory. */
const MOST_USEFUL_THREADS = 4;
const MAX_THREADS = 64;
/** Batches come back out of order but are used in order, so a thread needs several waiting if it is never to idle. */
const BATCHES_PER_THREAD = 8;
/** A job this short is over before a thread would have started. */
const BATCHES_BEFORE_THREADS = 2;
/** A thread's garbage dies young, and V8 would otherwise let it fill 48 MiB. */
const YOUNG_HEAP_MIB = 4;

export interface ThreadOptions {
  /** By default one for each core, up to 4. With 1, the calling thread does the work. */
  readonly threads?: number;
  /** For bundled programs: a script that calls `serveCompression`. */
  readonly workerFile?: string | URL;
}

export interface ThreadedCompressor extends BlockCompressor {
  /** Ends the threads. While they have no work, they do not keep a process alive. */
  close(): Promise<void>;
}

const buffersOf = ({ bytes, lengths, methods }: BlockBatch) => [bytes.buffer, lengths.buffer, methods.buffer];

function ownWorkerFile(): URL {
  try {
    return new URL('./worker.node.js', import.meta.url);
  } catch (cause) {
    throw new UbiError('EINVAL', 'no-worker-file', 'A program bundled as CommonJS must give a workerFile.', {
      cause,
    });
  }
}

/** It answers in the order that it is asked. */
class Thread {
  readonly waiting: { resolve: (batch: BlockBatch) => void; reject: (error: unknown) => void }[] = [];
  readonly worker: Worker;
  #failure?: Error;

  constructor(file: string | URL) {
    this.worker = new Worker(file, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MIB } });
    this.worker.on('message', (batch: BlockBatch) => {
      this.waiting.shift()?.resolve(batch);
      if (this.waiting.length === 0) this.worker.unref();
    });
    this.worker.on('error', (error) => this.#fail(error));
    this.worker.on('exit', () => this.#fail(new Error('it has ended')));
  }

  async compress(batch: BlockBatch): Promise<BlockBatch> {
    if (this.#failure) throw this.#failure;
    this.worker.ref();
    this.worker.postMessage(batch, buffersOf(batch));
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  #fail(cause: Error): void {
    this.#failure ??= new UbiError('EIO', 'thread-failed', `A compressing thread failed: ${cause.message}`, {
      cause,
    });
    for (const { reject } of this.waiting.splice(0)) reject(this.#failure);
  }
}

/** Compresses on worker threads, which start as the work calls for them. The bytes are those of one thread. */
export function threadedCompressor(options: ThreadOptions = {}): ThreadedCompressor {
  const { threads = Math.min(availableParallelism(), MOST_USEFUL_THREADS), workerFile } = options;
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new UbiError(
      'EINVAL',
      'bad-option',
      `\`threads\` must be from 1 to ${MAX_THREADS}, not ${threads}.`,
    );
  }
  const started: Thread[] = [];
  let batches = 0;
  return {
    concurrency: threads === 1 ? 1 : threads * BATCHES_PER_THREAD,
    compress(batch) {
      if (threads === 1 || batches++ < BATCHES_BEFORE_THREADS) return compressBatch(batch);
      started.sort((a, b) => a.waiting.length - b.waiting.length);
      if (started.length < threads && started[0]?.waiting.length !== 0) {
        started.unshift(new Thread(workerFile ?? ownWorkerFile()));
      }
      return started[0]!.compress(batch);
    },
    close: async () => void (await Promise.all(started.splice(0).map(({ worker }) => worker.terminate()))),
  };
}

/** The other end of `threadedCompressor`: all that its worker script has to call. */
export function serveCompression(): void {
  let previous = Promise.resolve();
  parentPort!.on('message', (batch: BlockBatch) => {
    previous = previous.then(async () =>
      parentPort!.postMessage(await compressBatch(batch), buffersOf(batch)),
    );
  });
}
