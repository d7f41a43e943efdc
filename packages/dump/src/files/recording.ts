// An edit of files is made once, on a volume that only notes the writes. Those are then played on a rehearsal of
// the image and on the image, so both get the same, and content that can be read only once is no obstacle.
import type { Device, Volume } from '@ubi/device';
import { alignUp } from '@ubi/media';
import type { LebSource } from '@ubi/ubifs';
import type { LebStore } from '@ubi/ubifs/write';

const NOTHING = new Uint8Array(0);

interface Step {
  readonly call: 'changeLeb' | 'writeLeb' | 'eraseLeb';
  readonly leb: number;
  /** What the LEB then starts with. The rest is 0xFF. */
  readonly data: Uint8Array;
}

export class Recording implements LebStore {
  readonly lebSize: number;
  readonly pageSize: number | undefined;
  /** Raise it to grow the volume. */
  lebCount: number;
  readonly steps: Step[] = [];
  readonly #base: LebSource;
  readonly #latest = new Map<number, Uint8Array>();

  constructor(base: LebSource, pageSize: number | undefined) {
    this.#base = base;
    this.lebSize = base.lebSize;
    this.lebCount = base.lebCount;
    this.pageSize = pageSize;
  }

  readLeb: LebSource['readLeb'] = async (leb, range) => {
    const data = this.#latest.get(leb) ?? (leb < this.#base.lebCount ? undefined : NOTHING);
    return data?.subarray(range.offset, range.offset + range.length) ?? this.#base.readLeb(leb, range);
  };

  async #note(call: Step['call'], leb: number, data: Uint8Array = NOTHING): Promise<void> {
    this.steps.push({ call, leb, data });
    this.#latest.set(leb, data);
  }

  changeLeb = (leb: number, data: Uint8Array) => this.#note('changeLeb', leb, data);
  writeLeb = (leb: number, data: Uint8Array) => this.#note('writeLeb', leb, data);
  eraseLeb = (leb: number) => this.#note('eraseLeb', leb);

  /** Steps to the same end that never hold a LEB twice. A cut among them leaves nothing that mounts. */
  shortcut(): Step[] {
    const latest = [...this.#latest];
    return [
      ...latest.map(([leb]): Step => ({ call: 'eraseLeb', leb, data: NOTHING })),
      ...latest.flatMap(([leb, data]): Step[] => (data.length ? [{ call: 'writeLeb', leb, data }] : [])),
    ];
  }
}

/** A file does not record its page size, and the guess may be larger than the file system's. */
function inWholePages(data: Uint8Array, { pageSize, lebSize }: Volume): Uint8Array {
  if (data.length % pageSize === 0) return data;
  const padded = new Uint8Array(Math.min(alignUp(data.length, pageSize), lebSize)).fill(0xff);
  padded.set(data);
  return padded;
}

export async function play(device: Device, volumeId: number, steps: readonly Step[]): Promise<void> {
  const volume = await device.openVolume(volumeId, 'exclusive');
  try {
    for (const { call, leb, data } of steps) {
      await (call === 'eraseLeb' ? volume.eraseLeb(leb) : volume[call](leb, inWholePages(data, volume)));
      // Frees the block that was replaced: a compact image has no others.
      await device.flush();
    }
  } finally {
    await volume.close();
  }
}
