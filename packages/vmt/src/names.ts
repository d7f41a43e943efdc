import { UbiError, type Layout, type VolumeRecord } from '@ubi/media';
import { checkId, checkName, invalid, quote, type Rename, type VolumeRef } from './requests.ts';

type Records = ReadonlyMap<number, VolumeRecord>;

export interface RenamePlan {
  /** By volume id, those that change. */
  readonly names: ReadonlyMap<number, string>;
  /** The other volumes that have one of the new names. */
  readonly displaced: readonly number[];
}

export function idOf(records: Records, name: string): number | undefined {
  for (const [id, record] of records) if (record.name === name) return id;
  return undefined;
}

export function resolve(records: Records, layout: Layout, volume: VolumeRef): number {
  if (typeof volume !== 'string') checkId(volume, layout);
  const id = typeof volume === 'string' ? idOf(records, volume) : volume;
  if (id !== undefined && records.has(id)) return id;
  const known = [...records.values()].map(({ name }) => quote(name)).join(', ') || 'none';
  const asked = typeof volume === 'string' ? quote(volume) : volume;
  throw new UbiError('ENODEV', 'no-such-volume', `There is no volume ${asked}. The volumes are: ${known}.`);
}

export function planRenames(
  records: Records,
  layout: Layout,
  renames: readonly Rename[],
  admit?: (id: number) => void,
): RenamePlan {
  const isList: boolean = Array.isArray(renames);
  if (!isList || renames.some((rename) => typeof rename !== 'object' || !rename)) {
    throw invalid('bad-rename', 'Give the renames as an array of { from, to }.');
  }
  const wanted = renames.map(({ from, to }) => {
    if (typeof from !== 'string') checkId(from, layout);
    return checkName(to);
  });
  const sources = renames.map(({ from }) =>
    typeof from === 'string' ? (idOf(records, from) ?? from) : from,
  );
  if (new Set(sources).size < sources.length) throw invalid('repeated-rename', 'A volume is renamed twice.');
  if (new Set(wanted).size < wanted.length)
    throw invalid('repeated-rename', 'Two volumes would get one name.');
  const names = new Map<number, string>();
  for (const [index, source] of sources.entries()) {
    const id = resolve(records, layout, source);
    admit?.(id);
    names.set(id, wanted[index]!);
  }
  const displaced = wanted.flatMap((name) => idOf(records, name) ?? []).filter((id) => !names.has(id));
  for (const [id, name] of names) if (records.get(id)!.name === name) names.delete(id);
  return { names, displaced };
}
