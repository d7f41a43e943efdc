import type { Warned } from '@ubi/media';
import type { FastifyReply } from 'fastify';

/** For answers that have no JSON to carry their warnings. */
export function setWarningsHeader(reply: FastifyReply, { warningReasons }: Warned): void {
  if (warningReasons.length > 0) reply.header('ubi-warning-reasons', [...new Set(warningReasons)].join(', '));
}
