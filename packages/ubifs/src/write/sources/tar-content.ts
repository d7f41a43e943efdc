// Where a file's bytes lie in an archive. GNU tar has had four ways to leave out holes, and others write them too.
import { decodeName, printableName } from '@ubi/media';
import type { ByteSource } from '../../source.ts';
import { piecesOf, type Run } from './runs.ts';
import { badTar, decimal, numberIn, TAR_BLOCK, tarNumber } from './tar-fields.ts';
import { readBytes, type TarMember } from './tar-members.ts';

const GNU_NUMBER_BYTES = 12;
const GNU_MAP = { inHeader: [386, 482], inBlock: [0, 504] } as const;
/** The digits of 2 ** 64. */
const LONGEST_LINE = 20;

interface SparseMap {
  readonly size: number;
  /** Offsets and lengths, in turn. */
  readonly numbers: readonly number[];
  /** How much of the member's data the map takes. */
  readonly mapBytes?: number;
}

function gnuMap({ header, mapBlocks }: TarMember): SparseMap {
  const parts = [
    header.subarray(...GNU_MAP.inHeader),
    ...mapBlocks.map((block) => block.subarray(...GNU_MAP.inBlock)),
  ];
  const numbers = [];
  for (const part of parts) {
    for (let at = 0; at < part.length && part[at] !== 0; at += GNU_NUMBER_BYTES) {
      numbers.push(tarNumber(part.subarray(at, at + GNU_NUMBER_BYTES)));
    }
  }
  return { size: numberIn(header, 'realsize'), numbers };
}

/** Version 1.0: the data starts with the count of runs and then the map, a number to a line. */
async function mapInData(archive: ByteSource, { start, storedBytes }: TarMember) {
  const numbers: number[] = [];
  let mapBytes = 0;
  let rest = '';
  const isWhole = () => numbers.length > 2 * numbers[0]!;
  for (; !isWhole(); mapBytes += TAR_BLOCK) {
    if (mapBytes >= storedBytes || rest.length > LONGEST_LINE) return { numbers: [NaN] };
    const lines = (rest + decodeName(await readBytes(archive, start + mapBytes, TAR_BLOCK))).split('\n');
    rest = lines.pop()!;
    for (const line of lines) if (!isWhole()) numbers.push(decimal(line));
    if (Number.isNaN(numbers[0])) return { numbers: [NaN] };
  }
  return { numbers: numbers.slice(1), mapBytes };
}

async function mapOf(archive: ByteSource, member: TarMember): Promise<SparseMap> {
  const { type, pax, records, storedBytes } = member;
  if (type === 'S') return gnuMap(member);
  const realSize = pax('GNU.sparse.realsize') ?? pax('GNU.sparse.size');
  if (realSize === undefined) return { size: storedBytes, numbers: [0, storedBytes] };
  const size = decimal(realSize);
  if (pax('GNU.sparse.major') === '1') return { size, ...(await mapInData(archive, member)) };
  // Version 0.1 has the map in one record, and 0.0 a record for each number.
  const texts =
    pax('GNU.sparse.map')?.split(',') ??
    records
      .filter(([key]) => /^GNU\.sparse\.(offset|numbytes)$/.test(key))
      .map(([, value]) => decodeName(value));
  return { size, numbers: texts.map(decimal) };
}

function* runsIn(numbers: readonly number[]): Generator<Run> {
  for (let at = 0; at < numbers.length; at += 2)
    yield { offset: numbers[at]!, length: numbers[at + 1] ?? NaN };
}

/** A file's size, and its content, which is read only when called for. */
export async function tarContent(archive: ByteSource, member: TarMember) {
  const { size, numbers, mapBytes = 0 } = await mapOf(archive, member);
  const damaged = () => badTar(`has a damaged map of the holes in "${printableName(member.path)}"`);
  let [end, storedBytes] = [0, mapBytes];
  for (const { offset, length } of runsIn(numbers)) {
    if (!(offset >= end && length >= 0)) throw damaged();
    end = offset + length;
    storedBytes += length;
  }
  if (!(end <= size) || storedBytes !== member.storedBytes) throw damaged();
  return { size, content: contentOf(archive, member.start + mapBytes, numbers) };
}

/** A function apart, so that what it returns holds on to no header. */
function contentOf(archive: ByteSource, start: number, numbers: readonly number[]) {
  return async function* () {
    let position = start;
    for (const run of runsIn(numbers)) {
      yield* piecesOf(archive, position, run);
      position += run.length;
    }
  };
}
