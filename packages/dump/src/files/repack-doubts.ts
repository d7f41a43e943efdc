// Signs that a folder is the wrong one, or has lost something on its way, rather than been edited.
import { counted, printableName } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';
import { isPortable } from './host-folder.ts';
import type { Pair } from './pairing.ts';

/** More names than this are seldom removed, or given another mode, by hand. */
const A_FEW = 10;
const NAMED = 3;

/** A name and all below it, itself first. */
export type RemovedTree = readonly { readonly path: string; readonly stat: Stat }[];

function some(paths: readonly string[]): string {
  const more = paths.length > NAMED ? ` and ${paths.length - NAMED} more` : '';
  return `${paths.slice(0, NAMED).map(printableName).join(', ')}${more}`;
}

/** Each is the end of a sentence that starts with "This would". */
export function findDoubts(
  trees: readonly RemovedTree[],
  newModes: readonly string[],
  pairs: readonly Pair[],
): string[] {
  const compared = pairs.length;
  const folders = (holds: (tree: RemovedTree) => boolean) =>
    trees.filter((tree) => tree[0]!.stat.type === 'directory' && holds(tree)).map(([top]) => top!.path);
  const isUnpackedFile = ({ stat }: RemovedTree[number]) =>
    stat.type !== 'directory' && isPortable(stat) && !stat.encrypted;
  const empty = folders((tree) => !tree.some(isUnpackedFile));
  const topLevel = folders((tree) => tree.some(isUnpackedFile) && tree[0]!.path.lastIndexOf('/') === 0);
  const removed = trees.flat().map(({ path }) => path);
  // A volume of settings may have no folder, and only a few files.
  const isAll = compared === 0 && removed.length > 1 && topLevel.length === 0;
  // Without the key, an encrypted folder unpacks as empty, and an encrypted file not at all.
  const parentOf = (path: string) => path.slice(0, path.lastIndexOf('/'));
  const unlocked = new Set(pairs.filter(({ stat }) => stat.decrypted).map(({ path }) => parentOf(path)));
  const hidden = trees.flatMap(([top]) =>
    top!.stat.decrypted && !unlocked.has(parentOf(top!.path)) ? top!.path : [],
  );
  const manyModes = newModes.length > A_FEW || (newModes.length > NAMED && 2 * newModes.length > compared);
  return [
    topLevel.length > 0 && `remove a top-level folder (${some(topLevel)}), as the wrong folder would`,
    isAll && `remove all that is there (${some(removed)}), as the wrong folder would`,
    empty.length > 0 && `remove a folder that unpacks as empty (${some(empty)}), which git does not keep`,
    hidden.length > 0 &&
      `remove what is encrypted (${some(hidden)}), as a folder unpacked without the key would`,
    removed.length > A_FEW &&
      `remove ${counted(removed.length, 'name')} (${some(removed)}), as a part of the tree would`,
    manyModes &&
      `change ${counted(newModes.length, 'mode')} (${some(newModes)}), as a disk that keeps none would`,
  ].filter((doubt) => doubt !== false);
}
