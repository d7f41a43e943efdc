// What the user must know before an edited file goes to a device.
import { warned, type Warned, type Warning } from '@ubi/media';
import { describeDoubts } from '../read/doubts.ts';
import { findLostBlocks, listBlocks, warnOfShortness } from '../read/losses.ts';
import type { ImageState } from '../read/state.ts';
import { fillsFile } from './editable.ts';
import { reviewRawDump } from './review.ts';
import { blankBlocks, type Terms } from './terms.ts';

export const FASTMAP_WARNING: Warning = {
  reason: 'has-fastmap',
  message:
    'The file has a fastmap, which names blocks by position: it must go back to the chip block for block. ' +
    'Written past a bad block, it attaches in Linux with every volume unreadable. If in doubt, remove it with `setFastmap`.',
};

const FASTMAP_REMOVED: Warning = {
  reason: 'fastmap-removed',
  message: 'The fastmap was unusable or did not fit the file, so it was removed.',
};

const AMONG_OTHER_DATA: Warning = {
  reason: 'among-other-data',
  message:
    'The image lies among other data, which was left as it is. A checksum or signature over the whole file may need renewing.',
};

const about = (blocks: readonly number[], reason: string, text: string): Warning | undefined =>
  blocks.length ? { reason, message: `${listBlocks(blocks)}: ${text}` } : undefined;

export const warnOfStrays = (strays: readonly number[]) =>
  about(
    strays,
    'other-data',
    "data that is not UBI's, which was left as it is and gives no room. If it is another partition, set `length`; inside the partition, Linux erases it.",
  );

function warnOfBlanks(state: ImageState, { fastmap, bad }: Terms): Warning | undefined {
  // A fastmap that was there already has shown which blocks are bad.
  const blanks = fastmap && state.fastmap.state !== 'fits' ? blankBlocks(state) : [];
  return bad.includes('erased')
    ? about(
        blanks,
        'blanks-taken-for-bad',
        'blank, so the fastmap counts that as bad. If it is good on the chip, Linux leaves it unused.',
      )
    : about(blanks, 'blanks-formatted', 'blank, and now formatted: a fastmap must list every block of NOR.');
}

/** `askedFastmap` is whether the edit was asked to have one, if it was asked at all. */
export async function warnOfEdit(state: ImageState, terms: Terms, askedFastmap?: boolean): Promise<Warned> {
  const { file, survey } = state;
  const strays = new Set(terms.strays);
  const erased = (await findLostBlocks(state))
    .map(({ block }) => block)
    .filter((block) => survey.blocks[block]!.state === 'erase' && !strays.has(block));
  return warned([
    file && terms.fastmap && FASTMAP_WARNING,
    !terms.fastmap && askedFastmap === undefined && state.fastmap.state !== 'none' && FASTMAP_REMOVED,
    file && !fillsFile(file) && AMONG_OTHER_DATA,
    about(erased, 'headless-data', 'what a cut write or erase left was erased, as Linux would erase it.'),
    warnOfStrays(terms.strays),
    warnOfBlanks(state, terms),
    warnOfShortness(state),
    ...describeDoubts(state),
    ...(await reviewRawDump(state, terms)),
  ]);
}
