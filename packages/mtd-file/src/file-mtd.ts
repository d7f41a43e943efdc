import { counted, UbiError } from '@ubi/media';
import { checkGeometry, checkRange, isReadOnly, type Geometry, type Mtd } from '@ubi/mtd';
import { openFile, type ImageFile } from './image-file.ts';

export interface FileMtdOptions extends Omit<Geometry, 'kind' | 'blockCount'> {
  /** By default NAND, or with pages under 512 bytes NOR. */
  readonly kind?: Geometry['kind'];
  /** By default, as many as the file holds. */
  readonly blockCount?: number;
  /** Where in the file the first block lies. */
  readonly offset?: number;
  readonly readOnly?: boolean;
  /** Makes the file if there is none, and adds erased blocks up to `blockCount`. */
  readonly create?: boolean;
}

export interface FileMtd extends Mtd, AsyncDisposable {
  /** Syncs what was written, and lets go of the lock. */
  close(): Promise<void>;
}

function asFlash(path: string, file: ImageFile, options: FileMtdOptions): FileMtd {
  const { offset: start = 0, create, blockSize, pageSize, subPageSize, chipBlockCount } = options;
  const readOnly = isReadOnly(options);
  const geometry: Geometry = {
    blockSize,
    pageSize,
    ...(subPageSize !== undefined && { subPageSize }),
    ...(chipBlockCount !== undefined && { chipBlockCount }),
    kind: options.kind ?? (pageSize < 512 ? 'nor' : 'nand'),
    blockCount: options.blockCount ?? Math.floor((file.size - start) / blockSize),
  };
  const end = start + Math.max(geometry.blockCount, 1) * blockSize;
  const tooShort = () =>
    new UbiError(
      'EINVAL',
      'file-too-short',
      `${path} has ${counted(file.size, 'byte')}, and the flash needs ${end}.`,
    );
  if (geometry.blockCount < 1 && options.blockCount === undefined) throw tooShort();
  checkGeometry(geometry);
  if (file.size < end && !create) throw tooShort();
  const erased = new Uint8Array(readOnly ? 0 : blockSize).fill(0xff);
  while (file.size < end && !readOnly) file.write(file.size, erased.subarray(0, end - file.size));

  const locate = (block: number, offset: number, length: number) => {
    checkRange(geometry, block, offset, length);
    return start + block * blockSize + offset;
  };
  return {
    geometry,
    readOnly,
    read(block, offset, into) {
      file.read(locate(block, offset, into.length), into);
      return 'clean';
    },
    write: (block, offset, data) => file.write(locate(block, offset, data.length), data),
    erase: (block) => file.write(locate(block, 0, blockSize), erased),
    // A file has no bad blocks, but the chip that it goes to will: having these keeps the reserve.
    ...(geometry.kind === 'nand' && {
      isBad: (block: number) => (checkRange(geometry, block), false),
      markBad(block: number) {
        throw new UbiError('ENOTSUP', 'cannot-mark-bad', `A file cannot record that block ${block} is bad.`);
      },
    }),
    sync: () => file.sync(),
    close: () => file.close(),
    [Symbol.asyncDispose]: () => file.close(),
  };
}

/** A file of known geometry as flash. To open a dump whose geometry is unknown, see `@ubi/image`. */
export async function openFileMtd(path: string, options: FileMtdOptions): Promise<FileMtd> {
  const { offset = 0, create } = options;
  const readOnly = isReadOnly(options);
  if (!Number.isSafeInteger(offset) || offset < 0) {
    throw new UbiError(
      'EINVAL',
      'bad-geometry',
      `The offset must be a whole number from 0 up, not ${offset}.`,
    );
  }
  if (create && readOnly) throw new UbiError('EINVAL', 'read-only', 'A file cannot be created read-only.');
  if (create) checkGeometry({ kind: 'ram', blockCount: NaN, ...options });
  const file = await openFile(path, { write: !readOnly, create });
  try {
    return asFlash(path, file, options);
  } catch (error) {
    await file.close();
    throw error;
  }
}
