import type { Device, Volume } from '@ubi/device';
import type { DumpImage } from '@ubi/dump';
import type { ByteSource, ImageInfo, ImageVolume, VolumeInfo } from '@ubi/image';
import { printableName, UbiError, warned, warningsOf, type Warned } from '@ubi/media';
import { Lock } from '@ubi/wl';
import type { Backend, Edit, FilesEdit, LebChange } from './backend.ts';
import { Events } from './events.ts';

interface View {
  readonly version: number;
  readonly image: DumpImage;
  readonly info: ImageInfo;
  readonly volumes: Map<number, ImageVolume>;
}

/** As in a URL: a name or else an id, or with `byId` only an id. */
export interface VolumeName {
  readonly volume: string;
  readonly byId?: boolean;
}

/** It holds no lock between reads, so a slow client delays nobody. Once `isCurrent` is false, reads fail. */
export interface VolumeReader extends ByteSource {
  readonly info: VolumeInfo;
  isCurrent(): boolean;
  isMapped(leb: number): Promise<boolean>;
  /** Why what is read may not be what was written. */
  doubts(): Promise<Warned>;
}

/** An edit's warnings, and the tables around it. */
interface Edited extends Warned {
  readonly before: readonly VolumeInfo[];
  readonly after: readonly VolumeInfo[];
}

/** Counts of what was done to one volume id. */
interface History {
  replaced: number;
  changed: number;
}

/** One attached device. Reads and changes of LEBs overlap; all else has the flash to itself, in order of arrival. */
export class Session {
  readonly number: number;
  readonly backend: Backend;
  readonly events = new Events();
  readonly #lock = new Lock();
  /** Taken before `#lock`. A look at files takes many reads, and an edit between two would fail it. */
  readonly #filesLock = new Lock();
  /** UBI allows a volume one writer, so all clients share it. */
  readonly #handles = new Map<number, Promise<Volume>>();
  readonly #histories = new Map<number, History>();
  /** Its names and sizes are always right. The rest lags behind a running UBI, until `inspect`. */
  #view!: View;
  #editWarnings = warned([]);
  #closed = false;

  private constructor(number: number, backend: Backend) {
    this.number = number;
    this.backend = backend;
  }

  /** Owns the backend from here on, even if it fails. */
  static async open(number: number, backend: Backend): Promise<Session> {
    const session = new Session(number, backend);
    try {
      await backend.settle();
      await session.#scan();
    } catch (error) {
      await backend.close();
      throw error;
    }
    session.events.follow(backend.device);
    return session;
  }

  /** What the last edit warned of. */
  get editWarnings(): Warned {
    return this.#editWarnings;
  }

