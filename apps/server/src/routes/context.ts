import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyTypeProvider,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { Static, TSchema } from 'typebox';
import type { Devices } from '../devices/devices.ts';
import type { Folder } from '../folder.ts';
import type { Limits, Quota } from '../limits.ts';

type DeepReadonly<T> = T extends object ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> } : T;

/** Types each handler by its schemas, so that an answer that strays from them does not compile. */
export interface BySchema extends FastifyTypeProvider {
  validator: this['schema'] extends TSchema ? Static<this['schema']> : unknown;
  serializer: this['schema'] extends TSchema ? DeepReadonly<Static<this['schema']>> : unknown;
}

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  BySchema
>;

export interface Context {
  readonly folder: Folder;
  readonly devices: Devices;
  readonly limits: Limits;
  /** Uploads and archives, which each take a temporary file. */
  readonly uploads: Quota;
}
