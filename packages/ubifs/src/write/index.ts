export type { BlockBatch, BlockCompressor, Compression } from './compressor.ts';
export type { ByteSink, FormatOptions, MadeUbifs, MakeOptions } from './make-options.ts';
export type { FileContent, Metadata, NewEntry, Piece } from './new-entry.ts';
export { makeUbifs } from './make/make.ts';
export type { CreateOptions, EditedUbifs, EditOptions, Time, UbifsEditor } from './edit/types.ts';
export type { LebStore } from './edit/volume.ts';
