import { UbiError } from '@ubi/media';

/** A sparse file or an empty volume can claim terabytes at no cost to the image. */
const MAX_DOWNLOAD_BYTES = 4 * 2 ** 30;
const PART_BYTES = 4 * 2 ** 20;

function refuseHuge(size: number): void {
  if (size <= MAX_DOWNLOAD_BYTES) return;
  const message = 'That is more than the 4 GiB that this page downloads. The ubi command has no such limit.';
  throw new UbiError('EFBIG', 'too-large', message);
}

/** Hands its bytes to the browser as they come, which may keep them on disk. */
export function collector(expectedSize = 0) {
  refuseHuge(expectedSize);
  const parts: Blob[] = [];
  let pending: Uint8Array<ArrayBuffer>[] = [];
  let [bytes, handedOver] = [0, 0];
  return {
    add: (chunk: Uint8Array): number => {
      refuseHuge((bytes += chunk.length));
      pending.push(chunk.slice());
      if (bytes - handedOver >= PART_BYTES) {
        parts.push(new Blob(pending));
        [pending, handedOver] = [[], bytes];
      }
      return bytes;
    },
    finish: () => new Blob([...parts, ...pending]),
  };
}
