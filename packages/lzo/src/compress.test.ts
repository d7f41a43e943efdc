import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { compressLzo, decompressLzo } from './index.ts';

const noise = (length, seed = 0) =>
  createHash('shake128', { outputLength: length }).update(`${seed}`).digest();

function roundTrip(input) {
  const stream = compressLzo(input);
  const output = new Uint8Array(input.length);
  expect(decompressLzo(stream, output)).toBe(input.length);
  expect(output).toEqualBytes(input);
  return stream;
}

/** Values at and around each limit of the format. */
const near = (...limits) =>
  fc.tuple(fc.constantFrom(...limits), fc.integer({ min: -1, max: 1 })).map(([limit, by]) => limit + by);
const piece = fc.record({
  literals: near(1, 3, 18, 238, 273),
  length: near(2, 8, 9, 33, 264, 288),
  distance: near(2, 1024, 2048, 3072, 16384, 32768, 49151),
});

test('gives back any bytes, from a small alphabet or a large one', () => {
  const bytes = fc
    .constantFrom(1, 3, 15, 255)
    .chain((max) => fc.uint8Array({ max, maxLength: 5000, size: 'max' }));
  fc.assert(
    fc.property(bytes, (input) => void roundTrip(input)),
    { numRuns: 60 },
  );
  fc.assert(
    fc.property(fc.uint8Array({ max: 2, maxLength: 24 }), (input) => void roundTrip(input)),
    { numRuns: 500 },
  );
});

test('gives back copies and literals at every limit of the format', () => {
  const property = fc.property(
    near(1, 4000, 50000, 140000),
    fc.array(piece, { maxLength: 40 }),
    (start, pieces) => {
      const input = noise(start + 600 * pieces.length, pieces.length);
      let at = start;
      for (const { literals, length, distance } of pieces) {
        at += literals;
        for (const end = at + length; at < end && distance <= at; at++) input[at] = input[at - distance];
      }
      roundTrip(input.subarray(0, at));
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test.each([2048, 2049, 16384, 16385, 32768, 49151])('finds a copy from %i bytes back', (distance) => {
  const input = noise(distance + 500);
  input.copyWithin(distance, 0, 500);
  expect(roundTrip(input).length).toBeLessThan(distance + distance / 100 + 30);
});

test('has room for the input that grows most', () => {
  const input = noise(22 * 3000);
  for (let at = 22; at < input.length; at += 22) input.copyWithin(at, at - 10, at - 7);
  expect(roundTrip(input).length).toBeGreaterThan(input.length);
});

test('gives the same bytes whatever it compressed before', () => {
  const text = Buffer.from(Array.from({ length: 900 }, (_, line) => `${line * line} `).join(''));
  const first = roundTrip(text);
  compressLzo(noise(100000));
  expect(compressLzo(text)).toEqualBytes(first);
  expect(roundTrip(new Uint8Array(4096)).length).toBeLessThan(30);
});
