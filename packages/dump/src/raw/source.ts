// A raw dump in the form that @ubi/image takes.
import { surveyPages, type RawDump } from '@ubi/ecc';
import type { ByteSource, ByteStore, CorrectedSource, Correction } from '@ubi/image';
import { counted, UbiError, type Warning } from '@ubi/media';

const STRIP = 'Strip the spare bytes with `convertImage`, and edit the result.';

/** `blocks` are positions in the data. */
export async function review(
  dump: RawDump,
  blocks: readonly number[],
  pebSize: number,
): ReturnType<Correction['review']> {
  const { pageSize } = dump.codec.layout;
  let [flips, erasedWithFlips, clean, inexact, uncorrectable] = [0, 0, 0, 0, 0];
  const damaged: number[] = [];
  const refuse = (why: string) =>
    new UbiError(
      'EROFS',
      'cannot-encode',
      `The dump cannot be written as its controller would: ${why}. ${STRIP}`,
    );
  for (const position of blocks) {
    const survey = await surveyPages(dump, position / pageSize, pebSize / pageSize, { encodeAgain: true });
    if (survey.unexplained.length > 0)
      throw refuse(
        `the spare bytes of page ${survey.unexplained[0]} hold something that the layout does not explain`,
      );
    flips += survey.flips;
    erasedWithFlips += survey.erasedWithFlips;
    clean += survey.clean;
    inexact += survey.inexact;
    uncorrectable += survey.damaged.length;
    for (const { page } of survey.damaged) if (page !== survey.lastWritten) damaged.push(page * pageSize);
  }
  if (clean === 0) throw refuse('it has no page without a flip to compare with');
  if (inexact * 2 > clean || uncorrectable > clean)
    throw refuse('encoding its own pages again gives other bytes');

  const warnings: Warning[] = [];
  if (flips > 0) {
    const message = `The dump had ${counted(flips, 'flipped bit')}, and ${counted(erasedWithFlips, 'erased page')} with one. Pages that the edit leaves alone keep theirs, and a programmer would burn them in. Flash a refreshed image: see \`convertToRaw\`.`;
    warnings.push({ reason: 'flips-remain', message });
  }
  if (uncorrectable > 0) {
    const message = `ECC cannot correct ${uncorrectable} of the dump's pages: see \`checkImage\`.`;
    warnings.push({ reason: 'uncorrectable', message });
  }
  return { warnings, damaged };
}

function dataOf(dump: RawDump): ByteSource | ByteStore {
  const writing: Omit<ByteStore, keyof ByteSource> = {
    write: (position, data) => dump.write(position, data),
    resize: (size) => dump.resize(size),
    sync: () => dump.sync(),
  };
  return {
    get size() {
      return dump.size;
    },
    read: async (position, into) => void (await dump.read(position, into)),
    ...(dump.bytes.write && writing),
  };
}

export function correctedSource(dump: RawDump): CorrectedSource {
  const { pageSize, spareSize } = dump.codec.layout;
  return {
    get size() {
      return dump.bytes.size;
    },
    read: (position, into) => dump.readInPlace(position, into),
    correction: {
      ...{ pageSize, spareSize, file: dump.bytes, offset: dump.offset, data: dataOf(dump) },
      isDamaged: (position, length) => dump.isDamaged(position, length),
      review: (blocks, pebSize) => review(dump, blocks, pebSize),
    },
  };
}
