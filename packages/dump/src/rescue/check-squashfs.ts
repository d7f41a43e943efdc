// SquashFS has no journal, and no accounts to compare. So it is checked by reading all of it.
import type { CopyOptions } from '@ubi/image';
import { counted, printableName, UbiError } from '@ubi/media';
import { openSquashfs, type LebSource, type Squashfs, type Stat } from '@ubi/squashfs';
import type { FileNote, UbifsReport } from '@ubi/ubifs/check';

/** Their streams end in a checksum. */
const CHECKSUMMED = ['gzip', 'xz'];

async function readAll(fs: Squashfs, lose: (path: string, error: unknown) => void, { signal }: CopyOptions) {
  const inodes = new Set<number>();
  async function read(stat: Stat) {
    inodes.add(stat.inode);
    await fs.attributes(stat);
    if (stat.type !== 'file') return;
    const pieces = fs.extents(stat)[Symbol.asyncIterator]();
    while (!(await pieces.next()).done) signal?.throwIfAborted();
  }
  for await (const visit of fs.walk()) {
    signal?.throwIfAborted();
    if (visit.state === 'lost') lose(visit.path, visit.error);
    else if (!inodes.has(visit.stat.inode))
      await read(visit.stat).catch((error: unknown) => lose(visit.path, error));
  }
  return inodes.size;
}

/** `what` names it in the verdict. Whether a kernel mounts it depends on how that was built, so it is left open. */
export async function checkSquashfs(
  source: LebSource,
  what: string,
  options: CopyOptions = {},
): Promise<UbifsReport & { readonly verdict: string }> {
  const lost: FileNote[] = [];
  function lose(path: string, error: unknown): undefined {
    if (!(error instanceof UbiError) || !['EUCLEAN', 'EINVAL'].includes(error.code)) throw error;
    lost.push({ path: `/${path}`, reason: error.reason, message: error.message });
  }
  const fs = await openSquashfs(source).catch((error: unknown) => lose('', error));
  const count = fs ? await readAll(fs, lose, options) : 0;
  const [first] = lost;
  const more = lost.length > 1 ? `, and ${lost.length - 1} more` : '';
  const unsummed =
    fs && CHECKSUMMED.includes(fs.superblock.compressor)
      ? 'blocks that are stored uncompressed'
      : 'its blocks';
  return {
    healthy: !first,
    mountsReadOnly: fs ? 'unsure' : 'no',
    mountsReadWrite: 'no',
    findings: first
      ? [
          {
            severity: 'damage',
            reason: 'bad-squashfs',
            message: `${printableName(first.path)}: ${first.message}${more}.`,
          },
        ]
      : [],
    lost,
    unchecked: fs ? [`It has no checksums for ${unsummed}, so a changed byte in them may pass.`] : [],
    verdict: first
      ? `${fs ? 'Not all' : 'None'} of ${what} can be read.`
      : `All of ${what} can be read: ${counted(count, 'file or folder', 'files and folders')}.`,
  };
}
