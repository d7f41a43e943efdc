// Compares two dumps by what a device would see of them: volumes and files, wherever their blocks lie.
import type { ImageVolume } from '@ubi/image';
import { printableName, UbiError, warned, warningsOf, type Warned, type Warning } from '@ubi/media';
import { readerOf, warningsOfReading } from '../contents.ts';
import type { VolumeDescription } from '../volume-description.ts';
import type { Dump } from '../dump.ts';
import { diffFields, diffFiles, type FieldDifference, type Fields } from './diff-files.ts';
import { sameBytes } from './same-content.ts';

export type { FieldDifference };

/** With no `path`, it is about a volume itself. */
export interface Where {
  /** Given if a dump has several. */
  readonly image?: number;
  /** Its name. A bare file system has none. */
  readonly volume?: string;
  readonly path?: string;
}

export interface Difference extends Where {
  /** On the way from the first dump to the second. */
  readonly change: 'added' | 'removed' | 'changed';
  readonly fields: readonly FieldDifference[];
}

export interface DumpDifferences extends Warned {
  readonly differences: readonly Difference[];
  /** What could not be compared. */
  readonly losses: readonly (Where & { readonly reason: string; readonly message: string })[];
}

interface Side {
  readonly image: number;
  readonly info: VolumeDescription;
  readonly source: ImageVolume;
}

const CHUNK_BYTES = 1 << 20;

async function volumesOf(dump: Dump, warnings: Warning[]): Promise<Side[]> {
  const sides: Side[] = [];
  // By position, so that the option `image` may pick another in each dump.
  for (const [position, image] of (await dump.images()).entries()) {
    const { volumes, unreadable, ...described } = await image.describe();
    if (unreadable) throw new UbiError('EINVAL', 'unreadable-image', unreadable);
    warnings.push(...warningsOf(described));
    for (const info of volumes) sides.push({ image: position, info, source: image.ubi.volume(info.id) });
  }
  return sides;
}

function fieldsOf({
  id,
  type,
  reservedLebs,
  lebSize,
  alignment,
  autoresize,
  skipCheck,
  content,
}: VolumeDescription): Fields {
  const own = Object.entries({ id, type, reservedLebs, lebSize, alignment, autoresize, skipCheck });
  return {
    ...Object.fromEntries(own.map(([field, value]) => [field, `${value}`])),
    holds: content?.description,
    mkfsFlags: content?.kind === 'ubifs' ? content.mkfsFlags.join(' ') : undefined,
  };
}

/** A dynamic volume that is only larger, by LEBs that are empty, holds the same. */
async function holdSameBytes(a: Side, b: Side): Promise<boolean> {
  if (a.info.size !== b.info.size && [a, b].some(({ info }) => info.type === 'static')) return false;
  const buffers = [new Uint8Array(CHUNK_BYTES), new Uint8Array(CHUNK_BYTES)] as const;
  for (let at = 0; at < Math.max(a.info.size, b.info.size); at += CHUNK_BYTES) {
    for (const [index, { source }] of [a, b].entries()) {
      const buffer = buffers[index]!.fill(0xff);
      if (at < source.size) await source.read(at, buffer.subarray(0, source.size - at));
    }
    if (!sameBytes(...buffers)) return false;
  }
  return true;
}

function pick(sides: readonly Side[], wanted: string | number | undefined): Side[] {
  const named = sides.filter(
    ({ info }) => wanted === undefined || [info.name, printableName(info.name)].includes(`${wanted}`),
  );
  return named.length > 0 ? named : sides.filter(({ info }) => `${info.id}` === `${wanted}`);
}

/** Volumes are paired by name. A bare file system is compared with the other's only one, or that in `volume`. */
export async function diffDumps(
  first: Dump,
  second: Dump,
  { volume }: { readonly volume?: string | number } = {},
): Promise<DumpDifferences> {
  const differences: Difference[] = [];
  const losses: DumpDifferences['losses'][number][] = [];
  const warnings: Warning[] = [];
  const warn = (warning: Warning) => void warnings.push(warning);
  const lose = (where: Where, { reason, message }: Pick<UbiError, 'reason' | 'message'>) => {
    const last = losses.at(-1);
    if (last?.message !== message || last.path !== where.path) losses.push({ ...where, reason, message });
  };
  async function compareFiles(where: Where, ...[a, b]: Awaited<ReturnType<typeof readerOf>>[]) {
    for (const difference of await diffFiles(a!, b!, (path, error) => lose({ ...where, path }, error)))
      differences.push({ ...where, ...difference });
  }
  async function compareVolumes(where: Where, a: Side, b: Side): Promise<void> {
    const fields = diffFields(fieldsOf(a.info), fieldsOf(b.info));
    const at = differences.length;
    try {
      const damage = a.info.damage ?? b.info.damage;
      if (damage) lose(where, { reason: 'damaged-volume', message: damage });
      else if (a.info.hasFiles && b.info.hasFiles)
        await compareFiles(
          where,
          await readerOf(a.source, first.keys(), warn),
          await readerOf(b.source, second.keys(), warn),
        );
      else if (!(await holdSameBytes(a, b))) fields.unshift({ field: 'content' });
      for (const { source } of [a, b]) warnings.push(...(await warningsOfReading(source)));
    } catch (error) {
      if (!(error instanceof UbiError)) throw error;
      lose(where, error);
    }
    if (fields.length > 0) differences.splice(at, 0, { ...where, change: 'changed', fields });
  }

  const bare = [await first.isBare(), await second.isBare()];
  if (bare.includes(true)) {
    const open = (dump: Dump, isBare?: boolean) =>
      dump.fileSystem(isBare && bare.includes(false) ? {} : { volume });
    await compareFiles({}, await open(first, bare[0]), await open(second, bare[1]));
  } else {
    const all = [await volumesOf(first, warnings), await volumesOf(second, warnings)] as const;
    const [before, after] = [pick(all[0], volume), pick(all[1], volume)];
    if (volume !== undefined && before.length + after.length === 0)
      throw new UbiError('ENODEV', 'no-such-volume', `Neither has a volume "${printableName(`${volume}`)}".`);
    const severalImages = all.flat().some(({ image }) => image > 0);
    const whereOf = ({ image, info }: Side) => ({ ...(severalImages && { image }), volume: info.name });
    const twinIn = (sides: Side[], { image, info }: Side) =>
      sides.find((side) => side.image === image && side.info.name === info.name);
    for (const side of before) {
      const twin = twinIn(after, side);
      if (twin) await compareVolumes(whereOf(side), side, twin);
      else differences.push({ ...whereOf(side), change: 'removed', fields: [] });
    }
    for (const side of after)
      if (!twinIn(before, side)) differences.push({ ...whereOf(side), change: 'added', fields: [] });
  }
  const once = new Map(warnings.map((warning) => [warning.message, warning]));
  return { differences, losses, ...warned([...once.values()]) };
}
