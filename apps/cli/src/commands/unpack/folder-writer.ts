// Puts a UBIFS on disk. Nothing can land outside the output folder: the walk gives only plain names, every
// folder on the way was made or seen to be a real one here, and no call writes through what exists.
import fs from 'node:fs';
import type { Stat, FileSystem } from '@ubi/dump';
import { encodeName, UbiError } from '@ubi/media';
import { blame, describeFailure } from '../../frame/failure.ts';
import { breathe, onInterrupt } from '../../frame/interrupt.ts';
import { writeAll } from '../../frame/print.ts';

/** All but set-uid and set-gid. */
const SAFE_MODE = 0o1777;
/** Refusals of one name, by this disk. Any other error, such as a full disk, ends the job. */
const NAME_ERRORS = /^E(ACCES|PERM|NAMETOOLONG|ILSEQ|INVAL|FBIG|MLINK|ISDIR|NOTEMPTY|NOTSUP)$/;
const IMAGE_ERRORS = /^E(UCLEAN|BADMSG|NOKEY|EXIST|INVAL)$/;
export const WINDOWS_PATH_SYNTAX = /[\\:]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;

export interface FolderOptions {
  readonly force: boolean;
  /** The dump, which even `force` must not replace. */
  readonly input: string;
  readonly onLoss: (path: string, error: UbiError) => void;
  /** Hears of each device, FIFO and socket: Node cannot make them. */
  readonly onSpecial: (path: string) => void;
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';
const exists = (why: string) => new UbiError('EEXIST', 'exists', why);
// Node takes a negative number for "now".
const timeOf = ({ seconds, nanoseconds }: Stat['mtime']) =>
  seconds < 0
    ? new Date(Math.max(seconds * 1e3 + nanoseconds / 1e6, -8e15))
    : seconds + Math.floor(nanoseconds / 1e3) / 1e6 + 4e-7;

export class FolderWriter {
  readonly #root: string;
  readonly #options: FolderOptions;
  readonly #isRoot = process.getuid?.() === 0;
  readonly #buffer = new Uint8Array(256 << 10);
  /** `ours` if it may get the image's mode and times. */
  readonly #folders = new Map<string, 'ours' | 'theirs' | 'refused'>();
  /** Set last, since a folder may be read-only and writing in it changes its time. */
  readonly #unfinished: { path: string; stat: Stat }[] = [];
  /** The file being written, which must not stay if it cannot be finished. */
  #draft: fs.PathLike | undefined;

  constructor(root: string, options: FolderOptions) {
    this.#root = root;
    this.#options = options;
    this.#folders.set('', fs.mkdirSync(root, { recursive: true }) === undefined ? 'theirs' : 'ours');
  }

