import { STATUS_CODES } from 'node:http';
import { sep } from 'node:path';
import { UbiError } from '@ubi/media';
import type { FastifyError, FastifyReply } from 'fastify';
import { inOurWords } from './wording.ts';

const BY_REASON: Readonly<Record<string, number>> = {
  'bad-token': 401,
  'no-such-leb': 404,
  'no-such-block': 404,
  'bad-method': 405,
  'too-large': 413,
  'too-large-unpacked': 413,
  'multipart-body': 415,
  'unsatisfiable-range': 416,
  'empty-file': 422,
  'bad-wrapping': 422,
  'unsupported-wrapping': 422,
  'not-ubi': 422,
  'not-ubifs': 422,
  'unsupported-format': 422,
  'power-cut': 503,
  'no-free-block': 507,
  'too-many-volumes': 507,
  'worn-out': 507,
};

const CODES: Readonly<Record<number, readonly string[]>> = {
  400: ['EINVAL', 'EISDIR', 'ENAMETOOLONG', 'ECONNRESET', 'ERANGE', 'EOPNOTSUPP'],
  403: ['EACCES', 'EROFS'],
  404: ['ENOENT', 'ENODEV', 'ENOTDIR'],
  409: ['EEXIST', 'EBUSY', 'ENOTEMPTY', 'EPERM', 'ESTALE', 'ENOTSUP', 'EXDEV'],
  413: ['EFBIG'],
  422: ['EBADMSG', 'EBADF', 'EUCLEAN', 'ENOKEY', 'ELOOP'],
  429: ['ENFILE'],
  503: ['ESHUTDOWN', 'EMFILE'],
  507: ['ENOSPC', 'EDQUOT'],
};

/** How long a client may go on sending a refused body. Closing at once could cost it the answer. */
const LINGER_MS = 5000;

export interface Problem {
  readonly status: number;
  readonly code: string;
  readonly reason: string;
  readonly detail: string;
}

const statusOf = (code: string) =>
  Number(Object.entries(CODES).find(([, codes]) => codes.includes(code))?.[0] ?? 500);

/** `root` is kept out of what clients see. */
export function toProblem(error: unknown, root?: string): Problem {
  if (error instanceof UbiError) {
    const { code, reason, message } = error;
    const detail = inOurWords(root ? message.replaceAll(root + sep, '') : message);
    return { status: BY_REASON[reason] ?? statusOf(code), code, reason, detail };
  }
  const {
    statusCode = 500,
    code = '',
    message,
    syscall,
  } = Object(error) as FastifyError & NodeJS.ErrnoException;
  if (statusCode === 413) return { status: 413, code: 'EFBIG', reason: 'too-large', detail: `${message}.` };
  if (statusCode < 500) {
    // Fastify's own words blame a Content-Type, which counts for nothing here.
    const detail = code.endsWith('_JSON_BODY') ? 'The body is not valid JSON.' : `${message}.`;
    return { status: statusCode, code: 'EINVAL', reason: 'bad-request', detail };
  }
  if (syscall || code === 'ECONNRESET') {
    const detail = `The system refused to ${syscall ?? 'receive'}: ${code}.`;
    return { status: statusOf(code), code, reason: 'system-error', detail };
  }
  return { status: 500, code: 'EIO', reason: 'internal-error', detail: 'The server failed: see its log.' };
}

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  const { raw } = reply.request;
  if (!raw.complete) {
    raw.resume();
    setTimeout(() => raw.complete || raw.socket.destroy(), LINGER_MS).unref();
  }
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  reply
    .code(problem.status)
    .type('application/problem+json')
    .send(Buffer.from(JSON.stringify({ title: STATUS_CODES[problem.status], ...problem })));
}
