import type { BlockInfo, BlockStateName, ImageInfo } from '@ubi/image';
import { LAYOUT_VOLUME_ID, printableName } from '@ubi/media';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { print, printJson } from '../../frame/print.ts';
import { withImages } from '../../open/dump.ts';
import { BLOCK_WORDS } from '../../show/blocks.ts';

const ROW_BLOCKS = 64;
const VOLUME_MARKS = 'abcdefghijklmnopqrstuvwxyz0123456789';
const WEAR_MARKS = '0123456789';
const STATE_MARKS: Record<BlockStateName, string> = {
  used: '+',
  free: '.',
  erase: '~',
  fastmap: 'F',
  corrupt: '!',
  foreign: '?',
  bad: 'X',
  blank: '_',
  leftover: 'L',
};

type Marked = readonly [mark: string, meaning: string];

function byVolume({ volumes }: ImageInfo): (block: BlockInfo) => Marked {
  const named = new Map<number, Marked>(
    volumes
      .slice(0, VOLUME_MARKS.length)
      .map(({ id, name }, index) => [id, [VOLUME_MARKS[index]!, printableName(name)]]),
  );
  named.set(LAYOUT_VOLUME_ID, ['T', 'volume table']);
  return ({ state, vid }) =>
    state === 'used'
      ? (named.get(vid!.volumeId) ?? ['+', 'other volumes'])
      : [STATE_MARKS[state], BLOCK_WORDS[state]!];
}

function byWear({ eraseCounts: { min, max } }: ImageInfo): (block: BlockInfo) => Marked {
  const step = Math.ceil((max - min + 1) / WEAR_MARKS.length);
  return ({ ec }) => {
    if (!ec) return ['?', 'unknown'];
    const level = Math.floor((ec.eraseCount - min) / step);
    const from = min + level * step;
    return [WEAR_MARKS[level]!, step === 1 ? `${from}` : `${from}-${Math.min(from + step - 1, max)}`];
  };
}

function draw(title: string, marked: readonly Marked[]): string[] {
  const lines = [title];
  for (let first = 0; first < marked.length; first += ROW_BLOCKS) {
    const row = marked.slice(first, first + ROW_BLOCKS).map(([mark]) => mark);
    lines.push(`${`${first}`.padStart(7)}  ${row.join('')}`);
  }
  const legend = [...new Map(marked)].sort(([a], [b]) => (a < b ? -1 : 1));
  return [...lines, `  ${legend.map(([mark, meaning]) => `${mark} = ${meaning}`).join(', ')}`];
}

export function run(file: string, flags: ImageFlags & { json?: boolean }): Promise<void> {
  return withImages(file, flags, async (images) => {
    if (flags.json) {
      return printJson({
        images: images.map(({ ubi, index }) => ({ image: index, blocks: ubi.blocks() })),
      });
    }
    const drawings = images.flatMap(({ ubi, index }) => {
      const [info, blocks] = [ubi.info(), ubi.blocks()];
      return [
        draw(`Image ${index}, by volume`, blocks.map(byVolume(info))),
        draw(`Image ${index}, by erase count`, blocks.map(byWear(info))),
      ];
    });
    print(drawings.map((lines) => lines.join('\n')).join('\n\n'));
  });
}
