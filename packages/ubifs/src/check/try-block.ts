import { isLoss } from '../damage.ts';
import { DataField } from '../format/data.ts';
import { BLOCK_BYTES, DATA_HEADER_BYTES } from '../format/node.ts';
import { COMPRESSORS } from '../format/superblock.ts';
import { decompress, isXz } from '../read/compression.ts';

const output = /* @__PURE__ */ new Uint8Array(BLOCK_BYTES);

export const isEncryptedBlock = (node: Uint8Array): boolean => DataField.plainBytes.read(node) !== 0;

/**
 * The compressor that unpacks a data node, or -1. An encrypted one is taken at its word.
 * For a block of a vendor's XZ, the answer is a promise.
 */
export function tryBlock(node: Uint8Array): number | Promise<number> {
  const [named, size] = [DataField.compressor.read(node), DataField.size.read(node)];
  if (isEncryptedBlock(node) || size === 0 || size > BLOCK_BYTES) return named;
  const stored = node.subarray(DATA_HEADER_BYTES);
  if (isXz(named, stored)) {
    return decompress(named, stored, new Uint8Array(size))!.then(
      () => named,
      (error: unknown) => (isLoss(error) ? -1 : Promise.reject(error as Error)),
    );
  }
  function unpacksBy(compressor: number): boolean {
    if (isXz(compressor, stored)) return false;
    try {
      void decompress(compressor, stored, output.subarray(0, size));
      return true;
    } catch (error) {
      if (!isLoss(error)) throw error;
      return false;
    }
  }
  return unpacksBy(named) ? named : COMPRESSORS.findIndex((_, other) => other !== named && unpacksBy(other));
}
