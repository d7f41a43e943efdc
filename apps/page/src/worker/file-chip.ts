import { editVolumes, findEditRefusal, openDump, type DumpImage } from '@ubi/dump';
import { blobSource, Draft, type ByteSource } from '@ubi/image';
import type { Warned } from '@ubi/media';
import type { Edit, FileChip, Job, Settings } from '../data/chip.ts';
import { reader, type Mounted } from './reader.ts';

async function apply(image: DumpImage, edit: Edit, job: Job): Promise<Warned> {
  switch (edit.type) {
    case 'add': {
      const { name, lebs, volumeType: type, data } = edit;
      const created = await editVolumes(image, { kind: 'create', name, lebs, type });
      return data ? editVolumes(await image.reopen(), { kind: 'update', volume: name, data }, job) : created;
    }
    case 'replace':
      return editVolumes(image, { kind: 'update', volume: edit.volumeId, data: edit.data }, job);
    case 'resize':
      return editVolumes(image, {
        kind: 'resize',
        volume: edit.volumeId,
        lebs: edit.lebs,
        force: edit.force,
      });
    case 'rename':
      return editVolumes(image, { kind: 'rename', renames: [{ from: edit.volumeId, to: edit.name }] });
    case 'remove':
      return editVolumes(image, { kind: 'remove', volume: edit.volumeId });
  }
}

/** While it has a job, that hears how far into the file reading has come, and may stop it. */
function watch(source: ByteSource, job: Job): ByteSource & { job: Job } {
  return {
    size: source.size,
    job,
    read(position, into) {
      this.job.signal?.throwIfAborted();
      this.job.onProgress?.(position, source.size);
      return source.read(position, into);
    },
  };
}

interface Scanned {
  readonly image: DumpImage;
  readonly readOnlyReason?: string;
}

async function scan(source: ByteSource, settings: Settings, job: Job): Promise<Scanned[]> {
  const watched = watch(source, job);
  // Over a draft, since what cannot be written would refuse every edit for that reason alone.
  const dump = await openDump(new Draft(watched), { ...settings, image: undefined });
  const scanned: Scanned[] = [];
  for (const image of await dump.images())
    scanned.push({ image, readOnlyReason: (await findEditRefusal(image))?.message });
  watched.job = {};
  return scanned;
}

/**
 * Each edit is a `Draft` of its own over the last. So one that fails or is cancelled leaves nothing behind,
 * and to undo one is to drop it.
 */
export function fileChip(): FileChip {
  let original: { file: Blob; source: ByteSource };
  const drafts: Draft[] = [];
  let images: Scanned[] = [];
  let bare: Mounted | undefined;
  let picked = 0;
  let settings: Settings = {};

  return {
    ...reader(
      () => images[picked]!.image,
      async () => images[picked]!.readOnlyReason,
      () => bare,
    ),

    async open(file, given, job) {
      settings = given;
      original = { file, source: blobSource(file) };
      const dump = await openDump(original.source, settings);
      if (await dump.isBare()) bare = { fs: await dump.fileSystem(), warnings: [] };
      else images = await scan(original.source, settings, job);
      return images.map(({ image }) => image.ubi.info().offset);
    },

    async pick(image) {
      picked = image;
    },

    async edit(edit, job) {
      const base = watch(drafts.at(-1) ?? original.source, { signal: job.signal });
      const draft = new Draft(base);
      const dump = await openDump(draft, { ...settings, image: picked });
      const { warnings } = await apply(await dump.image(), edit, job);
      base.job = {};
      images = await scan(draft, settings, job);
      drafts.push(draft);
      return warnings;
    },

    async undo(job) {
      images = await scan(drafts.at(-2) ?? original.source, settings, job);
      drafts.pop();
    },

    async save() {
      let blob = original.file;
      for (const draft of drafts) blob = await draft.toBlob(blob);
      return blob;
    },
  };
}
