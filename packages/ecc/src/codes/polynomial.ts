// Polynomials over GF(2), as big integers: bit n is the term of degree n.

/** -1 for zero. */
export function degreeOf(polynomial: bigint): number {
  const hex = polynomial.toString(16);
  return hex.length * 4 + 27 - Math.clz32(parseInt(hex[0]!, 16));
}

/** Quickest with the shorter one second. */
export function multiply(a: bigint, b: bigint): bigint {
  let product = 0n;
  for (; b; b >>= 1n, a <<= 1n) if (b & 1n) product ^= a;
  return product;
}

/** Multiplies a remainder by x, modulo `divisor`. */
export function timesX(remainder: bigint, divisor: bigint): bigint {
  const shifted = remainder << 1n;
  const reduced = shifted ^ divisor;
  return reduced < shifted ? reduced : shifted;
}

/** Lowest word first, with one to spare. */
function toWords(polynomial: bigint): Int32Array {
  const hex = polynomial.toString(16);
  const words = new Int32Array(Math.ceil(hex.length / 8) + 1);
  for (let end = hex.length, at = 0; end > 0; end -= 8)
    words[at++] = parseInt(hex.slice(Math.max(end - 8, 0), end), 16);
  return words;
}

function degreeIn(words: Int32Array, atMost: number): number {
  let top = atMost >> 5;
  while (top >= 0 && words[top] === 0) top--;
  return top < 0 ? -1 : top * 32 + 31 - Math.clz32(words[top]!);
}

/** Euclid's algorithm, in place on words: big integers would be copied at each of its thousands of rounds. */
export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [toWords(first), toWords(second)];
  let [aDegree, bDegree] = [degreeOf(first), degreeOf(second)];
  while (bDegree >= 0) {
    while (aDegree >= bDegree) {
      const offset = (aDegree - bDegree) >> 5;
      const shift = (aDegree - bDegree) & 31;
      const last = bDegree >> 5;
      let carry = 0;
      for (let at = 0; at <= last; at++) {
        const word = b[at]!;
        a[at + offset]! ^= (word << shift) | carry;
        carry = (word >>> 1) >>> (31 - shift);
      }
      a[last + offset + 1]! ^= carry;
      aDegree = degreeIn(a, aDegree);
    }
    [a, b, aDegree, bDegree] = [b, a, bDegree, aDegree];
  }
  return a.subarray(0, (aDegree >> 5) + 1).reduceRight((sum, word) => (sum << 32n) | BigInt(word >>> 0), 0n);
}
