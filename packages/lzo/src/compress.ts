// Chooses copies by what they save in LZO1X's own prices. It takes the best copy at a place unless the next place has
// a better one, then breaks up the literals before it so that they need no count.
import { asBytes } from '@ubi/media';
import { FREE_LITERALS } from './copies.ts';
import { Encoder } from './encoder.ts';
import { Matcher, WORD_BYTES } from './matcher.ts';

/** A copy that saves this much is taken without a look at the next place. */
const GOOD_SAVING = 16;

/** At worst, each copy saves one byte and the 19 literals after it cost two. */
const worstBytes = (inputBytes: number) => inputBytes + (inputBytes >> 4) + 16;
/** Spares small inputs an allocation. */
const scratch = /* @__PURE__ */ new Uint8Array(8192);

/** A copy of two bytes saves nothing itself, but cuts a run of literals into pieces that are short enough to be free. */
function breakUpLiterals(matcher: Matcher, encoder: Encoder, end: number): void {
  while (end - encoder.done > FREE_LITERALS) {
    let at = Math.min(encoder.done + FREE_LITERALS, end - 2);
    while (at > encoder.done && matcher.pairDistance(at) === 0) at--;
    if (at === encoder.done) return;
    encoder.copy(at, 2, matcher.pairDistance(at));
  }
}

/** Makes one LZO1X stream, which depends on nothing but the input. Noise comes out a little longer than it went in. */
export function compressLzo(input: Uint8Array): Uint8Array {
  input = asBytes(input);
  const room = worstBytes(input.length);
  const output = room <= scratch.length ? scratch : new Uint8Array(room);
  const encoder = new Encoder(input, output);
  const matcher = new Matcher(input);
  const last = input.length - WORD_BYTES;
  for (let at = 0; at <= last;) {
    let saved = matcher.search(at, 0);
    if (saved === 0) {
      at++;
      continue;
    }
    for (; at < last && saved < GOOD_SAVING; at++) {
      const next = matcher.search(at + 1, saved);
      if (next === saved) break;
      saved = next;
    }
    breakUpLiterals(matcher, encoder, at);
    encoder.copy(at, matcher.length, matcher.distance);
    at = encoder.done;
  }
  return output.slice(0, encoder.end());
}
