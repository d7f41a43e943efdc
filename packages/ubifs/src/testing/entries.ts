// New entries in a form that can be compared: by path, with content as a hash and each hard link as its target.
import { createHash } from 'node:crypto';

const normal = (path) =>
  path
    .split('/')
    .filter((name) => name && name !== '.')
    .join('/');

async function hashOf({ size, content }) {
  const bytes = new Uint8Array(size);
  for await (const piece of content()) bytes.set(piece.bytes, piece.offset);
  return createHash('sha1').update(bytes).digest('hex');
}

export async function described(entries) {
  const all = new Map();
  for await (const { path, ...entry } of entries) all.set(normal(path), entry);
  const result = {};
  for (const [path, named] of all) {
    const entry = named.type === 'hardLink' ? all.get(normal(named.target)) : named;
    const attributes = [...(entry.attributes ?? [])].map(([name, value]) => [
      name,
      Buffer.from(value).toString('hex'),
    ]);
    const links = [...all.values()].filter(
      ({ type, target }) => type === 'hardLink' && all.get(normal(target)) === entry,
    );
    result[path] = {
      ...entry,
      links: links.length + 1,
      attributes: Object.fromEntries(attributes),
      ...(entry.type === 'file' && { content: await hashOf(entry) }),
    };
  }
  return result;
}
