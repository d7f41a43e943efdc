import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { crc32 as zlibCrc } from 'node:zlib';
import fc from 'fast-check';
import { loadFold, MAX_FOLD_BYTES, MIN_FOLD_BYTES } from './fold.ts';

const noise = Uint8Array.from(
  { length: 3 * MAX_FOLD_BYTES },
  (_, at) => Math.imul(at, at * 0x9e3779b1) >>> 24,
);
const expected = (bytes, seed) => ~zlibCrc(bytes, ~seed >>> 0) >>> 0;

test('the WebAssembly that we ship is what fold.wat compiles to', () => {
  const at = (path) => fileURLToPath(new URL(path, import.meta.url));
  const compiled = execFileSync(process.execPath, [at('../scripts/compile-wat.js'), at('fold.wat')], {
    encoding: 'utf8',
  });
  expect(readFileSync(at('fold-wasm.ts'), 'utf8')).toBe(compiled);
});

test('a fold keeps the CRC, from the shortest buffer to the longest', () => {
  const fold = loadFold();
  for (const length of [MAX_FOLD_BYTES, MIN_FOLD_BYTES, 126_976]) {
    const bytes = noise.subarray(5, 5 + length);
    expect(expected(fold(bytes, 0x12345678), 0)).toBe(expected(bytes, 0x12345678));
  }
});

function agreesWithZlib() {
  let crc32;
  jest.isolateModules(() => ({ crc32 } = jest.requireActual('./crc.ts')));
  const edges = fc.constantFrom(512, MIN_FOLD_BYTES, MAX_FOLD_BYTES, MAX_FOLD_BYTES + MIN_FOLD_BYTES);
  const nearEdge = fc.tuple(edges, fc.integer({ min: -20, max: 20 })).map(([edge, off]) => edge + off);
  fc.assert(
    fc.property(fc.nat(40), fc.oneof(fc.nat(noise.length), nearEdge), fc.integer(), (start, length, seed) => {
      const bytes = noise.subarray(start, start + length);
      expect(crc32(bytes, seed >>> 0)).toBe(expected(bytes, seed));
    }),
    { numRuns: 2000, seed: 1 },
  );
}

test("the CRC of any length, place and seed agrees with zlib's", agreesWithZlib);

test('so it does without WebAssembly', () => {
  const refusal = jest.spyOn(WebAssembly, 'Instance').mockImplementation(() => {
    throw new RangeError('Out of memory');
  });
  agreesWithZlib();
  expect(refusal).toHaveBeenCalledTimes(1);
  refusal.mockRestore();
});
