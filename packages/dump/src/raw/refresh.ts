// A raw dump as it should go back to its chip: a programmer would burn in every flip that the file still has.
import { findEditRefusal, type Conversion, type CopyOptions } from '@ubi/image';
import { UbiError, warned, warningsOf, type Warned, type Warning } from '@ubi/media';
import type { Dump } from '../dump.ts';
import type { DumpImage } from '../image.ts';
import { convertToRaw } from './convert.ts';
import { countFlips } from './flips.ts';

export interface Refreshed extends Warned {
  /** How many flipped bits `conversion` leaves out. */
  readonly flips: number;
  /** The whole file. There is none if no image has a flip, or none can be refreshed: the file then stays as it is. */
  readonly conversion?: Conversion;
}

/** A conversion of the whole file, of which the bytes before `end` are wanted. */
interface Part {
  readonly conversion: Conversion;
  readonly end: number;
}

/** Bad and blank blocks are copied as they are, so their flips do not count. */
async function flipsIn(image: DumpImage, options?: CopyOptions): Promise<number> {
  const blocks = image.ubi.blocks();
  const own = (await countFlips(image, options)).filter(
    ({ block }) => !['bad', 'blank'].includes(blocks[block]!.state),
  );
  return own.reduce((sum, { flips }) => sum + flips, 0);
}

function refresh(image: DumpImage): Promise<Conversion> {
  const { blockCount, blocksByState, length, warningReasons } = image.ubi.info();
  const inDoubt = warningReasons.includes(findEditRefusal(image.ubi)?.reason ?? '');
  // Only `like` keeps what is not UBI's own, and it takes no compact image.
  const isAlone = blocksByState.used === blockCount && length === image.raw!.bytes.size && !inDoubt;
  return convertToRaw(image, isAlone ? {} : { like: image });
}

function join(parts: readonly Part[]): Conversion {
  return {
    ...warned(parts.flatMap(({ conversion }) => warningsOf(conversion))),
    size: parts.at(-1)!.conversion.size,
    async writeTo(write, options) {
      const late: Warning[] = [];
      for (const [index, { conversion, end }] of parts.entries()) {
        const [from, to] = [parts[index - 1]?.end ?? 0, index === parts.length - 1 ? Infinity : end];
        let position = 0;
        const writeOwn = (chunk: Uint8Array) => {
          const own = chunk.subarray(Math.max(from - position, 0), Math.max(to - position, 0));
          position += chunk.length;
          return own.length > 0 ? write(own) : undefined;
        };
        late.push(...warningsOf(await conversion.writeTo(writeOwn, options)));
      }
      return warned(late);
    },
  };
}

/** The file with each of its images free of flips. Bad blocks, and all outside the images, stay as they are. */
export async function refreshRaw(dump: Dump, options?: CopyOptions): Promise<Refreshed> {
  const parts: Part[] = [];
  const warnings: Warning[] = [];
  let flips = 0;
  for (const image of (await dump.isBare()) ? [] : await dump.images()) {
    const own = await flipsIn(image, options);
    if (own === 0) continue;
    try {
      const { offset, length } = image.ubi.info();
      parts.push({ conversion: await refresh(image), end: offset + length });
      flips += own;
    } catch (error) {
      if (!(error instanceof UbiError)) throw error;
      const message = `Image ${image.index} keeps its flipped bits (${own}), and a programmer would burn them in. ${error.message}`;
      warnings.push({ reason: 'flips-remain', message });
    }
  }
  const conversion = parts.length > 0 ? join(parts) : undefined;
  return { flips, conversion, ...warned([...warnings, ...(conversion ? warningsOf(conversion) : [])]) };
}
