// Small file systems to edit, and what must hold of one after a cut.
import { createHash } from 'node:crypto';
import type { Device } from '@ubi/device';
import type { FileSystem } from '@ubi/dump';
import { editFiles, type FileEditOptions } from '@ubi/dump/files';
import type { Geometry } from '@ubi/mtd';
import type { KeyOptions } from '@ubi/ubifs';
import { makeUbifs, type Change, type NewEntry } from '@ubi/ubifs/write';
import { pick, seeded, someBytes, type Random } from '../random.ts';
import { makeRandomCalls } from './calls.ts';

/** As the lab's chips, so that Linux can mount what a cut leaves. UBIFS takes no smaller LEB. */
export const CHIPS = {
  'nand-512': { kind: 'nand', blockSize: 16384, blockCount: 64, pageSize: 512, subPageSize: 256 },
  'ram-16': { kind: 'nor', blockSize: 16384, blockCount: 64, pageSize: 1 },
} satisfies Record<string, Geometry>;

const MOST_LEBS = 50;
const SPARE_LEBS = 20;
export const NOW = 1_700_000_000;

export const AUTHENTICATED: KeyOptions = { authKey: new Uint8Array(32).fill(0xa5) };

const noise = (random: Random, length: number) => new Uint8Array(length).map(() => random(256));

/** Its settings vary, and with them the form of the space table and the depth of the index. */
export async function makeTree(
  random: Random,
  pageSize: number,
  lebSize: number,
  keys?: KeyOptions,
): Promise<Uint8Array> {
  const entries = Array.from({ length: 5 }, (_, n): NewEntry => {
    return { path: `${'ab'[n % 2]}/same${n}`, type: 'file', content: someBytes(random, random(5000)) };
  });
  const lebs: Uint8Array[] = [];
  const write = (position: number, bytes: Uint8Array) => void (lebs[position / lebSize] = bytes.slice());
  await makeUbifs(
    entries,
    { write },
    {
      ...{ pageSize, lebSize, journalBytes: 4 * lebSize, logLebs: 2 + random(3), fanout: 3 + random(6) },
      maxLebCount: pick(random, [200, 200, 20_000]),
      compression: pick(random, ['lzo', 'lzo', 'zlib', 'none'] as const),
      keyHash: pick(random, ['r5', 'test'] as const),
      spaceFixup: random(3) === 0,
      ...keys,
    },
  );
  return Buffer.concat(lebs);
}

export async function addTree(device: Device, random: Random, keys?: KeyOptions): Promise<void> {
  await device.createVolume({ name: 'fs', lebs: MOST_LEBS });
  const volume = await device.openVolume('fs', 'exclusive');
  const tree = await makeTree(random, volume.pageSize, volume.lebSize, keys);
  await volume.update(tree);
  await volume.close();
  // A larger space table needs a larger volume for the same room.
  await device.resizeVolume('fs', { lebs: Math.min(tree.length / volume.lebSize + SPARE_LEBS, MOST_LEBS) });
}

export interface FileEdit {
  readonly label: string;
  /** Does the same each time. */
  readonly change: Change<unknown>;
  readonly options: FileEditOptions;
}

/** Fills the volume and thins it out, so that later edits find their room in dirty LEBs. False if it is too small. */
export async function age(device: Device, random: Random, keys?: KeyOptions): Promise<boolean> {
  const names = Array.from({ length: 26 }, (_, n) => `/fill${n}`);
  const fill: Change<void> = async (fs) => {
    for (const name of names) await fs.writeFile(name, noise(random, 7000));
  };
  const thin: Change<void> = async (fs) => {
    for (const name of names) if (random(3)) await fs.rm(name);
  };
  try {
    for (const change of [fill, thin]) await editFiles(device, change, { now: NOW, force: true, ...keys });
    return true;
  } catch (error) {
    if (isNoRoom(error)) return false;
    throw error;
  }
}

export function randomEdit(seed: number): FileEdit {
  const kind = pick(seeded(seed), ['small', 'small', 'large', 'purging']);
  const change: Change<unknown> = async (fs) => {
    const random = seeded(seed + 1);
    for (const path of ['/marker', '/large']) await fs.rm(path, { force: true, recursive: true });
    // So that the new tree is never the old one.
    await fs.writeFile('/marker', `${seed}`);
    if (kind === 'large') await fs.writeFile('/large', noise(random, 60_000 + random(70_000)));
    await makeRandomCalls(fs, random, 12, 9000);
  };
  return {
    label: `in a ${kind} edit`,
    change,
    options: { now: NOW + (seed % 1000), purge: kind === 'purging' },
  };
}

/** A digest of every name, with all its metadata, attributes and content. Throws at any damage. */
export async function digestOf(fs: FileSystem): Promise<string> {
  if (fs.damage[0]) throw fs.damage[0];
  const hash = createHash('md5');
  for await (const visit of fs.walk()) {
    if (visit.state === 'lost') throw visit.error;
    hash.update(JSON.stringify(visit));
    for (const [name, value] of await fs.attributes(visit.stat)) hash.update(name).update(value);
    if (visit.stat.type === 'file') hash.update(await fs.readFile(visit.stat));
  }
  return hash.digest('hex');
}

export const isNoRoom = (error: unknown) => (error as { code?: string }).code === 'ENOSPC';
