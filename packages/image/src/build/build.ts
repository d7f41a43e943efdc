import { printableName, UbiError, type Layout } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import {
  planLayout,
  planVolume,
  type BuildSettings,
  type BuiltVolume,
  type Refuse,
  type VolumeToBuild,
} from './plan.ts';
import type { VolumeData } from './volume-data.ts';
import { writeBlocks } from './write-blocks.ts';

/** An image that has passed every check. Its data is read only as it is written out, in one of three ways. */
export interface ImageBuild extends AsyncIterable<Uint8Array> {
  readonly layout: Layout;
  readonly volumes: readonly BuiltVolume[];
  /** Of the whole image, in bytes. */
  readonly size: number;
  /** The fastest: no copies are made, so a chunk is good only until `write` has finished with it. */
  writeTo(
    write: (chunk: Uint8Array, offset: number) => MaybePromise<unknown>,
    options?: { readonly signal?: AbortSignal },
  ): Promise<void>;
  /** The whole image in memory. */
  bytes(): Promise<Uint8Array>;
  /** As a stream, of chunks that may be kept. */
  [Symbol.asyncIterator](): AsyncIterator<Uint8Array>;
}

export function imageBuild(
  settings: BuildSettings,
  layout: Layout,
  volumes: readonly BuiltVolume[],
  contents: readonly (VolumeData | undefined)[],
): ImageBuild {
  const chunks = () => writeBlocks(settings, layout, volumes, contents);
  const size = volumes.reduce((blocks, { usedLebs }) => blocks + usedLebs, 2) * layout.pebSize;
  const writeTo: ImageBuild['writeTo'] = async (write, { signal } = {}) => {
    let offset = 0;
    for await (const chunk of chunks()) {
      signal?.throwIfAborted();
      await write(chunk, offset);
      offset += chunk.length;
    }
  };
  return {
    layout,
    volumes,
    size,
    writeTo,
    async bytes() {
      const image = new Uint8Array(size);
      await writeTo((chunk, offset) => image.set(chunk, offset));
      return image;
    },
    async *[Symbol.asyncIterator]() {
      for await (const chunk of chunks()) yield chunk.slice();
    },
  };
}

/** Lays out an image as ubinize does: the volume table, then each volume's data in the order given. */
export function buildImage(
  options: BuildSettings & { readonly volumes: readonly VolumeToBuild[] },
): ImageBuild {
  const layout = planLayout(options);
  const taken = new Set(options.volumes.map(({ id }) => id));
  const planned: BuiltVolume[] = [];
  let freeId = 0;
  for (const volume of options.volumes) {
    while (taken.has(freeId)) freeId++;
    const refuse: Refuse = (field, reason, fault) =>
      new UbiError('EINVAL', reason, `Volume "${printableName(volume.name)}", ${field}: ${fault}.`);
    planned.push(planVolume({ ...volume, id: volume.id ?? freeId++ }, planned, layout, refuse));
  }
  return imageBuild(
    options,
    layout,
    planned,
    options.volumes.map(({ data }) => data),
  );
}
