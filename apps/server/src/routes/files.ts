import { posix } from 'node:path';
import { listFolder, type FileSystem, type Stat } from '@ubi/dump';
import { toSource, type ByteSource } from '@ubi/image';
import { UbiError, warned, warningsOf, type Warned } from '@ubi/media';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Type, type Static } from 'typebox';
import { CHUNK_BYTES } from '../chunks.ts';
import { fileSystemIn } from '../devices/contents.ts';
import { archiveOf } from '../http/archive.ts';
import { download } from '../http/download.ts';
import { withTemporaryFile } from '../http/temporary-file.ts';
import { setWarningsHeader } from '../http/warnings.ts';
import type { Api, Context } from './context.ts';
import {
  BYTES,
  Count,
  counts,
  exactly,
  Flag,
  maybe,
  OCTETS,
  oneOf,
  RangeHeader,
  Text,
  Texts,
  volumeNamed,
  VolumeParams,
  VolumeQuery,
} from './schemas.ts';

const Timestamp = Type.Object(counts('seconds', 'nanoseconds'));
export const FileStat = Type.Object({
  type: oneOf('file', 'directory', 'symlink', 'blockDevice', 'charDevice', 'fifo', 'socket'),
  ...counts('inode', 'mode', 'size', 'links', 'uid', 'gid'),
  atime: Timestamp,
  mtime: Timestamp,
  ctime: Timestamp,
  encrypted: Type.Boolean({ description: 'It cannot be read, for lack of its key' }),
  decrypted: maybe(Flag),
  target: maybe(Text),
  device: maybe(Type.Object(counts('major', 'minor'))),
});

const Folder = Type.Object({
  stat: FileStat,
  entries: Type.Array(Type.Object({ name: Text, stat: maybe(FileStat), error: maybe(Text) })),
  damage: Texts,
  warnings: Texts,
  warningReasons: Texts,
  needsKey: maybe(Flag),
  next: maybe(Count),
});

/** A small file is read at once, so that no edit can break off its download. */
async function contentOf(fs: FileSystem, stat: Stat, isWhole: boolean): Promise<ByteSource> {
  if (isWhole && stat.size <= CHUNK_BYTES) return toSource(await fs.readFile(stat));
  return {
    size: stat.size,
    async read(offset: number, into: Uint8Array) {
      into.fill(0);
      for await (const extent of fs.extents(stat, { offset, length: into.length })) {
        into.set(extent.bytes, extent.offset - offset);
      }
    },
  };
}

export const FILES = '/devices/:n/volumes/:volume/files';
export const FileParams = Type.Object({ ...VolumeParams.properties, '*': maybe(Text) });

export const pathIn = ({ params }: { params: { '*'?: string } }) => `/${params['*'] ?? ''}`;

const TAR = 'application/x-tar';

const Query = exactly({
  ...VolumeQuery.properties,
  stat: maybe(Flag),
  offset: maybe(Count),
  format: maybe(oneOf('json', 'tar')),
  partial: maybe(Type.Boolean({ description: 'Leaves out of an archive what cannot be read' })),
});

type Request = FastifyRequest<{ Params: Static<typeof FileParams>; Querystring: Static<typeof Query> }>;

export function fileRoutes(api: Api, { devices, limits, uploads }: Context): void {
  /** No edit of files comes between the reads of `use`. */
  function withFiles<T>(
    request: Request,
    use: (opened: Warned & { fs: FileSystem }) => Promise<T>,
  ): Promise<T> {
    const session = devices.get(request.params.n);
    return session.holdFiles(async () => use(await fileSystemIn(session, volumeNamed(request))));
  }

  async function sendArchive(request: Request, reply: FastifyReply): Promise<void> {
    const { socket } = request.raw;
    const { timeout = 0 } = socket;
    const path = pathIn(request);
    const release = uploads.take();
    await withTemporaryFile(async (file) => {
      // Until the archive is made, it is the client that waits.
      socket.setTimeout(0);
      await withFiles(request, async ({ fs, ...doubts }) => {
        if ((await fs.stat(path)).type !== 'directory')
          throw new UbiError('EINVAL', 'not-a-folder', 'Only a folder can be had as tar.');
        const { chunks, warnings } = archiveOf(fs, path, {
          partial: request.query.partial,
          maxBytes: limits.uploadBytes,
          isAbandoned: () => socket.destroyed,
        });
        await file.append(chunks);
        setWarningsHeader(reply, warned([...warningsOf(doubts), ...warningsOf(warnings())]));
      }).finally(() => socket.setTimeout(timeout));
      await download(reply.type(TAR), file, `${posix.basename(path) || request.params.volume}.tar`);
    }).finally(release);
  }

  const look = (request: Request, reply: FastifyReply) =>
    withFiles(request, async ({ fs, ...warnings }) => {
      const { query } = request;
      setWarningsHeader(reply, warnings);
      if (query.stat) return { json: await fs.lstat(pathIn(request)) };
      const stat = await fs.stat(pathIn(request));
      if (stat.type !== 'directory') return { bytes: await contentOf(fs, stat, !request.headers.range) };
      const listing = await listFolder(fs, stat, { offset: query.offset, limit: limits.entries });
      return { json: { stat, ...listing, ...warnings } };
    });

  const answer = {
    description: 'A folder, a file, or with "stat" what it is',
    content: {
      'application/json': { schema: Type.Union([Folder, FileStat]) },
      ...OCTETS,
      [TAR]: OCTETS['application/octet-stream'],
    },
  };
  for (const url of [`${FILES}/*`, FILES]) {
    api.get(url, {
      schema: {
        hide: url === FILES,
        operationId: 'readFile',
        summary: 'A file, or a folder as a list or as tar',
        params: FileParams,
        querystring: Query,
        headers: RangeHeader,
        response: { ...BYTES, 200: answer },
      },
      // Choosing among a union costs the usual serializer a validation.
      serializerCompiler: () => JSON.stringify,
      async handler(request, reply) {
        if (request.query.format === 'tar') return sendArchive(request, reply);
        const { json, bytes } = await look(request, reply);
        return json ?? download(reply, bytes, posix.basename(pathIn(request)));
      },
    });
  }
}
