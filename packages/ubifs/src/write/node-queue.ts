// Cuts content into blocks and has them compressed, in batches that span files. Nodes leave in the order in which
// they came, however many batches are in flight: that keeps the bytes the same for any number of threads.
import { UbiError } from '@ubi/media';
import { MAX_FILE_BYTES } from '../format/inode.ts';
import { slotOf } from '../format/key.ts';
import { BLOCK_BYTES, DATA_HEADER_BYTES, NodeType } from '../format/node.ts';
import type { BlockBatch, BlockCompressor, Compression } from './compressor.ts';
import { refusal } from './limits.ts';
import type { FileContent } from './new-entry.ts';
import { dataNode, setKey } from './nodes.ts';

const BATCH_BLOCKS = 64;
/** Bounds a batch in a tree that has few blocks. */
const BATCH_NODES = 1024;

export interface NodeSink {
  /** The node is not sealed, and its memory is reused after the call. */
  take(node: Uint8Array): void;
  /** Called after each batch. */
  drain?(): Promise<void>;
}

export interface QueueOptions {
  readonly compression: Compression;
  readonly favorPercent: number;
  readonly compressor: BlockCompressor;
}

/** A finished node, nodes that are made in their turn, or the next block of the batch. */
type Item =
  | Uint8Array
  | (() => Iterable<Uint8Array>)
  | { readonly inode: number; readonly block: number; readonly size: number };
type Blocks = Pick<BlockBatch, 'bytes' | 'lengths' | 'methods'>;

function isZero(bytes: Uint8Array, start: number, end: number): boolean {
  while (start < end && bytes[start] === 0) start++;
  return start === end;
}

export class NodeQueue {
  readonly #options: QueueOptions;
  readonly #sink: NodeSink;
  readonly #inFlight: { items: Item[]; blocks: Promise<Blocks> }[] = [];
  readonly #spareBuffers: Uint8Array<ArrayBuffer>[] = [];
  readonly #node = new Uint8Array(DATA_HEADER_BYTES + BLOCK_BYTES);
  #items: Item[] = [];
  #lengths: number[] = [];
  #bytes = new Uint8Array(BATCH_BLOCKS * BLOCK_BYTES);

  constructor(options: QueueOptions, sink: NodeSink) {
    this.#options = options;
    this.#sink = sink;
  }

