// Whether two MTD devices share flash. Partitions may overlap in any way, and sysfs does not name their chip.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isMtdFolder, isPartition, number, text } from './attributes.ts';

/** A device's range of bytes, within the outermost device that sysfs shows around it. */
function locate(folder: string): { outermost: string; start: number; end: number } {
  let [outermost, start] = [folder, 0];
  for (let at = folder; isMtdFolder(at); at = dirname(at)) {
    outermost = at;
    if (isPartition(at)) start += number(at, 'offset');
  }
  return { outermost, start, end: start + number(folder, 'size') };
}

/** The chip's node in the device tree, if there is one. */
function chipNode(folder: string): string | undefined {
  if (!existsSync(join(folder, 'of_node'))) return undefined;
  const node = realpathSync(join(folder, 'of_node'));
  if (!isPartition(folder)) return node;
  return basename(dirname(node)) === 'partitions' ? dirname(dirname(node)) : dirname(node);
}

/** Devices of one controller lie side by side, whichever chip they are on. Chips that nothing tells apart count as one. */
function mayShareChip(one: string, other: string): boolean {
  if (one === other) return true;
  if (dirname(one) !== dirname(other) || !(isPartition(one) || isPartition(other))) return false;
  const [node, otherNode] = [chipNode(one), chipNode(other)];
  if (node && otherNode && node !== otherNode) return false;
  return ['type', 'writesize', 'oobsize'].every((name) => text(one, name) === text(other, name));
}

/** Takes the real paths of two devices' folders in sysfs. */
export function mayOverlap(folder: string, otherFolder: string): boolean {
  const [one, other] = [locate(folder), locate(otherFolder)];
  return one.start < other.end && other.start < one.end && mayShareChip(one.outermost, other.outermost);
}
