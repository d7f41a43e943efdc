// The calls of an edit: checks their arguments, and runs them one at a time.
import { asBytes, encodeName, printableName } from '@ubi/media';
import { encodeDevice, MAX_FILE_BYTES, type Timestamp } from '../../format/inode.ts';
import { cipherIn } from '../../lock.ts';
import { fileSystemOf } from '../../read/ubifs.ts';
import { attributeFault, checkAttributeCall, checkAttributeTotals, checkAttributeValue } from '../limits.ts';
import {
  checkDevice,
  checkMetadata,
  checkPath,
  checkTarget,
  checkTime,
  checkWhole,
  refusal,
} from '../limits.ts';
import { modeOf, timeValues } from '../nodes.ts';
import type { Calls } from './calls.ts';
import { packContent, type ContentSettings } from './content.ts';
import type { Draft } from './draft.ts';
import { fieldOf, isFolder, typeOfFile } from './files.ts';
import { hasCode, link, mkdir, mkdirWithParents, rename, rmdir, unlink, type OnRemoved } from './names.ts';
import {
  checkChangeable,
  fileAt,
  findFile,
  findSpot,
  findVacancy,
  findWritable,
  isPlainName,
} from './paths.ts';
import type { Time, UbifsEditor } from './types.ts';

const SPECIAL_TYPES = ['blockDevice', 'charDevice', 'fifo', 'socket'];

/** Cut to a multiple of `step` nanoseconds, as Linux does. */
export function toTimestamp(path: string, time: Time, step: number): Timestamp {
  if (typeof time === 'number' || 'getTime' in time) {
    const micro = Math.round(typeof time === 'number' ? time * 1e6 : time.getTime() * 1e3);
    const seconds = Math.floor(micro / 1e6);
    time = { seconds, nanoseconds: (micro - seconds * 1e6) * 1e3 };
  }
  checkTime(path, time);
  return { seconds: time.seconds, nanoseconds: time.nanoseconds - (time.nanoseconds % (step || 1)) };
}

