/// <reference types="node" />
import { availableParallelism } from 'node:os';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from 'node:worker_threads';
import { UbiError } from '@ubi/media';
import type { BlockBatch, BlockCompressor } from '../compressor.ts';
import { compressBatch } from './in-thread.ts';

/** The thread that reads files and lays out nodes cannot feed more, and each costs memory. */
const MOST_USEFUL_THREADS = 4;
const MAX_THREADS = 64;
/** Enough that a worker does not run dry while the calling thread is busy with a batch of its own. */
const BATCHES_PER_WORKER = 4;
/** A job this short is over before a worker would have started. */
const BATCHES_BEFORE_WORKERS = 2;
/** A worker's garbage dies young, and V8 would otherwise let it fill 48 MiB. */
const YOUNG_HEAP_MIB = 4;

export interface ThreadOptions {
  /** The calling thread counts as one. By default one for each core, up to 4. */
  readonly threads?: number;
  /** For bundled programs: a script that calls `serveCompression`. */
  readonly workerFile?: string | URL;
}

export interface ThreadedCompressor extends BlockCompressor {
  /** Ends the workers. While they have no work, they do not keep a process alive. */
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

/** A worker, which answers in the order that it is asked. */
class Thread {
  readonly #waiting: { resolve: (batch: BlockBatch) => void; reject: (error: unknown) => void }[] = [];
  readonly #worker: Worker;
  readonly #port: MessagePort;
  #failure?: Error;

  constructor(file: string | URL) {
    const { port1, port2 } = new MessageChannel();
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MIB };
    this.#worker = new Worker(file, { workerData: port2, transferList: [port2], resourceLimits });
    this.#worker.on('error', (error) => this.#fail(error));
    this.#worker.on('exit', () => this.#fail(new Error('it has ended')));
    this.#port = port1.on('message', (batch: BlockBatch) => this.#answered(batch));
    this.#port.unref();
  }

  /** How many batches it has. A busy caller gives the event loop no turn, so answers are fetched here too. */
  load(): number {
    for (let answer; (answer = receiveMessageOnPort(this.#port));)
      this.#answered(answer.message as BlockBatch);
    return this.#waiting.length;
  }

  async compress(batch: BlockBatch): Promise<BlockBatch> {
    if (this.#failure) throw this.#failure;
    this.#worker.ref();
    this.#port.postMessage(batch, buffersOf(batch));
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }

  #answered(batch: BlockBatch): void {
    this.#waiting.shift()?.resolve(batch);
    if (this.#waiting.length === 0) this.#worker.unref();
  }

  #fail(cause: Error): void {
    this.#failure ??= new UbiError('EIO', 'thread-failed', `A compressing thread failed: ${cause.message}`, {
      cause,
    });
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}

/**
 * Compresses on workers, which start as the work calls for them, and on the calling thread whenever they all have
 * enough to do. The bytes are those of one thread.
 */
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
  function workerWithRoom(): Thread | undefined {
    const loads = started.map((thread) => thread.load());
    const least = Math.min(...loads);
    if (least > 0 && started.length < threads - 1)
      return started[started.push(new Thread(workerFile ?? ownWorkerFile())) - 1];
    return least < BATCHES_PER_WORKER ? started[loads.indexOf(least)] : undefined;
  }
  return {
    // Batches are used in order, so those that are done early need room to wait.
    concurrency: 2 * threads * BATCHES_PER_WORKER,
    compress(batch) {
      const worker = batches++ < BATCHES_BEFORE_WORKERS ? undefined : workerWithRoom();
      return worker ? worker.compress(batch) : compressBatch(batch);
    },
    close: async () => void (await Promise.all(started.splice(0).map((thread) => thread.close()))),
  };
}

/** The other end of `threadedCompressor`: all that its worker script has to call. */
export function serveCompression(): void {
  const port = workerData as MessagePort;
  let previous = Promise.resolve();
  port.on('message', (batch: BlockBatch) => {
    previous = previous.then(async () => port.postMessage(await compressBatch(batch), buffersOf(batch)));
  });
}
