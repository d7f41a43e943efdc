import type { Stat } from '@ubi/ubifs';
import type { FileSystem } from './file-system.ts';

export interface Listing {
  /** Each has a `stat`, or an `error` that says why not. */
  readonly entries: readonly { readonly name: string; readonly stat?: Stat; readonly error?: string }[];
  /** Why entries may be missing or out of date. */
  readonly damage: readonly string[];
  /** Set if that is for lack of a key. */
  readonly needsKey?: boolean;
  /** The `offset` at which to go on, if there are more. */
  readonly next?: number;
}

/** Up to `limit` entries of one folder, damaged or not, as plain data. */
export async function listFolder(
  fs: FileSystem,
  folder: string | Stat,
  { offset = 0, limit = Infinity }: { readonly offset?: number; readonly limit?: number } = {},
): Promise<Listing> {
  const entries: Listing['entries'][number][] = [];
  const damage = fs.damage.map(({ message }) => message);
  let seen = 0;
  for await (const visit of fs.walk(folder, { depth: 1 })) {
    if (visit.path === '') {
      if (visit.state === 'lost') damage.push(visit.error.message);
      if (visit.state === 'lost' && visit.error.reason === 'encrypted')
        return { entries, damage, needsKey: true };
    } else if (entries.length === limit) {
      return { entries, damage, next: seen };
    } else if (seen++ >= offset) {
      const what = visit.state === 'lost' ? { error: visit.error.message } : { stat: visit.stat };
      entries.push({ name: visit.path, ...what });
    }
  }
  return { entries, damage };
}
