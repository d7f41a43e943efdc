// The check of a file system, in the terms of an image's.
import { leastFlashSize, type CopyOptions, type Finding, type ImageInfo, type UbiImage } from '@ubi/image';
import { printableName } from '@ubi/media';
import { type KeyOptions, type LebSource } from '@ubi/ubifs';
import { checkUbifs, hasTracesOfUbifs, type UbifsReport } from '@ubi/ubifs/check';
import { isSquashfs, isUbifs } from '../content-kinds.ts';
import type { VolumeDescription } from '../volume-description.ts';
import { shapeOf, warnOfContent } from '../fit.ts';
import { checkSquashfs } from './check-squashfs.ts';

const LOST_NAMED = 8;

export interface FileSystemReport extends UbifsReport {
  /** A bare file system has none. */
  readonly volumeId?: number;
  /** Whether Linux would mount it, or for SquashFS whether all of it can be read, as a sentence. */
  readonly verdict: string;
  /** For an autoresize volume that is still too small: the bytes of flash that it needs. */
  readonly leastFlashSize?: number;
}

export interface CheckOptions extends CopyOptions {
  /** The file systems of other volumes are left unchecked. */
  readonly volumeIds?: readonly number[];
}

type Described = ImageInfo & { readonly volumes: readonly VolumeDescription[] };

/** A UBIFS that has lost its first LEBs is known by the others. */
export async function holdsUbifs(volume: VolumeDescription, source: LebSource): Promise<boolean> {
  const { content, mappedLebs } = volume;
  if (isUbifs(content)) return true;
  return (
    (content?.kind === 'unknown' || content?.kind === 'empty') && mappedLebs > 1 && hasTracesOfUbifs(source)
  );
}

export const nameOf = (volume?: { readonly name: string }): string =>
  volume ? `the UBIFS in "${printableName(volume.name)}"` : 'this UBIFS';

function verdictOn(what: string, { mountsReadOnly, mountsReadWrite }: UbifsReport, condition = ''): string {
  if (mountsReadOnly === 'no' && mountsReadWrite === 'unsure')
    return `Linux would not mount ${what} at the first try. A second one, read-write, may recover it.`;
  if (mountsReadOnly === 'no') return `Linux would not mount ${what}, read-only or read-write.`;
  if (mountsReadOnly === 'unsure') {
    const writing = mountsReadWrite === 'no' ? ' read-only, and would not read-write' : '';
    return `Linux may or may not mount ${what}${writing}: that depends on whether it meets the damage.`;
  }
  const writing = { yes: 'and read-write', unsure: 'and perhaps read-write', no: 'but not read-write' };
  return `Linux would mount ${what}${condition}, read-only ${writing[mountsReadWrite]}.`;
}

/** Without its key Linux refuses an authenticated file system, and with it checks what we cannot without. */
function withProviso(verdict: string, { mountsReadOnly, authenticationChecked }: UbifsReport): string {
  if (authenticationChecked === undefined || mountsReadOnly === 'no') return verdict;
  return `${verdict} That takes its key${authenticationChecked ? '' : ', and right hashes'}.`;
}

/** All that a report says, the verdict last. */
function listFindings(
  report: FileSystemReport,
  prefix: string,
  verdict: Pick<Finding, 'severity' | 'reason'>,
): Finding[] {
  const { volumeId, lost } = report;
  const paths = [...new Set(lost.map(({ path }) => printableName(path)))];
  const more = paths.length > LOST_NAMED ? ` and ${paths.length - LOST_NAMED} more` : '';
  const lostFiles = `Damaged or lost: ${paths.slice(0, LOST_NAMED).join(', ')}${more}.`;
  const findings: Finding[] = [
    ...report.findings,
    ...(paths.length > 0 ? [{ severity: 'damage' as const, reason: 'lost-files', message: lostFiles }] : []),
    ...report.unchecked.map((message) => ({ severity: 'note' as const, reason: 'not-checked', message })),
  ];
  return [
    ...findings.map((finding) => ({ ...finding, message: prefix + finding.message, volumeId })),
    { ...verdict, message: report.verdict, volumeId },
  ];
}

