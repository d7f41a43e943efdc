// The reading half of a chip, for a file and for the demo alike.
import { listFolder, openFileSystem, type DumpImage, type FileSystem } from '@ubi/dump';
import type { UbiImage } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { BlockMap, Chip } from '../data/chip.ts';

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

export interface Mounted {
  readonly fs: FileSystem;
  readonly warnings: readonly string[];
}

/** `bare` gives the file system of a file that has no UBI around it. */
export function reader(
  current: () => DumpImage,
  readOnlyReason: () => Promise<string | undefined>,
  bare: () => Mounted | undefined = () => undefined,
): Omit<Chip, 'edit' | 'save'> {
  const mounted = new WeakMap<DumpImage, Map<number, Promise<Mounted>>>();

  function mountVolume(volumeId: number): Promise<Mounted> {
    const image = current();
    const known = mounted.get(image) ?? new Map<number, Promise<Mounted>>();
    const files = known.get(volumeId) ?? openFileSystem(image.ubi.volume(volumeId));
    mounted.set(image, known.set(volumeId, files));
    return files;
  }
  const mount = async (volumeId: number) => bare() ?? mountVolume(volumeId);

  return {
    async overview() {
      const image = current();
      const info = await image.describe();
      return {
        info,
        volumes: info.volumes,
        blocks: mapOf(image.ubi),
        readOnlyReason: await readOnlyReason(),
      };
    },

    readBlock: (block) => current().ubi.readBlock(block),
    check: (job) => current().check(job),

    async list({ volumeId, path }) {
      const { fs, warnings } = await mount(volumeId);
      return { ...(await listFolder(fs, `/${path.join('/')}`)), warnings };
    },

    async readFile({ volumeId, path }, length, { signal, onProgress }) {
      const blob = collector(length);
      for await (const chunk of (await mount(volumeId)).fs.stream(`/${path.join('/')}`, { length })) {
        signal?.throwIfAborted();
        const done = blob.add(chunk);
        onProgress?.(done, length);
      }
      return blob.finish();
    },

    async readVolume(volumeId, job) {
      const volume = current().ubi.volume(volumeId);
      const blob = collector(volume.size);
      await volume.copyTo((chunk) => blob.add(chunk), job);
      return { blob: blob.finish(), warnings: await volume.warnings() };
    },
  };
}
