import { UbiError } from '@ubi/media';

/** A wrong call that only the action can see, such as flags that contradict each other: exit status 2. */
export class UsageError extends Error {}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or folder',
  EISDIR: 'This is a folder, not a file',
  ENOTDIR: 'A part of this path is not a folder',
  EACCES: 'Permission denied',
  EPERM: 'Permission denied',
  EEXIST: 'This exists already',
  EROFS: 'The file system is read-only',
  ENOSPC: 'No space is left on the disk',
  EDQUOT: 'The disk quota is used up',
  EFBIG: 'The file would be larger than the system allows',
  EPIPE: 'The pipe was closed before all was written',
  ESPIPE: 'This is a pipe, and a file is needed: save it first',
  ELOOP: 'Too many symbolic links',
  ENAMETOOLONG: 'The name is too long',
  EIO: 'The disk or device reported an I/O error',
};

/** Names the file in a system error, which a call on a descriptor cannot do. Returns the error. */
export function blame(path: string, error: unknown): unknown {
  return error instanceof Error && 'syscall' in error ? Object.assign(error, { path }) : error;
}

export interface Failure {
  /** An errno name. */
  readonly code: string;
  /** A stable word for the cause. */
  readonly reason: string;
  readonly message: string;
  readonly status: 1 | 2;
}

export function describeFailure(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof UsageError) {
    const reason = error.cause instanceof UbiError ? error.cause.reason : 'usage';
    return { code: 'EINVAL', reason, message, status: 2 };
  }
  // Not by its class, since the server's bundle has a UbiError of its own.
  const { code, reason, syscall, path } = Object(error) as NodeJS.ErrnoException & { reason?: unknown };
  if (code && typeof reason === 'string') return { code, reason, message, status: 1 };
  if (!code || !syscall) return { code: 'EIO', reason: 'failed', message, status: 1 };
  const cause = SYSTEM_CAUSES[code];
  const plain = cause ? `${path === undefined ? '' : `${path}: `}${cause}.` : message;
  return { code, reason: 'system', message: plain, status: 1 };
}

/** The error as a wrong call, if a library refused for one of these reasons. */
export function asUsageError(error: unknown, reasons: readonly string[]): unknown {
  const wrongCall = error instanceof UbiError && reasons.includes(error.reason);
  return wrongCall ? new UsageError(error.message, { cause: error }) : error;
}
