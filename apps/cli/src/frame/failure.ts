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

export function describeFailure(error: unknown): { message: string; status: 1 | 2 } {
  if (!(error instanceof Error)) return { message: String(error), status: 1 };
  const { code = '', syscall, path } = error as NodeJS.ErrnoException;
  const cause = syscall && SYSTEM_CAUSES[code];
  const message = cause ? `${path === undefined ? '' : `${path}: `}${cause}.` : error.message;
  return { message, status: error instanceof UsageError ? 2 : 1 };
}
