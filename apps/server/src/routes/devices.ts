import { posix } from 'node:path';
import { unwrappedName, type PageLayout as Layout } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import { Type } from 'typebox';
import type { Session } from '../devices/session.ts';
import { download } from '../http/download.ts';
import type { Api, Context } from './context.ts';
import {
  BYTES,
  Count,
  counts,
  DeviceParams,
  exactly,
  Flag,
  maybe,
  NO_CONTENT,
  oneOf,
  RangeHeader,
  Text,
  Texts,
  VolumeInfo,
} from './schemas.ts';

const FlashKind = oneOf('nand', 'nor');

/** @ubi/ecc checks its fields. */
const PageLayout = Type.Unsafe<Layout>({ type: 'object', additionalProperties: true });

const ImageInfo = Type.Object({
  ...counts('offset', 'length'),
  kind: oneOf('dump', 'compact'),
  ...counts('pebSize', 'lebSize', 'pageSize', 'subPageSize', 'vidHeaderOffset', 'dataOffset'),
  pageSizes: Type.Array(Count),
  editPageSize: Count,
  spare: maybe(Type.Object(counts('pageSize', 'spareSize'))),
  flashKind: FlashKind,
  attachedBy: oneOf('scan', 'fastmap'),
  ...counts('imageSequence', 'blockCount'),
  blocksByState: Type.Object(
    {},
    { additionalProperties: Type.Integer(), description: 'How many are in each state' },
  ),
  eraseCounts: Type.Object(counts('min', 'max', 'mean')),
  availableLebs: maybe(Type.Integer()),
  badBlockReserve: maybe(Type.Integer()),
  volumes: Type.Array(VolumeInfo),
  ecc: maybe(
    Type.Object(
      { name: maybe(Text), ...counts('strength', 'stepsPerPage'), description: Text, layout: PageLayout },
      { description: 'Of a raw dump whose code is known' },
    ),
  ),
  pairedBlocks: maybe(Flag),
  assumptions: Texts,
  warnings: Texts,
  warningReasons: Texts,
  unreadable: maybe(Text),
});

const Device = Type.Object({
  number: Count,
  source: oneOf('file', 'chip'),
  path: maybe(Text),
  image: maybe(Count),
  wrappings: maybe(
    Type.Array(Type.Object({ kind: Text, member: maybe(Text) }), { description: 'From the outside in' }),
  ),
  powered: maybe(Flag),
  readOnly: Flag,
  readOnlyReason: maybe(Text),
  editWarnings: Texts,
  editWarningReasons: Texts,
  info: ImageInfo,
});

const Chip = exactly({
  kind: maybe(oneOf('nand', 'nor', 'ram')),
  // A request holds a LEB in memory, and each block has its entry in several tables.
  blockSize: maybe(Type.Integer({ minimum: 1, maximum: 4 * 2 ** 20 })),
  blockCount: maybe(Type.Integer({ minimum: 1, maximum: 65536 })),
  pageSize: maybe(Count),
  subPageSize: maybe(Count),
  chipBlockCount: maybe(Count),
  badBlocks: maybe(Count),
  seed: maybe(Count),
  fastmap: maybe(Flag),
  wearThreshold: maybe(Count),
  endurance: maybe(Count),
});

const Key = Type.String({ minLength: 1, writeOnly: true, description: 'In hex or base64' });

const Attach = exactly({
  path: maybe(Type.String({ minLength: 1, maxLength: 4096, description: 'Relative to the served folder' })),
  output: maybe(
    Type.String({
      minLength: 1,
      maxLength: 4096,
      description: 'A new file in the served folder. It gets an unpacked copy, and is attached instead',
    }),
  ),
  member: maybe(Type.String({ description: 'The file to take from a zip archive' })),
  readOnly: maybe(Type.Boolean({ description: 'Unset: writable if it can be' })),
  readonly: maybe(Type.Boolean({ description: 'Another spelling of readOnly' })),
  image: maybe(Count),
  offset: maybe(Count),
  length: maybe(Count),
  pebSize: maybe(Count),
  pageSize: maybe(Count),
  subPageSize: maybe(Count),
  spareSize: maybe(Count),
  flashKind: maybe(FlashKind),
  flashSize: maybe(Count),
  chipSize: maybe(Count),
  forceScan: maybe(Flag),
  ecc: maybe(
    Type.Union([Text, PageLayout], { description: 'The name of a page layout, a layout, or "none"' }),
  ),
  keys: maybe(Type.Array(Key, { maxItems: 64, description: 'For encrypted folders' })),
  authKey: maybe(Key),
  chip: maybe(Chip),
});

