import type { EraseCause } from '@ubi/attach';
import { counted, LAYOUT_VOLUME_ID, UbiError } from '@ubi/media';
import { findMismatch } from '@ubi/vmt';
import type { UbiImage } from './image.ts';
import { stateOf } from './info.ts';
import { describeShortness, findLostBlocks, listBlocks } from './losses.ts';
import { assertCurrent, spaceOn, type ImageState } from './state.ts';
import { ImageVolume, quote, type CopyOptions } from './volume.ts';

export interface Finding {
  /** `damage` is lost data or a broken structure. A `warning` may be. A `note` is normal in flash that was in use. */
  readonly severity: 'damage' | 'warning' | 'note';
  /** A stable word for the kind of finding. */
  readonly reason: string;
  /** What was found, what it means and what to do. */
  readonly message: string;
  readonly blocks?: readonly number[];
  readonly volumeId?: number;
  /** Linux refuses to attach the flash for this. */
  readonly stopsLinux?: boolean;
  /** `repairImage` mends it. */
  readonly repairable?: boolean;
}

export interface CheckReport {
  /** No finding is `damage`. */
  readonly healthy: boolean;
  /** For a compact image: once flashed to a chip that is large enough. */
  readonly linuxAttaches: boolean;
  readonly findings: readonly Finding[];
}

const AWAITING_ERASE: Record<EraseCause, string> = {
  stale: 'an older copy of a LEB',
  'torn-copy': 'a change of a LEB that was cut short, so the old content counts',
  damaged: 'a header that a power cut tore',
  unformatted: 'no erase-counter header',
  disposable: 'an unknown internal volume that asks to be deleted',
  listed: 'data that the fastmap lists as no longer in use',
};

async function* checkBlocks(state: ImageState): AsyncGenerator<Finding> {
  const { survey } = state;
  const lost = await findLostBlocks(state);
  const isStray = new Set(state.strays);
  const isLost = new Set(lost.map(({ block }) => block));
  const about = (
    test: (report: (typeof survey.blocks)[number]) => unknown,
    text: string,
    rest: Omit<Finding, 'message'>,
  ) => {
    const blocks = survey.blocks.filter(test).map(({ block }) => block);
    return blocks.length ? [{ ...rest, blocks, message: `${listBlocks(blocks)}: ${text}.` }] : [];
  };
  yield* about(
    (report) => stateOf(state, report) === 'leftover',
    'left from an older image, with another image sequence or layout. That comes of writing a short image without erasing the rest',
    { severity: 'damage', reason: 'leftovers', stopsLinux: true, repairable: true },
  );
  for (const { block, owner } of lost) {
    if (survey.blocks[block]!.state !== 'corrupt') continue;
    const name = owner && state.records.get(owner.volumeId)?.name;
    const held = name ? `LEB ${owner.leb} of volume ${quote(name)}` : 'a LEB';
    const message = `Block ${block} has data behind a damaged VID header, which no power cut explains. Linux keeps the block aside, and ${held} is lost.`;
    yield {
      severity: 'damage',
      reason: 'corrupt-block',
      message,
      blocks: [block],
      volumeId: owner?.volumeId,
    };
  }
  yield* about(
    ({ block }) => isStray.has(block),
    'no header, and no sign of being UBI, so perhaps another partition. Edits leave that alone, but Linux would erase it if its partition includes it',
    { severity: 'warning', reason: 'other-data' },
  );
  yield* about(
    (report) => report.state === 'erase' && isLost.has(report.block) && !isStray.has(report.block),
    'data with no usable header. A cut erase leaves that, and then nothing is lost. Linux erases it',
    { severity: 'warning', reason: 'headless-data' },
  );
  yield* about(
    (report) => report.state === 'used' && !report.ec,
    'a damaged erase-counter header. The data still counts, and Linux moves it to another block',
    { severity: 'damage', reason: 'bad-ec-header', repairable: true },
  );
  yield* about(
    (report) => report.state === 'used' && report.ec && report.needsScrub,
    'flipped bits in a header. Linux moves the data to another block',
    { severity: 'warning', reason: 'bit-flips', repairable: true },
  );
  for (const [cause, text] of Object.entries(AWAITING_ERASE)) {
    yield* about(
      (report) =>
        report.state === 'erase' &&
        report.cause === cause &&
        !isLost.has(report.block) &&
        !isStray.has(report.block),
      `${text}. The next attach erases that`,
      { severity: 'note', reason: cause, repairable: true },
    );
  }
  const isOrphan = (id: number) =>
    id !== LAYOUT_VOLUME_ID && state.table.state === 'valid' && !state.records.has(id);
  yield* about(
    (report) => report.state === 'used' && isOrphan(report.owner.volumeId),
    'data of a volume that was removed. The next attach erases that',
    { severity: 'note', reason: 'removed-volume', repairable: true },
  );
  yield* about(
    (report) => report.state === 'foreign' && report.ec && report.vid,
    `an unknown internal volume, which is kept${survey.mustBeReadOnly ? ' and makes the flash read-only' : ''}`,
    { severity: 'note', reason: 'unknown-volume' },
  );
  yield* about((report) => stateOf(state, report) === 'bad', 'marked bad', {
    severity: 'note',
    reason: 'bad-blocks',
  });
  yield* about(
    (report) => stateOf(state, report) === 'blank',
    'blank among formatted blocks, so perhaps bad on the chip. Edits leave that alone',
    { severity: 'note', reason: 'blank-blocks' },
  );
}

