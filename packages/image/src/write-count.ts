// Two edits of one image would each take the same blocks for free. So the writes to each image are counted,
// and an edit stops when it meets one that is not its own.
import { UbiError } from '@ubi/media';
import { correctionOf } from './correction.ts';

export interface WriteCount {
  count: number;
}

const counts = new WeakMap<object, Map<number, WriteCount>>();

/** Of the image at `offset` in a store or on a flash. */
export function writeCountOf(opened: object, offset = 0): WriteCount {
  const medium = correctionOf(opened)?.file ?? opened;
  const images = counts.get(medium) ?? new Map<number, WriteCount>();
  const writes = images.get(offset) ?? { count: 0 };
  counts.set(medium, images.set(offset, writes));
  return writes;
}

/** One edit's right to write, which ends with the first write of another. */
export class Turn {
  readonly #writes: WriteCount;
  #expected: number;

  /** `seen` is the count as it was when the image was read. */
  constructor(writes: WriteCount, seen = writes.count) {
    this.#writes = writes;
    this.#expected = seen;
  }

  check(): void {
    if (this.#writes.count === this.#expected) return;
    throw new UbiError('ESTALE', 'edited', 'Another edit has changed the image: open it again.');
  }

  /** Call it before each write. */
  take(): void {
    this.check();
    this.#expected = ++this.#writes.count;
  }
}
