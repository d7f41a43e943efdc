import { decodeName, printableName, UbiError } from '@ubi/media';
import type { FileSystem } from '../file-system.ts';
import { orMissing } from './missing.ts';

/** One more is -1, which means "no change". */
const MAX_ID = 2 ** 32 - 2;
const MAX_TABLE_BYTES = 16 << 20;

const badOwner = (message: string) => new UbiError('EINVAL', 'bad-owner', message);

async function findId(fs: FileSystem, table: string, text: string): Promise<number | undefined> {
  if (text === '') return undefined;
  let id = text;
  if (!/^\d+$/.test(text)) {
    const bytes = (await orMissing(fs.readFile(table, { length: MAX_TABLE_BYTES }))) ?? new Uint8Array(0);
    const rows = decodeName(bytes).split('\n');
    id = rows.map((row) => row.split(':')).find(([name]) => name === text)?.[2] ?? '';
    if (!/^\d+$/.test(id))
      throw badOwner(`The image's ${table} has no "${printableName(text)}". Give a number.`);
  }
  if (Number(id) > MAX_ID) throw badOwner(`An id goes up to ${MAX_ID}, not ${id}.`);
  return Number(id);
}

/** Takes `USER:GROUP`, `USER` or `:GROUP`. Names are those of the image's own /etc/passwd and /etc/group. */
export async function findOwner(fs: FileSystem, text: string): Promise<{ uid?: number; gid?: number }> {
  const [, user = '', group = ''] = /^([^:]*)(?::([^:]+))?$/.exec(text) ?? [];
  if (!user && !group)
    throw badOwner(`"${printableName(text)}" is no owner. Give one such as 0:0, 1000 or :50.`);
  return { uid: await findId(fs, '/etc/passwd', user), gid: await findId(fs, '/etc/group', group) };
}