  /** Unpacks a file system into the folder `top` of the output, or with '' into the output itself. */
  async write(from: FileSystem, top: string): Promise<void> {
    const umask = process.umask(0);
    const finished = onInterrupt(() => this.#discardDraft());
    const firstNames = new Map<number, string>();
    try {
      for (const error of from.damage) this.#options.onLoss(top, error);
      for await (const visit of from.walk()) {
        const path = top && visit.path ? `${top}/${visit.path}` : top || visit.path;
        try {
          if (visit.state === 'lost') throw visit.error;
          await this.#put(from, path, visit.stat, firstNames);
        } catch (error) {
          this.#discardDraft();
          this.#lose(path, error);
        }
        await breathe();
      }
      for (const { path, stat } of this.#unfinished.splice(0).reverse()) this.#finishFolder(path, stat);
    } finally {
      finished();
      process.umask(umask);
    }
  }

  async #put(from: FileSystem, path: string, stat: Stat, firstNames: Map<number, string>): Promise<void> {
    if (stat.type === 'directory') {
      if (this.#enter(path) === 'ours') this.#unfinished.push({ path, stat });
      return;
    }
    if (path === '') throw new UbiError('EUCLEAN', 'bad-inode', 'the root is no folder');
    if (this.#enter(path.slice(0, Math.max(path.lastIndexOf('/'), 0))) === 'refused') {
      throw exists('its folder could not be made');
    }
    if (stat.type !== 'file' && stat.type !== 'symlink') return this.#options.onSpecial(path);
    const target = this.#onDisk(path);
    const sameAs = firstNames.get(stat.inode);
    const make = (at: fs.PathLike) =>
      (sameAs !== undefined && this.#link(sameAs, at, stat)) ||
      (stat.type === 'file' ? this.#writeFile(from, stat, at) : this.#writeSymlink(from, stat, at));
    try {
      await make(target);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      this.#checkReplaceable(target);
      // The old file stays until the new one is whole.
      const beside = this.#onDisk(path.replace(/[^/]*$/, `.ubi-${process.pid}-${Date.now()}.part`));
      await make(beside);
      this.#draft = beside;
      fs.renameSync(beside, target);
    }
    this.#draft = undefined;
    if (sameAs === undefined) firstNames.set(stat.inode, path);
  }

  /** Makes sure of a folder. One whose inode is lost is first met here, as the parent of something. */
  #enter(path: string): 'ours' | 'theirs' | 'refused' {
    let state = this.#folders.get(path);
    if (state) return state;
    try {
      const parent = this.#enter(path.slice(0, Math.max(path.lastIndexOf('/'), 0)));
      state = parent === 'refused' ? parent : this.#makeFolder(this.#onDisk(path));
    } catch (error) {
      this.#lose(path, error);
      state = 'refused';
    }
    this.#folders.set(path, state);
    return state;
  }

  #makeFolder(at: fs.PathLike): 'ours' | 'theirs' {
    try {
      fs.mkdirSync(at, 0o700);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      if (!fs.lstatSync(at).isDirectory()) {
        this.#checkReplaceable(at);
        fs.unlinkSync(at);
        fs.mkdirSync(at, 0o700);
      } else if (this.#options.force) fs.chmodSync(at, 0o700);
      else return 'theirs';
    }
    return 'ours';
  }

  #finishFolder(path: string, stat: Stat): void {
    try {
      const at = this.#onDisk(path);
      this.#chown(() => fs.chownSync(at, stat.uid, stat.gid));
      fs.utimesSync(at, timeOf(stat.atime), timeOf(stat.mtime));
      fs.chmodSync(at, stat.mode & SAFE_MODE);
    } catch (error) {
      this.#lose(path, error);
    }
  }

  async #writeFile(from: FileSystem, stat: Stat, at: fs.PathLike): Promise<void> {
    // Until it has its owner, the mode would open it to the wrong group.
    const changesHands = this.#isRoot && (stat.uid !== 0 || stat.gid !== 0);
    const fd = fs.openSync(at, 'wx', changesHands ? 0o600 : stat.mode & SAFE_MODE);
    this.#draft = at;
    try {
      let end = 0;
      for await (const { offset, bytes } of from.extents(stat, { into: this.#buffer })) {
        writeAll(fd, bytes, offset);
        end = offset + bytes.length;
        if (offset > 0) await breathe();
      }
      if (end < stat.size) fs.ftruncateSync(fd, stat.size);
      if (changesHands) {
        this.#chown(() => fs.fchownSync(fd, stat.uid, stat.gid));
        fs.fchmodSync(fd, stat.mode & SAFE_MODE);
      }
      fs.futimesSync(fd, timeOf(stat.atime), timeOf(stat.mtime));
    } finally {
      fs.closeSync(fd);
    }
  }

  async #writeSymlink(from: FileSystem, stat: Stat, at: fs.PathLike): Promise<void> {
    fs.symlinkSync(Buffer.from(encodeName(await from.readlink(stat))), at);
    this.#chown(() => fs.lchownSync(at, stat.uid, stat.gid));
    fs.lutimesSync(at, timeOf(stat.atime), timeOf(stat.mtime));
  }

  /** False if this disk cannot link it, so that it needs a copy. */
  #link(firstName: string, at: fs.PathLike, stat: Stat): boolean {
    const first = this.#onDisk(firstName);
    // Other systems link to what a symbolic link points to; and where case is ignored, a name may have changed hands.
    const linkable = stat.type === 'file' ? fs.lstatSync(first).isFile() : process.platform === 'linux';
    try {
      if (linkable) fs.linkSync(first, at);
      return linkable;
    } catch (error) {
      if (/^E(PERM|NOTSUP|XDEV)$/.test(codeOf(error))) return false;
      throw error;
    }
  }

  #chown(call: () => void): void {
    try {
      if (this.#isRoot) call();
    } catch (error) {
      // Root in a container, or on a disk without owners.
      if (!/^E(PERM|INVAL|NOTSUP)$/.test(codeOf(error))) throw error;
    }
  }

  #checkReplaceable(at: fs.PathLike): void {
    if (!this.#options.force) throw exists('exists already and was kept; --force replaces it');
    const old = fs.lstatSync(at, { bigint: true });
    const dump = this.#options.input;
    const input = dump === '-' ? fs.fstatSync(0, { bigint: true }) : fs.statSync(dump, { bigint: true });
    if (old.dev === input.dev && old.ino === input.ino) throw exists('is the dump itself, and was kept');
    if (old.isDirectory()) throw exists('exists already as a folder, and was kept');
  }

  #onDisk(path: string): fs.PathLike {
    if (process.platform === 'win32' && WINDOWS_PATH_SYNTAX.test(path)) {
      throw new UbiError('EINVAL', 'bad-name', 'Windows cannot hold this name; use --tar');
    }
    const whole = `${this.#root}/${path}`;
    return /[\udc80-\udcff]/.test(path) ? Buffer.from(encodeName(whole)) : whole;
  }

  #discardDraft(): void {
    if (this.#draft) fs.rmSync(this.#draft, { force: true });
    this.#draft = undefined;
  }

  /** Reports an error that costs this path alone, and throws any other. */
  #lose(path: string, error: unknown): void {
    if (error instanceof UbiError && IMAGE_ERRORS.test(error.code)) return this.#options.onLoss(path, error);
    if (!NAME_ERRORS.test(codeOf(error))) throw blame(`${this.#root}/${path}`, error);
    const { message } = describeFailure(Object.assign(error as Error, { path: undefined }));
    this.#options.onLoss(path, new UbiError('EIO', 'cannot-write', `cannot be written here: ${message}`));
  }
}
