// The reading half of a chip, for a file and for the demo alike.
import { checkImage, type UbiImage } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { identify, openUbifs, type Ubifs } from '@ubi/ubifs';
import type { BlockMap, Chip, Entry, Volume } from '../data/chip.ts';
import { messageOf } from '../data/messages.ts';

/** A sparse file or an empty volume can claim terabytes at no cost to the image. */
const MAX_DOWNLOAD_BYTES = 4 * 2 ** 30;
const PART_BYTES = 4 * 2 ** 20;

/** Hands its bytes to the browser as they come, which may keep them on disk. */
function collector(size: number) {
  if (size > MAX_DOWNLOAD_BYTES) {
    const message = `${size} bytes are more than the 4 GiB that this page downloads. The ubi command has no such limit.`;
    throw new UbiError('EFBIG', 'too-large', message);
  }
  const parts: Blob[] = [];
  let pending: Uint8Array<ArrayBuffer>[] = [];
  let [bytes, handedOver] = [0, 0];
  return {
    add(chunk: Uint8Array): number {
      pending.push(chunk.slice());
      bytes += chunk.length;
      if (bytes - handedOver >= PART_BYTES) {
        parts.push(new Blob(pending));
        [pending, handedOver] = [[], bytes];
      }
      return bytes;
    },
    finish: () => new Blob([...parts, ...pending]),
  };
}

function mapOf(image: UbiImage): BlockMap {
  const blocks = image.blocks();
  return {
    state: blocks.map(({ state }) => state),
    eraseCount: blocks.map(({ ec }) => ec?.eraseCount ?? null),
    volumeId: blocks.map(({ vid }) => vid?.volumeId ?? null),
    leb: blocks.map(({ vid }) => vid?.leb ?? null),
  };
}

export function reader(
  current: () => UbiImage,
  readOnlyReason: () => string | undefined,
): Omit<Chip, 'edit' | 'save'> {
  const mounted = new WeakMap<UbiImage, Map<number, Promise<Ubifs>>>();

  function mount(volumeId: number): Promise<Ubifs> {
    const image = current();
    const known = mounted.get(image) ?? new Map<number, Promise<Ubifs>>();
    const files = known.get(volumeId) ?? openUbifs(image.volume(volumeId));
    mounted.set(image, known.set(volumeId, files));
    return files;
  }

  return {
    async overview() {
      const image = current();
      const info = image.info();
      const volumes: Volume[] = [];
      for (const volume of info.volumes) {
        const readable = !info.unreadable && !volume.damage;
        volumes.push({
          ...volume,
          content: readable ? await identify(image.volume(volume.id)) : undefined,
        });
      }
      return { info, volumes, blocks: mapOf(image), readOnlyReason: readOnlyReason() };
    },

    readBlock: (block) => current().readBlock(block),
    check: (job) => checkImage(current(), job),

    async list({ volumeId, path }) {
      const files = await mount(volumeId);
      const entries: Entry[] = [];
      const damage = files.damage.map(messageOf);
      for await (const visit of files.walk(`/${path.join('/')}`, { depth: 1 })) {
        const name = visit.path;
        if (visit.state === 'found') {
          if (name) entries.push({ name, stat: visit.stat });
        } else if (name) entries.push({ name, error: visit.error.message });
        else damage.push(visit.error.message);
      }
      return { entries, damage };
    },

    async readFile({ volumeId, path }, length, { signal, onProgress }) {
      const blob = collector(length);
      for await (const chunk of (await mount(volumeId)).stream(`/${path.join('/')}`, { length })) {
        signal?.throwIfAborted();
        const done = blob.add(chunk);
        onProgress?.(done, length);
      }
      return blob.finish();
    },

    async readVolume(volumeId, job) {
      const volume = current().volume(volumeId);
      const blob = collector(volume.size);
      await volume.copyTo((chunk) => blob.add(chunk), job);
      return { blob: blob.finish(), warnings: await volume.warnings() };
    },
  };
}
