import { toSource, type ByteSource } from '@ubi/image';
import { UbiError, type Warning } from '@ubi/media';
import { holdsUbi } from '../bare.ts';
import { listNames, refuseWrappedEdit, SeveralStored } from './errors.ts';
import { sniff } from './magics.ts';
import type { Unwrapped, UnwrapOptions, Wrapping } from './types.ts';

function readOnly(source: ByteSource, wrappings: readonly Wrapping[], size = source.size): Unwrapped {
  const read: ByteSource['read'] = (position, into) => source.read(position, into);
  return { source: { size, read, whyReadOnly: refuseWrappedEdit(wrappings) }, wrappings };
}

/**
 * Takes a dump out of gzip, xz, zstd, a zip archive or Android's sparse format, or several of those. Only what spans
 * the whole file is a wrapping: a gzipped kernel with UBI behind it is left as it is.
 */
export async function unwrap(
  input: ByteSource | Uint8Array | ArrayBuffer | Blob,
  options: UnwrapOptions = {},
): Promise<Unwrapped> {
  const file = toSource(input);
  if (!(await sniff(file))) return { source: file, wrappings: [] };
  const found = await (await import('./layers.ts')).unwrapLayers(file, options);
  return found.wrappings.length === 0 ? found : { ...found, ...readOnly(found.source, found.wrappings) };
}

/**
 * As `unwrap`, but uncompressed members that were not asked for by name keep the offsets that they have in the file.
 * Several such are the images of one file. So is a damaged archive, if the caller says where to look.
 */
export async function unwrapInPlace(
  file: ByteSource,
  options: UnwrapOptions & { readonly offset?: number; readonly image?: number },
): Promise<Unwrapped & { readonly warning?: Warning }> {
  const isPlaceGiven = (options.offset ?? options.image) !== undefined;
  const whole = () => readOnly(file, [{ kind: 'zip' }]);
  try {
    const { source, wrappings, storedAt } = await unwrap(file, options);
    if (storedAt === undefined || options.member !== undefined) return { source, wrappings };
    const end = storedAt + source.size;
    return (options.offset ?? 0) < end ? readOnly(file, wrappings, end) : whole();
  } catch (error) {
    const isDamaged = error instanceof UbiError && error.reason === 'bad-wrapping';
    if (isPlaceGiven && error instanceof SeveralStored) return whole();
    if (isPlaceGiven && isDamaged && (await sniff(file)) === 'zip' && (await holdsUbi(file))) return whole();
    if (!(error instanceof SeveralStored && (await holdsUbi(file)))) throw error;
    const message = `The archive holds several dumps, and is read as one file with all their images. \`member\` picks one: ${listNames(error.members)}.`;
    return { ...whole(), warning: { reason: error.reason, message } };
  }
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
