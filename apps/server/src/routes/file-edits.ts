import { posix } from 'node:path';
import type { Stat } from '@ubi/dump';
import {
  changeMode,
  changeOwner,
  findOwner,
  move,
  parseMode,
  putFile,
  putLink,
  type UbifsEditor,
} from '@ubi/dump/files';
import type { ByteSource } from '@ubi/image';
import { printableName, UbiError, warned, type Warned } from '@ubi/media';
import type { FastifyReply } from 'fastify';
import { Type, type Static } from 'typebox';
import { chunksOf } from '../chunks.ts';
import { receive, spool, takeBytes } from '../http/upload.ts';
import { setWarningsHeader } from '../http/warnings.ts';
import type { Api, Context } from './context.ts';
import { FileParams, FILES, FileStat, pathIn } from './files.ts';
import { exactly, Flag, maybe, NO_CONTENT, oneOf, Text, volumeNamed, VolumeQuery } from './schemas.ts';

const Id = Type.Integer({ minimum: 0, maximum: 2 ** 32 - 2 });
const Owner = Type.String({ description: "USER:GROUP, by number or by the image's own names" });
const Octal = Type.String({ pattern: '^0?[0-7]{1,4}$', description: 'an octal mode, such as 644' });

const EditQuery = exactly({
  ...VolumeQuery.properties,
  purge: maybe(Type.Boolean({ description: 'Wipes what was removed or replaced, now or before' })),
  force: maybe(Type.Boolean({ description: 'On a full chip, allows an edit that a power cut would ruin' })),
});

const PutQuery = exactly({
  ...EditQuery.properties,
  type: maybe(oneOf('file', 'directory', 'symlink')),
  target: maybe(Type.String({ description: 'Of a symlink' })),
  mode: maybe(Octal),
  owner: maybe(Owner),
  parents: maybe(Type.Boolean({ description: 'Makes the folders that are missing on the way' })),
});

const Changes = exactly({
  path: maybe(Type.String({ minLength: 1, description: 'Its new path, from the root' })),
  replace: maybe(Type.Boolean({ description: 'Lets it take the place of what is at "path"' })),
  mode: maybe(Type.Union([Type.Integer({ minimum: 0, maximum: 0o7777 }), Text])),
  owner: maybe(Owner),
  uid: maybe(Id),
  gid: maybe(Id),
  recursive: maybe(Type.Boolean({ description: 'Gives all below it the mode and owner too' })),
});

interface Request {
  readonly params: Static<typeof FileParams>;
  readonly query: Static<typeof EditQuery>;
}

const badRequest = (message: string) => new UbiError('EINVAL', 'bad-request', message);

/** Whatever keeps a path from being found, the call that takes it next will say it. */
const look = (found: Promise<Stat>) => found.catch(() => undefined);

/** As a PUT must, each of these can be repeated. */
async function put(fs: UbifsEditor, path: string, query: Static<typeof PutQuery>, data?: ByteSource) {
  const owner = query.owner === undefined ? {} : await findOwner(fs, query.owner);
  const mode = query.mode === undefined ? undefined : parseInt(query.mode, 8);
  if (query.parents) await fs.mkdir(posix.dirname(path), { recursive: true });
  const old = await look(fs.lstat(path));
  let warnings = warned([]);
  if (data) warnings = await putFile(fs, { content: chunksOf(data) }, path, { mode, ...owner });
  else if (query.target !== undefined) await putLink(fs, path, query.target, owner);
  else {
    if ((await look(fs.stat(path)))?.type !== 'directory') await fs.mkdir(path);
    if (mode !== undefined) await changeMode(fs, path, () => mode);
    await changeOwner(fs, path, owner);
  }
  return { ...warnings, isNew: !old };
}

/** As `move`, which copies between folders that are encrypted differently, but never into a folder at `to`. */
async function moveOnto(fs: UbifsEditor, from: string, to: string): Promise<void> {
  if ((await look(fs.stat(to)))?.type === 'directory') {
    try {
      return await fs.rename(from, to);
    } catch (error) {
      if (!(error instanceof UbiError && error.code === 'EXDEV')) throw error;
    }
    await ((await fs.lstat(to)).type === 'directory' ? fs.rmdir(to) : fs.unlink(to));
  }
  await move(fs, from, to);
}

