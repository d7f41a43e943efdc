import { Draft } from '@ubi/image';
import { makeImage, sampleTree } from '../../../ubifs/src/testing/sample-tree.ts';
import { openDump } from '../dump.ts';
import { editFiles } from '../files/index.ts';
import { LEB } from './dumps.ts';

export { noise, sampleTree, text } from '../../../ubifs/src/testing/sample-tree.ts';

/** A bare UBIFS that suits `imageWith` and `deviceWith`. */
export async function ubifsOf(entries = sampleTree(), options = {}) {
  const format = { pageSize: 512, lebSize: LEB, maxLebCount: 200, journalBytes: 4 * LEB, ...options };
  return (await makeImage(entries, format)).image;
}

/** A store that is no Draft, as a file is not. */
export function storeOf(initial) {
  let bytes = Buffer.from(initial);
  return {
    get size() {
      return bytes.length;
    },
    bytes: () => bytes,
    read: (position, into) => into.set(bytes.subarray(position, position + into.length)),
    write(position, data) {
      const more = position + data.length - bytes.length;
      if (more > 0) bytes = Buffer.concat([bytes, Buffer.alloc(more)]);
      bytes.set(data, position);
    },
    resize: (size) => void (bytes = bytes.subarray(0, size)),
  };
}

export const filesOf = async (input, options) => (await openDump(input)).fileSystem(options);
export const textOf = async (fs, path) => new TextDecoder().decode(await fs.readFile(path));

/** What `change` returns on a bare UBIFS of `entries`, and the file system before and after. */
export async function tryOn(entries, change) {
  const image = await ubifsOf(entries);
  const draft = new Draft(image);
  const { result, changed } = await editFiles(draft, change);
  return { result, changed, before: await filesOf(image), after: await filesOf(draft) };
}

/** A host's folder from paths. A value is a file's text, or `{ text, mode, target, type, identity, uid, gid }`. */
export function folderOf(files) {
  const all = new Map();
  for (const [path, value] of Object.entries(files)) {
    for (const { index } of path.matchAll(/\//g))
      if (!all.has(path.slice(0, index))) all.set(path.slice(0, index), { type: 'directory', mode: 0o755 });
    const entry = typeof value === 'string' ? { text: value } : value;
    const type = entry.type ?? (entry.target ? 'symlink' : 'file');
    all.set(path, {
      type,
      mode: type === 'directory' ? 0o755 : 0o644,
      size: entry.text?.length ?? 0,
      ...entry,
    });
  }
  function open(path) {
    if (all.get(path)?.mode === 0) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return all.get(path);
  }
  return {
    list: (folder) => (
      open(folder),
      [...all]
        .filter(([path]) => path.slice(0, Math.max(path.lastIndexOf('/'), 0)) === folder)
        .map(([path, entry]) => ({ ...entry, name: path.slice(path.lastIndexOf('/') + 1) }))
    ),
    *read(path) {
      yield { offset: 0, bytes: new TextEncoder().encode(open(path).text) };
    },
  };
}
