import { checkDump, type FileSystemReport } from '@ubi/dump';
import type { Finding } from '@ubi/image';
import type { VolumeFlags } from '../../flags/image-flags.ts';
import { note, print, printJson } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { inOurWords } from '../../frame/wording.ts';
import { withDump } from '../../open/dump.ts';
import { foldNotes } from '../../show/rescue.ts';

function show(findings: readonly Finding[], fileSystems: readonly FileSystemReport[]): void {
  for (const { severity, reason, message, volumeId } of findings) {
    print(`${severity}: ${inOurWords(message)}`);
    if (reason !== 'lost-files') continue;
    const lost = fileSystems.find((fs) => fs.volumeId === volumeId)?.lost ?? [];
    for (const line of foldNotes(lost)) print(`  ${line}`);
  }
}

function adviceOn(findings: readonly Finding[], fileSystems: readonly FileSystemReport[]): string {
  const damage = fileSystems
    .flatMap((fs) => fs.findings)
    .filter(({ severity, reason }) => severity === 'damage' && reason !== 'bad-squashfs');
  if (damage.some(({ repairable }) => !repairable))
    return ' "ubi unpack --salvage" gets the files, and "ubi repair --force" rebuilds from them.';
  const mendable = findings.some(({ severity, repairable }) => repairable && severity === 'damage');
  return mendable ? ' "ubi repair" mends what it can.' : '';
}

export function run(file: string, flags: VolumeFlags & { json?: boolean }): Promise<void> {
  return withDump(file, flags, async (dump) => {
    const { healthy, images, bare } = await checkDump(dump, {
      volume: flags.volume,
      onProgress: startProgress('Checking').update,
    });
    const reports = bare ? [bare.fileSystem] : images.flatMap(({ fileSystems }) => fileSystems);
    // Whoever alters a file system can also make it anew, with no authentication or with a signature.
    const isUnproven = flags.authKey !== undefined && !reports.some((fs) => fs.authenticationChecked);
    if (isUnproven) note('Nothing here is authenticated by the key of --auth-key.');
    if (!healthy || isUnproven) process.exitCode = 1;
    if (flags.json) return printJson({ images, bare });
    if (bare) {
      show(bare.findings, [bare.fileSystem]);
      print(
        `A file system with no UBI around it: ${healthy ? 'no damage found' : 'damaged'}.${adviceOn(bare.findings, [bare.fileSystem])}`,
      );
    }
    for (const { image, findings, fileSystems, healthy, linuxAttaches } of images) {
      show(findings, fileSystems);
      const verdict = `${healthy ? 'no damage found' : 'damaged'}. Linux would ${linuxAttaches ? 'attach' : 'refuse'} it.`;
      print(`Image ${image}: ${verdict}${adviceOn(findings, fileSystems)}`);
    }
  });
}
