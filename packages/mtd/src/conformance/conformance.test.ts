import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { partition } from '../partition.ts';
import { conformanceChecks } from './conformance.ts';

const BLOCK = 2048;
const failure = (code) => Object.assign(new Error('It failed.'), { code });

function sound() {
  const flash = new Uint8Array(16 * BLOCK);
  const bad = new Set([0, 15]);
  const state = { failure: undefined, damaged: false };
  return {
    flash,
    state,
    geometry: { kind: 'nand', blockSize: BLOCK, blockCount: 16, pageSize: 256, subPageSize: 128 },
    read(block, offset, into) {
      into.set(flash.subarray(block * BLOCK + offset).subarray(0, into.length));
      return state.damaged ? 'uncorrectable' : 'clean';
    },
    write(block, offset, data) {
      if (state.failure || bad.has(block)) throw state.failure ?? failure('EBADBLOCK');
      flash.set(data, block * BLOCK + offset);
    },
    erase: (block) => void flash.fill(0xff, block * BLOCK, (block + 1) * BLOCK),
    isBad: (block) => bad.has(block),
    markBad: (block) => void bad.add(block),
    sync() {},
  };
}

const checksOf = (open) =>
  conformanceChecks({
    eraseFlash: true,
    open,
    mayMarkBad: true,
    failBlock: ({ state }) => (state.failure = failure('EBADBLOCK')),
    failBackend: ({ state }) => (state.failure = failure('EIO')),
    damagePage: ({ state }) => (state.damaged = true),
  });

const recoding = (mtd, code) => ({
  write(...args) {
    if (mtd.state.failure) throw failure(code);
    mtd.write(...args);
  },
});

/** For each duty, what to replace in a sound backend to break it. */
const BREAKS = {
  geometry: ({ geometry }) => ({ geometry: { ...geometry, pageSize: 300 } }),
  'bad-block-calls': () => ({ markBad: undefined }),
  erase: ({ flash }) => ({ erase: (block) => flash.fill(0, block * BLOCK, (block + 1) * BLOCK) }),
  write: (mtd) => ({ write: (block, offset, data) => mtd.write(block, offset, data.subarray(0, 256)) }),
  'read-result': (mtd) => ({ read: (...args) => void mtd.read(...args) }),
  'read-range': (mtd) => ({
    read: (block, offset, into) => mtd.read(block, offset, new Uint8Array(into.buffer)),
  }),
  'write-range': (mtd) => ({ write: (block, _, data) => mtd.write(block, 0, data) }),
  'sub-pages': (mtd) => ({ write: (block, offset, data) => mtd.write(block, offset - (offset % 256), data) }),
  buffers: (mtd) => ({ write: (block, offset, data) => (mtd.write(block, offset, data), data.fill(0)) }),
  addressing(mtd) {
    const wrap = (call) => (block, offset, bytes) => call(block === 8 ? 4 : block, offset, bytes);
    return { read: wrap(mtd.read), write: wrap(mtd.write), erase: wrap(mtd.erase) };
  },
  'erase-range': ({ flash }) => ({ erase: (block) => flash.fill(0xff, block * BLOCK) }),
  overlap(mtd) {
    let selected;
    return {
      async write(block, offset, data) {
        selected = block;
        await undefined;
        mtd.write(selected, offset, data);
      },
    };
  },
  // A small write reads, changes and writes back a piece that holds two blocks.
  'overlap-neighbours': (mtd) => ({
    async write(block, offset, data) {
      if (data.length === BLOCK) return mtd.write(block, offset, data);
      const start = (block - (block % 2)) * BLOCK;
      const piece = mtd.flash.slice(start, start + 2 * BLOCK);
      await undefined;
      piece.set(data, (block % 2) * BLOCK + offset);
      mtd.flash.set(piece, start);
    },
  }),
  'overlap-reads'(mtd) {
    const cursors = [];
    return {
      async read(block, offset, into) {
        cursors[block] = offset;
        await undefined;
        return mtd.read(block, cursors[block], into);
      },
    };
  },
  'nor-rewrite': (mtd) => ({
    geometry: { kind: 'nor', blockSize: BLOCK, blockCount: 16, pageSize: 1 },
    write(block, offset, data) {
      if (mtd.flash[block * BLOCK + offset] !== 0xff) throw new Error('Written twice.');
      mtd.write(block, offset, data);
    },
  }),
  sync: () => ({ sync: () => Promise.reject(new Error('Not implemented.')) }),
  'mark-bad': () => ({ markBad() {} }),
  'block-failure': (mtd) => recoding(mtd, 'EIO'),
  'backend-failure': (mtd) => recoding(mtd, 'EBADBLOCK'),
  ecc: (mtd) => ({ read: (...args) => (mtd.state.damaged ? 'uncorrectable' : mtd.read(...args)) }),
};

describe.each(checksOf(sound))('$duty', ({ duty, run }) => {
  test('is kept by a sound backend', () => expect(run()).resolves.toBeUndefined());

  test('is the first duty named for a backend that breaks it', async () => {
    const checks = checksOf(() => {
      const mtd = sound();
      return { ...mtd, ...BREAKS[duty](mtd) };
    });
    const runAll = async () => {
      for (const check of checks) await check.run();
    };
    await expect(runAll()).rejects.toMatchObject({
      reason: duty,
      message: expect.stringContaining(`"${duty}"`),
    });
  });
});

test.each(
  conformanceChecks({
    eraseFlash: true,
    open: () => partition(sound(), { firstBlock: 3 }),
    mayMarkBad: true,
  }),
)('a partition keeps $name', ({ run }) => expect(run()).resolves.toBeUndefined());

test('touches nothing without consent', () => {
  expect(() => conformanceChecks({ open: sound })).toThrow(/ERASE the flash/);
});

test('closes the backend after a failure too', async () => {
  const closed = [];
  const [check] = conformanceChecks({
    eraseFlash: true,
    open: () => ({ geometry: {} }),
    close: (mtd) => closed.push(mtd),
  });
  await expect(check.run()).rejects.toMatchObject({ reason: 'geometry' });
  expect(closed).toHaveLength(1);
});

test('stays out of a bundle that does not use it', () => {
  const bundle = (name) =>
    buildSync({
      stdin: {
        contents: `export { ${name} } from '../index.ts';`,
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      ...{ bundle: true, write: false, format: 'esm', conditions: ['ubi-source'] },
    }).outputFiles[0].text;
  expect(bundle('conformanceChecks')).toContain('duty');
  expect(bundle('partition')).not.toContain('duty');
});
