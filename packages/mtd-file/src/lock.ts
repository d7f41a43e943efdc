// The lock is something that the kernel holds for the process, so it ends however the process does,
// and leaves no file behind. It goes by inode, so that a link to the file is no way around it.
import { closeSync, constants, fstatSync, openSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UbiError } from '@ubi/media';

type Unlock = () => void | Promise<void>;

/** The same on macOS and every BSD, though Node has no name for it. */
const O_EXLOCK = 0x20;
const HAS_EXLOCK = ['darwin', 'freebsd', 'netbsd', 'openbsd'];

function lockOnOpen(path: string): Unlock {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
  return () => closeSync(fd);
}

/** Only one process at a time can listen under a name. Nobody is meant to connect. */
async function lockByName(fd: number): Promise<Unlock> {
  const { dev, ino } = fstatSync(fd, { bigint: true });
  const name = `ubi-edit-${dev}-${ino}`;
  const { createServer } = await import('node:net');
  const server = createServer((socket) => socket.destroy()).unref();
  // Node versions differ in how they pad an abstract name, so it has the full length.
  const path = process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(107, '-');
  await new Promise<void>((resolve, reject) => {
    server.on('error', reject).listen({ path, exclusive: true }, resolve);
  });
  return () => new Promise((resolve) => server.close(() => resolve()));
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** For a kernel with no such lock. Each editor leaves its own mark before it looks for others', so two never both win. */
export function lockByMark(path: string): Unlock {
  const target = realpathSync(path);
  const [folder, prefix] = [dirname(target), `.${basename(target)}.lock-`];
  const own = join(folder, `${prefix}${process.pid}`);
  closeSync(openSync(own, 'wx'));
  const unlock = () => rmSync(own, { force: true });
  for (const name of readdirSync(folder)) {
    const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : NaN;
    if (!(pid > 0) || pid === process.pid) continue;
    if (isRunning(pid)) {
      unlock();
      throw Object.assign(new Error(`Process ${pid} holds the lock.`), { code: 'EEXIST' });
    }
    rmSync(join(folder, name), { force: true });
  }
  return unlock;
}

const HELD = ['EADDRINUSE', 'EAGAIN', 'EEXIST'];

async function lockSomehow(path: string, fd: number): Promise<Unlock> {
  try {
    return HAS_EXLOCK.includes(process.platform) ? lockOnOpen(path) : await lockByName(fd);
  } catch (error) {
    if (HELD.includes(codeOf(error))) throw error;
    return lockByMark(path);
  }
}

/** Keeps other editors out of the open file until the returned function is called. */
export async function lock(path: string, fd: number): Promise<Unlock> {
  try {
    return await lockSomehow(path, fd);
  } catch (cause) {
    if (HELD.includes(codeOf(cause))) {
      const message = `${path} is locked: another process is editing it. Try again when that has ended.`;
      throw new UbiError('EBUSY', 'locked', message, { cause });
    }
    throw new UbiError('ENOLCK', 'cannot-lock', `${path} cannot be locked for editing (${codeOf(cause)}).`, {
      cause,
    });
  }
}
