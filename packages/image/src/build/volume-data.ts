import { asBytes, UbiError } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';

/** What goes into a volume. Headers come before data, so a stream has to tell its size beforehand. */
export type VolumeData =
  | Uint8Array
  | Blob
  | { readonly size: number; readonly stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array> }
  /** `read` fills all of `into`, or throws. */
  | { readonly size: number; read(offset: number, into: Uint8Array): MaybePromise<unknown> };

export interface DataReader {
  /** Fills `into` with the next bytes. */
  next(into: Uint8Array): MaybePromise<unknown>;
  /** Once all is read: refuses data that goes on. */
  finish?(): Promise<void>;
  close?(): Promise<unknown>;
}

// Not instanceof, which fails on an array from another realm.
const isBytes = (data: VolumeData): data is Uint8Array => ArrayBuffer.isView(data);

export const dataSize = (data: VolumeData): number => (isBytes(data) ? asBytes(data).length : data.size);

function streamReader(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  size: number,
  label: string,
): DataReader {
  const chunks = Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]();
  const wrongSize = (how: string) =>
    new UbiError(
      'EINVAL',
      'wrong-size',
      `The data of ${label} ${how} the ${size} bytes that were announced.`,
    );
  let rest: Uint8Array = new Uint8Array();
  async function hasMore(): Promise<boolean> {
    while (rest.length === 0) {
      const chunk = await chunks.next();
      if (chunk.done) return false;
      if (!ArrayBuffer.isView(chunk.value)) {
        throw new UbiError(
          'EINVAL',
          'bad-data',
          `The stream of ${label} must give bytes, not text or objects.`,
        );
      }
      rest = asBytes(chunk.value);
    }
    return true;
  }
  return {
    async next(into) {
      for (let filled = 0; filled < into.length;) {
        if (!(await hasMore())) throw wrongSize('ends before');
        const part = rest.subarray(0, into.length - filled);
        into.set(part, filled);
        filled += part.length;
        rest = rest.subarray(part.length);
      }
    },
    async finish() {
      if (await hasMore()) throw wrongSize('goes on after');
    },
    close: async () => chunks.return?.(),
  };
}

/** Reads `data` from its start. `label` names the volume in errors. */
export function readData(data: VolumeData, label: string): DataReader {
  if (isBytes(data)) return streamReader([data], data.length, label);
  if ('read' in data) {
    let offset = 0;
    return { next: (into) => data.read((offset += into.length) - into.length, into) };
  }
  return streamReader('arrayBuffer' in data ? data.stream() : data.stream, data.size, label);
}
