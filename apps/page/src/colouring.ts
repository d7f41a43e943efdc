// Which colour each block gets. The colours suit both themes: greys are translucent.
import type { BlockFlips } from '@ubi/dump';
import type { BlockStateName } from '@ubi/image';
import { LAYOUT_VOLUME_ID, printableName } from '@ubi/media';
import type { Overview } from './data/chip.ts';
import { count, plural } from './format.ts';

export const MODES = ['volume', 'state', 'wear', 'flips'] as const;
export type Mode = (typeof MODES)[number];

export interface Group {
  readonly label: string;
  readonly colour: string;
  blocks: number;
}

export interface Colouring {
  readonly groups: readonly Group[];
  /** By block number. */
  readonly groupOf: readonly Group[];
}

export const STATES: Record<BlockStateName, { label: string; colour: string; meaning: string }> = {
  used: { label: 'Used', colour: '#4c7df0', meaning: 'It holds the current copy of a LEB.' },
  free: { label: 'Free', colour: '#8892a638', meaning: 'It is erased, and ready for use.' },
  erase: {
    label: 'To be erased',
    colour: '#c9a77c',
    meaning: 'It holds an old or unfinished copy, or lacks a header. UBI will erase it.',
  },
  fastmap: {
    label: 'Fastmap',
    colour: '#3f7f8c',
    meaning: 'It holds the index that spares an attach its scan.',
  },
  corrupt: { label: 'Corrupt', colour: '#ff3d71', meaning: 'It has data behind a damaged header.' },
  foreign: {
    label: 'Foreign',
    colour: '#8c6d4f',
    meaning: 'It is of an unknown internal volume, and is kept.',
  },
  bad: { label: 'Bad', colour: '#d92d2d', meaning: 'It is marked bad, and never used.' },
  blank: {
    label: 'Blank',
    colour: '#8892a690',
    meaning: 'It is all 0xFF or 0x00, so perhaps bad on the chip.',
  },
  leftover: { label: 'Leftover', colour: '#8a8f3c', meaning: 'It is left from an older image.' },
};

/** Lightness and hue. Each is far from the next in hue, and the last from the first. Red is for bad blocks. */
const VOLUME_TONES = [
  [0.62, 262],
  [0.71, 175],
  [0.77, 68],
  [0.64, 305],
  [0.76, 128],
  [0.71, 350],
  [0.77, 225],
  [0.85, 98],
] as const;
/** Added to the lightness, once the tones run out. */
const SHADES = [0, -0.17, 0.1];
const TABLE_COLOUR = '#667085';
const WEAR_STEPS = 16;
const FLIP_STEPS = 5;

/** By the volume's place in the list, and not by its id: ids may have gaps, which would bring like colours together. */
export function volumeColour({ volumes }: Pick<Overview, 'volumes'>, id: number): string {
  const listed = volumes.findIndex((volume) => volume.id === id);
  const rank = listed < 0 ? volumes.length + id : listed;
  const [lightness, hue] = VOLUME_TONES[rank % VOLUME_TONES.length]!;
  const shade = SHADES[Math.floor(rank / VOLUME_TONES.length) % SHADES.length]!;
  return `oklch(${(lightness + shade).toFixed(2)} 0.15 ${hue})`;
}

export function volumeName({ volumes }: Overview, id: number): string {
  const name = volumes.find((volume) => volume.id === id)?.name;
  if (name !== undefined) return printableName(name);
  if (id === LAYOUT_VOLUME_ID) return 'Volume table';
  return id > LAYOUT_VOLUME_ID ? `Internal volume ${id - LAYOUT_VOLUME_ID}` : `Volume ${id}`;
}

function groupBlocks<Key>(keys: readonly Key[], groups: Map<Key, Group>): Colouring {
  const groupOf = keys.map((key) => groups.get(key)!);
  for (const group of groupOf) group.blocks++;
  return { groups: [...groups.values()], groupOf };
}

const stateGroups = () =>
  Object.entries(STATES).map(([state, look]): [string, Group] => [state, { ...look, blocks: 0 }]);

