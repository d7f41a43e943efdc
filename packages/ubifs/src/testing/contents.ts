import { openUbifs } from '../index.ts';

/** Each file's text by path, `/` for a folder, and under `lost` each loss as "path: reason". */
export async function contents(source, keys) {
  const fs = await openUbifs(source, keys);
  const found = {};
  const lost = fs.damage.map(({ reason }) => `: ${reason}`);
  for await (const { path, stat, error } of fs.walk()) {
    try {
      if (error) throw error;
      if (stat.type === 'file') found[path] = Buffer.from(await fs.readFile(stat)).toString('latin1');
      else if (path) found[path] = stat.type === 'directory' ? '/' : stat.type;
    } catch (error) {
      lost.push(`${path}: ${error.reason ?? error}`);
    }
  }
  return lost.length > 0 ? { ...found, lost } : found;
}
