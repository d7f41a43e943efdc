import type { Device } from '@ubi/device';
import {
  editVolumes,
  findEditRefusal,
  SeveralMembers,
  openDump,
  type DumpImage,
  type DumpOptions,
  type KeyOptions,
  type Wrapping,
} from '@ubi/dump';
import { temporaryFile } from '@ubi/dump/node';
import { attachImage, editImage, type AttachedImage, type ByteSource, type ByteStore } from '@ubi/image';
import { UbiError, type Warned } from '@ubi/media';
import { openFile } from '@ubi/mtd-file';
import { identityOf, type FoundFile } from '../folder.ts';
import { writeWhole } from '../whole-file.ts';
import { changeFiles, withVolume, type Backend, type Edit, type Status } from './backend.ts';
import { openUnwrapped, type UnwrappedFile } from './unwrapped.ts';

export interface FileOptions extends Omit<DumpOptions, 'onWarning'> {
  /** Unset: read-only if the file cannot be edited. */
  readonly readOnly?: boolean;
}

const WRITE_DENIED = ['EACCES', 'EPERM', 'EROFS'];

type OpenFile = Required<Pick<ByteStore, 'size' | 'read' | 'write' | 'resize' | 'sync'>> & {
  close(): Promise<void>;
};

function asFile(unwrapped: UnwrappedFile): OpenFile {
  const { source } = unwrapped;
  function refuse(): never {
    throw new UbiError('EROFS', 'read-only', 'The file is open for reading only.');
  }
  const read: OpenFile['read'] = (position, into) => source.read(position, into);
  return {
    size: source.size,
    read,
    write: refuse,
    resize: refuse,
    sync() {},
    close: () => unwrapped.close(),
  };
}

/**
 * An image file. Each edit is one of `@ubi/dump`, which leaves the file fit to flash. Only a change of a LEB
 * in a whole dump keeps UBI running afterwards, since more of them tend to follow.
 */
export class FileBackend implements Backend {
  version = 0;
  found: FoundFile;
  #file: OpenFile;
  readonly #options: FileOptions;
  /** A packed kernel in front of the image is unpacked by each scan, to see where it ends. */
  readonly #scratch = temporaryFile();
  readonly #store: ByteStore;
  #readOnlyReason: string | undefined;
  #wrappings: readonly Wrapping[] = [];
  #attached: AttachedImage | undefined;

  private constructor(found: FoundFile, file: OpenFile, options: FileOptions) {
    this.found = found;
    this.#file = file;
    this.#options = { ...options, scratch: this.#scratch };
    const current = () => this.#file;
    this.#store = {
      get size() {
        return current().size;
      },
      read: (position, into) => this.#file.read(position, into),
      write: (position, data) => (this.version++, this.#file.write(position, data)),
      resize: (size) => (this.version++, this.#file.resize(size)),
      sync: () => this.#file.sync(),
    };
  }

  static async open(found: FoundFile, options: FileOptions): Promise<FileBackend> {
    const readOnly = (reason: string, unwrapped: UnwrappedFile) => {
      // What an archive holds uncompressed keeps the offset that it has in the file, as in the command.
      if (unwrapped.storedAt !== undefined && options.member === undefined)
        unwrapped = { ...unwrapped, source: unwrapped.file, wrappings: [] };
      const backend = new FileBackend(found, asFile(unwrapped), options);
      backend.#readOnlyReason = reason;
      backend.#wrappings = unwrapped.wrappings;
      return backend;
    };
    const insists = options.readOnly === false;
    let unwrapped;
    try {
      unwrapped = await openUnwrapped(found, options);
    } catch (error) {
      // Dumps that an archive holds uncompressed are also the images of one file. `scan` refuses any others.
      if (insists || !(error instanceof SeveralMembers)) throw error;
      const backend = new FileBackend(found, await openFile(found.realPath), options);
      backend.#readOnlyReason = 'It is an archive of several dumps.';
      return backend;
    }
    const { whyReadOnly } = unwrapped.source;
    if (options.readOnly) return readOnly('It was attached read-only.', unwrapped);
    if (whyReadOnly && !insists) return readOnly(whyReadOnly.message, unwrapped);
    await unwrapped.close();
    if (whyReadOnly) throw whyReadOnly;
    let file;
    try {
      file = await openFile(found.realPath, { write: true });
    } catch (error) {
      if (insists || !WRITE_DENIED.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      return readOnly('The server may not write to the file.', await openUnwrapped(found, options));
    }
    const backend = new FileBackend(found, file, options);
    try {
      const refusal = await findEditRefusal(await backend.scan(), { rehearse: true });
      if (refusal && insists) throw refusal;
      backend.#readOnlyReason = refusal?.message;
      return backend;
    } catch (error) {
      await backend.close();
      throw error;
    }
  }

  get device(): Device | undefined {
    return this.#attached?.device;
  }

  keys(): KeyOptions {
    const { keys, authKey } = this.#options;
    return { keys, authKey };
  }

  status(): Status {
    return {
      source: 'file',
      path: this.found.path,
      image: this.#options.image ?? 0,
      wrappings: this.#wrappings.length > 0 ? this.#wrappings : undefined,
      readOnlyReason: this.#readOnlyReason ?? this.device?.info().readOnlyReason,
    };
  }

  admit(access: 'read' | 'write'): void {
    if (access === 'read' || this.#readOnlyReason === undefined) return;
    throw new UbiError('EROFS', 'read-only', `The device is read-only. ${this.#readOnlyReason}`);
  }

  async settle(): Promise<void> {
    if (this.device && !this.device.info().readOnly) await this.device.flush();
  }

  async scan(): Promise<DumpImage> {
    return (await openDump(this.#store, this.#options)).image();
  }

  dump(): ByteSource {
    const { version } = this;
    return {
      size: this.#file.size,
      read: (position, into) => {
        if (this.version !== version)
          throw new UbiError('ESTALE', 'changed', 'The file changed while it was read.');
        return this.#file.read(position, into);
      },
    };
  }

  async edit(edit: Edit): Promise<Warned> {
    await this.#stop();
    if (edit.kind === 'files')
      return changeFiles(this.#store, edit, { ...this.#options, replace: (change) => this.#replace(change) });
    const image = await this.scan();
    if (edit.kind !== 'leb') return editVolumes(image, edit);
    const staysAttached = image.ubi.info().kind === 'dump';
    const result = await editImage(image.ubi, (device) => withVolume(device, edit.volume, edit.change));
    if (staysAttached) this.#attached = await attachImage((await this.scan()).ubi);
    return result;
  }

  async close(): Promise<void> {
    try {
      await this.#stop();
    } finally {
      this.#scratch.close();
      await this.#file.close();
    }
  }

  /** For an edit that a kill would ruin if it were made in place. */
  async #replace(change: (copy: ByteStore) => Promise<void>): Promise<void> {
    const [old, { realPath, mode }] = [this.#file, this.found];
    try {
      await writeWhole(realPath, { bytes: old, mode: mode & 0o777 }, change, (file) => {
        this.#file = file;
        this.version++;
        this.found = { ...this.found, identity: identityOf(realPath) };
      });
    } finally {
      if (this.#file !== old) await old.close();
    }
  }

  async #stop(): Promise<void> {
    const attached = this.#attached;
    this.#attached = undefined;
    await attached?.close();
  }
}
