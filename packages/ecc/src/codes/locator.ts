// From a BCH word's syndromes to its flipped bits. Polynomials here are over the field, lowest term first.
import type { Field } from './field.ts';

/** Berlekamp and Massey: the shortest polynomial whose roots are the inverses of the flips' places. */
function findLocator(field: Field, syndromes: Uint16Array): Uint16Array {
  let locator = new Uint16Array(syndromes.length + 1);
  locator[0] = 1;
  let earlier = locator;
  let [length, earlierError, shift] = [0, 1, 1];
  // In a binary code, every second round finds nothing to mend.
  for (let round = 0; round < syndromes.length; round += 2, shift += 2) {
    let error = 0;
    for (let at = 0; at <= length; at++) error ^= field.times(locator[at]!, syndromes[round - at]!);
    if (error === 0) continue;
    const scale = field.over(error, earlierError);
    const mended = locator.slice();
    for (let at = shift; at < mended.length; at++) mended[at]! ^= field.times(scale, earlier[at - shift]!);
    if (2 * length <= round) [earlier, earlierError, length, shift] = [locator, error, round + 1 - length, 0];
    locator = mended;
  }
  return locator.subarray(0, length + 1);
}

/** Whether all its roots are distinct and in the field, which is so if it divides x^(2^m) - x. */
function splits(field: Field, locator: Uint16Array): boolean {
  const degree = locator.length - 1;
  const rest = new Uint16Array(2 * degree);
  rest[1] = 1;
  for (let round = 0; round < field.degree; round++) {
    for (let at = degree - 1; at >= 0; at--) {
      rest[2 * at] = field.times(rest[at]!, rest[at]!);
      rest[2 * at + 1] = 0;
    }
    for (let top = 2 * degree - 2; top >= degree; top--) {
      const scale = field.over(rest[top]!, locator[degree]!);
      for (let at = 0; scale && at <= degree; at++)
        rest[top - degree + at]! ^= field.times(scale, locator[at]!);
    }
  }
  return rest.every((term, at) => term === Number(at === 1));
}

/** Chien's search: tries each place in turn. */
function searchRoots({ power, log, order }: Field, locator: Uint16Array, wordBits: number): number[] {
  const degrees = Int32Array.from(locator.keys()).filter((at) => at > 0 && locator[at] !== 0);
  const logs = degrees.map((at) => log[locator[at]!]!);
  const places: number[] = [];
  for (let place = 0; place < wordBits && places.length < locator.length - 1; place++) {
    let sum = 1;
    for (let term = 0; term < logs.length; term++) {
      sum ^= power[logs[term]!]!;
      const next = logs[term]! - degrees[term]!;
      logs[term] = next < 0 ? next + order : next;
    }
    if (sum === 0) places.push(place);
  }
  return places;
}

/** The flips' places, counted from the word's last bit. Undefined if no few enough flips explain the syndromes. */
export function locateFlips(field: Field, syndromes: Uint16Array, wordBits: number): number[] | undefined {
  const locator = findLocator(field, syndromes);
  const count = locator.length - 1;
  if (count * 2 > syndromes.length || locator[count] === 0) return undefined;
  if (count === 1) return field.log[locator[1]!]! < wordBits ? [field.log[locator[1]!]!] : undefined;
  // The search is the slow part, and data in another code would pay for it in every step.
  if (!splits(field, locator)) return undefined;
  const places = searchRoots(field, locator, wordBits);
  return places.length === count ? places : undefined;
}