function* checkStructure(state: ImageState): Generator<Finding> {
  const { survey, table, fastmap } = state;
  for (const { reason, message, blocks } of survey.refusals)
    yield { severity: 'damage', reason, message, blocks, stopsLinux: true };
  if (table.state === 'refused') {
    yield {
      severity: 'damage',
      reason: table.reason,
      message: `${table.message} \`salvageVolumes\` saves the data.`,
      stopsLinux: true,
    };
  } else if (table.state === 'absent') {
    const message =
      'The blocks are formatted, but there is no volume table. Linux makes one only on flash that is wholly erased.';
    yield { severity: 'damage', reason: 'no-volume-table', message, stopsLinux: true, repairable: true };
  } else {
    for (const copy of table.copiesToRepair) {
      const wearing = table.wearingCopies?.includes(copy);
      const message = wearing
        ? `Copy ${copy} of the volume table has flipped bits, which ECC corrects. Linux writes it afresh.`
        : `Copy ${copy} of the volume table is missing, damaged or out of date. The other is used, and Linux restores this one from it.`;
      yield { severity: wearing ? 'warning' : 'damage', reason: 'table-copy', message, repairable: true };
    }
  }
  if (fastmap.state === 'invalid') {
    yield {
      severity: 'damage',
      reason: 'bad-fastmap',
      message: `The fastmap is damaged or does not fit the file: ${fastmap.fault}. Linux scans instead of using a damaged one, but may believe one that does not fit.`,
      repairable: true,
    };
  }
  for (const difference of fastmap.state === 'misfit' ? fastmap.differences : []) {
    yield {
      severity: 'damage',
      reason: 'fastmap-differs',
      message: `The fastmap differs from a scan, and Linux may believe it. ${difference}`,
      repairable: true,
    };
  }
}

