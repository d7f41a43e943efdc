// Takes off one wrapping after another. It is loaded only for a file that starts like one.
import type { ByteSource } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { findBareSquashfs, holdsUbi, searchBare } from '../bare.ts';
import { sliceOf } from '../slices.ts';
import { KIND_WORDS, listNames, NotWhole, SeveralMembers, SeveralStored, unsupported } from './errors.ts';
import { unpackGzip } from './gzip.ts';
import { sniff } from './magics.ts';
import { unpackSparse } from './sparse.ts';
import { Spool } from './spool.ts';
import type { Unpacker, Unwrapped, UnwrapOptions, Wrapping } from './types.ts';
import { unpackXz } from './xz.ts';
import { listMembers, storedAt, storedBytes, unpackMember, type Member } from './zip.ts';
import { unpackZstd } from './zstd.ts';

const UNPACKERS = { gzip: unpackGzip, xz: unpackXz, zstd: unpackZstd, sparse: unpackSparse };
/** A sparse image, gzipped, in a zip in a zip. An archive can be made to hold itself. */
const MAX_LAYERS = 4;
const NO_DUMP = ['not-ubi', 'bad-wrapping', 'unsupported-wrapping'];

interface Job extends UnwrapOptions {
  readonly spool: Spool;
  readonly depth: number;
}

const RANK_OF_UBI = 3;

/** UBI counts for more than a bare UBIFS, and that for more than a SquashFS: a build's output often has them all. */
async function rankOf(file: ByteSource): Promise<number> {
  if (await holdsUbi(file)) return RANK_OF_UBI;
  if (await searchBare(file)) return 2;
  return (await findBareSquashfs(file)) ? 1 : 0;
}

async function within(wrapping: Wrapping, content: ByteSource, job: Job): Promise<Unwrapped> {
  const { source, wrappings } = await peel(content, { ...job, depth: job.depth + 1, onProgress: undefined });
  return { source, wrappings: [wrapping, ...wrappings] };
}

/** What is stored uncompressed is only verified: it takes no room, and does not count toward the limit. */
async function contentOf(file: ByteSource, member: Member, job: Job): Promise<ByteSource> {
  const chunks = unpackMember(watched(file, job), member);
  const stored = await storedBytes(file, member);
  if (!stored) {
    job.spool.expect(member.size);
    return job.spool.save(chunks);
  }
  while (!(await chunks.next()).done) job.signal?.throwIfAborted();
  return stored;
}

/** `job.member` picks within the member, if that is an archive too. */
async function openContent(file: ByteSource, member: Member, content: ByteSource, job: Job) {
  const opened = await within({ kind: 'zip', member: member.name }, content, job).catch((error: unknown) => {
    if (!(error instanceof SeveralMembers)) throw error;
    throw new SeveralMembers(error.members.map((name) => `${member.name}/${name}`));
  });
  return opened.wrappings.length === 1 ? { ...opened, storedAt: await storedAt(file, member) } : opened;
}

const openMember = async (file: ByteSource, member: Member, job: Job): Promise<Unwrapped> =>
  openContent(file, member, await contentOf(file, member, job), job);

/** A name that was typed may have its accents composed, and one from macOS has not. */
const findMember = (all: readonly Member[], wanted: string) =>
  all.find(({ name }) => name === wanted) ??
  all.find(({ name }) => printableName(name).normalize() === wanted.normalize());

function asNoDump(error: unknown): UbiError {
  if (error instanceof UbiError && NO_DUMP.includes(error.reason)) return error;
  throw error;
}

/** The members that are likeliest to be the dump. Only the first of them is kept unpacked. */
async function searchMembers(file: ByteSource, members: readonly Member[], job: Job) {
  const noneOf = (rank: number) => ({ rank, members: [] as Member[], areStored: true });
  let best: ReturnType<typeof noneOf> & { first?: Unwrapped } = noneOf(1);
  /** Of a member that does not come out of the archive, and of one that then does not open. */
  let shut: UbiError | undefined, failure: UbiError | undefined;
  for (const member of members) {
    const { end } = job.spool;
    const content = await contentOf(file, member, job).catch(asNoDump);
    if (content instanceof UbiError) {
      const stored = await storedBytes(file, member);
      if (stored && (await holdsUbi(stored))) throw content;
      shut ??= content;
      job.spool.end = end;
      continue;
    }
    const opened = await openContent(file, member, content, job).catch((cause: unknown) => {
      // Firmware comes with kernels that are packed in ways of their own, and with archives of other things.
      const { code, reason, message } = asNoDump(cause);
      const which = `"${printableName(member.name)}" in the archive cannot be read.`;
      if (reason !== 'not-ubi') failure ??= new UbiError(code, reason, `${which} ${message}`);
    });
    const rank = opened ? await rankOf(opened.source) : 0;
    if (rank > best.rank) best = noneOf(rank);
    if (opened && rank === best.rank) {
      best.members.push(member);
      best.areStored &&= opened.storedAt !== undefined;
    }
    if (opened && rank === best.rank && !best.first) best.first = opened;
    else job.spool.end = end;
  }
  // That member may be the dump. Only UBI that lies in the file as it is needs nothing else to be unpacked.
  if (shut && !(best.rank === RANK_OF_UBI && best.areStored)) throw shut;
  if (!best.first && failure) throw failure;
  return best;
}

async function openArchive(file: ByteSource, all: readonly Member[], job: Job): Promise<Unwrapped> {
  const names = all.map(({ name }) => name);
  const has = names.length > 0 ? `It has ${listNames(names)}.` : 'It is empty.';
  const wanted = job.member;
  if (wanted !== undefined) {
    const member = findMember(all, wanted);
    if (member) return openMember(file, member, { ...job, member: undefined });
    const outer = all.find(({ name }) => wanted.startsWith(`${name}/`));
    const inner =
      outer && (await openMember(file, outer, { ...job, member: wanted.slice(outer.name.length + 1) }));
    if (inner?.wrappings.slice(1).some(({ kind }) => kind === 'zip')) return inner;
    throw new UbiError('ENOENT', 'no-such-member', `The archive has no "${printableName(wanted)}". ${has}`);
  }
  if (all.length === 1) return openMember(file, all[0]!, job);
  const { first, members, areStored } = await searchMembers(file, all, job);
  if (!first) throw new UbiError('EINVAL', 'not-ubi', `There is no UBI in the ${KIND_WORDS.zip}. ${has}`);
  if (members.length === 1) return first;
  const Several = areStored && job.depth === 0 ? SeveralStored : SeveralMembers;
  throw new Several(members.map(({ name }) => name));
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
  const unpack = (unpacker: Unpacker) => spool.save(unpacker(watched(file, job), spool.expect));
  let inside: Member[] | ByteSource;
  try {
    inside = await (kind === 'zip' ? listMembers(file) : unpack(UNPACKERS[kind]));
  } catch (error) {
    if (!(error instanceof NotWhole)) throw error;
    if ((await rankOf(sliceOf(file, error.end, file.size))) === 0) throw error;
    spool.end = end;
    return { source: file, wrappings: [] };
  }
  return Array.isArray(inside) ? openArchive(file, inside, job) : within({ kind }, inside, job);
}

export const unwrapLayers = async (file: ByteSource, options: UnwrapOptions): Promise<Unwrapped> =>
  peel(file, { ...options, spool: new Spool(options), depth: 0 });
