// The page's edits as calls of @ubi/dump, and in words.
import { editVolumes, type DumpImage } from '@ubi/dump';
import {
  changeMode,
  changeOwner,
  findOwner,
  move,
  parseMode,
  putFile,
  type UbifsEditor,
} from '@ubi/dump/files';
import { counted, printableName, UbiError, warningsOf, type Warned, type Warning } from '@ubi/media';
import { below, pathOf, type FileEdit, type Job, type VolumeEdit } from '../data/chip.ts';

const PIECE_BYTES = 2 ** 20;

export async function editVolume(image: DumpImage, edit: VolumeEdit, job: Job): Promise<Warned> {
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

async function* piecesOf(data: Blob, { signal }: Job) {
  for (let at = 0; at < data.size; at += PIECE_BYTES) {
    signal?.throwIfAborted();
    yield new Uint8Array(await data.slice(at, at + PIECE_BYTES).arrayBuffer());
  }
}

/** A form that asks for a new name must not cost the file that has it. */
async function refuseTaken(fs: UbifsEditor, path: string): Promise<void> {
  if (await fs.lstat(path).catch(() => undefined))
    throw new UbiError('EEXIST', 'exists', `${printableName(path)} exists already.`);
}

export async function editFile(fs: UbifsEditor, edit: FileEdit, job: Job): Promise<Warning[]> {
  const path = pathOf(edit.place);
  const warnings: Warning[] = [];
  const put = async (at: string, data: Blob) =>
    warnings.push(...warningsOf(await putFile(fs, { content: piecesOf(data, job), size: data.size }, at)));
  switch (edit.type) {
    case 'create':
    case 'write':
      if (edit.type === 'create') await refuseTaken(fs, path);
      await put(path, edit.data);
      break;
    case 'upload':
      for (const [done, { path: names, data }] of edit.uploads.entries()) {
        job.onProgress?.(done, edit.uploads.length);
        await fs.mkdir(pathOf(below(edit.place, ...(data ? names.slice(0, -1) : names))), {
          recursive: true,
        });
        if (data) await put(pathOf(below(edit.place, ...names)), data);
      }
      break;
    case 'mkdir':
      await fs.mkdir(path);
      break;
    case 'link':
      await fs.symlink(edit.target, path);
      break;
    case 'move':
      await refuseTaken(fs, edit.to);
      await move(fs, path, edit.to);
      break;
    case 'access':
      if (edit.owner !== undefined) await changeOwner(fs, path, await findOwner(fs, edit.owner), edit);
      if (edit.mode !== undefined) await changeMode(fs, path, parseMode(edit.mode), edit);
      break;
    case 'delete':
      await fs.rm(path, { recursive: true });
  }
  return warnings;
}

export function describeFileEdit(edit: FileEdit): string {
  const path = printableName(pathOf(edit.place));
  switch (edit.type) {
    case 'write':
      return `Edited ${path}`;
    case 'create':
      return `Made the file ${path}`;
    case 'upload': {
      const [first, ...more] = edit.uploads;
      if (more.length === 0) return `Uploaded ${printableName(pathOf(below(edit.place, ...first!.path)))}`;
      return `Uploaded ${counted(edit.uploads.filter(({ data }) => data).length, 'file')} to ${path}`;
    }
    case 'mkdir':
      return `Made the folder ${path}`;
    case 'link':
      return `Made the link ${path} → ${printableName(edit.target)}`;
    case 'move':
      return `Renamed ${path} to ${printableName(edit.to)}`;
    case 'access': {
      const parts = [edit.mode && `mode ${edit.mode}`, edit.owner && `owner ${edit.owner}`];
      return `Gave ${path}${edit.recursive ? ' and all in it' : ''} ${parts.filter(Boolean).join(' and ')}`;
    }
    case 'delete':
      return `Deleted ${path}`;
  }
}

/** `image` is as it was before the edit. */
export function describeVolumeEdit(edit: VolumeEdit, image: DumpImage): string {
  const quoted = (name: string) => `"${printableName(name)}"`;
  if (edit.type === 'add') return `Added the volume ${quoted(edit.name)}`;
  const volume = `the volume ${quoted(image.ubi.volume(edit.volumeId).info().name)}`;
  if (edit.type === 'resize') return `Resized ${volume} to ${counted(edit.lebs, 'LEB')}`;
  if (edit.type === 'rename') return `Renamed ${volume} to ${quoted(edit.name)}`;
  return edit.type === 'remove' ? `Removed ${volume}` : `Replaced the content of ${volume}`;
}
