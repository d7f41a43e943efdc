import type { Scratch } from '@ubi/dump';

const PAGE_BYTES = 2 ** 20;
const PAGES_HELD = 96;

/** Room for an unpacked dump. What does not fit in memory goes into Blobs, which a browser may keep on disk. */
export function blobScratch(pagesHeld = PAGES_HELD): Scratch {
  /** Least recently used first. */
  const held = new Map<number, Uint8Array<ArrayBuffer>>();
  const stored = new Map<number, Blob>();

  /** Calls `use` at once with each page, so that no other call can put that page away in between. */
  async function visit(
    position: number,
    length: number,
    use: (part: Uint8Array, done: number, page: number) => void,
  ) {
    for (let done = 0; done < length;) {
      const [page, within] = [Math.floor((position + done) / PAGE_BYTES), (position + done) % PAGE_BYTES];
      const loaded = held.has(page) ? undefined : await stored.get(page)?.arrayBuffer();
      const bytes = held.get(page) ?? new Uint8Array(loaded ?? new ArrayBuffer(PAGE_BYTES));
      held.delete(page);
      held.set(page, bytes);
      const part = bytes.subarray(within, within + length - done);
      use(part, done, page);
      done += part.length;
      if (held.size <= pagesHeld) continue;
      const [oldest, itsBytes] = held.entries().next().value!;
      if (!stored.has(oldest)) stored.set(oldest, new Blob([itsBytes]));
      held.delete(oldest);
    }
  }

  return {
    read: (position, into) => visit(position, into.length, (part, done) => into.set(part, done)),
    write: (position, data) =>
      visit(position, data.length, (part, done, page) => {
        part.set(data.subarray(done, done + part.length));
        stored.delete(page);
      }),
  };
}
