import { crc32 } from '@ubi/media';
import { makeUbifs } from '../../write/index.ts';
import { inventoryOf, volumeIn } from './damage.ts';

export const [LEB, PAGE, LEBS] = [15360, 512, 24];

export const noise = (length, seed) =>
  Array.from({ length }, (_, at) =>
    String.fromCharCode(33 + ((Math.imul(at + seed, at * 7 + seed) >>> 5) % 90)),
  ).join('');

export const FILES = {
  'dir/inner': 'inner',
  file: noise(9000, 1),
  hard: noise(9000, 1),
  other: noise(5000, 2),
};

const ENTRIES = [
  {
    path: 'file',
    type: 'file',
    content: FILES.file,
    attributes: new Map([['user.note', Buffer.from('hi')]]),
  },
  { path: 'hard', type: 'hardLink', target: 'file' },
  { path: 'soft', type: 'symlink', target: 'file' },
  { path: 'other', type: 'file', content: FILES.other },
  { path: 'dir/inner', type: 'file', content: 'inner' },
];

/** A sound file system, and ways to damage it. */
export async function sample(entries = ENTRIES, options = {}) {
  const lebs = options.maxLebCount ?? LEBS;
  const bytes = Buffer.alloc(lebs * (options.lebSize ?? LEB), 0xff);
  const write = (position, data) => bytes.set(data, position);
  await makeUbifs(
    entries,
    { write },
    { pageSize: PAGE, lebSize: LEB, maxLebCount: lebs, compression: 'none', ...options },
  );
  const nodes = (await inventoryOf(bytes, LEB)).filter(() => true);
  const viewOf = ({ leb, offset, length }) => bytes.subarray(leb * LEB + offset, leb * LEB + offset + length);
  const entry = (name) =>
    nodes.find((node) => (node.type === 2 || node.type === 3) && `${viewOf(node).subarray(56, -1)}` === name);
  const numberOf = (name) => (name === '/' ? 1 : viewOf(entry(name)).readUInt32LE(40));
  const ofType = (type, name) =>
    nodes.filter((node) => node.type === type && (!name || node.inode === numberOf(name)));
  return {
    bytes,
    volume: volumeIn(bytes, LEB, PAGE),
    viewOf,
    entry,
    numberOf,
    ofType,
    inode: (name) => ofType(0, name)[0],
    lose: (...lebs) => lebs.forEach((leb) => bytes.fill(0xff, leb * LEB, (leb + 1) * LEB)),
    /** Zeroes a stretch of a node, past mending. */
    wreck: (node) => viewOf(node).fill(0, 4, 12),
    /** Sets a field of each node, and gives it a right CRC. */
    set(changed, at, value, size = 4) {
      for (const view of [changed].flat().map(viewOf)) {
        view.writeUIntLE(value, at, size);
        view.writeUInt32LE(crc32(view.subarray(8)), 4);
      }
    },
  };
}

/** The text of each regular file, by path. */
export async function textsOf(fs) {
  const texts = {};
  for await (const { path, stat, error } of fs.walk()) {
    if (error) throw error;
    if (stat.type === 'file') texts[path] = Buffer.from(await fs.readFile(stat)).toString('latin1');
  }
  return texts;
}