  async addNodes(nodes: Iterable<Uint8Array>): Promise<void> {
    for (const node of nodes) if (this.#items.push(node) >= BATCH_NODES) await this.#send();
  }

  /** Calls `make` once the sink has had all that came before. */
  async addLater(make: () => Iterable<Uint8Array>): Promise<void> {
    if (this.#items.push(make) >= BATCH_NODES) await this.#send();
  }

  /** Queues a data node for each block that is not all zeros. Returns the file's size. */
  async addContent(inode: number, path: string, content: FileContent, size?: number): Promise<number> {
    const whole = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    /** The block in hand has its bytes up to here. */
    let end = 0;
    for await (const piece of ArrayBuffer.isView(whole) ? [whole] : whole) {
      const { offset, bytes } = ArrayBuffer.isView(piece) ? { offset: end, bytes: piece } : piece;
      if (!Number.isSafeInteger(offset) || offset < end || bytes?.BYTES_PER_ELEMENT !== 1) {
        throw refusal('EINVAL', 'bad-content', path, 'content must be bytes, or extents in ascending order');
      }
      if (offset + bytes.length > (size ?? MAX_FILE_BYTES)) {
        throw size === undefined
          ? refusal('EFBIG', 'too-large', path, `UBIFS holds no file of over ${MAX_FILE_BYTES} bytes`)
          : refusal('EINVAL', 'bad-content', path, `the content is longer than its size of ${size} bytes`);
      }
      if (bytes.length === 0) continue;
      if (end % BLOCK_BYTES && offset >= end - (end % BLOCK_BYTES) + BLOCK_BYTES) {
        await this.#closeBlock(inode, end);
        end = 0;
      }
      const slot = this.#lengths.length * BLOCK_BYTES;
      this.#bytes.fill(0, slot + (end % BLOCK_BYTES), slot + (offset % BLOCK_BYTES));
      end = offset;
      for (let done = 0; done < bytes.length;) {
        const part = bytes.subarray(done, done + BLOCK_BYTES - (end % BLOCK_BYTES));
        this.#bytes.set(part, this.#lengths.length * BLOCK_BYTES + (end % BLOCK_BYTES));
        done += part.length;
        end += part.length;
        const sending = end % BLOCK_BYTES === 0 && this.#closeBlock(inode, end);
        if (sending) await sending;
      }
    }
    if (end % BLOCK_BYTES) await this.#closeBlock(inode, end, size ?? end);
    return size ?? end;
  }

  /** Waits until the sink has had everything. */
  async flush(): Promise<void> {
    await this.#send();
    while (this.#inFlight.length > 0) await this.#receive();
  }

  /** Ends the block that has its bytes up to `end`. Zeros fill it as far as the file goes: holes change no byte. */
  #closeBlock(inode: number, end: number, fileSize = Infinity): Promise<void> | undefined {
    const block = Math.ceil(end / BLOCK_BYTES) - 1;
    const size = Math.min(fileSize - block * BLOCK_BYTES, BLOCK_BYTES);
    const start = this.#lengths.length * BLOCK_BYTES;
    const filled = start + end - block * BLOCK_BYTES;
    if (isZero(this.#bytes, start, filled)) return undefined;
    this.#bytes.fill(0, filled, start + size);
    this.#items.push({ inode, block, size });
    return this.#lengths.push(size) === BATCH_BLOCKS ? this.#send() : undefined;
  }

  async #send(): Promise<void> {
    const { compression, favorPercent, compressor } = this.#options;
    const count = this.#lengths.length;
    const plain = {
      bytes: this.#bytes,
      lengths: Uint16Array.from(this.#lengths),
      methods: new Uint8Array(count),
    };
    const blocks = Promise.resolve(
      compression === 'none' || count === 0
        ? plain
        : compressor.compress({ ...plain, compression, favorPercent }),
    );
    // Its failure is thrown in its turn, unless an earlier one has ended the job.
    blocks.catch(() => {});
    this.#inFlight.push({ items: this.#items, blocks });
    if (this.#inFlight.length >= (compressor.concurrency ?? 1)) await this.#receive();
    this.#items = [];
    this.#lengths = [];
    this.#bytes = this.#spareBuffers.pop() ?? new Uint8Array(BATCH_BLOCKS * BLOCK_BYTES);
  }

  async #receive(): Promise<void> {
    const { items, blocks } = this.#inFlight.shift()!;
    const { bytes, lengths, methods } = await blocks;
    let at = 0;
    for (const item of items) {
      if (typeof item === 'function') {
        let count = 0;
        for (const node of item()) {
          this.#sink.take(node);
          if (++count % BATCH_BLOCKS === 0) await this.#sink.drain?.();
        }
        continue;
      }
      if (!('block' in item)) {
        this.#sink.take(item);
        continue;
      }
      const length = lengths[at] ?? 0;
      const method = methods[at]!;
      if (method === 0 ? length !== item.size : !(length > 0 && length < item.size && method <= 3)) {
        throw new UbiError(
          'EINVAL',
          'bad-compressor',
          'The compressor gave a block that Linux could not read.',
        );
      }
      const node = dataNode(
        this.#node,
        item.size,
        method,
        bytes.subarray(at * BLOCK_BYTES, at * BLOCK_BYTES + length),
      );
      setKey(node, item.inode, slotOf(NodeType.data, item.block));
      this.#sink.take(node);
      at++;
    }
    if (bytes.length === BATCH_BLOCKS * BLOCK_BYTES) this.#spareBuffers.push(bytes);
    await this.#sink.drain?.();
  }
}
