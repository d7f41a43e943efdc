import type { VolumeInfo } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { Type } from 'typebox';
import { download } from '../http/download.ts';
import { receive, spool, takeBytes } from '../http/upload.ts';
import { setWarningsHeader } from '../http/warnings.ts';
import type { Api, Context } from './context.ts';
import { BYTES, Count, NO_CONTENT, RangeHeader, volumeNamed, VolumeParams, VolumeQuery } from './schemas.ts';

const title = ({ name }: VolumeInfo) => `volume "${printableName(name)}"`;

function checkLeb(volume: VolumeInfo, leb: number, count: number): void {
  if (leb < count) return;
  throw new UbiError(
    'EINVAL',
    'no-such-leb',
    `There is no LEB ${leb} among the ${count} of ${title(volume)}.`,
  );
}

/** A read tells of damage, but an empty volume gets none. */
function checkSound({ damage, size }: VolumeInfo): void {
  if (damage && size === 0) throw new UbiError('EBADF', 'damaged-volume', damage);
}

export function contentRoutes(api: Api, { devices, limits, uploads }: Context): void {
  takeBytes(api);

  const content = '/devices/:n/volumes/:volume/content';
  const lebs = '/devices/:n/volumes/:volume/lebs/:leb';
  const ofVolume = { params: VolumeParams, querystring: VolumeQuery };
  const ofLeb = { ...ofVolume, params: Type.Object({ ...VolumeParams.properties, leb: Count }) };
  const reads = { headers: RangeHeader, response: BYTES };

  api.get(content, {
    schema: { operationId: 'readVolume', summary: "A volume's bytes", ...ofVolume, ...reads },
    async handler(request, reply) {
      const reader = await devices.get(request.params.n).read(volumeNamed(request));
      const { name, lebSize } = reader.info;
      checkSound(reader.info);
      setWarningsHeader(reply, await reader.doubts());
      await download(reply, reader, `${name}.bin`, lebSize);
    },
  });

  api.put(content, {
    schema: {
      operationId: 'updateVolume',
      summary: "Replace a volume's bytes",
      ...ofVolume,
      response: NO_CONTENT,
    },
    async handler(request, reply) {
      const session = devices.get(request.params.n);
      const name = volumeNamed(request);
      session.backend.admit('write');
      const volume = session.find(name);
      const capacity = volume.reservedLebs * volume.lebSize;
      const room =
        capacity <= limits.uploadBytes
          ? { bytes: capacity, of: title(volume) }
          : { bytes: limits.uploadBytes, of: "the server's limit" };
      const release = uploads.take();
      const edited = await spool(request.raw, room, (data) =>
        session.edit(() => ({ kind: 'update', volume: session.find(name).id, data })),
      ).finally(release);
      setWarningsHeader(reply, edited);
      return reply.code(204).send();
    },
  });

  api.get(lebs, {
    schema: {
      operationId: 'readLeb',
      summary: "A LEB's bytes. The header Ubi-Mapped tells if it is mapped",
      ...ofLeb,
      ...reads,
    },
    async handler(request, reply) {
      const { n, leb } = request.params;
      const reader = await devices.get(n).read(volumeNamed(request));
      const { name, lebSize, size } = reader.info;
      checkSound(reader.info);
      checkLeb(reader.info, leb, Math.ceil(size / lebSize));
      reply.header('ubi-mapped', String(await reader.isMapped(leb)));
      setWarningsHeader(reply, await reader.doubts());
      const start = leb * lebSize;
      const bytes = {
        size: Math.min(lebSize, size - start),
        read: (position: number, into: Uint8Array) => reader.read(start + position, into),
      };
      await download(reply, bytes, `${name}-leb${leb}.bin`, lebSize);
    },
  });

  api.put(lebs, {
    schema: { operationId: 'changeLeb', summary: 'Replace a LEB atomically', ...ofLeb, response: NO_CONTENT },
    async handler(request, reply) {
      const { n, leb } = request.params;
      const session = devices.get(n);
      const name = volumeNamed(request);
      session.backend.admit('write');
      const data = await receive(request.raw, { bytes: session.find(name).lebSize, of: 'a LEB' });
      await session.changeLeb(name, (volume) => volume.changeLeb(leb, data));
      return reply.code(204).send();
    },
  });

  api.delete(lebs, {
    schema: { operationId: 'unmapLeb', summary: 'Unmap a LEB for good', ...ofLeb, response: NO_CONTENT },
    async handler(request, reply) {
      const { n, leb } = request.params;
      // After a mere unmap, a crash could bring the LEB back.
      await devices.get(n).changeLeb(volumeNamed(request), (volume) => volume.eraseLeb(leb));
      return reply.code(204).send();
    },
  });
}
