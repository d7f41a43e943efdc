import { inflateSync } from 'fflate';

/** Inflates a raw deflate stream into `output`. Returns its length, or more than fits if it is too long. */
export function inflate(input: Uint8Array, output: Uint8Array): number {
  // fflate drops in silence what does not fit: the spare byte shows it.
  const result = inflateSync(input, { out: new Uint8Array(output.length + 1) });
  if (result.length <= output.length) output.set(result);
  return result.length;
}