async function patch(fs: UbifsEditor, path: string, changes: Static<typeof Changes>) {
  const { mode, owner, uid, gid } = changes;
  if (mode !== undefined)
    await changeMode(fs, path, typeof mode === 'number' ? () => mode : parseMode(mode), changes);
  if ((owner ?? uid ?? gid) !== undefined)
    await changeOwner(fs, path, owner === undefined ? { uid, gid } : await findOwner(fs, owner), changes);
  if (changes.path === undefined || posix.join('/', changes.path) === path)
    return { stat: await fs.stat(path) };
  const [stat, there] = [await fs.lstat(path), await look(fs.lstat(changes.path))];
  if (there && there.inode !== stat.inode && !changes.replace) {
    const message = `${printableName(changes.path)} exists already. Set "replace" to take its place.`;
    throw new UbiError('EEXIST', 'file-exists', message);
  }
  await moveOnto(fs, path, changes.path);
  return { stat: await fs.lstat(changes.path) };
}

export function fileEditRoutes(api: Api, { devices, limits, uploads }: Context): void {
  const url = `${FILES}/*`;
  const params = FileParams;

  /** All of `change` or none, and on the flash when this resolves. */
  async function edit<Result extends object>(
    request: Request,
    reply: FastifyReply,
    change: (fs: UbifsEditor, path: string) => Promise<Result & Partial<Warned>>,
    session = devices.get(request.params.n),
  ): Promise<Result> {
    const { purge, force } = request.query;
    let result!: Result;
    const edited = await session.editFiles(volumeNamed(request), {
      change: async (fs) => ({ ...warned([]), ...(result = await change(fs, pathIn(request))) }),
      purge,
      force,
    });
    setWarningsHeader(reply, edited);
    return result;
  }

  api.patch(url, {
    schema: {
      operationId: 'changeFile',
      summary: 'Rename a file or folder, or change its mode or owner',
      params,
      querystring: EditQuery,
      body: Changes,
      response: { 200: FileStat },
    },
    async handler(request, reply) {
      const { path, mode, owner, uid, gid } = request.body;
      if ((path ?? mode ?? owner ?? uid ?? gid) === undefined)
        throw badRequest('Give "path", "mode", "owner", "uid" or "gid".');
      if (owner !== undefined && (uid ?? gid) !== undefined)
        throw badRequest('Give either "owner", or "uid" and "gid".');
      return (await edit(request, reply, (fs, path) => patch(fs, path, request.body))).stat;
    },
  });

  api.delete(url, {
    schema: {
      operationId: 'removeFile',
      summary: 'Remove a file or an empty folder, or with "recursive" any folder',
      params,
      querystring: exactly({ ...EditQuery.properties, recursive: maybe(Flag) }),
      response: NO_CONTENT,
    },
    async handler(request, reply) {
      const { recursive } = request.query;
      await edit(request, reply, async (fs, path) => {
        const isFolder = (await fs.lstat(path)).type === 'directory';
        await (isFolder && !recursive ? fs.rmdir(path) : fs.rm(path, { recursive }));
        return {};
      });
      return reply.code(204).send();
    },
  });

  // In a scope of its own, where a body is not taken for JSON.
  void api.register((scope, _options, done) => {
    takeBytes(scope).put(url, {
      schema: {
        operationId: 'writeFile',
        summary: 'Add or replace a file, or with "type" make a folder or a symbolic link',
        params,
        querystring: PutQuery,
        response: { 201: { type: 'null', description: 'It is new, and on the flash' }, ...NO_CONTENT },
      },
      async handler(request, reply) {
        const { query, raw } = request;
        const { type = pathIn(request).endsWith('/') ? 'directory' : 'file' } = query;
        if ((type === 'symlink') !== (query.target !== undefined))
          throw badRequest('"target" and the "type" "symlink" go together.');
        if (type === 'symlink' && query.mode !== undefined)
          throw badRequest('A symbolic link has no "mode".');
        const session = devices.get(request.params.n);
        // What can be refused already is, before the body is received.
        session.backend.admit('write');
        session.find(volumeNamed(request));
        const write = (data?: ByteSource) =>
          edit(request, reply, (fs, path) => put(fs, path, query, data), session);
        let written;
        if (type === 'file') {
          const release = uploads.take();
          const room = { bytes: limits.uploadBytes, of: "the server's limit" };
          written = await spool(raw, room, write).finally(release);
        } else {
          await receive(raw, { bytes: 0, of: `a ${type}` });
          written = await write();
        }
        return reply.code(written.isNew ? 201 : 204).send();
      },
    });
    done();
  });
}