const describe = (session: Session) =>
  session.inspect(async (image, info) => {
    const status = session.backend.status();
    const { warnings: editWarnings, warningReasons: editWarningReasons } = session.editWarnings;
    return {
      number: session.number,
      ...status,
      editWarnings,
      editWarningReasons,
      readOnly: status.readOnlyReason !== undefined,
      // That adds how the file holds its pages, or says that their code is not known.
      info: info.spare || image.hasPairedBlocks ? await image.describe() : info,
    };
  });

function unlessDetached(error: unknown): [] {
  if (error instanceof UbiError && error.reason === 'detached') return [];
  throw error;
}

export function deviceRoutes(api: Api, context: Context): void {
  const { devices, limits } = context;
  const params = DeviceParams;

  api.get('/limits', {
    schema: {
      operationId: 'getLimits',
      summary: 'The limits in force',
      response: { 200: Type.Object(counts(...(Object.keys(limits) as (keyof typeof limits)[]))) },
    },
    handler: () => limits,
  });

  const Image = Type.Object({ path: Text, size: Count, modified: Type.String({ format: 'date-time' }) });
  api.get('/images', {
    schema: {
      operationId: 'listImages',
      summary: 'The files in the served folder',
      response: { 200: Type.Object({ images: Type.Array(Image), truncated: Flag }) },
    },
    handler: () => context.folder.list(limits.entries),
  });

  api.get('/devices', {
    schema: {
      operationId: 'listDevices',
      summary: 'The attached devices',
      response: { 200: Type.Object({ devices: Type.Array(Device) }) },
    },
    handler: async () => ({
      devices: (
        await Promise.all(devices.all.map((session) => describe(session).catch(unlessDetached)))
      ).flat(),
    }),
  });

  api.post('/devices', {
    schema: {
      operationId: 'attach',
      summary: 'Attach a file, or with "chip" a new emulated chip',
      body: Attach,
      response: { 201: Device },
    },
    async handler({ body }, reply) {
      const { path, output, chip, readonly, ...given } = body;
      // If the two spellings differ, the safer one counts.
      const options = { ...given, readOnly: readonly || (given.readOnly ?? readonly) };
      let session;
      const { keys, authKey, ...others } = body;
      if (chip && Object.keys(others).length === 1)
        session = await devices.attachChip(chip, { keys, authKey });
      else if (path && !chip) session = await devices.attachFile(context.folder, path, options, output);
      else
        throw new UbiError(
          'EINVAL',
          'bad-request',
          'Give either "path" and its options, or "chip" and at most keys.',
        );
      reply.code(201).header('location', `${api.prefix}/devices/${session.number}`);
      return describe(session);
    },
  });

  api.get('/devices/:n', {
    schema: { operationId: 'getDevice', summary: 'Describe a device', params, response: { 200: Device } },
    handler: ({ params }) => describe(devices.get(params.n)),
  });

  api.delete('/devices/:n', {
    schema: { operationId: 'detach', summary: 'Detach a device', params, response: NO_CONTENT },
    async handler({ params }, reply) {
      await devices.detach(params.n);
      return reply.code(204).send();
    },
  });

  api.get('/devices/:n/image', {
    schema: {
      operationId: 'readImage',
      summary: 'The whole file, unpacked, or a dump of the chip',
      params,
      headers: RangeHeader,
      response: BYTES,
    },
    async handler({ params }, reply) {
      const session = devices.get(params.n);
      const { backend, number } = session;
      const [bytes, { path, wrappings = [] }] = await session.inspect(
        () => [backend.dump(), backend.status()] as const,
      );
      await download(reply, bytes, unwrappedName(posix.basename(path ?? `chip${number}.bin`), wrappings));
    },
  });
}
