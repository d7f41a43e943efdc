// Which files of a volume cannot be read, and at what place in it each of them fails.
import { UbiError } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';
import { openFileSystem, type VolumeSource } from '../contents.ts';
import type { FileSystem } from '../file-system.ts';

export interface LostFile {
  readonly path: string;
  readonly place: { readonly leb: number; readonly offset: number; readonly length: number };
}

const BLOCK_BYTES = 4096;
const MAX_FAULTS_IN_A_FILE = 256;

function placeOf(error: unknown): LostFile['place'] | undefined {
  if (!(error instanceof UbiError)) throw error;
  return (error as Partial<LostFile>).place;
}

async function* faultsIn(fs: FileSystem, file: Stat): AsyncGenerator<unknown> {
  const into = new Uint8Array(BLOCK_BYTES);
  for (let start = 0, faults = 0; start < file.size && faults < MAX_FAULTS_IN_A_FILE; faults++) {
    try {
      for await (const { offset, bytes } of fs.extents(file, { offset: start, into }))
        start = offset + bytes.length;
      return;
    } catch (error) {
      yield error;
      start += BLOCK_BYTES;
    }
  }
}

/** Reads every file. A volume that holds no file system has none to lose, and one that does not open loses its root. */
export async function findLostFiles(volume: VolumeSource): Promise<LostFile[]> {
  const lost: LostFile[] = [];
  const note = (path: string, error: unknown) => {
    const place = placeOf(error);
    if (place) lost.push({ path, place });
  };
  try {
    const { fs } = await openFileSystem(volume);
    for await (const visit of fs.walk()) {
      if (visit.state === 'lost') note(visit.path, visit.error);
      else if (visit.stat.type === 'file')
        for await (const error of faultsIn(fs, visit.stat)) note(visit.path, error);
    }
  } catch (error) {
    note('', error);
  }
  return lost;
}
