import { below, type Chip, type Entry, type Job, type Place } from './chip.ts';

export const MOST_MATCHES = 200;

export interface Match {
  readonly folder: Place;
  readonly entry: Entry;
}

/** The names that contain `text` in any case, nearest to `top` first. Links are not followed. */
export async function search(chip: Chip, top: Place, text: string, job: Job): Promise<Match[]> {
  const matches: Match[] = [];
  const folders = [top];
  // In a damaged tree, a folder may lie within itself.
  const seen = new Set<number>();
  for (const folder of folders) {
    job.signal?.throwIfAborted();
    for (const entry of (await chip.list(folder, { signal: job.signal })).entries) {
      const { name, stat } = entry;
      if (name.toLowerCase().includes(text.toLowerCase())) matches.push({ folder, entry });
      if (matches.length === MOST_MATCHES) return matches;
      if (stat?.type !== 'directory' || seen.has(stat.inode)) continue;
      seen.add(stat.inode);
      folders.push(below(folder, name));
    }
  }
  return matches;
}
