import { asBytes, UbiError } from '@ubi/media';
import { checkRange, type Geometry, type Mtd } from '@ubi/mtd';
import type { Volume } from './volume.ts';

/** An open volume as flash with no bad blocks and no wear to mind, like Linux's gluebi. */
export function volumeAsMtd(volume: Volume): Mtd {
  const { lebSize, pageSize, mode } = volume;
  const isStatic = volume.info().type === 'static';
  // Not 'nor', whose headers UBI would overwrite in place.
  const geometry: Geometry = { kind: 'nand', blockSize: lebSize, blockCount: volume.lebCount, pageSize };
  return {
    geometry,
    readOnly: isStatic || mode === 'readOnly' || mode === 'metaOnly',
    async read(block, offset, into) {
      into = asBytes(into);
      checkRange(geometry, block, offset, into.length);
      const left = isStatic ? volume.info().size - block * lebSize - offset : into.length;
      const length = Math.max(0, Math.min(into.length, left));
      into.fill(0xff, length);
      try {
        if (length) await volume.readLeb(block, { offset, length, into });
        return 'clean';
      } catch (error) {
        if (error instanceof UbiError && error.code === 'EBADMSG') return 'uncorrectable';
        throw error;
      }
    },
    write: (block, offset, data) => volume.writeLeb(block, data, { offset }),
    erase: (block) => volume.eraseLeb(block),
  };
}
