// A whole xz stream at once, as file systems hold one for each block.
import { crc32 } from '@ubi/media';
import { u32 } from '../little-endian.ts';
import { BRANCH_FILTERS } from './branch-filters.ts';
import { Decoder, newEngine, type Engine } from './decoder.ts';

const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
/** The stream's header and its footer each have this length. */
const FRAME_BYTES = 12;
const LZMA2 = 0x21;
const [NO_CHECK, CRC32] = [0, 1];

/** Returns the length of what `input` holds. If that is too long, throws or returns more than fits. */
type Decompressor = (input: Uint8Array, output: Uint8Array) => number;

const checksum = (bytes: Uint8Array) => ~crc32(bytes) >>> 0;

function withChecksum(...fields: number[]): number[] {
  const sum = checksum(Uint8Array.from(fields));
  return [...fields, sum, sum >> 8, sum >> 16, sum >> 24];
}

function decode(engine: Engine, parts: Uint8Array[], output: Uint8Array, isWhole: boolean): number {
  const decoder = new Decoder(engine);
  let length = 0;
  try {
    for (const part of parts) {
      for (const piece of decoder.push(part)) {
        if (length + piece.length > output.length) throw new Error('the stream holds too much');
        output.set(piece, length);
        length += piece.length;
      }
    }
    if (isWhole) decoder.finish();
    return length;
  } finally {
    decoder.close();
  }
}

/** The header of the stream's first block, if it names a filter before LZMA2. */
function findFilter(input: Uint8Array) {
  const header = input.subarray(FRAME_BYTES, FRAME_BYTES + 4 * (input[FRAME_BYTES]! + 1));
  const flags = header[1]!;
  if (header.length < 12 || (flags & 3) !== 1) return undefined;
  if (checksum(header.subarray(0, -4)) !== u32(header, header.length - 4)) return undefined;
  let at = 2;
  // Two sizes may come first, seven bits to a byte.
  for (const present of [0x40, 0x80]) for (let more = flags & present; more;) more = header[at++]! & 0x80;
  const [id = 0, optionBytes, next, , dictionary = 0] = header.subarray(at);
  const undo = optionBytes === 0 && next === LZMA2 ? BRANCH_FILTERS[id] : undefined;
  return undo && { undo, dictionary, dataStart: FRAME_BYTES + header.length };
}

function decompress(engine: Engine, input: Uint8Array, output: Uint8Array): number {
  const filter = findFilter(input);
  const check = input[MAGIC.length + 1];
  if (!filter || (check !== NO_CHECK && check !== CRC32)) return decode(engine, [input], output, true);
  // The decoder was built without filters. It gets the data under headers that name no filter and no checksum.
  const headers = [
    ...MAGIC,
    ...withChecksum(0, NO_CHECK),
    ...withChecksum(2, 0, LZMA2, 1, filter.dictionary, 0, 0, 0),
  ];
  const indexStart = input.length - FRAME_BYTES - 4 * (u32(input, input.length - 8) + 1);
  const dataEnd = indexStart - (check === CRC32 ? 4 : 0);
  if (dataEnd <= filter.dataStart || input[indexStart] !== 0) throw new Error('the stream is cut short');
  const data = input.subarray(filter.dataStart, dataEnd);
  const length = decode(engine, [Uint8Array.from(headers), data], output, false);
  const plain = output.subarray(0, length);
  filter.undo(plain, new DataView(plain.buffer, plain.byteOffset, length));
  if (check === CRC32 && checksum(plain) !== u32(input, dataEnd)) throw new Error('the data is corrupt');
  return length;
}

let loaded: Promise<Decompressor> | undefined;

/** Gives a function that decompresses one xz stream into `output`, and returns its length. */
export function loadXz(): Promise<Decompressor> {
  return (loaded ??= newEngine().then((engine) => (input, output) => decompress(engine, input, output)));
}
