// Takes off one wrapping after another. It is loaded only for a file that starts like one.
import type { ByteSource } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { findBareSquashfs, holdsUbi, searchBare } from '../bare.ts';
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
const NO_DUMP = ['not-ubi', 'bad-wrapping', 'unsupported-wrapping'];

interface Job extends UnwrapOptions {
  readonly spool: Spool;
  readonly depth: number;
  /** See `unwrapLayers`. */
  readonly isPlaceGiven: boolean;
}

/** UBI counts for more than a bare UBIFS, and that for more than a SquashFS: a build's output often has them all. */
async function rankOf(file: ByteSource): Promise<number> {
  if (await holdsUbi(file)) return 3;
  if (await searchBare(file)) return 2;
  return (await findBareSquashfs(file)) ? 1 : 0;
}

async function within(wrapping: Wrapping, content: ByteSource, job: Job): Promise<Unwrapped> {
  const { source, wrappings } = await peel(content, { ...job, depth: job.depth + 1, onProgress: undefined });
  return { source, wrappings: [wrapping, ...wrappings] };
}

function saveMember(file: ByteSource, member: Member, { spool }: Job): Promise<ByteSource> {
  spool.expect(member.size);
  return spool.save(unpackMember(file, member));
}

async function openSaved(
  file: ByteSource,
  member: Member,
  content: ByteSource,
  job: Job,
): Promise<Unwrapped> {
  const opened = await within({ kind: 'zip', member: member.name }, content, {
    ...job,
    member: undefined,
    isPlaceGiven: false,
  });
  return opened.wrappings.length === 1 ? { ...opened, storedAt: await storedAt(file, member) } : opened;
}

const openMember = async (file: ByteSource, member: Member, job: Job) =>
  openSaved(file, member, await saveMember(file, member, job), job);

/** A name that was typed may have its accents composed, and one from macOS has not. */
const findMember = (all: readonly Member[], wanted: string) =>
  all.find(({ name }) => name === wanted) ??
  all.find(({ name }) => printableName(name).normalize() === wanted.normalize());

/** The members that are likeliest to be the dump. Only the first of them is kept unpacked. */
async function searchMembers(file: ByteSource, members: readonly Member[], job: Job) {
  let best: { rank: number; first?: Unwrapped; members: Member[] } = { rank: 1, members: [] };
  let failure: UbiError | undefined;
  for (const member of members) {
    const { end } = job.spool;
    const content = await saveMember(file, member, job);
    const opened = await openSaved(file, member, content, job).catch((error: unknown) => {
      // Firmware comes with kernels that are packed in ways of their own, and with archives of other things.
      if (!(error instanceof UbiError && NO_DUMP.includes(error.reason))) throw error;
      const message = `"${printableName(member.name)}" in the archive cannot be read. ${error.message}`;
      if (error.reason !== 'not-ubi') failure ??= new UbiError(error.code, error.reason, message);
    });
    const rank = opened ? await rankOf(opened.source) : 0;
    if (rank > best.rank) best = { rank, members: [] };
    if (rank === best.rank) best.members.push(member);
    if (opened && rank === best.rank && !best.first) best.first = opened;
    else job.spool.end = end;
  }
  if (!best.first && failure) throw failure;
  return best;
}

const wholeArchive = (source: ByteSource): Unwrapped => ({ source, wrappings: [{ kind: 'zip' }] });

async function openArchive(file: ByteSource, all: readonly Member[], job: Job): Promise<Unwrapped> {
  const names = all.map(({ name }) => name);
  const has = names.length > 0 ? `It has ${listNames(names)}.` : 'It is empty.';
  if (job.member !== undefined) {
    const member = findMember(all, job.member);
    if (member) return openMember(file, member, job);
    const message = `The archive has no "${printableName(job.member)}". ${has}`;
    throw new UbiError('ENOENT', 'no-such-member', message);
  }
  if (all.length === 1) return openMember(file, all[0]!, job);
  const { first, members } = await searchMembers(file, all, job);
  if (!first) throw new UbiError('EINVAL', 'not-ubi', `There is no UBI in the ${KIND_WORDS.zip}. ${has}`);
  if (members.length === 1) return first;
  const places = await Promise.all(members.map((member) => storedAt(file, member)));
  if (job.isPlaceGiven && !places.includes(undefined)) return wholeArchive(file);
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
 * caller picks among those, and gets the whole archive, even one that is damaged.
 */
export async function unwrapLayers(
  file: ByteSource,
  options: UnwrapOptions,
  isPlaceGiven: boolean,
): Promise<Unwrapped> {
  try {
    return await peel(file, { ...options, spool: new Spool(options), depth: 0, isPlaceGiven });
  } catch (error) {
    const isDamaged = error instanceof UbiError && error.reason === 'bad-wrapping';
    if (isDamaged && isPlaceGiven && (await sniff(file)) === 'zip' && (await holdsUbi(file)))
      return wholeArchive(file);
    throw error;
  }
}
