import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isMtdDevice } from '@ubi/mtd-linux';
import { blame, UsageError } from './failure.ts';
import { breathe, onInterrupt } from './interrupt.ts';
import { STDOUT, writeAll } from './print.ts';
import { refuseRawFlash } from './raw-flash.ts';
import { terminalAt } from './terminal.ts';

const STDIN = 0;

export interface Output {
  /** Appends, or writes at `position`. The bytes may be reused once this has finished. */
  readonly write: (bytes: Uint8Array, position?: number) => Promise<void>;
  /** Where the file lies until it is whole. A pipe or a device has none. */
  readonly draftPath?: string;
}

export interface OutputOptions {
  /** Paths, or descriptors, of all that the job reads. */
  readonly inputs: readonly (string | number)[];
  /** Waits until the bytes are on the disk. */
  readonly sync?: boolean;
}

const identify = (file: string | number) =>
  typeof file === 'number'
    ? fs.fstatSync(file, { bigint: true })
    : fs.statSync(file, { bigint: true, throwIfNoEntry: false });

const isFlash = (file: string | number) => typeof file === 'string' && isMtdDevice(file);

function isSameFile(one: string | number, other: string | number): boolean {
  const [a, b] = [identify(one), identify(other)];
  if (!a || !b) return false;
  // /dev/mtdNro is /dev/mtdN, with the next minor number.
  if (isFlash(one) && isFlash(other)) return a.rdev >> 1n === b.rdev >> 1n;
  return a.dev === b.dev && a.ino === b.ino;
}

/** Refuses an output that is one of the inputs, under whatever name or link. */
export function refuseInputAsOutput(output: string | number, inputs: OutputOptions['inputs']): void {
  const stats = identify(output);
  if (!stats?.isFile() && !stats?.isBlockDevice() && !isFlash(output)) return;
  const input = inputs.find((input) => isSameFile(output, input === '-' ? STDIN : input));
  if (input === undefined) return;
  const name = typeof input === 'string' ? ` (${input})` : '';
  throw new UsageError(`The output is the same file as the input${name}. Write to another file.`);
}

/** Where a path leads, even if nothing is there yet. `stat` has refused a loop of links by now. */
export function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

function naming<T>(path: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw blame(path, error);
  }
}

const writerTo = (fd: number, path: string) => async (bytes: Uint8Array, position?: number) => {
  naming(path, () => writeAll(fd, bytes, position));
  await breathe();
};

/** Control codes can steer a terminal, and 0xFF is erased flash. Tabs, line ends and form feeds are text. */
const isBinary = (byte: number) => (byte < 0x20 && (byte < 0x09 || byte > 0x0d)) || byte === 0xff;

const onlyText =
  (write: Output['write']): Output['write'] =>
  (bytes) => {
    if (!bytes.some(isBinary)) return write(bytes);
    const advice = 'Give -o FILE, or pipe it. "-o -" sends it to the terminal all the same.';
    return Promise.reject(new UsageError(`This is binary data, which would garble the terminal. ${advice}`));
  };

/** Until its folder is synced, a crash can undo a rename. */
function syncFolder(folder: string): void {
  let fd: number | undefined;
  try {
    fs.fsyncSync((fd = fs.openSync(folder, 'r')));
  } catch (error) {
    // Windows, some file systems and a folder that cannot be listed do not allow it.
    if (['EIO', 'ENOSPC'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

async function replaceFile<T>(path: string, sync: boolean, fill: (output: Output) => Promise<T>): Promise<T> {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = followLinks(path);
  const draftPath = join(dirname(target), `.ubi-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
  const discard = () => fs.rmSync(draftPath, { force: true });
  const finished = onInterrupt(discard);
  let fd: number | undefined;
  try {
    const draft = (fd = naming(path, () => fs.openSync(draftPath, 'wx', old ? old.mode & 0o777 : 0o666)));
    const result = await fill({ write: writerTo(draft, path), draftPath });
    naming(path, () => {
      if (sync) fs.fsyncSync(draft);
      // A network file system may report a full disk only now.
      fd = undefined;
      fs.closeSync(draft);
      fs.renameSync(draftPath, target);
      if (sync) syncFolder(dirname(target));
    });
    return result;
  } catch (error) {
    if (fd !== undefined) fs.closeSync(fd);
    discard();
    throw error;
  } finally {
    finished();
  }
}

/**
 * Has `fill` write to `path`, or with none or "-" to standard output. A file appears whole or not at
 * all: after a failure or Ctrl-C, what was at `path` is still there. With none, a terminal gets only text.
 */
export async function writeOutput<T>(
  path: string | undefined,
  { inputs, sync = false }: OutputOptions,
  fill: (output: Output) => Promise<T>,
): Promise<T> {
  if (path === undefined || path === '-' || isSameFile(path, STDOUT)) {
    refuseInputAsOutput(STDOUT, inputs);
    const write = writerTo(STDOUT, 'standard output');
    return fill({ write: path === undefined && terminalAt(STDOUT) ? onlyText(write) : write });
  }
  refuseRawFlash(path);
  refuseInputAsOutput(path, inputs);
  if (identify(path)?.isFile() ?? true) return replaceFile(path, sync, fill);
  const fd = fs.openSync(path, 'w');
  try {
    return await fill({ write: writerTo(fd, path) });
  } finally {
    fs.closeSync(fd);
  }
}
