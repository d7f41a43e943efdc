import { toSource, type BlockInfo, type ImageInfo } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { Type } from 'typebox';
import { download } from '../http/download.ts';
import type { Api, Context } from './context.ts';
import {
  BYTES,
  Count,
  counts,
  DeviceParams,
  Flag,
  maybe,
  oneOf,
  RangeHeader,
  Text,
  Texts,
  VolumeType,
} from './schemas.ts';

const Column = Type.Array(Type.Unsafe<number | null>({ type: ['integer', 'null'] }));
const BlockMap = Type.Object(
  { states: Texts, state: Type.Array(Count), eraseCount: Column, volumeId: Column, leb: Column },
  { description: 'Columns, indexed by block. "state" indexes "states"; null stands for no valid header' },
);

const Block = Type.Object({
  ...counts('block', 'position'),
  state: Text,
  cause: maybe(Text),
  ec: maybe(Type.Object(counts('eraseCount', 'vidHeaderOffset', 'dataOffset', 'imageSequence'))),
  vid: maybe(
    Type.Object({
      volumeType: VolumeType,
      isCopy: Flag,
      ...counts('compat', 'volumeId', 'leb', 'dataBytes', 'usedLebs', 'dataPad', 'dataCrc'),
      sequence: Type.String({ description: '64 bits, in decimal' }),
    }),
  ),
});

const Finding = Type.Object({
  severity: oneOf('damage', 'warning', 'note'),
  reason: Text,
  message: Text,
  blocks: maybe(Type.Array(Count)),
  volumeId: maybe(Count),
  stopsLinux: maybe(Flag),
  repairable: maybe(Flag),
});

const Answer = oneOf('yes', 'no', 'unsure');
const FileSystemReport = Type.Object({
  volumeId: maybe(Count),
  healthy: Flag,
  verdict: Type.String({ description: 'Whether Linux would mount it, as a sentence' }),
  mountsReadOnly: Answer,
  mountsReadWrite: Answer,
  findings: Type.Array(Finding),
  lost: Type.Array(Type.Object({ path: Text, reason: Text, message: Text })),
  unchecked: Texts,
  leastLebs: maybe(Count),
  leastFlashSize: maybe(Count),
});

const Report = Type.Object({
  healthy: Flag,
  linuxAttaches: Flag,
  findings: Type.Array(Finding, { description: 'Those of the file systems too' }),
  fileSystems: Type.Array(FileSystemReport),
});

function toColumns(blocks: readonly BlockInfo[], info: ImageInfo) {
  const states = Object.keys(info.blocksByState);
  return {
    states,
    state: blocks.map(({ state }) => states.indexOf(state)),
    eraseCount: blocks.map(({ ec }) => ec?.eraseCount ?? null),
    volumeId: blocks.map(({ vid }) => vid?.volumeId ?? null),
    leb: blocks.map(({ vid }) => vid?.leb ?? null),
  };
}

function checkBlock(block: number, { blockCount }: ImageInfo): number {
  if (block < blockCount) return block;
  throw new UbiError('EINVAL', 'no-such-block', `There is no block ${block} among ${blockCount}.`);
}

export function blockRoutes(api: Api, { devices }: Context): void {
  const params = Type.Object({ n: Count, block: Count });

  api.get('/devices/:n/blocks', {
    schema: {
      operationId: 'getBlockMap',
      summary: 'The block map',
      params: DeviceParams,
      response: { 200: BlockMap },
    },
    handler: ({ params }) =>
      devices.get(params.n).inspect((image, info) => toColumns(image.ubi.blocks(), info)),
  });

  api.get('/devices/:n/blocks/:block', {
    schema: {
      operationId: 'getBlock',
      summary: "A block's decoded headers",
      params,
      response: { 200: Block },
    },
    handler: ({ params }) =>
      devices.get(params.n).inspect((image, info) => {
        const { vid, ...block } = image.ubi.blocks()[checkBlock(params.block, info)]!;
        return { ...block, vid: vid && { ...vid, sequence: String(vid.sequence) } };
      }),
  });

  api.get('/devices/:n/blocks/:block/content', {
    schema: {
      operationId: 'readBlock',
      summary: "A block's bytes, headers included",
      params,
      headers: RangeHeader,
      response: BYTES,
    },
    async handler({ params: { n, block } }, reply) {
      const bytes = await devices
        .get(n)
        .inspect((image, info) => image.ubi.readBlock(checkBlock(block, info)));
      await download(reply, toSource(bytes), `block${block}.bin`);
    },
  });

  api.get('/devices/:n/check', {
    schema: {
      operationId: 'check',
      summary: 'Check headers, tables, the fastmap, static volumes and each file system',
      params: DeviceParams,
      response: { 200: Report },
    },
    handler: ({ params }) => devices.get(params.n).inspect((image) => image.check()),
  });
}
