import { checkImage } from '@ubi/image';
import { print, printJson } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { inOurWords } from '../../frame/wording.ts';
import { withImages, type ImageFlags } from '../../open/image.ts';

export function run(file: string, flags: ImageFlags & { json?: boolean }): Promise<void> {
  return withImages(file, flags, async (images) => {
    const reports = [];
    for (const { image, index } of images) {
      reports.push({
        image: index,
        ...(await checkImage(image, { onProgress: startProgress('Checking').update })),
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
