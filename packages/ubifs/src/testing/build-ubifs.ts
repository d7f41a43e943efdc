// Writes small UBIFS images node by node, so that a test can say just what is on flash, lies included.
// They lack the LEB properties, which only a writer needs.
import { crc32, encodeName } from '@ubi/media';
import { hashName } from '../format/key.ts';

export const LEB = 15360;
export const PAGE = 512;
export const MODE = {
  file: 0o100644,
  directory: 0o40755,
  symlink: 0o120777,
  charDevice: 0o20600,
  fifo: 0o10644,
};
const ENTRY_TYPES = { file: 0, directory: 1, symlink: 2, charDevice: 4, fifo: 5 };
const FIRST_MAIN = 8;

/** Recomputes the CRC of the node at `at`. */
export function seal(bytes, at = 0) {
  bytes.writeUInt32LE(crc32(bytes.subarray(at + 8, at + bytes.readUInt32LE(at + 16))), at + 4);
  return bytes;
}

let sequence = 0;

/** `words` maps offsets to 32-bit values. */
export function node(type, length, words, tail = new Uint8Array(0)) {
  const bytes = Buffer.alloc(length + tail.length);
  const all = { 0: 0x06101831, 8: ++sequence, 16: bytes.length, 20: type, ...words };
  for (const [at, value] of Object.entries(all)) bytes.writeUInt32LE(value >>> 0, Number(at));
  bytes.set(tail, length);
  return seal(bytes);
}

const long = (at, value) => ({ [at]: value % 2 ** 32, [at + 4]: Math.floor(value / 2 ** 32) });

export function inode(number, type, options = {}) {
  const { size = 0, links = 1, mode = MODE[type], flags = 0, uid = 0, mtime = 1000, data = '' } = options;
  const inline = Buffer.from(data);
  const words = { 24: number, ...long(48, size), 72: mtime, 92: links, 96: uid, 104: mode, 108: flags };
  return node(0, 160, { ...words, 112: inline.length }, inline);
}

export function block(number, index, content, { compressor = 0, size = content.length } = {}) {
  return node(1, 48, { 24: number, 28: (1 << 29) | index, 40: size, 44: compressor }, Buffer.from(content));
}

export function entry(parent, name, number, type = 'file', nodeType = 2) {
  const raw = encodeName(name);
  const words = { 24: parent, 28: (nodeType << 29) | hashName('test', raw), 40: number };
  return node(
    nodeType,
    56,
    { ...words, 48: (ENTRY_TYPES[type] << 8) | (raw.length << 16) },
    Buffer.from([...raw, 0]),
  );
}

export const truncation = (number, from, to) => node(4, 56, { 24: number, 40: from, 48: to });

/** Marks nodes as standing or falling together. */
export const group = (...nodes) =>
  nodes.map((bytes, index) => seal(bytes.fill(index < nodes.length - 1 ? 1 : 2, 21, 22)));

export const file = (parent, name, number, content, options = {}) => [
  entry(parent, name, number),
  inode(number, 'file', { size: content.length, ...options }),
  ...Array.from({ length: Math.ceil(content.length / 4096) }, (_, index) =>
    block(number, index, content.slice(index * 4096, (index + 1) * 4096)),
  ),
];
export const folder = (parent, name, number, options = {}) => [
  entry(parent, name, number, 'directory'),
  inode(number, 'directory', options),
];
export const symlink = (parent, name, number, target) => [
  entry(parent, name, number, 'symlink'),
  inode(number, 'symlink', { size: target.length, data: target }),
];
export const attribute = (host, name, number, data) => [
  entry(host, name, number, 'file', 3),
  inode(number, 'file', { flags: 0x20, data }),
];

/**
 * An image whose index holds a root folder and `committed`. Each of `buds` is `{ head, nodes }`. `at(node)`
 * is a node's offset in the image; `index` lists the index nodes, leaves first and the root last.
 */
export function buildUbifs(committed, { buds = [], fanout = 4, hashBytes = 0 } = {}) {
  const offsets = new Map();
  let end = FIRST_MAIN * LEB;
  const nextLeb = () => (end = Math.ceil(end / LEB) * LEB);
  function append(bytes) {
    if ((end % LEB) + bytes.length > LEB) nextLeb();
    offsets.set(bytes, end);
    const place = [Math.floor(end / LEB), end % LEB, bytes.length];
    end += Math.ceil(bytes.length / 8) * 8;
    return place;
  }

  let level = [inode(1, 'directory'), ...committed.flat(Infinity)]
    .map((bytes) => [...append(bytes), bytes.readUInt32LE(24), bytes.readUInt32LE(28)])
    .sort((a, b) => a[3] - b[3] || a[4] - b[4]);
  nextLeb();
  const index = [];
  for (let height = 0; height === 0 || level.length > 1; height++) {
    level = Array.from({ length: Math.ceil(level.length / fanout) }, (_, at) => {
      const branches = level.slice(at * fanout, (at + 1) * fanout);
      const words = Uint32Array.from(
        branches.flatMap((branch) => [...branch, ...Array(hashBytes / 4).fill(7)]),
      );
      index.push(node(9, 28, { 24: branches.length | (height << 16) }, new Uint8Array(words.buffer)));
      return [...append(index.at(-1)), ...branches[0].slice(3)];
    });
  }

  offsets.set(node(10, 32, {}), 3 * LEB);
  const log = buds.map(({ head = 1, nodes }, at) => {
    const reference = node(8, 64, { 24: nextLeb() / LEB, 32: head });
    offsets.set(reference, 3 * LEB + 32 + 64 * at);
    for (const bytes of nodes.flat(Infinity)) append(bytes);
    return reference;
  });
  const lebCount = nextLeb() / LEB;
  const geometry = { 32: PAGE, 36: LEB, 40: lebCount, 44: 1000, 56: 2, 60: 2, 64: 1, 72: fanout };
  offsets.set(node(6, 4096, { 24: 1 << 16, 28: hashBytes ? 0x20 : 0, ...geometry, 80: 4 }), 0);
  const [leb, offset, length] = level[0];
  for (const copy of [1, 2])
    offsets.set(node(7, 512, { 44: 3, 48: leb, 52: offset, 56: length }), copy * LEB);

  const image = Buffer.alloc(lebCount * LEB, 0xff);
  for (const [bytes, at] of offsets) image.set(bytes, at);
  return { image, index, log, at: (bytes) => offsets.get(bytes) };
}
