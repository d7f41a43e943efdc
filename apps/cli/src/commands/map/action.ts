import { countFlips, type BlockFlips, type DumpImage } from '@ubi/dump';
import type { BlockInfo, BlockStateName, ImageInfo } from '@ubi/image';
import { LAYOUT_VOLUME_ID, printableName, UbiError } from '@ubi/media';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { print, printJson } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { fill, layoutWidth } from '../../frame/terminal.ts';
import { withImages } from '../../open/dump.ts';
import { BLOCK_WORDS } from '../../show/blocks.ts';

const MOST_IN_ROW = 64;
const MARGIN = 9;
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

/** Each mark stands for twice as many as the one before. */
function byFlips(counts: readonly BlockFlips[]): (block: BlockInfo) => Marked {
  return ({ block, state }) => {
    const { flips, uncorrectable } = counts[block]!;
    if (state === 'bad') return [STATE_MARKS.bad, BLOCK_WORDS.bad!];
    if (uncorrectable.length > 0) return ['!', 'uncorrectable'];
    if (flips === 0) return ['.', 'none'];
    const level = Math.min(32 - Math.clz32(flips), WEAR_MARKS.length - 1);
    const from = 2 ** (level - 1);
    const range = level === WEAR_MARKS.length - 1 ? `${from} or more` : `${from}-${2 * from - 1}`;
    return [WEAR_MARKS[level]!, level === 1 ? '1' : range];
  };
}

function draw(title: string, marked: readonly Marked[]): string[] {
  const width = layoutWidth();
  // A power of two, so that a block is easy to find.
  const inRow = Math.min(2 ** Math.floor(Math.log2(Math.max(width - MARGIN, 1))), MOST_IN_ROW);
  const lines = [title];
  for (let first = 0; first < marked.length; first += inRow) {
    const row = marked.slice(first, first + inRow).map(([mark]) => mark);
    lines.push(`${`${first}`.padStart(MARGIN - 2)}  ${row.join('')}`);
  }
  const legend = [...new Map(marked)].sort(([a], [b]) => (a < b ? -1 : 1));
  const entries = legend.map(
    ([mark, meaning], at) => `${at ? ' ' : '  '}${mark} = ${meaning}${at < legend.length - 1 ? ',' : ''}`,
  );
  return [...lines, ...fill(entries, width, '  ')];
}

async function flipsOf(image: DumpImage): Promise<BlockFlips[]> {
  if (!image.raw)
    throw new UbiError(
      'EINVAL',
      'no-ecc',
      'The file is no raw dump whose code is known, so it shows no flips.',
    );
  return countFlips(image, { onProgress: startProgress('Counting flips').update });
}

export function run(file: string, flags: ImageFlags & { json?: boolean; flips?: boolean }): Promise<void> {
  return withImages(file, flags, async (images) => {
    const flips: BlockFlips[][] = [];
    if (flags.flips) for (const image of images) flips.push(await flipsOf(image));
    if (flags.json) {
      return printJson({
        images: images.map(({ ubi, index }, at) => ({
          image: index,
          blocks: ubi.blocks().map((block) => ({ ...block, ...flips[at]?.[block.block] })),
        })),
      });
    }
    const drawings = images.flatMap(({ ubi, index }, at) => {
      const [info, blocks] = [ubi.info(), ubi.blocks()];
      return [
        draw(`Image ${index}, by volume`, blocks.map(byVolume(info))),
        draw(`Image ${index}, by erase count`, blocks.map(byWear(info))),
        ...(flips[at] ? [draw(`Image ${index}, by corrected flips`, blocks.map(byFlips(flips[at])))] : []),
      ];
    });
    print(drawings.map((lines) => lines.join('\n')).join('\n\n'));
  });
}
