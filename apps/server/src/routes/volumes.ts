import type { VolumeInfo as Info } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { Type } from 'typebox';
import { describe } from '../devices/contents.ts';
import type { Session } from '../devices/session.ts';
import type { Api, Context } from './context.ts';
import {
  Count,
  DeviceParams,
  exactly,
  Flag,
  maybe,
  NO_CONTENT,
  Text,
  Texts,
  VolumeInfo,
  volumeNamed,
  VolumeParams,
  VolumeQuery,
  VolumeType,
} from './schemas.ts';

const Volume = Type.Object({
  ...VolumeInfo.properties,
  content: maybe(Type.Object({ kind: Text, description: Text })),
  hasFiles: Type.Boolean({ description: 'Whether it holds a file system that /files has a reader for' }),
  warnings: Texts,
  warningReasons: Texts,
});
const Volumes = Type.Object({ volumes: Type.Array(Volume) });

const SIZE = { lebs: maybe(Count), bytes: maybe(Count) };

const NewVolume = exactly({
  name: Text,
  ...SIZE,
  type: maybe(VolumeType),
  id: maybe(Count),
  alignment: maybe(Count),
  autoresize: maybe(Flag),
  skipCheck: maybe(Flag),
});

const Renames = exactly({
  renames: Type.Array(exactly({ from: Type.Union([Text, Count]), to: Text }), { minItems: 1 }),
  force: maybe(Flag),
});

const describeAll = async (session: Session, volumes: readonly Info[]) => ({
  volumes: await Promise.all(volumes.map((volume) => describe(session, volume))),
});

export function volumeRoutes(api: Api, { devices }: Context): void {
  const all = '/devices/:n/volumes';
  const one = { params: VolumeParams, querystring: VolumeQuery };

  api.get(all, {
    schema: {
      operationId: 'listVolumes',
      summary: 'The volumes',
      params: DeviceParams,
      response: { 200: Volumes },
    },
    async handler({ params }) {
      const session = devices.get(params.n);
      return describeAll(session, await session.inspect((_, { volumes }) => volumes));
    },
  });

  api.post(all, {
    schema: {
      operationId: 'createVolume',
      summary: 'Create a volume, of "lebs" or "bytes"',
      params: DeviceParams,
      body: NewVolume,
      response: { 201: Volume },
    },
    async handler({ params, body }, reply) {
      const session = devices.get(params.n);
      const { before, after } = await session.edit(() => ({ kind: 'create', ...body }));
      const volume = after.find(({ id }) => before.every((old) => old.id !== id))!;
      reply.code(201).header('location', `${api.prefix}/devices/${params.n}/volumes/${volume.id}?by=id`);
      return describe(session, volume);
    },
  });

  api.patch(all, {
    schema: {
      operationId: 'renameVolumes',
      summary: 'Rename several volumes at once',
      params: DeviceParams,
      body: Renames,
      response: { 200: Volumes },
    },
    async handler({ params, body }) {
      const session = devices.get(params.n);
      const idOf = (from: string | number) =>
        session.find({ volume: String(from), byId: typeof from === 'number' }).id;
      const { after } = await session.edit(() => ({
        kind: 'rename',
        renames: body.renames.map(({ from, to }) => ({ from: idOf(from), to })),
        force: body.force,
      }));
      return describeAll(session, after);
    },
  });

  api.get(`${all}/:volume`, {
    schema: {
      operationId: 'getVolume',
      summary: 'Describe a volume',
      ...one,
      response: { 200: Volume },
    },
    async handler(request) {
      const session = devices.get(request.params.n);
      return describe(session, await session.inspect(() => session.find(volumeNamed(request))));
    },
  });

  api.patch(`${all}/:volume`, {
    schema: {
      operationId: 'changeVolume',
      summary: 'Rename a volume, or resize it',
      ...one,
      body: exactly({ name: maybe(Text), ...SIZE, force: maybe(Flag) }),
      response: { 200: Volume },
    },
    async handler(request) {
      const session = devices.get(request.params.n);
      const { name, lebs, bytes, force } = request.body;
      // Two changes could not be made as one.
      if ([name, lebs, bytes].filter((given) => given !== undefined).length !== 1) {
        throw new UbiError('EINVAL', 'bad-request', 'Give just one of "name", "lebs" and "bytes".');
      }
      let id = 0;
      const { after } = await session.edit(() => {
        ({ id } = session.find(volumeNamed(request)));
        return name === undefined
          ? { kind: 'resize', volume: id, lebs, bytes, force }
          : { kind: 'rename', renames: [{ from: id, to: name }], force };
      });
      return describe(
        session,
        after.find((volume) => volume.id === id)!,
      );
    },
  });

  api.delete(`${all}/:volume`, {
    schema: { operationId: 'removeVolume', summary: 'Remove a volume', ...one, response: NO_CONTENT },
    async handler(request, reply) {
      const session = devices.get(request.params.n);
      await session.edit(() => ({ kind: 'remove', volume: session.find(volumeNamed(request)).id }));
      return reply.code(204).send();
    },
  });
}
