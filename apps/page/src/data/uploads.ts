import type { Upload } from './chip.ts';

export const uploadsOf = (files: Iterable<File>): Upload[] =>
  Array.from(files, (data) => ({ path: (data.webkitRelativePath || data.name).split('/'), data }));

async function* walk(entry: FileSystemEntry, above: readonly string[]): AsyncGenerator<Upload> {
  const path = [...above, entry.name];
  if (entry.isFile) {
    yield {
      path,
      data: await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle)),
    };
    return;
  }
  yield { path };
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
  for (let batch = await next(); batch.length > 0; batch = await next())
    for (const child of batch) yield* walk(child, path);
}

/** The files and folders of a drop. It must be called during the event, after which the browser takes them away. */
export async function droppedUploads({ items }: DataTransfer): Promise<Upload[]> {
  const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const uploads: Upload[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) for await (const upload of walk(entry, [])) uploads.push(upload);
    else if (file) uploads.push(...uploadsOf([file]));
  }
  return uploads;
}
