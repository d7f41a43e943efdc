import type { Layout, VolumeType } from '@ubi/media';
import type { Place } from '@ubi/wl';
import type { Layers } from './layers.ts';

export interface VolumeInfo {
  readonly id: number;
  readonly name: string;
  readonly type: VolumeType;
  readonly reservedLebs: number;
  /** After an attach by fastmap, this counts LEBs that were unmapped since, until each is used. */
  readonly mappedLebs: number;
  /** The device's, less what the alignment leaves unused. */
  readonly lebSize: number;
  readonly alignment: number;
  /** What a read of the whole volume gives: a static volume's data, or all of a dynamic one. */
  readonly size: number;
  /** A static volume lacks a LEB, or one has failed its CRC. */
  readonly corrupted: boolean;
  /** An update has begun and not finished. */
  readonly updateMarker: boolean;
  readonly autoresize: boolean;
  readonly skipCheck: boolean;
}

export interface BlockInfo {
  /** `scrub` is used, and about to be moved; `fastmap` holds one, or is in its pools. */
  readonly state: 'free' | 'used' | 'scrub' | 'erase' | 'fastmap' | 'corrupt' | 'foreign' | 'bad';
  readonly eraseCount: number;
  readonly volumeId?: number;
  readonly leb?: number;
}

export interface DeviceInfo extends Omit<Layout, 'tableSlots' | 'tableBytes'> {
  readonly imageSequence: number;
  readonly blockCount: number;
  readonly goodBlocks: number;
  readonly badBlocks: number;
  readonly corruptBlocks: number;
  /** Blocks kept back to replace those that go bad. */
  readonly badBlockReserve: number;
  readonly availableLebs: number;
  readonly maxVolumes: number;
  /** Of the good blocks. */
  readonly eraseCounts: { readonly min: number; readonly max: number; readonly mean: number };
  readonly background: boolean;
  readonly readOnly: boolean;
  readonly readOnlyReason?: string;
  readonly attachedBy: 'scan' | 'fastmap';
  /** Why the attach did not use a fastmap. */
  readonly scanReason?: string;
  /** Whether the flash has a valid fastmap now. */
  readonly fastmap: boolean;
  /** Why it has none, though one is wanted. */
  readonly fastmapObstacle?: string;
  readonly volumes: readonly VolumeInfo[];
  /** Indexed by block number. */
  readonly blocks: readonly BlockInfo[];
}

export function describeVolume({ io, volumes, lebs }: Layers, id: number): VolumeInfo {
  const { dataPad, ...record } = volumes.records.get(id)!;
  const { usedLebs, lastLebBytes, corrupted } = volumes.staticData(id);
  const lebSize = io.layout.lebSize - dataPad;
  const staticBytes = usedLebs && (usedLebs - 1) * lebSize + lastLebBytes;
  const size = record.type === 'static' ? staticBytes : record.reservedLebs * lebSize;
  return { id, ...record, mappedLebs: lebs.mappings(id).size, lebSize, size, corrupted };
}

export function describeVolumes(layers: Layers): VolumeInfo[] {
  return [...layers.volumes.records.keys()].sort((a, b) => a - b).map((id) => describeVolume(layers, id));
}

function stateOf(place: Place): BlockInfo['state'] {
  if (place === 'fresh' || place === 'unmovable') return 'used';
  return place === 'held' ? 'fastmap' : place;
}

export function describeDevice(layers: Layers): DeviceInfo {
  const { io, blocks, keeper, scanReason } = layers;
  const { pebSize, lebSize, pageSize, subPageSize, vidHeaderOffset, dataOffset, tableSlots } = io.layout;
  const { availableLebs, badBlockReserve } = layers.volumes.space();
  const counts = blocks.all.filter(({ place }) => place !== 'bad').map(({ eraseCount }) => eraseCount);
  return {
    pebSize,
    lebSize,
    pageSize,
    subPageSize,
    vidHeaderOffset,
    dataOffset,
    imageSequence: io.imageSequence,
    blockCount: blocks.all.length,
    goodBlocks: counts.length,
    badBlocks: blocks.lost.bad,
    corruptBlocks: blocks.lost.corrupt,
    badBlockReserve,
    availableLebs,
    maxVolumes: tableSlots,
    eraseCounts: {
      min: counts.reduce((least, count) => Math.min(least, count), counts[0] ?? 0),
      max: counts.reduce((most, count) => Math.max(most, count), 0),
      mean: Math.floor(counts.reduce((sum, count) => sum + count, 0) / (counts.length || 1)),
    },
    background: layers.leveller.running,
    readOnly: io.guard.readOnlyReason !== undefined,
    readOnlyReason: io.guard.readOnlyReason,
    attachedBy: scanReason ? 'scan' : 'fastmap',
    scanReason,
    fastmap: keeper?.present ?? false,
    fastmapObstacle: keeper?.obstacle,
    volumes: describeVolumes(layers),
    blocks: blocks.all.map(({ place, eraseCount, owner }): BlockInfo => {
      // A block that is being written is held, and has its owner already.
      const state = place === 'held' && owner ? 'used' : stateOf(place);
      const holdsLeb = owner && (state === 'used' || state === 'scrub');
      return holdsLeb
        ? { state, eraseCount, volumeId: owner.volumeId, leb: owner.leb }
        : { state, eraseCount };
    }),
  };
}