  /** Looks at the flash as it is now, while no request changes it. */
  inspect<T>(task: (image: DumpImage, info: ImageInfo) => T | Promise<T>): Promise<T> {
    return this.#run(async () => {
      await this.#refresh();
      return task(this.#view.image, this.#view.info);
    });
  }

  find({ volume, byId }: VolumeName): VolumeInfo {
    const { volumes, unreadable } = this.#view.info;
    if (unreadable) throw new UbiError('EBADMSG', 'unreadable', unreadable);
    const found =
      volumes.find(({ name }) => !byId && name === volume) ??
      volumes.find(({ id }) => /^\d+$/.test(volume) && id === Number(volume));
    if (found) return found;
    const message = `Device ${this.number} has no volume "${printableName(volume)}".`;
    throw new UbiError('ENODEV', 'no-such-volume', message);
  }

  /** A reader ends when the volume is updated, resized or removed and, if `frozen`, when any LEB changes. */
  read(name: VolumeName, { frozen = false } = {}): Promise<VolumeReader> {
    return this.#run(() => {
      this.backend.admit('read');
      const info = this.find(name);
      const history = this.#history(info.id);
      const start = { ...history };
      const isCurrent = () =>
        history.replaced === start.replaced && (!frozen || history.changed === start.changed);
      const use = <T>(
        running: (volume: Volume) => Promise<T>,
        resting: (volume: ImageVolume) => T | Promise<T>,
      ) =>
        this.#run(async () => {
          const { device } = this.backend;
          this.backend.admit('read');
          const result = isCurrent() && {
            value: await (device
              ? running(await this.#handle(device, info.id))
              : resting(this.#resting(info.id))),
          };
          if (result && isCurrent()) return result.value;
          throw new UbiError('ESTALE', 'changed', 'The volume changed while it was read: ask again.');
        }, true);
      return {
        info,
        size: info.size,
        isCurrent,
        read: (offset: number, into: Uint8Array) =>
          use(
            async (volume) => void (await volume.read({ offset, into })),
            (volume) => volume.read(offset, into),
          ),
        isMapped: (leb: number) =>
          use(
            (volume) => volume.isMapped(leb),
            (volume) => volume.isMapped(leb),
          ),
        doubts: () =>
          use<Warned>(
            async () => warned(warningsOf(this.#view.info)),
            async (volume) => ({
              warnings: await volume.warnings(),
              warningReasons: await volume.warningReasons(),
            }),
          ),
      };
    }, true);
  }

  async changeLeb(name: VolumeName, change: LebChange): Promise<void> {
    const done = await this.#run(async () => {
      const { device } = this.backend;
      this.backend.admit('write');
      if (!device) return false;
      const { id } = this.find(name);
      const history = this.#history(id);
      // Before, for readers that have begun; after, for those that begin meanwhile.
      history.changed++;
      await change(await this.#handle(device, id)).finally(() => history.changed++);
      return true;
    }, true);
    if (!done) await this.edit(() => ({ kind: 'leb', volume: this.find(name).id, change }));
  }

  /** Keeps edits of files waiting until `task` is done. */
  holdFiles<T>(task: () => Promise<T>): Promise<T> {
    return this.#filesLock.run(task, true);
  }

  editFiles(name: VolumeName, edit: FilesEdit): Promise<Warned> {
    return this.#filesLock.run(() =>
      this.edit(() => ({ kind: 'files', volume: this.find(name).id, ...edit })),
    );
  }

  /** `plan` runs in the edit's turn, so that the names it looks up still hold. */
  edit(plan: () => Edit): Promise<Edited> {
    return this.#run(async () => {
      this.backend.admit('write');
      const edit = plan();
      const { device, version } = this.backend;
      const before = this.#view.info.volumes;
      if (edit.kind === 'leb' && device) {
        // UBI was started while this one waited.
        this.#history(edit.volume).changed++;
        await edit.change(await this.#handle(device, edit.volume));
        return { before, after: before, ...warned([]) };
      }
      const replaces = edit.kind === 'update' || edit.kind === 'files';
      const { warnings, warningReasons } = await this.#disturb(async () => {
        try {
          return (this.#editWarnings = await this.backend.edit(edit));
        } finally {
          const touched = this.backend.version !== version;
          if (touched && edit.kind === 'leb') this.#history(edit.volume).changed++;
          if (touched && replaces) this.#history(Number(edit.volume)).replaced++;
        }
      });
      const after = this.#view.info.volumes;
      if (replaces) this.events.emit('volumeUpdated', { volume: after.find(({ id }) => id === edit.volume) });
      return { before, after, warnings, warningReasons };
    });
  }

  /** For a task that may start UBI afresh, after which any volume may be other than it was. */
  restart(task: () => Promise<boolean>): Promise<boolean> {
    return this.#run(() =>
      this.#disturb(async () => {
        const restarted = await task();
        if (restarted) for (const history of this.#histories.values()) history.replaced++;
        return restarted;
      }),
    );
  }

  close(): Promise<void> {
    return this.#run(async () => {
      this.#closed = true;
      try {
        await this.#closeHandles();
        await this.backend.close();
      } finally {
        this.events.emit('detached');
      }
    });
  }

  #run<T>(task: () => T | Promise<T>, shared = false): Promise<T> {
    return this.#lock.run(async () => {
      if (this.#closed) throw new UbiError('ENODEV', 'detached', `Device ${this.number} was detached.`);
      return task();
    }, shared);
  }

  async #disturb<T>(task: () => Promise<T>): Promise<T> {
    await this.#closeHandles();
    try {
      return await task();
    } finally {
      this.events.follow(this.backend.device);
      await this.#refresh();
    }
  }

  async #refresh(): Promise<void> {
    await this.backend.settle();
    if (this.#view.version === this.backend.version) return;
    const before = this.#view.info.volumes;
    await this.#scan();
    const after = this.#view.info.volumes;
    for (const { id, reservedLebs } of before) {
      if (after.find((volume) => volume.id === id)?.reservedLebs !== reservedLebs)
        this.#history(id).replaced++;
    }
    this.events.compare(before, after);
  }

  async #scan(): Promise<void> {
    const { version } = this.backend;
    const image = await this.backend.scan();
    this.#view = { version, image, info: image.ubi.info(), volumes: new Map() };
  }

  #history(id: number): History {
    if (!this.#histories.has(id)) this.#histories.set(id, { replaced: 0, changed: 0 });
    return this.#histories.get(id)!;
  }

  #resting(id: number): ImageVolume {
    const { version, image, volumes } = this.#view;
    if (version !== this.backend.version) {
      throw new UbiError('EIO', 'scan-failed', 'The flash could not be scanned after its last change.');
    }
    if (!volumes.has(id)) volumes.set(id, image.ubi.volume(id));
    return volumes.get(id)!;
  }

  #handle(device: Device, id: number): Promise<Volume> {
    if (!this.#handles.has(id)) this.#handles.set(id, device.openVolume(id, 'readWrite'));
    return this.#handles.get(id)!;
  }

  async #closeHandles(): Promise<void> {
    const handles = [...this.#handles.values()];
    this.#handles.clear();
    // One that failed to open has told its own caller.
    await Promise.allSettled(handles.map(async (handle) => (await handle).close()));
  }
}