function* checkSpace(state: ImageState): Generator<Finding> {
  if (state.flashBlocks === undefined) {
    const least = spaceOn(state, 1).shortfall + 1;
    yield {
      severity: 'note',
      reason: 'compact',
      message: `This image is to be flashed to at least ${least} good blocks, and some more for bad ones. \`flashSize\` checks that it fits.`,
    };
    if (state.census.blocks.free && state.file?.found.end === state.file?.source.size) {
      yield {
        severity: 'warning',
        reason: 'too-small',
        message:
          'It has free blocks, but is smaller than its volumes. Linux would refuse a chip of just this size.',
      };
    }
    return;
  }
  const { shortfall, fastmapReserve, badBlockReserve, badBlockReserveWanted } = spaceOn(
    state,
    state.flashBlocks,
  );
  const blanks = state.census.blocks.blank;
  const needed = shortfall > blanks ? shortfall - fastmapReserve : shortfall;
  if (!state.compact && needed > 0 && needed <= blanks) {
    const kernel = shortfall > blanks ? ', and only with a kernel built without fastmap' : '';
    yield {
      severity: 'warning',
      reason: 'needs-blank-blocks',
      message: `The volumes fit only if ${needed} of the ${counted(blanks, 'blank block is', 'blank blocks are')} good on the chip${kernel}.`,
    };
  } else if (shortfall > fastmapReserve) {
    yield {
      severity: 'damage',
      reason: 'too-small',
      message: `The volumes and UBI's own needs come to ${counted(shortfall, 'more block')} than the flash has.`,
      stopsLinux: true,
    };
  } else if (shortfall > 0) {
    yield {
      severity: 'warning',
      reason: 'no-room-for-fastmap',
      message: `Only a kernel built without fastmap attaches this: the others need ${counted(shortfall, 'more block')}.`,
    };
  } else if (badBlockReserve < badBlockReserveWanted) {
    yield {
      severity: 'warning',
      reason: 'small-reserve',
      message: `Only ${counted(badBlockReserve, 'block is', 'blocks are')} left to replace bad ones, and Linux wants ${badBlockReserveWanted}. It attaches with a warning.`,
    };
  }
}

async function* checkVolumes(state: ImageState, options: CopyOptions): AsyncGenerator<Finding> {
  for (const [volumeId, record] of state.records) {
    // A tie stops all reading, but each volume's CRCs are still worth knowing.
    const volume = new ImageVolume({ ...state, unreadable: undefined }, volumeId);
    const { damage, type, skipCheck } = volume.info();
    const stopsLinux = findMismatch(record, state.survey.volumes.get(volumeId)) !== undefined;
    const cure = stopsLinux ? '' : ' Linux attaches, but takes the volume for damaged until it is updated.';
    if (damage) {
      const reason = stopsLinux
        ? 'volume-mismatch'
        : record.updateMarker
          ? 'unfinished-update'
          : 'damaged-volume';
      yield { severity: 'damage', reason, message: damage + cure, volumeId, stopsLinux };
      continue;
    }
    // Only real flash can tell that a dynamic volume's data went bad.
    if (type === 'dynamic' && state.file) continue;
    try {
      await volume.copyTo(() => {}, { ...options, trim: true });
      const reasons = skipCheck ? await volume.warningReasons() : [];
      const failure =
        reasons.includes('bad-data-crc') && (await volume.warnings())[reasons.indexOf('bad-data-crc')];
      if (failure) yield { severity: 'damage', reason: 'bad-data-crc', message: failure, volumeId };
    } catch (error) {
      if (!(error instanceof UbiError && error.code === 'EBADMSG')) throw error;
      yield { severity: 'damage', reason: error.reason, message: error.message + cure, volumeId };
    }
  }
}

/** All that headers and tables show. No volume's data is read. */
export async function checkHeaders(state: ImageState): Promise<Finding[]> {
  assertCurrent(state);
  const findings = [...checkStructure(state), ...checkSpace(state)];
  for await (const finding of checkBlocks(state)) findings.push(finding);
  for (const { reason, message, isDamage } of state.doubts)
    findings.push(
      isDamage
        ? { severity: 'damage', reason, message }
        : { severity: 'warning', reason: 'ambiguous', message },
    );
  const short = describeShortness(state);
  if (short) findings.push({ severity: 'warning', reason: 'short-file', message: short });
  if (state.file?.found.endMarkers) {
    findings.push({
      severity: 'note',
      reason: 'end-marker',
      message:
        "OpenWrt's end marker follows the image. Its kernels erase all from there on; others do not know it.",
    });
  }
  return findings;
}

const SEVERITIES = ['damage', 'warning', 'note'];

/** Checks every header, both tables, the fastmap against a scan, and the CRCs of static volumes. */
export async function checkImage(image: UbiImage, options: CopyOptions = {}): Promise<CheckReport> {
  const { state } = image;
  const findings = await checkHeaders(state);
  for await (const finding of checkVolumes(state, options)) findings.push(finding);
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return {
    healthy: findings.every(({ severity }) => severity !== 'damage'),
    linuxAttaches: findings.every(({ stopsLinux }) => !stopsLinux),
    findings,
  };
}
