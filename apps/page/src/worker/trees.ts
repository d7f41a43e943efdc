// The file systems of a dump that no longer changes, in each of the three trees. Each is opened once.
import { findDeleted, openFileSystem, salvageFileSystems } from '@ubi/dump';
import type { Dump, DumpImage, FileSystem, OldVersion, Rescuable } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import type { FileSystemName, Job, Tree } from '../data/chip.ts';

export interface Mounted {
  readonly fs: FileSystem;
  readonly warnings: readonly string[];
  /** What a rescue says of a path. */
  readonly notes?: readonly { readonly path: string; readonly message: string }[];
}

export interface Mountable extends FileSystemName {
  readonly mount: () => Promise<Mounted>;
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

function describeVersion({ path, deleted, whole }: OldVersion) {
  const what = deleted ? 'It was deleted.' : 'It is an earlier version.';
  return { path, message: whole ? what : `${what} Parts of it are lost, and read as zeros.` };
}

async function current(dump: Dump, image: DumpImage | undefined): Promise<Mountable[]> {
  if (!image)
    return [{ id: 0, name: '', mount: once(async () => ({ fs: await dump.fileSystem(), warnings: [] })) }];
  return (await image.describe()).volumes
    .filter(({ hasFiles }) => hasFiles)
    .map(({ id, name }) => ({
      id,
      name,
      mount: once(() => openFileSystem(image.ubi.volume(id), dump.keys())),
    }));
}

async function rescued<T>(
  find: (dump: Dump, options: Job & { onWarning: (message: string) => void }) => Promise<Rescuable<T>[]>,
  dump: Dump,
  onProgress: Job['onProgress'],
  tell: (result: T) => Mounted,
): Promise<Mountable[]> {
  const heard = new Set<string>();
  const found = await find(dump, { onProgress, onWarning: (message) => heard.add(message) });
  return found.map(({ folder: name, open }, id) => ({
    id,
    name,
    mount: once(async () => {
      const mounted = tell(await open());
      return { ...mounted, warnings: [...heard, ...mounted.warnings] };
    }),
  }));
}

export class Trees {
  /** Hears how far a rescue has come. It cannot stop it, since others may wait for the same one. */
  onProgress: Job['onProgress'];
  readonly #trees: Record<Tree, () => Promise<Mountable[]>>;

  constructor(dump: Dump, image: DumpImage | undefined) {
    const onProgress = (done: number, total: number) => this.onProgress?.(done, total);
    this.#trees = {
      current: once(() => current(dump, image)),
      salvaged: once(() =>
        rescued(salvageFileSystems, dump, onProgress, ({ fs, mended, lost, doubts }) => ({
          fs,
          warnings: [...mended, ...lost.map(({ path, message }) => `${path}: ${message}`)],
          notes: [...lost, ...doubts],
        })),
      ),
      deleted: once(() =>
        rescued(findDeleted, dump, onProgress, ({ fs, versions }) => ({
          fs,
          warnings: [],
          notes: versions.map(describeVersion),
        })),
      ),
    };
  }

  all(tree: Tree): Promise<Mountable[]> {
    return this.#trees[tree]();
  }

  async mount({ tree, id }: { readonly tree: Tree; readonly id: number }): Promise<Mounted> {
    const found = (await this.all(tree)).find((other) => other.id === id);
    if (!found) throw new UbiError('ENODEV', 'no-such-volume', 'That file system is no longer there.');
    return found.mount();
  }
}