export function editorOf(
  draft: Draft,
  calls: Calls,
  settings: ContentSettings,
  onRemoved: OnRemoved,
): UbifsEditor {
  const { superblock, space } = settings;
  const call =
    <Arguments extends unknown[]>(task: (...args: Arguments) => Promise<unknown>) =>
    (...args: Arguments) =>
      calls.track(calls.inTurn(async () => void (await task(...args))));
  const changeable = async (path: string, follow: boolean) =>
    checkChangeable(path, await findFile(draft, path, follow));

  const writeFile: UbifsEditor['writeFile'] = async (path, content, options = {}) => {
    async function find() {
      checkMetadata(path, options);
      checkWhole(path, 'size', options.size, MAX_FILE_BYTES);
      const { file, folder } = await findWritable(draft, path);
      return { path, like: file ?? folder, content, size: options.size };
    }
    async function store({ blocks, size }: Awaited<ReturnType<typeof packContent>>) {
      const {
        folder,
        name,
        file = draft.create(folder, name, 'file', options),
      } = await findWritable(draft, path);
      const { mode, uid, gid } = options;
      draft.setBlocks(file, blocks);
      draft.update(file, { size, uid, gid, mode: mode === undefined ? mode : modeOf('file', mode) }, true);
    }
    if (typeof content === 'string' || ArrayBuffer.isView(content)) {
      return calls.inTurn(async () => store(await packContent(draft, settings, await find())));
    }
    // A stream may itself wait for other calls, so it is read out of turn.
    const packed = await packContent(draft, settings, await calls.inTurn(find));
    await calls.inTurn(() => store(packed));
  };

  const chown = (follow: boolean) =>
    call(async (path: string, uid: number, gid: number) => {
      const ids = { uid: uid === -1 ? undefined : (uid ?? NaN), gid: gid === -1 ? undefined : (gid ?? NaN) };
      checkMetadata(path, ids);
      draft.update(await changeable(path, follow), ids);
    });
  const utimes = (follow: boolean) =>
    call(async (path: string, ...times: [atime: Time, mtime: Time]) => {
      const [atime, mtime] = times.map((time) => toTimestamp(path, time, space.geometry.timeStepNanoseconds));
      draft.update(await changeable(path, follow), timeValues({ atime, mtime }));
    });
  async function ownerOfAttribute(path: string, name: string, valueBytes?: number) {
    checkAttributeCall(path, name, valueBytes);
    const file = await changeable(path, false);
    const fault = attributeFault(path, typeOfFile(file), name);
    if (fault) throw fault;
    return file;
  }

  return {
    ...fileSystemOf(draft, superblock, []),
    writeFile: (...args) => calls.track(writeFile(...args)),
    mkdir: call(async (path, options = {}) => {
      checkMetadata(path, options);
      await (options.recursive ? mkdirWithParents : mkdir)(draft, path, options);
    }),
    rm: call(async (path, { recursive, force } = {}) => {
      try {
        const spot = await findSpot(draft, path);
        const file = isPlainName(spot) ? fileAt(draft, spot) : spot.folder;
        if (recursive && file && isFolder(file)) rmdir(draft, spot, true, onRemoved);
        else unlink(draft, spot, onRemoved);
      } catch (error) {
        if (!force || !hasCode(error, 'ENOENT')) throw error;
      }
    }),
    rmdir: call(async (path) => rmdir(draft, await findSpot(draft, path), false, onRemoved)),
    unlink: call(async (path) => unlink(draft, await findSpot(draft, path), onRemoved)),
    rename: call((oldPath, newPath) => rename(draft, oldPath, newPath, onRemoved)),
    link: call((existingPath, newPath) => link(draft, existingPath, newPath)),
    symlink: call(async (target, path, { uid, gid } = {}) => {
      checkPath(path, target);
      checkMetadata(path, { uid, gid });
      const { folder, name } = await findVacancy(draft, path);
      checkTarget(path, target, cipherIn(folder.lock)?.maxTargetBytes);
      draft.create(folder, name, 'symlink', { uid, gid }, encodeName(target));
    }),
    mknod: call(async (path, type, options = {}) => {
      if (!SPECIAL_TYPES.includes(type)) {
        throw refusal('EINVAL', 'bad-argument', path, `the type must be one of ${SPECIAL_TYPES.join(', ')}`);
      }
      checkMetadata(path, options);
      let data: Uint8Array | undefined;
      if (type === 'blockDevice' || type === 'charDevice') {
        checkDevice(path, options.device);
        // Linux writes the short form, and gives its length as the size.
        data = encodeDevice(options.device).subarray(0, 4);
      }
      const { folder, name } = await findVacancy(draft, path);
      draft.create(folder, name, type, options, data);
    }),
    chmod: call(async (path, mode) => {
      checkMetadata(path, { mode: mode ?? NaN });
      const file = await changeable(path, true);
      draft.update(file, { mode: modeOf(typeOfFile(file), mode) });
    }),
    chown: chown(true),
    lchown: chown(false),
    utimes: utimes(true),
    lutimes: utimes(false),
    setAttribute: call(async (path, name, given) => {
      const value = typeof given === 'string' ? encodeName(given) : asBytes(given);
      const file = await ownerOfAttribute(path, name, value.length);
      checkAttributeValue(path, name, value);
      if (!file.attributes.has(name)) {
        const nameBytes = fieldOf(file, 'attributeNameBytes') + encodeName(name).length;
        checkAttributeTotals(path, superblock.lebSize, file.attributes.size + 1, nameBytes);
      }
      draft.setAttribute(file, name, value);
    }),
    removeAttribute: call(async (path, name) => {
      const file = await ownerOfAttribute(path, name);
      if (!file.attributes.has(name)) {
        throw refusal('ENODATA', 'no-such-attribute', path, `it has no attribute ${printableName(name)}`);
      }
      draft.removeAttribute(file, name);
    }),
  };
}