export function findingsOf(report: FileSystemReport, volume?: VolumeDescription): Finding[] {
  const { mountsReadOnly, mountsReadWrite, healthy } = report;
  const mounts = mountsReadOnly === 'yes' && (mountsReadWrite === 'yes' || healthy);
  const refused = mountsReadOnly === 'no' || mountsReadWrite === 'no';
  return listFindings(report, volume ? `UBIFS in "${printableName(volume.name)}": ` : '', {
    severity: mounts ? 'note' : healthy || !refused ? 'warning' : 'damage',
    reason: mounts ? 'would-mount' : refused ? 'would-not-mount' : 'may-not-mount',
  });
}

export function findingsOfSquashfs(report: FileSystemReport, volume?: VolumeDescription): Finding[] {
  return listFindings(report, volume ? `SquashFS in "${printableName(volume.name)}": ` : '', {
    severity: report.healthy ? 'note' : 'warning',
    reason: report.healthy ? 'readable' : 'not-readable',
  });
}

export async function checkBare(
  lebs: LebSource,
  options?: CopyOptions & KeyOptions,
): Promise<FileSystemReport> {
  const report = await checkUbifs(lebs, { ...options, lebCount: 'enough' });
  const condition = ` from a volume that suits it, of ${report.leastLebs} LEBs or more`;
  const verdict = verdictOn(nameOf(), report, condition);
  return { ...report, verdict: withProviso(verdict, report) };
}

async function checkVolume(
  ubi: UbiImage,
  info: ImageInfo,
  volume: VolumeDescription,
  options?: CopyOptions & KeyOptions,
): Promise<FileSystemReport> {
  const shape = shapeOf(volume, info);
  const report = await checkUbifs(ubi.volume(volume.id), { ...options, ...shape });
  const lacking = volume.autoresize ? (report.leastLebs ?? 0) - volume.reservedLebs : 0;
  const least = lacking > 0 ? leastFlashSize(ubi, lacking) : undefined;
  const need = `a flash of at least ${least} bytes`;
  let verdict = verdictOn(
    nameOf(volume),
    report,
    least && shape.lebCount === 'enough' ? ` once it has grown on ${need}` : '',
  );
  verdict = withProviso(verdict, report);
  if (least && shape.lebCount === 'enough') verdict += ' Set `flashSize` to judge one.';
  else if (least && (shape.lebCount as number) < report.leastLebs!) verdict += ` It needs ${need}.`;
  return { ...report, volumeId: volume.id, verdict, leastFlashSize: least };
}

export async function checkFileSystems(ubi: UbiImage, info: Described, options?: CheckOptions & KeyOptions) {
  const fileSystems: FileSystemReport[] = [];
  const findings: Finding[] = [];
  for (const volume of info.unreadable ? [] : (info.volumes as readonly VolumeDescription[])) {
    const { id: volumeId, name, content } = volume;
    const isWanted = options?.volumeIds?.includes(volumeId) ?? true;
    if (isWanted && isSquashfs(content)) {
      const what = `the SquashFS in "${printableName(name)}"`;
      fileSystems.push({ ...(await checkSquashfs(ubi.volume(volumeId), what, options)), volumeId });
      findings.push(...findingsOfSquashfs(fileSystems.at(-1)!, volume));
    } else if (isWanted && (await holdsUbifs(volume, ubi.volume(volumeId)))) {
      fileSystems.push(await checkVolume(ubi, info, volume, options));
      findings.push(...findingsOf(fileSystems.at(-1)!, volume));
    } else if (content?.kind === 'ubi') {
      findings.push(
        ...warnOfContent(volume, content).map((warning) => ({
          ...warning,
          severity: 'warning' as const,
          volumeId,
        })),
      );
    } else if (content && volume.mappedLebs > 0 && (volume.type === 'dynamic' || volume.hasFiles)) {
      const message = `What "${printableName(name)}" holds was not checked: ${printableName(content.description)}.`;
      findings.push({ severity: 'note', reason: 'not-checked', message, volumeId });
    }
  }
  return { fileSystems, findings };
}
