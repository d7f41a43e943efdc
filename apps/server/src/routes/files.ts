import { posix } from 'node:path';
import { listFolder, type FileSystem, type Stat } from '@ubi/dump';
import { Type } from 'typebox';
import { fileSystemIn } from '../devices/contents.ts';
import { download } from '../http/download.ts';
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
const FileStat = Type.Object({
  type: oneOf('file', 'directory', 'symlink', 'blockDevice', 'charDevice', 'fifo', 'socket'),
  ...counts('inode', 'mode', 'size', 'links', 'uid', 'gid'),
  atime: Timestamp,
  mtime: Timestamp,
  ctime: Timestamp,
  encrypted: Flag,
  target: maybe(Text),
  device: maybe(Type.Object(counts('major', 'minor'))),
});

const Folder = Type.Object({
  stat: FileStat,
  entries: Type.Array(Type.Object({ name: Text, stat: maybe(FileStat), error: maybe(Text) })),
  damage: Texts,
  warnings: Texts,
  warningReasons: Texts,
  next: maybe(Count),
});

function bytesOf(fs: FileSystem, stat: Stat) {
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

export function fileRoutes(api: Api, { devices, limits }: Context): void {
  const files = '/devices/:n/volumes/:volume/files';
  const params = Type.Object({ ...VolumeParams.properties, '*': maybe(Text) });
  const answer = {
    description: 'A folder, a file, or with "stat" what it is',
    content: { 'application/json': { schema: Type.Union([Folder, FileStat]) }, ...OCTETS },
  };
  for (const url of [`${files}/*`, files]) {
    api.get(url, {
      schema: {
        hide: url === files,
        operationId: 'readFile',
        summary: 'A folder or file of UBIFS',
        params,
        querystring: exactly({ ...VolumeQuery.properties, stat: maybe(Flag), offset: maybe(Count) }),
        headers: RangeHeader,
        response: { ...BYTES, 200: answer },
      },
      // Choosing among a union costs the usual serializer a validation.
      serializerCompiler: () => JSON.stringify,
      async handler(request, reply) {
        const { params, query } = request;
        const { fs, ...warnings } = await fileSystemIn(devices.get(params.n), volumeNamed(request));
        setWarningsHeader(reply, warnings);
        const path = `/${params['*'] ?? ''}`;
        if (query.stat) return fs.lstat(path);
        const stat = await fs.stat(path);
        if (stat.type === 'directory')
          return {
            stat,
            ...(await listFolder(fs, stat, { offset: query.offset, limit: limits.entries })),
            ...warnings,
          };
        return download(reply, bytesOf(fs, stat), posix.basename(path));
      },
    });
  }
}
