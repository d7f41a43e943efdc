// Which colour each block gets. The colours suit both themes: greys are translucent.
import type { BlockStateName } from '@ubi/image';
import { LAYOUT_VOLUME_ID, printableName } from '@ubi/media';
import type { Overview } from './data/chip.ts';
import { count } from './format.ts';

export const MODES = ['volume', 'state', 'wear'] as const;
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

const VOLUME_COLOURS = [
  '#4c7df0',
  '#1fb59b',
  '#f0a030',
  '#a071e8',
  '#e873b5',
  '#4fc0ec',
  '#8fbf3a',
  '#e6cf3c',
];
const TABLE_COLOUR = '#667085';
const WEAR_STEPS = 16;

export const volumeColour = (id: number) => VOLUME_COLOURS[id] ?? `hsl(${30 + ((id * 137.5) % 300)} 55% 58%)`;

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
    const colour = id < LAYOUT_VOLUME_ID ? volumeColour(id) : TABLE_COLOUR;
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

export function colourBlocks(overview: Overview, mode: Mode): Colouring {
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
