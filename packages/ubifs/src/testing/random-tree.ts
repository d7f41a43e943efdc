// A seeded tree of new entries, and the listing that Linux should give of it.
import { createHash } from 'node:crypto';
import { encodeName } from '@ubi/media';
import { fnv, TYPE_BITS } from './listing.ts';

/** `random(limit)` is a whole number below `limit`, and `random(list)` one of its items. */
export function seeded(seed) {
  let count = 0;
  return function random(from) {
    if (Array.isArray(from)) return from[random(from.length)];
    return createHash('md5').update(`${seed} ${count++}`).digest().readUIntLE(0, 6) % from;
  };
}

/** "same…" collide under the test hash. */
const NAMES = [
  'a',
  'same',
  'same-',
  'with space',
  'café',
  'raw\udcff\udcfe',
  'new\nline',
  '-',
  'x'.repeat(250),
];
const TYPES = ['file', 'file', 'file', 'file', 'directory', 'hardLink', ...Object.keys(TYPE_BITS)];
const hex = (bytes) => Buffer.from(typeof bytes === 'string' ? encodeName(bytes) : bytes).toString('hex');

function bytesOf(random, length) {
  const noise = createHash('shake128', { outputLength: length })
    .update(`${random(1e9)}`)
    .digest();
  const kind = random(['noise', 'zeros', 'erased', 'text', 'text', 'echo']);
  if (kind === 'zeros' || kind === 'erased') return noise.fill(kind === 'zeros' ? 0 : 0xff);
  if (kind === 'text')
    return noise.fill(Array.from(noise.subarray(0, 900), (byte) => `leb ${byte % 40}`).join(' ') || ' ');
  // Repeats from further back than the window that Linux gives zlib.
  return kind === 'echo' && length > 0
    ? noise.fill(Buffer.from(noise.subarray(0, 2100 + random(1900))))
    : noise;
}

function fileOf(random) {
  const content = [];
  let size = 0;
  for (let count = random(3); count > 0; count--) {
    const offset = size + random([0, 0, 0, 1, 4096, 70000]);
    content.push({
      offset,
      bytes: bytesOf(random, random([1, 127, 128, 4095, 4096, 4097, random(9000), random(60000)])),
    });
    size = offset + content.at(-1).bytes.length;
  }
  return { content, size: size + random([0, 0, 0, 5, 9000]) };
}

function entryOf(random, path, type) {
  const spaces = type === 'file' || type === 'directory' ? ['user', 'security'] : ['trusted', 'security'];
  const attributes = Array.from({ length: random([0, 0, 0, 1, 3]) }, (_, at) => [
    `${random(spaces)}.${random(NAMES.slice(0, -1))}${at}`,
    bytesOf(random, random([0, 7, 300, 4096])),
  ]);
  return {
    ...{ path, type, attributes: new Map(attributes) },
    mode: type === 'symlink' ? 0o777 : random(0o10000),
    uid: random([0, 1000, 4e9]),
    gid: random(70000),
    mtime: { seconds: random(2 ** 33) - 1000, nanoseconds: random([0, random(1e9)]) },
    ...(type === 'file' && fileOf(random)),
    ...(type === 'symlink' && { target: random([...NAMES, 'y'.repeat(4095)]) }),
    ...(type.endsWith('Device') && { device: { major: random(4096), minor: random(2 ** 20) } }),
  };
}

/** In no order. */
export function randomTree(random) {
  const entries = [entryOf(random, '', 'directory')];
  for (let count = random([0, 5, 40, 40, 150]); count > 0; count--) {
    const { path: folder } = random(
      entries.filter(({ type, path }) => type === 'directory' && path.length < 900),
    );
    const path = `${folder && `${folder}/`}${random(NAMES)}${count}`;
    const type = random(TYPES);
    const target = random(entries);
    if (type !== 'hardLink') entries.push(entryOf(random, path, type));
    else if (!['directory', 'hardLink'].includes(target.type))
      entries.push({ path, type, target: target.path });
  }
  return entries
    .map((entry) => [random(1e9), entry])
    .sort(([a], [b]) => a - b)
    .map(([, entry]) => entry);
}

function contentOf({ type, target = '', content, size }) {
  if (type !== 'file') return hex(target);
  const whole = new Uint8Array(size);
  for (const { offset, bytes } of content) whole.set(bytes, offset);
  return fnv(whole);
}

/** As `parseListing` gives it, less the inode numbers and the sizes of folders. */
export function expectedListing(entries) {
  const lines = entries.map((named) => {
    const entry = named.type === 'hardLink' ? entries.find(({ path }) => path === named.target) : named;
    const { path, type, uid, gid, device, mtime } = entry;
    const isInside = (other) => other.path !== '' && other.path.replace(/\/?[^/]*$/, '') === path;
    const links =
      type === 'directory'
        ? 2 + entries.filter((other) => other.type === 'directory' && isInside(other)).length
        : 1 + entries.filter((other) => other.type === 'hardLink' && other.target === path).length;
    const time = [mtime.seconds, mtime.nanoseconds];
    return {
      ...{ path: hex(named.path), uid, gid, links, atime: time, mtime: time, ctime: time },
      ...(type !== 'directory' && { size: entry.size ?? encodeName(entry.target ?? '').length }),
      mode: (TYPE_BITS[type] << 12) | entry.mode,
      device: [device?.major ?? 0, device?.minor ?? 0],
      content: contentOf(entry),
      attributes: Object.fromEntries([...entry.attributes].map(([name, value]) => [hex(name), hex(value)])),
    };
  });
  return lines.sort((a, b) => (a.path < b.path ? -1 : 1));
}
