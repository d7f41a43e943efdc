import { Decoder, newEngine } from './decoder.ts';

/**
 * Unpacks a .xz file of any size: one stream, or several with zeros between them. Each piece is valid only until
 * the next. Memory is bounded by the dictionary, of at most 64 MiB. Branch filters and SHA-256 are refused.
 */
export async function* unxz(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const decoder = new Decoder(await newEngine());
  for await (const chunk of chunks) yield* decoder.push(chunk);
  decoder.finish();
}
