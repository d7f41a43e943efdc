import { toSource, type ByteSource } from '@ubi/image';
import { refuseWrappedEdit } from './errors.ts';
import { sniff } from './magics.ts';
import type { Unwrapped, UnwrapOptions, Wrapping } from './types.ts';

async function unwrapFile(file: ByteSource, options: UnwrapOptions, isPlaceGiven: boolean) {
  if (!(await sniff(file))) return { source: file, wrappings: [] };
  const { unwrapLayers } = await import('./layers.ts');
  const { source, ...found } = await unwrapLayers(file, options, isPlaceGiven);
  if (found.wrappings.length === 0) return { source, ...found };
  const read: ByteSource['read'] = (position, into) => source.read(position, into);
  return { ...found, source: { size: source.size, read, whyReadOnly: refuseWrappedEdit(found.wrappings) } };
}

/**
 * Takes a dump out of gzip, xz, zstd, a zip archive or Android's sparse format, or several of those. Only what spans
 * the whole file is a wrapping: a gzipped kernel with UBI behind it is left as it is.
 */
export async function unwrap(
  input: ByteSource | Uint8Array | ArrayBuffer | Blob,
  options: UnwrapOptions = {},
): Promise<Unwrapped> {
  return unwrapFile(toSource(input), options, false);
}

/** As `unwrap`, but an uncompressed member that was not asked for by name keeps the offset that it has in the file. */
export async function unwrapInPlace(
  file: ByteSource,
  options: UnwrapOptions & { readonly offset?: number; readonly image?: number },
): Promise<Unwrapped> {
  const isPlaceGiven = (options.offset ?? options.image) !== undefined;
  const { source, wrappings, storedAt }: Unwrapped = await unwrapFile(file, options, isPlaceGiven);
  if (storedAt === undefined || options.member !== undefined) return { source, wrappings };
  const read: ByteSource['read'] = (position, into) => file.read(position, into);
  return { source: { ...source, size: storedAt + source.size, read }, wrappings };
}

const ENDINGS: Record<Wrapping['kind'], RegExp> = {
  gzip: /\.gz(ip)?$/i,
  xz: /\.xz$/i,
  zstd: /\.zstd?$/i,
  zip: /\.zip$/i,
  sparse: /\.(simg|sparse)$/i,
};

/** A name for the dump that a file of this name holds: "dump.bin" for "dump.bin.gz". */
export function unwrappedName(name: string, wrappings: readonly Wrapping[]): string {
  for (const { kind, member } of wrappings)
    name = member?.split(/[/\\]/).at(-1) || name.replace(ENDINGS[kind], '') || name;
  return name;
}
