import type { Device } from '@ubi/device';
import { Draft, toSource, type ByteSource, type ImageInput } from '@ubi/image';
import { warned, warningsOf, type Warning } from '@ubi/media';
import type { Change } from '@ubi/ubifs/write';
import { isSquashfs } from '../content-kinds.ts';
import { openUnwrapped, type Dump } from '../dump.ts';
import { theOnly } from '../find-file-systems.ts';
import { bareSquashfs } from '../rescue/damaged-bare.ts';
import { refuseWrappedEdit } from '../wrap/errors.ts';
import { unwrapInPlace } from '../wrap/unwrap.ts';
import { editBare } from './edit-bare.ts';
import { editInImage } from './edit-image.ts';
import { editRunning } from './edit-running.ts';
import { refuseSquashfs } from './refuse-squashfs.ts';
import type { EditedFiles, FileEditOptions } from './types.ts';

/** These say that another volume may have been the one that was meant. The edit tells of all else that matters. */
const HIDDEN_VOLUMES = ['damaged-volume', 'unreadable-image'];

const isRunning = (target: ImageInput | Device): target is Device => 'openVolume' in Object(target);

/** It may lie behind a header, which `length` has counted. */
async function placeOfBare(dump: Dump, { offset: from = 0, length }: FileEditOptions) {
  const { offset } = (await dump.describeBare())!;
  return { offset, length: length && length - (offset - from) };
}

async function editNow<Result>(
  target: ImageInput | Device,
  change: Change<Result>,
  options: FileEditOptions,
): Promise<EditedFiles<Result>> {
  if (isRunning(target)) return editRunning(target, change, options);
  // No cut can leave half an edit of what is only in memory.
  if (target instanceof Draft) options = { replace: (edit) => edit(target), ...options };
  const warnings: Warning[] = [];
  const onWarning = (message: string, reason: string) =>
    HIDDEN_VOLUMES.includes(reason) && warnings.push({ message, reason });
  const { source, wrappings } =
    'geometry' in Object(target)
      ? { source: target, wrappings: [] }
      : await unwrapInPlace(toSource(target as ByteSource), options);
  if (wrappings.length > 0 && !options.dryRun) throw refuseWrappedEdit(wrappings);
  // A dry run writes nothing, so what is unpacked may as well be a draft.
  const input = wrappings.length > 0 ? new Draft(source as ByteSource) : target;
  const dump = await openUnwrapped(input, { ...options, onWarning });
  const { image, volume, ...found } = theOnly(await dump.fileSystems(options));
  const squashfs = volume
    ? isSquashfs(volume.content) && image!.ubi.volume(volume.id)
    : await bareSquashfs(dump);
  if (squashfs) return refuseSquashfs(squashfs, volume);
  const edited = await (image && volume
    ? editInImage(input, { ...found, image, volume }, change, options)
    : editBare(toSource(input as ByteSource), change, { ...options, ...(await placeOfBare(dump, options)) }));
  return { ...edited, ...warned([...warnings, ...warningsOf(edited)]) };
}

/** For each target, the edit that the next must wait for. */
const lastEdits = new WeakMap<object, Promise<unknown>>();

/**
 * Changes the files of a dump, a flash, a bare UBIFS or a running device: all that `change` does, or none of it.
 * `change` is called once. A refusal changes no byte, and a cut leaves the old tree or the new.
 * Edits of one target run one after the other.
 */
export function editFiles<Result = void>(
  target: ImageInput | Device,
  change: Change<Result>,
  options: FileEditOptions = {},
): Promise<EditedFiles<Result>> {
  // What is no object is refused when it is opened.
  const key = Object(target) as object;
  const done = Promise.allSettled([lastEdits.get(key)]).then(() => editNow(target, change, options));
  lastEdits.set(key, done);
  return done;
}
