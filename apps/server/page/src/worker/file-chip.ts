import {
  createVolume,
  Draft,
  openImage,
  openImages,
  removeVolume,
  renameVolumes,
  resizeVolume,
  updateVolume,
  type EditResult,
  type UbiImage,
} from '@ubi/image';
import type { Edit, FileChip, Job } from '../data/chip.ts';
import { fileSource } from './file-source.ts';
import { reader } from './reader.ts';

const HAS_SPARE =
  'This dump has spare bytes, whose ECC an edit would leave stale. Strip them with "ubi convert", and edit the result.';

async function apply(open: () => Promise<UbiImage>, edit: Edit, job: Job): Promise<EditResult> {
  const image = await open();
  switch (edit.type) {
    case 'add': {
      const { name, lebs, volumeType: type, data } = edit;
      const created = await createVolume(image, { name, lebs, type });
      return data ? updateVolume(await open(), name, data, job) : created;
    }
    case 'replace':
      return updateVolume(image, edit.volumeId, edit.data, job);
    case 'resize':
      return resizeVolume(image, edit.volumeId, { lebs: edit.lebs, force: edit.force });
    case 'rename':
      return renameVolumes(image, [{ from: edit.volumeId, to: edit.name }]);
    case 'remove':
      return removeVolume(image, edit.volumeId);
  }
}

async function scan(file: Blob, job: Job): Promise<UbiImage[]> {
  const source = fileSource(file, job);
  const images = await openImages(source);
  source.job = {};
  return images;
}

/**
 * Each edit makes a new Blob out of slices of the last and the changed bytes. So one that fails or is
 * cancelled leaves nothing behind, and to undo one is to drop its Blob.
 */
export function fileChip(): FileChip {
  const versions: Blob[] = [];
  let images: UbiImage[] = [];
  let picked = 0;

  function readOnlyReason(): string | undefined {
    const { spare, unreadable } = images[picked]!.info();
    return spare ? HAS_SPARE : unreadable && 'Its volume table cannot be read.';
  }

  return {
    ...reader(() => images[picked]!, readOnlyReason),

    async open(file, job) {
      images = await scan(file, job);
      versions.push(file);
      return images.map((image) => image.info().offset);
    },

    async pick(image) {
      picked = image;
    },

    async edit(edit, job) {
      const base = versions.at(-1)!;
      const source = fileSource(base);
      const draft = new Draft(source);
      async function open(): Promise<UbiImage> {
        source.job = job;
        const image = await openImage(draft, { image: picked });
        source.job = { signal: job.signal };
        return image;
      }
      const { warnings } = await apply(open, edit, job);
      const edited = await draft.toBlob(base);
      images = await scan(edited, job);
      versions.push(edited);
      return warnings;
    },

    async undo(job) {
      images = await scan(versions.at(-2)!, job);
      versions.pop();
    },

    save: async () => versions.at(-1)!,
  };
}