function byVolume(overview: Overview): Colouring {
  const { state, volumeId } = overview.blocks;
  const keys = state.map((name, block) => (name === 'used' ? (volumeId[block] ?? name) : name));
  const ids = [...new Set(keys)].filter((key) => typeof key === 'number').sort((a, b) => a - b);
  const volumes = ids.map((id): [number, Group] => {
    const colour = id < LAYOUT_VOLUME_ID ? volumeColour(overview, id) : TABLE_COLOUR;
    return [id, { label: volumeName(overview, id), colour, blocks: 0 }];
  });
  return groupBlocks(keys, new Map<number | string, Group>([...volumes, ...stateGroups()]));
}

/** From light and cool to dark and hot, so that the order shows without colour vision too. */
const wearColour = (share: number) =>
  `oklch(${0.88 - 0.36 * share} ${0.09 + 0.11 * share} ${125 - 125 * share})`;

/** The groups are ranges of erase counts, of one width and in order, and then one for blocks with no count. */
export function byWear({ blocks }: Overview): Colouring {
  const known = blocks.eraseCount.filter((erases) => erases !== null);
  const most = known.reduce((a, b) => Math.max(a, b), 0);
  const least = known.reduce((a, b) => Math.min(a, b), most);
  const width = Math.ceil((most - least + 1) / WEAR_STEPS);
  const groups = new Map<number, Group>();
  for (let step = 0; step < WEAR_STEPS; step++) {
    const from = least + step * width;
    const label = width > 1 ? `${count(from)}–${count(from + width - 1)}` : count(from);
    groups.set(step, { label, colour: wearColour(step / (WEAR_STEPS - 1)), blocks: 0 });
  }
  groups.set(-1, { label: 'No erase count', colour: STATES.free.colour, blocks: 0 });
  const steps = blocks.eraseCount.map((erases) =>
    erases === null ? -1 : Math.floor((erases - least) / width),
  );
  return groupBlocks(steps, groups);
}

function byFlips({ blocks }: Overview, counts: readonly BlockFlips[]): Colouring {
  const most = counts.reduce(
    (a, { flips, block }) => (blocks.state[block] === 'bad' ? a : Math.max(a, flips)),
    1,
  );
  const width = Math.ceil(most / FLIP_STEPS);
  const groups = new Map<number | string, Group>([
    [0, { label: 'No flips', colour: STATES.free.colour, blocks: 0 }],
  ]);
  for (let step = 1; step <= FLIP_STEPS; step++) {
    const label = `${width > 1 ? `${count((step - 1) * width + 1)}–` : ''}${plural(step * width, 'flip')}`;
    groups.set(step, { label, colour: wearColour((0.7 * (step - 1)) / (FLIP_STEPS - 1)), blocks: 0 });
  }
  groups.set('lost', { label: 'Uncorrectable', colour: '#a23ad6', blocks: 0 });
  groups.set('bad', { ...STATES.bad, blocks: 0 });
  const keys = blocks.state.map((state, block) => {
    const { flips = 0, uncorrectable = [] } = counts[block] ?? {};
    return state === 'bad' ? state : uncorrectable.length > 0 ? 'lost' : Math.ceil(flips / width);
  });
  return groupBlocks(keys, groups);
}

export function colourBlocks(overview: Overview, mode: Mode, flips: readonly BlockFlips[] = []): Colouring {
  if (mode === 'flips') return byFlips(overview, flips);
  if (mode === 'state') return groupBlocks(overview.blocks.state, new Map(stateGroups()));
  return mode === 'wear' ? byWear(overview) : byVolume(overview);
}

export function describeBlock(overview: Overview, block: number): string {
  const { state, volumeId, leb, eraseCount } = overview.blocks;
  const [id = null, erases = null] = [volumeId[block], eraseCount[block]];
  const parts = [
    STATES[state[block]!].label.toLowerCase(),
    id !== null && `${volumeName(overview, id)} LEB ${leb[block]}`,
    erases !== null && `erase count ${count(erases)}`,
  ];
  return `Block ${block}: ${parts.filter(Boolean).join(', ')}`;
}
