import { printableName, UbiError } from '@ubi/media';
import type { BlockDevice } from './block-device.ts';

/** What is used of a `Volume` from `@ubi/device`. */
export interface UbiVolume {
  readonly lebSize: number;
  readonly lebCount: number;
  info(): { readonly name: string; readonly type: 'dynamic' | 'static' };
  read(options: { offset: number; into: Uint8Array }): Promise<unknown>;
  changeLeb(leb: number, data: Uint8Array): Promise<void>;
  isMapped(leb: number): Promise<boolean>;
  eraseLeb(leb: number): Promise<void>;
}

export function checkDynamic({ name, type }: ReturnType<UbiVolume['info']>): void {
  if (type === 'dynamic') return;
  const message = `Volume "${printableName(name)}" is static: all its LEBs must stay mapped, and it changes only by an update.`;
  throw new UbiError('EROFS', 'static-volume', message);
}

/** A dynamic volume as a block device. A write replaces each LEB that it touches, atomically and durably. */
export function volumeDevice(volume: UbiVolume): BlockDevice {
  const { lebSize, lebCount } = volume;
  checkDynamic(volume.info());

  async function patch(position: number, data: Uint8Array): Promise<void> {
    const contents = new Uint8Array(lebSize);
    for (let done = 0; done < data.length;) {
      const leb = Math.floor((position + done) / lebSize);
      const offset = position + done - leb * lebSize;
      const piece = data.subarray(done, done + lebSize - offset);
      if (piece.length < lebSize) await volume.read({ offset: leb * lebSize, into: contents });
      contents.set(piece, offset);
      await volume.changeLeb(leb, contents);
      done += piece.length;
    }
  }

  // Two writes to one LEB at once would each undo the other.
  let last: Promise<unknown> = Promise.resolve();
  return {
    size: lebSize * lebCount,
    read: async (offset, into) => void (await volume.read({ offset, into })),
    write(position, data) {
      const written = last.then(() => patch(position, data));
      last = written.catch(() => {});
      return written;
    },
  };
}
