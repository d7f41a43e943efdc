// The reading half of a chip, for a file and for the demo alike.
import { checkDump, countFlips, listFolder, toTar, type DumpImage, type FileSystem } from '@ubi/dump';
import type { Dump } from '@ubi/dump';
import type { UbiImage } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import {
  pathOf,
  type BlockMap,
  type Download,
  type Job,
  type LocalChip,
  type Overview,
} from '../data/chip.ts';
import { messageOf } from '../data/messages.ts';
import { collector } from './collector.ts';
import type { Mounted, Trees } from './trees.ts';

/** One image of a dump at one time. A bare file system has no `image`. */
export interface Snapshot {
  readonly dump: Dump;
  readonly image?: DumpImage;
  readonly trees: Trees;
}

type Status = Pick<Overview, 'readOnlyReason' | 'fixedVolumesReason' | 'changes' | 'revision'>;

function mapOf(image: UbiImage): BlockMap {
  const blocks = image.blocks();
  return {
    state: blocks.map(({ state }) => state),
    eraseCount: blocks.map(({ ec }) => ec?.eraseCount ?? null),
    volumeId: blocks.map(({ vid }) => vid?.volumeId ?? null),
    leb: blocks.map(({ vid }) => vid?.leb ?? null),
  };
}

function notesIn({ notes = [] }: Mounted, folder: readonly string[]): Map<string, string> {
  const byName = new Map<string, string>();
  for (const { path, message } of notes) {
    const names = path.split('/').filter(Boolean);
    const name = names.pop();
    if (name !== undefined && names.join('/') === folder.join('/'))
      byName.set(name, `${byName.get(name) ?? ''} ${message}`.trim());
  }
  return byName;
}

async function archive(
  from: Parameters<typeof toTar>[0],
  folder: string | undefined,
  doubts: readonly string[],
  { signal }: Job,
): Promise<Download> {
  const [blob, warnings] = [collector(), [...doubts]];
  const leaveOut = (path: string, why: string) =>
    warnings.push(`The archive lacks /${printableName(path)}: ${why}`);
  const chunks = toTar(from, {
    folder,
    onLoss: ({ path, error }) => leaveOut(path, error.message),
    onSocket: (path) => leaveOut(path, 'tar cannot hold a socket.'),
  });
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    blob.add(chunk);
  }
  return { blob: blob.finish(), warnings };
}

export function reader(
  current: () => Snapshot,
  status: () => Status,
): Omit<LocalChip, 'edit' | 'undo' | 'save' | 'findFileRefusal'> {
  function image(): DumpImage {
    const { image } = current();
    if (!image)
      throw new UbiError('EINVAL', 'bare-file-system', 'A bare file system has no blocks or volumes.');
    return image;
  }
  const trees = ({ onProgress }: Job = {}) => Object.assign(current().trees, onProgress && { onProgress });

  return {
    async overview() {
      const [{ image }, basics] = [current(), status()];
      if (!image) return basics;
      const info = await image.describe();
      return { ...basics, info, volumes: info.volumes, blocks: mapOf(image.ubi) };
    },

    readBlock: (block) => image().ubi.readBlock(block),
    flips: (job) => countFlips(image(), job),

    async check(job) {
      const { dump, image } = current();
      if (image) return image.check(job);
      const { healthy, bare } = await checkDump(dump, job);
      return { healthy, findings: bare!.findings, fileSystems: [bare!.fileSystem] };
    },

    fileSystems: async (tree, job) => (await trees(job).all(tree)).map(({ id, name }) => ({ id, name })),

    async list(folder, job) {
      const mounted = await trees(job).mount(folder);
      const listing = await listFolder(mounted.fs, pathOf(folder));
      return { ...listing, warnings: mounted.warnings, notes: notesIn(mounted, folder.path) };
    },

    isFolder: async (place) =>
      (await trees().mount(place)).fs.stat(pathOf(place)).then(
        ({ type }) => type === 'directory',
        () => false,
      ),

    async readFile(file, range, { signal, onProgress }) {
      const blob = collector(range.length);
      for await (const chunk of (await trees().mount(file)).fs.stream(pathOf(file), range)) {
        signal?.throwIfAborted();
        const done = blob.add(chunk);
        onProgress?.(done, range.length);
      }
      return blob.finish();
    },

    async archive(folder, job) {
      const { fs, warnings } = await trees(job).mount(folder);
      return archive(fs, folder.path.length > 0 ? pathOf(folder) : undefined, warnings, job);
    },

    async archiveAll(tree, job) {
      const [byFolder, warnings] = [new Map<string, FileSystem>(), new Set<string>()];
      const { dump, trees } = current();
      // A rescue names each by its folder already.
      const found = tree === 'current' ? await dump.fileSystems({ all: true }) : [];
      for (const { id, name, mount } of await trees.all(tree)) {
        try {
          const mounted = await mount();
          byFolder.set(found.find(({ volume }) => volume?.id === id)?.folder ?? name, mounted.fs);
          for (const warning of mounted.warnings) warnings.add(warning);
        } catch (error) {
          warnings.add(`The archive lacks "${printableName(name)}": ${messageOf(error)}`);
        }
      }
      return archive(byFolder, undefined, [...warnings], job);
    },

    async readVolume(volumeId, job) {
      const volume = image().ubi.volume(volumeId);
      const blob = collector(volume.size);
      await volume.copyTo(blob.add, job);
      return { blob: blob.finish(), warnings: await volume.warnings() };
    },

    async readVolumePart(volumeId, { offset, length }) {
      const bytes = new Uint8Array(length);
      await image().ubi.volume(volumeId).read(offset, bytes);
      return new Blob([bytes]);
    },
  };
}
