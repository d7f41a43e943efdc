import { join } from './images.ts';

/** All that a `copyTo` or `writeTo` gives. */
export async function collect(copy: (write: (chunk: Uint8Array) => unknown) => Promise<unknown>) {
  const chunks: Uint8Array[] = [];
  await copy((chunk) => chunks.push(chunk.slice()));
  return join(...chunks);
}

export const contentOf = (image, name: string) => collect((write) => image.volume(name).copyTo(write));

export async function bytesOf(source): Promise<Uint8Array> {
  const bytes = new Uint8Array(source.size);
  await source.read(0, bytes);
  return bytes;
}
