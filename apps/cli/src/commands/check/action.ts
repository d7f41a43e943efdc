import type { ImageFlags } from '../../flags/image-flags.ts';
import { print, printJson } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { inOurWords } from '../../frame/wording.ts';
import { withImages } from '../../open/dump.ts';

export function run(file: string, flags: ImageFlags & { json?: boolean }): Promise<void> {
  return withImages(file, flags, async (images) => {
    const reports = [];
    for (const image of images) {
      reports.push({
        image: image.index,
        ...(await image.check({ onProgress: startProgress('Checking').update })),
      });
    }
    if (reports.some(({ healthy }) => !healthy)) process.exitCode = 1;
    if (flags.json) return printJson({ images: reports });
    for (const { image, findings, healthy, linuxAttaches } of reports) {
      for (const { severity, message } of findings) print(`${severity}: ${inOurWords(message)}`);
      const mendable = findings.some(({ severity, repairable }) => repairable && severity === 'damage');
      const verdict = `${healthy ? 'no damage found' : 'damaged'}. Linux would ${linuxAttaches ? 'attach' : 'refuse'} it.`;
      print(`Image ${image}: ${verdict}${mendable ? ' "ubi repair" mends what it can.' : ''}`);
    }
  });
}
