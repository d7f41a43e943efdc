// The BCH code behind some steps, by algebra.
//
// A step's data D and parity P satisfy D y + P = c modulo the generator. Here y is a power of x that depends on how
// many constant bytes are covered, and c on those bytes and the mask. The XOR of two steps cancels c. Two such
// differences then cancel y, since D1 P2 + D2 P1 = 0. So the generator divides the GCD of a few of those sums.
import { MAX_STRENGTH } from '../codes/bch.ts';
import { fieldOf, type Field } from '../codes/field.ts';
import { degreeOf, gcd, multiply } from '../codes/polynomial.ts';

export interface Word {
  readonly data: bigint;
  /** With constant bits around it, if need be. */
  readonly parity: bigint;
}

export interface Generator {
  readonly polynomial: number;
  readonly strength: number;
}

/** Any one field of each degree has the roots of all polynomials of that degree. */
const FIELDS = [0x201b, 0x402b, 0x8003];
const MIN_DEGREE = 13;
/** Regular data shares factors of its own. Past this many, the roots are not worth a search. */
const MAX_EXTRA_DEGREE = 256;

/** The exponents of the field's elements at which the polynomial is zero. */
function rootsOf(polynomial: bigint, field: Field): Set<number> {
  const { power, order } = field;
  const terms = [...polynomial.toString(2)]
    .reverse()
    .flatMap((digit, degree) => (digit === '1' ? [degree] : []));
  const seen = new Uint8Array(order);
  const roots = new Set<number>();
  for (let exponent = 1; exponent < order; exponent += 2) {
    if (seen[exponent]) continue;
    let sum = 0;
    for (let at = 0; at < terms.length; at++) sum ^= power[(terms[at]! * exponent) % order]!;
    for (const conjugate of field.conjugates(exponent)) {
      seen[conjugate] = 1;
      if (sum === 0) roots.add(conjugate);
    }
  }
  return roots;
}

/** The strongest code that has all its roots among the polynomial's. */
function factor(multiple: bigint, wordBits: number): Generator | undefined {
  let best: Generator | undefined;
  for (const field of FIELDS.map(fieldOf).filter(({ order }) => order > wordBits)) {
    const roots = rootsOf(multiple, field);
    for (const root of roots) {
      let strength = 1;
      while (strength < MAX_STRENGTH && roots.has((root * (2 * strength + 1)) % field.order)) strength++;
      if (strength <= (best?.strength ?? 0)) continue;
      const polynomial = field.minimalPolynomial(root);
      if (polynomial > field.order && fieldOf(polynomial).isPrimitive) best = { polynomial, strength };
    }
  }
  return best;
}

/** From four different words. One flip in any of them ruins it. */
export function findGenerator([base, ...others]: readonly Word[], dataBits: number, parityBits: number) {
  const [first, ...rest] = others.map(({ data, parity }) => ({
    data: data ^ base!.data,
    parity: parity ^ base!.parity,
  }));
  const sums = rest.map(({ data, parity }) => multiply(first!.data, parity) ^ multiply(data, first!.parity));
  if (sums.includes(0n)) return undefined;
  const common = sums.reduce(gcd);
  // Constant bits after the parity are factors of x.
  const multiple = common / (common & -common);
  const degree = degreeOf(multiple);
  return degree >= MIN_DEGREE && degree <= parityBits + MAX_EXTRA_DEGREE
    ? factor(multiple, dataBits)
    : undefined;
}
