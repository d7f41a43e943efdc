/** GF(2^m), as powers of x modulo a primitive polynomial. */
export class Field {
  readonly degree: number;
  /** How many elements are not zero. */
  readonly order: number;
  /** Twice round, so that a sum of two logarithms needs no reducing. */
  readonly power: Uint16Array;
  readonly log: Uint16Array;
  /** If not, nothing else here is of use. */
  readonly isPrimitive: boolean;

  constructor(polynomial: number) {
    const degree = (this.degree = 31 - Math.clz32(polynomial));
    const order = (this.order = (1 << degree) - 1);
    const power = (this.power = new Uint16Array(2 * order));
    const log = (this.log = new Uint16Array(order + 1));
    let [value, exponent] = [1, 0];
    do {
      power[exponent] = value;
      log[value] = exponent++;
      value = (value << 1) ^ (value >> (degree - 1) ? polynomial : 0);
    } while (value !== 1 && exponent < order);
    power.copyWithin(order, 0, order);
    this.isPrimitive = value === 1 && exponent === order;
  }

  times(a: number, b: number): number {
    return a && b && this.power[this.log[a]! + this.log[b]!]!;
  }

  over(a: number, b: number): number {
    return a && this.power[this.log[a]! + this.order - this.log[b]!]!;
  }

  /** The exponents of an element's square, fourth power and so on: the roots of one binary polynomial. */
  conjugates(exponent: number): number[] {
    const all = [exponent];
    for (let next = exponent; (next = (next * 2) % this.order) !== exponent;) all.push(next);
    return all;
  }

  /** The least binary polynomial that has this power of x as a root. */
  minimalPolynomial(exponent: number): number {
    let product = [1];
    for (const root of this.conjugates(exponent))
      product = [...product, 0].map(
        (term, at) => this.times(term, this.power[root]!) ^ (product[at - 1] ?? 0),
      );
    return product.reduce((sum, term, at) => sum | (term << at), 0);
  }
}

const MAX_KEPT = 16;
const fields = new Map<number, Field>();

export function fieldOf(polynomial: number): Field {
  if (fields.size > MAX_KEPT) fields.clear();
  if (!fields.has(polynomial)) fields.set(polynomial, new Field(polynomial));
  return fields.get(polynomial)!;
}
