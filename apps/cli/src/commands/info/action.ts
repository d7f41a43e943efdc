import type { BareDescription, ImageDescription, VolumeDescription, Wrapping } from '@ubi/dump';
import { counted, printableName, UbiError } from '@ubi/media';
import type { ImageFlags } from '../../flags/image-flags.ts';
import { exitAtOnce } from '../../frame/exit.ts';
import { formatSize } from '../../frame/numbers.ts';
import { note, print, printData, printJson } from '../../frame/print.ts';
import { layoutWidth, wrap, wrapCommand } from '../../frame/terminal.ts';
import { inOurWords } from '../../frame/wording.ts';
import { withDump } from '../../open/dump.ts';
import { BLOCK_WORDS } from '../../show/blocks.ts';
import { records, table } from '../../show/table.ts';

function volumeRow(volume: VolumeDescription): string[] {
  const { id, name, type, reservedLebs, mappedLebs, lebSize, size, alignment } = volume;
  const notes = [
    volume.damage && 'DAMAGED',
    volume.autoresize && 'autoresize',
    volume.skipCheck && 'skip-check',
    alignment > 1 && `aligned to ${alignment}`,
  ];
  return [
    `${id}`,
    printableName(name),
    type,
    `${mappedLebs}/${reservedLebs}`,
    formatSize(reservedLebs * lebSize),
    // Only a static volume records the length of its data.
    formatSize(type === 'static' ? size : mappedLebs * lebSize),
    volume.content?.description ?? '',
    notes.filter(Boolean).join(', '),
  ];
}

function rebuildLines(volumes: readonly VolumeDescription[]): string[] {
  const lines = volumes.flatMap(({ name, content }) =>
    content?.kind === 'ubifs'
      ? [`  To rebuild ${printableName(name)}: mkfs.ubifs ${content.mkfsFlags.join(' ')} -r FOLDER -o IMAGE`]
      : [],
  );
  return lines.length > 0 ? ['', ...lines.map((line) => wrapCommand(line, layoutWidth()))] : [];
}

function describe(info: ImageDescription, index: number): string[] {
  const { spare, eraseCounts, availableLebs, volumes } = info;
  const kind = info.kind === 'dump' ? 'a whole flash' : 'a compact image, to be flashed';
  const counts = Object.entries(info.blocksByState).flatMap(([state, count]) =>
    count ? `${count} ${BLOCK_WORDS[state]}` : [],
  );
  const facts = [
    ['Blocks', `${info.blockCount} of ${formatSize(info.pebSize)}: ${counts.join(', ')}`],
    [
      'Layout',
      `VID header at ${info.vidHeaderOffset}, data at ${info.dataOffset}, ${info.lebSize} bytes in a LEB`,
    ],
    spare && ['Spare bytes', `${spare.spareSize} after each ${spare.pageSize}-byte page`],
    info.pairedBlocks && ['Paired', "each block is two of the chip's, as on Allwinner's SPI NAND"],
    info.ecc && ['ECC', info.ecc.description],
    ['Erase counts', `${eraseCounts.min} to ${eraseCounts.max}, mean ${eraseCounts.mean}`],
    ['Attached by', `${info.attachedBy}; image sequence ${info.imageSequence}`],
    availableLebs !== undefined && [
      'Room',
      `${counted(availableLebs, 'LEB')} (${formatSize(availableLebs * info.lebSize)}), with ${info.badBlockReserve} more kept for bad blocks`,
    ],
    ...info.assumptions.map((text) => ['Assumed', inOurWords(text)]),
    ...[...info.warnings, ...volumes.flatMap(({ damage }) => damage ?? [])].map((text) => [
      'Warning',
      inOurWords(text),
    ]),
  ];
  const heading = ['Id', 'Name', 'Type', 'LEBs used', 'Capacity', 'Data', 'Holds', ''];
  return [
    wrap(`Image ${index}: ${kind}, ${formatSize(info.length)} at offset ${info.offset}`, layoutWidth()),
    ...table(facts.filter((fact) => Array.isArray(fact))),
    '',
    ...(volumes.length ? records(heading, volumes.map(volumeRow)) : ['  No volumes.']),
    ...rebuildLines(volumes),
  ];
}

function describeBare({ offset, length, content }: BareDescription): string[] {
  const title = `A bare ${content.description}, with no UBI around it: ${formatSize(length)} at offset ${offset}`;
  if (content.kind !== 'ubifs') return [title];
  const { lebCount, lebSize, maxLebCount, pageSize, uuid } = content.superblock;
  const facts = [
    ['LEBs', `${lebCount} of ${lebSize} bytes; it may grow to ${maxLebCount}`],
    ['Page size', `${pageSize}`],
    ['UUID', uuid],
  ];
  return [
    title,
    ...table(facts),
    '',
    `  To rebuild it: mkfs.ubifs ${content.mkfsFlags.join(' ')} -r FOLDER -o IMAGE`,
  ];
}

const describeWrapping = ({ kind, member }: Wrapping) =>
  member === undefined ? kind : `${kind} ("${printableName(member)}")`;

function printLayout([info]: readonly ImageDescription[]): void {
  if (!info?.ecc) throw new UbiError('EINVAL', 'no-ecc', 'The file is no raw dump whose code is known.');
  // Each extent on one line.
  printData(JSON.stringify(info.ecc.layout, undefined, 2).replace(/\[\s+(\d+),\s+(\d+)\s+]/g, '[$1, $2]'));
}

export async function run(
  file: string,
  flags: ImageFlags & { json?: boolean; layout?: boolean },
): Promise<void> {
  await withDump(file, flags, async (dump) => {
    const { wrappings } = dump;
    const bare = await dump.describeBare();
    const images = bare ? [] : await dump.images();
    const infos = await Promise.all(
      images.map(async (image) => ({ image: image.index, ...(await image.describe()) })),
    );
    if (flags.layout) return printLayout(infos);
    if (flags.json) printJson({ images: infos, bare, ...(wrappings.length > 0 && { wrappings }) });
    else {
      if (wrappings.length > 0) print(`Unpacked from ${wrappings.map(describeWrapping).join(', then ')}\n`);
      const parts = bare ? [describeBare(bare)] : infos.map((info) => describe(info, info.image));
      print(parts.map((lines) => lines.join('\n')).join('\n\n'));
    }
    for (const { image, unreadable } of infos) {
      if (unreadable)
        note(`Image ${image} cannot be read. ${unreadable} See "ubi check" and "ubi extract --salvage".`);
    }
    if (!bare && infos.every(({ unreadable }) => unreadable)) process.exitCode = 1;
  });
  exitAtOnce();
}
