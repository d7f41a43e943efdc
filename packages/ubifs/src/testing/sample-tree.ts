import { makeUbifs } from '../write/index.ts';

/** Bytes that no compressor shrinks. */
export function noise(length, seed = 1) {
  const bytes = new Uint8Array(length);
  for (let at = 0, state = seed * 7919 + 1; at < length; at++) {
    state ^= state << 13;
    state ^= state >>> 17;
    bytes[at] = state ^= state << 5;
  }
  return bytes;
}

export const text = (string) => new TextEncoder().encode(string);
export const at = (seconds, nanoseconds = 0) => ({ seconds, nanoseconds });

/** One of everything. */
export const sampleTree = () => [
  { path: '', type: 'directory', mode: 0o751, attributes: new Map([['user.root', text('top')]]) },
  { path: 'bin/tool', type: 'file', mode: 0o4755, content: noise(20000), mtime: at(1e9, 5) },
  { path: 'bin/twin', type: 'hardLink', target: '/bin/tool' },
  { path: 'etc/text', type: 'file', uid: 5, gid: 70000, content: 'all work and no play\n'.repeat(900) },
  {
    path: 'etc/empty',
    type: 'file',
    attributes: new Map([
      ['user.b', text('')],
      ['security.a', noise(4096)],
    ]),
  },
  { path: 'etc/link', type: 'symlink', target: '../bin/tool' },
  { path: 'etc/caf\udce9', type: 'file', content: 'not UTF-8' },
  {
    path: 'sparse',
    type: 'file',
    size: 300000,
    content: [text('a'), { offset: 100000, bytes: noise(5000) }],
  },
  { path: 'dev/tty', type: 'charDevice', device: { major: 300, minor: 70000 } },
  { path: 'dev/sda', type: 'blockDevice', device: { major: 8, minor: 1 } },
  { path: 'dev/pipe', type: 'fifo' },
  { path: 'dev/socket', type: 'socket' },
  ...Array.from({ length: 60 }, (_, count) => ({
    path: `many/name${count}`,
    type: 'file',
    content: `${count}`,
  })),
];

export async function makeImage(entries, options) {
  const lebs = [];
  const write = (position, bytes) => void (lebs[position / bytes.length] = Buffer.from(bytes));
  const made = await makeUbifs(entries, { write }, options);
  return { ...made, image: Buffer.concat(lebs) };
}
