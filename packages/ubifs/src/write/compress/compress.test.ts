import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { decompress } from '../../read/compression.ts';
import { compressBatch } from './in-thread.ts';
import { threadedCompressor } from './threads.node.ts';

const text = (seed, length) =>
  Buffer.from(Array.from({ length: 900 }, (_, at) => `${((at + seed) * at) % 977} lebs, `).join('')).subarray(
    0,
    length,
  );
const noise = createHash('shake128', { outputLength: 4096 }).digest();
const BLOCKS = [text(1, 4096), noise, Buffer.alloc(127, 'a'), Buffer.alloc(128, 'a'), text(2, 1000)];

function batchOf(compression, blocks = BLOCKS, favorPercent = 20) {
  const bytes = new Uint8Array(4096 * blocks.length);
  blocks.forEach((block, index) => bytes.set(block, index * 4096));
  const lengths = Uint16Array.from(blocks, ({ length }) => length);
  return { compression, favorPercent, bytes, lengths, methods: new Uint8Array(blocks.length) };
}
const storedIn = ({ bytes, lengths }) =>
  Array.from(lengths, (length, index) => bytes.subarray(index * 4096).subarray(0, length));
const hashOf = (batch) =>
  createHash('sha1')
    .update(Buffer.concat(storedIn(batch)))
    .digest('hex')
    .slice(0, 12);

// The hashes hold each codec to the same bytes on every host. A new version of one may change them, and every image.
test.each([
  ['lzo', 1, '092a81ad278e'],
  ['zlib', 2, 'd8f1e2383043'],
  ['zstd', 3, '36e1daf35901'],
])('%s packs all but noise and short blocks, always to the same bytes', async (compression, method, hash) => {
  const batch = await compressBatch(batchOf(compression));
  expect([...batch.methods]).toEqual([method, 0, 0, method, method]);
  storedIn(batch).forEach((stored, index) => {
    const output = new Uint8Array(BLOCKS[index].length);
    decompress(batch.methods[index], stored, output);
    expect(output).toEqualBytes(BLOCKS[index]);
  });
  expect(hashOf(batch)).toBe(hash);
});

test('favor_lzo takes zlib only where it wins by the given share', async () => {
  const first = async (...args) => compressBatch(batchOf(args[0], [BLOCKS[0]], args[1]));
  const gain = 100 - (100 * (await first('zlib')).lengths[0]) / (await first('lzo')).lengths[0];
  expect((await first('favor_lzo', Math.floor(gain))).methods[0]).toBe(2);
  expect((await first('favor_lzo', Math.ceil(gain))).methods[0]).toBe(1);
});

describe('threads', () => {
  // Beside node_modules, from where the worker loads the codecs.
  const cache = fileURLToPath(new URL('../../../node_modules/.cache', import.meta.url));
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'worker-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const batches = () =>
    Array.from({ length: 20 }, (_, seed) =>
      batchOf(['lzo', 'zlib', 'zstd', 'favor_lzo'][seed % 4], [text(seed, 4096)]),
    );

  test('give the bytes of the calling thread', async () => {
    const workerFile = join(folder, 'worker.cjs');
    const entryPoints = [fileURLToPath(new URL('worker.node.ts', import.meta.url))];
    const bundling = { bundle: true, platform: 'node', conditions: ['ubi-source'], logLevel: 'error' };
    buildSync({ entryPoints, outfile: workerFile, external: ['@bokuweb/zstd-wasm'], ...bundling });
    const compressor = threadedCompressor({ threads: 3, workerFile });
    const threaded = await Promise.all(batches().map((batch) => compressor.compress(batch)));
    await compressor.close();
    expect(threaded.map(hashOf)).toEqual((await Promise.all(batches().map(compressBatch))).map(hashOf));
  });

  test.each(['throw new Error("broken")', 'process.exit()'])(
    'that die by %s fail their batches',
    async (script) => {
      const workerFile = join(folder, 'dying.cjs');
      writeFileSync(workerFile, script);
      const compressor = threadedCompressor({ threads: 2, workerFile });
      const results = await Promise.allSettled(batches().map((batch) => compressor.compress(batch)));
      expect(results.find(({ reason }) => reason).reason).toMatchObject({ reason: 'thread-failed' });
      await compressor.close();
    },
  );
});
