// A tree in the form that `workload list` prints, so that ours can be compared with Linux's.
import { encodeName } from '@ubi/media';

export const TYPE_BITS = {
  fifo: 1,
  charDevice: 2,
  directory: 4,
  blockDevice: 6,
  file: 8,
  symlink: 10,
  socket: 12,
};
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const byPath = (a, b) => (a.path < b.path ? -1 : 1);

export function parseListing(text) {
  const lines = String(text).trim().split('\n');
  return lines.map((line) => JSON.parse(line)).sort(byPath);
}

export function fnv(bytes, imul = Math.imul) {
  let hash = 2166136261;
  for (let at = 0; at < bytes.length; at++) hash = imul(hash ^ bytes[at], 16777619);
  return (hash >>> 0).toString(16);
}

export async function listingOf(fs) {
  if (fs.damage[0]) throw fs.damage[0];
  const lines = [];
  for await (const visit of fs.walk()) {
    if (visit.state === 'lost') throw visit.error;
    // By path, so that lookups are compared too.
    const stat = await fs.lstat(visit.path);
    const { inode, uid, gid, links, size, type, device } = stat;
    const time = (name) => [stat[name].seconds, stat[name].nanoseconds];
    const attributes = [...(await fs.attributes(stat))];
    lines.push({
      path: hex(encodeName(visit.path)),
      ...{ inode, uid, gid, links, size, mode: (TYPE_BITS[type] << 12) | stat.mode },
      ...{ atime: time('atime'), mtime: time('mtime'), ctime: time('ctime') },
      device: [device?.major ?? 0, device?.minor ?? 0],
      content: type === 'file' ? fnv(await fs.readFile(stat)) : hex(encodeName(stat.target ?? '')),
      attributes: Object.fromEntries(attributes.map(([name, value]) => [hex(encodeName(name)), hex(value)])),
    });
  }
  return lines.sort(byPath);
}
