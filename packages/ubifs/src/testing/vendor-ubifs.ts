import { sample } from '../rescue/testing/sample.ts';

export const VENDOR_TEXT = Buffer.from('vendor '.repeat(600)).subarray(0, 4096);
/** `VENDOR_TEXT`, as `xz --check=crc32 --lzma2=dict=4KiB` packs it. */
const XZ = Buffer.from(
  'fd377a585a0000016922de360200210100000000372797d6e00fff00215d003b194a20f2df4bf08b24fbd62cc83b8ec0f38825fcc198af4dd9344f1c2a92920a000000003f1b0dd30001398020000000149df4f13e300d8b020000000001595a',
  'hex',
);
export const VENDOR_BLOCKS = { xz: XZ, opaque: XZ.map((byte) => byte ^ 0x5a) };

/** Files `a` and `b` hold `VENDOR_TEXT`, marked as zstd but stored as `stored`. `plain` is too short to be compressed. */
export async function vendorUbifs(stored) {
  function compress(batch) {
    for (const [at, length] of batch.lengths.entries()) {
      if (length < 4096) continue;
      batch.bytes.set(stored, at * 4096);
      [batch.lengths[at], batch.methods[at]] = [stored.length, 3];
    }
    return batch;
  }
  const file = (path, content) => ({ path, type: 'file', content });
  const entries = [file('a', VENDOR_TEXT), file('b', VENDOR_TEXT), file('plain', 'text')];
  return (await sample(entries, { compression: 'zstd', compressor: { compress } })).bytes;
}
