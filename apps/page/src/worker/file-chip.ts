import {
  checkDump,
  findEditRefusal,
  openDump,
  refreshRaw,
  SeveralMembers,
  unwrap,
  unwrappedName,
} from '@ubi/dump';
import type { Dump, DumpImage } from '@ubi/dump';
import { editFiles } from '@ubi/dump/files';
import { blobSource, Draft, type ByteSource } from '@ubi/image';
import { printableName, UbiError, warningsOf, type Warning } from '@ubi/media';
import type { Edit, FileChip, Job, Settings } from '../data/chip.ts';
import { blobScratch } from './blob-scratch.ts';
import { collector } from './collector.ts';
import { describeFileEdit, describeVolumeEdit, editFile, editVolume } from './edits.ts';
import { queue } from './queue.ts';
import { reader, type Snapshot } from './reader.ts';
import { Trees } from './trees.ts';

const COPY_BYTES = 2 ** 20;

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

/** None for a bare file system, even a damaged one. */
async function imagesOf(dump: Dump): Promise<DumpImage[]> {
  try {
    return (await dump.isBare()) ? [] : await dump.images();
  } catch (error) {
    if (error instanceof UbiError && (await checkDump(dump).catch(() => undefined))?.bare) return [];
    throw error;
  }
}

type Scanned = Snapshot & { readonly readOnlyReason?: string };

/** One for each image. */
async function scan(source: ByteSource, settings: Settings, job: Job): Promise<Scanned[]> {
  const watched = watch(source, job);
  // Over a draft, since what cannot be written would refuse every edit for that reason alone.
  const draft = new Draft(watched);
  const whole = await openDump(draft, settings);
  const images = await imagesOf(whole);
  const scanned: Scanned[] = images.length > 0 ? [] : [{ dump: whole, trees: new Trees(whole, undefined) }];
  for (const image of images) {
    const dump = images.length > 1 ? await openDump(draft, { ...settings, image: image.index }) : whole;
    const readOnlyReason = (await findEditRefusal(image))?.message;
    scanned.push({ dump, image, trees: new Trees(dump, image), readOnlyReason });
  }
  watched.job = {};
  return scanned;
}

async function copyOf(source: ByteSource, { signal, onProgress }: Job): Promise<Blob> {
  const [blob, buffer] = [collector(source.size), new Uint8Array(COPY_BYTES)];
  for (let at = 0; at < source.size; at += COPY_BYTES) {
    signal?.throwIfAborted();
    onProgress?.(at, source.size);
    const chunk = buffer.subarray(0, source.size - at);
    await source.read(at, chunk);
    blob.add(chunk);
  }
  return blob.finish();
}

/**
 * Each edit is a `Draft` of its own over the last. So one that fails or is cancelled leaves nothing behind,
 * and to undo one is to drop it. Whatever changes or saves that stack waits its turn; reads need not.
 */
export function fileChip(): FileChip {
  /** `file` is absent if `source` was unpacked from it. */
  let original: { file?: Blob; source: ByteSource };
  let changes: readonly { draft: Draft; words: string }[] = [];
  let scanned: Scanned[] = [];
  let [picked, revision] = [0, 0];
  let settings: Settings = {};
  /** The volume whose files the last step changed. */
  let justEdited: number | undefined;
  const inTurn = queue();

  const latest = (stack = changes) => stack.at(-1)?.draft ?? original.source;
  const targetOf = (volumeId: number) => (scanned[picked]!.image ? { image: picked, volume: volumeId } : {});

  /** Nothing is taken on unless the scan succeeds. */
  async function moveTo(stack: typeof changes, given: Settings, job: Job): Promise<void> {
    scanned = await scan(latest(stack), given, job);
    [changes, settings, justEdited] = [stack, given, undefined];
    revision++;
  }

  /** Gives no words if nothing changed. */
  async function apply(draft: Draft, edit: Edit, job: Job): Promise<{ words?: string; warnings: Warning[] }> {
    const before = scanned[picked]!.image;
    const inImage = scanned.length > 1 ? `, in image ${picked}` : '';
    if (!('place' in edit)) {
      const image = await (await openDump(draft, { ...settings, image: picked })).image();
      const warnings = warningsOf(await editVolume(image, edit, job));
      return { words: describeVolumeEdit(edit, before!) + inImage, warnings };
    }
    const { id } = edit.place;
    const edited = await editFiles(draft, (fs) => editFile(fs, edit, job), { ...settings, ...targetOf(id) });
    const inVolume = before ? ` in "${printableName(before.ubi.volume(id).info().name)}"` : '';
    const words = edited.changed ? describeFileEdit(edit) + inVolume + inImage : undefined;
    return { words, warnings: [...edited.result, ...warningsOf(edited)] };
  }

  return {
    ...reader(
      () => scanned[picked]!,
      () => ({
        readOnlyReason: scanned[picked]!.readOnlyReason,
        changes: changes.map(({ words }) => words),
        revision,
      }),
    ),

    async open(file, { member, ...given }, job) {
      let plainName: string;
      try {
        const { source, wrappings } = await unwrap(blobSource(file), {
          member,
          scratch: blobScratch(),
          ...job,
        });
        original = { file: wrappings.length > 0 ? undefined : file, source };
        plainName = unwrappedName(file.name, wrappings);
      } catch (error) {
        if (error instanceof SeveralMembers) return { state: 'choose', members: error.members };
        throw error;
      }
      await moveTo([], { ...given, image: undefined }, job);
      // Finding an unknown code takes seconds, and no edit changes it.
      settings = { ...settings, ecc: scanned[0]!.image?.raw?.codec.layout ?? given.ecc };
      return {
        state: 'open',
        offsets: scanned.flatMap(({ image }) => image?.ubi.info().offset ?? []),
        plainName,
      };
    },

    pick: (image) =>
      inTurn(async () => {
        [picked, justEdited] = [image, undefined];
        revision++;
      }),

    setKeys: ({ keys, authKey }, job) => inTurn(() => moveTo(changes, { ...settings, keys, authKey }, job)),

    async findFileRefusal(volumeId) {
      // The rehearsal reads the whole file system.
      if (justEdited === volumeId) return undefined;
      const options = { ...settings, ...targetOf(volumeId), dryRun: true };
      return editFiles(new Draft(latest()), () => {}, options).then(
        () => undefined,
        (error: unknown) => (error instanceof UbiError ? error.message : undefined),
      );
    },

    edit: (edit, job) =>
      inTurn(async () => {
        const base = watch(latest(), { signal: job.signal });
        const draft = new Draft(base);
        const { words, warnings } = await apply(draft, edit, job);
        base.job = {};
        if (words) await moveTo([...changes, { draft, words }], settings, job);
        if ('place' in edit) justEdited = edit.place.id;
        // Saving takes the flips out, or says why it cannot.
        return warnings.filter(({ reason }) => reason !== 'flips-remain').map(({ message }) => message);
      }),

    undo: (kept, job) => inTurn(() => moveTo(changes.slice(0, kept), settings, job)),

    save: (job) =>
      inTurn(async () => {
        const refreshed =
          scanned[0]!.image?.raw && (await refreshRaw(await openDump(latest(), settings), job));
        const { flips = 0, warnings = [], conversion } = refreshed ?? {};
        if (conversion) {
          const blob = collector(conversion.size);
          const late = await conversion.writeTo(blob.add, job);
          return { blob: blob.finish(), flips, warnings: [...warnings, ...late.warnings] };
        }
        let blob = original.file ?? (await copyOf(original.source, job));
        for (const { draft } of changes) blob = await draft.toBlob(blob);
        return { blob, flips, warnings };
      }),
  };
}
