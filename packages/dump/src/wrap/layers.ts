// Takes off one wrapping after another. It is loaded only for a file that starts like one.
import type { ByteSource } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { holdsUbi, searchBare } from '../bare.ts';
import { sliceOf } from '../slices.ts';
import { KIND_WORDS, listNames, NotWhole, SeveralMembers, unsupported } from './errors.ts';
import { unpackGzip } from './gzip.ts';
import { sniff } from './magics.ts';
import { unpackSparse } from './sparse.ts';
import { Spool } from './spool.ts';
import type { Unpacker, Unwrapped, UnwrapOptions, Wrapping } from './types.ts';
import { unpackXz } from './xz.ts';
import { listMembers, storedAt, unpackMember, type Member } from './zip.ts';
import { unpackZstd } from './zstd.ts';

const UNPACKERS = { gzip: unpackGzip, xz: unpackXz, zstd: unpackZstd, sparse: unpackSparse };
/** A sparse image, gzipped, in a zip in a zip. An archive can be made to hold itself. */
const MAX_LAYERS = 4;

interface Job extends UnwrapOptions {
  readonly spool: Spool;
  readonly depth: number;
  /** See `unwrapLayers`. */
  readonly isPlaceGiven: boolean;
}

/** UBI counts for more than a bare UBIFS, since a build's output often has both. */
const rankOf = async (file: ByteSource) => ((await holdsUbi(file)) ? 2 : (await searchBare(file)) ? 1 : 0);

async function within(wrapping: Wrapping, content: ByteSource, job: Job): Promise<Unwrapped> {
  const { source, wrappings } = await peel(content, { ...job, depth: job.depth + 1, onProgress: undefined });
  return { source, wrappings: [wrapping, ...wrappings] };
}

async function openMember(file: ByteSource, member: Member, job: Job): Promise<Unwrapped> {
  job.spool.expect(member.size);
  const content = await job.spool.save(unpackMember(file, member));
  const opened = await within({ kind: 'zip', member: member.name }, content, { ...job, member: undefined });
  return opened.wrappings.length === 1 ? { ...opened, storedAt: await storedAt(file, member) } : opened;
}

/** The members that are likeliest to be the dump. Only the first of them is kept unpacked. */
async function searchMembers(file: ByteSource, members: readonly Member[], job: Job) {
  let best: { rank: number; first?: Unwrapped; members: Member[] } = { rank: 1, members: [] };
  let failure: UbiError | undefined;
  for (const member of members) {
    const { end } = job.spool;
    const opened = await openMember(file, member, job).catch((error: unknown) => {
      // Firmware comes with files that only start like a wrapping, and with archives of other things.
      const isOther = error instanceof NotWhole || (error instanceof UbiError && error.reason === 'not-ubi');
      if (!isOther) throw error;
      if (error instanceof NotWhole) failure ??= error;
    });
    const rank = opened ? await rankOf(opened.source) : 0;
    if (rank > best.rank) best = { rank, members: [] };
    if (rank === best.rank) best.members.push(member);
    if (opened && rank === best.rank && !best.first) best.first = opened;
    else job.spool.end = end;
  }
  if (!best.first && failure) throw new UbiError(failure.code, failure.reason, failure.message);
  return best;
}

async function openArchive(file: ByteSource, all: readonly Member[], job: Job): Promise<Unwrapped> {
  const names = all.map(({ name }) => name);
  const has = names.length > 0 ? `It has ${listNames(names)}.` : 'It is empty.';
  if (job.member !== undefined) {
    const member = all.find(({ name }) => name === job.member || printableName(name) === job.member);
    if (member) return openMember(file, member, job);
    const message = `The archive has no "${printableName(job.member)}". ${has}`;
    throw new UbiError('ENOENT', 'no-such-member', message);
  }
  if (all.length === 1) return openMember(file, all[0]!, job);
  const { first, members } = await searchMembers(file, all, job);
  if (!first) throw new UbiError('EINVAL', 'not-ubi', `There is no UBI in the ${KIND_WORDS.zip}. ${has}`);
  if (members.length === 1) return first;
  const places = await Promise.all(members.map((member) => storedAt(file, member)));
  if (job.isPlaceGiven && !places.includes(undefined)) return { source: file, wrappings: [{ kind: 'zip' }] };
  throw new SeveralMembers(members.map(({ name }) => name));
}

/** Tells `onProgress` where the file is being read. */
function watched(file: ByteSource, { onProgress }: Job): ByteSource {
  return {
    size: file.size,
    read(position, into) {
      // The small reads are of headers, all over the file.
      if (into.length > 4096) onProgress?.(position + into.length, file.size);
      return file.read(position, into);
    },
  };
}

async function peel(file: ByteSource, job: Job): Promise<Unwrapped> {
  const kind = await sniff(file);
  if (!kind) return { source: file, wrappings: [] };
  if (job.depth === MAX_LAYERS) throw unsupported(kind, `lies inside ${MAX_LAYERS} other wrappings`);
  const { spool } = job;
  const { end } = spool;
  const packed = watched(file, job);
  const unpack = (unpacker: Unpacker) => spool.save(unpacker(packed, spool.expect));
  let inside: Member[] | ByteSource;
  try {
    inside = await (kind === 'zip' ? listMembers(file) : unpack(UNPACKERS[kind]));
  } catch (error) {
    if (!(error instanceof NotWhole)) throw error;
    if ((await rankOf(sliceOf(file, error.end, file.size))) === 0) throw error;
    spool.end = end;
    return { source: file, wrappings: [] };
  }
  return Array.isArray(inside) ? openArchive(packed, inside, job) : within({ kind }, inside, job);
}

/**
 * An archive that holds several dumps uncompressed is also a file with several images. With `isPlaceGiven`, the
 * caller picks among those, and gets the whole archive.
 */
export function unwrapLayers(file: ByteSource, options: UnwrapOptions, isPlaceGiven: boolean) {
  return peel(file, { ...options, spool: new Spool(options), depth: 0, isPlaceGiven });
}
