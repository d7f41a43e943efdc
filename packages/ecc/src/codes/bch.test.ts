import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { REORDER, toHex } from '../bits.ts';
import { Bch, generatorOf } from './bch.ts';
import { fieldOf } from './field.ts';
import { degreeOf, gcd, multiply } from './polynomial.ts';

function modulo(value, divisor) {
  while (degreeOf(value) >= degreeOf(divisor))
    value ^= divisor << BigInt(degreeOf(value) - degreeOf(divisor));
  return value;
}

test.each([0x201b, 0x402b, 0x8003])(
  'the strongest generator for %i has the degree that layouts count on',
  (polynomial) => {
    const field = fieldOf(polynomial);
    const roots = new Set(Array.from({ length: 128 }, (_, at) => field.conjugates(at + 1)).flat());
    expect([degreeOf(generatorOf(field, 64)), roots.size]).toEqual([field.degree * 64, field.degree * 64]);
  },
);

test('the tables give what long division does', () => {
  const codes = fc.tuple(
    fc.constantFrom(0x201b, 0x5803, 0x8003),
    fc.integer({ min: 1, max: 64 }),
    fc.constantFrom('msb', 'lsb', 'nibble'),
  );
  const holds = fc.property(
    codes,
    fc.uint8Array({ minLength: 24, maxLength: 24 }),
    ([polynomial, strength, order], message) => {
      const code = new Bch(polynomial, strength, order);
      const parity = new Uint8Array(Math.ceil(code.parityBits / 32) * 4);
      code.computeParity(new DataView(message.buffer), new DataView(parity.buffer));
      const valueOf = (bytes) => BigInt(`0x${toHex(bytes.map((byte) => REORDER[order][byte]))}`);
      const remainder = modulo(
        valueOf(message) << BigInt(code.parityBits),
        generatorOf(fieldOf(polynomial), strength),
      );
      expect(valueOf(parity)).toBe(remainder << BigInt(parity.length * 8 - code.parityBits));
    },
  );
  fc.assert(holds, { numRuns: 30 });
});

test("the GCD in words is Euclid's", () => {
  const euclid = (a, b) => (b ? euclid(b, modulo(a, b)) : a);
  const some = fc.bigInt({ min: 1n, max: 2n ** 130n });
  const holds = fc.property(some, some, some, (a, b, common) => {
    const [one, other] = [multiply(a, common), multiply(b, common)];
    expect(gcd(one, other)).toBe(euclid(one, other));
  });
  fc.assert(holds, { numRuns: 50 });
});

test('the WebAssembly that we ship is what divide.wat compiles to', () => {
  const at = (path) => fileURLToPath(new URL(path, import.meta.url));
  const words = [at('../../../media/scripts/compile-wat.js'), at('divide.wat')];
  const compiled = execFileSync(process.execPath, words, { encoding: 'utf8' });
  expect(readFileSync(at('divide-wasm.ts'), 'utf8')).toBe(compiled);
});
