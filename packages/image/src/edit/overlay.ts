import { programmedLength } from '@ubi/media';
import { isReadOnly, type Mtd } from '@ubi/mtd';

interface Changes {
  readonly erased: boolean;
  readonly writes: { offset: number; data: Uint8Array }[];
}

/** Flash that takes every write and erase, and passes none on: for trying an edit before making it. */
export function overlay(mtd: Mtd): Mtd {
  const changed = new Map<number, Changes>();
  return {
    geometry: mtd.geometry,
    readOnly: isReadOnly(mtd),
    async read(block, offset, into) {
      const changes = changed.get(block);
      if (changes?.erased) into.fill(0xff);
      const result = changes?.erased ? 'clean' : await mtd.read(block, offset, into);
      for (const write of changes?.writes ?? []) {
        const at = write.offset - offset;
        if (at < into.length)
          into.set(write.data.subarray(Math.max(-at, 0), into.length - at), Math.max(at, 0));
      }
      return result;
    },
    write(block, offset, data) {
      const changes = changed.get(block) ?? { erased: false, writes: [] };
      changes.writes.push({ offset, data: new Uint8Array(data.subarray(0, programmedLength(data))) });
      changed.set(block, changes);
    },
    erase: (block) => void changed.set(block, { erased: true, writes: [] }),
    ...(mtd.isBad && { isBad: (block: number) => mtd.isBad!(block), markBad() {} }),
  };
}
