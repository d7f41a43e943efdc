import { checkImage, repairImage } from '@ubi/image';
import { inOurWords } from '../../frame/wording.ts';
import { withEdit, type EditFlags } from '../../open/edit.ts';

export async function run(file: string, flags: EditFlags): Promise<void> {
  const { remaining } = await withEdit(file, flags, async (image, reopen) => {
    const result = await repairImage(image);
    const remaining = (await checkImage(await reopen())).findings.filter(
      ({ severity }) => severity === 'damage',
    );
    const lines = [
      ...result.repaired.map(({ message, remedy }) => `${message}\n  ${remedy}.`),
      ...remaining.map(({ message }) => `${message}\n  Not repaired: that would take a guess.`),
    ];
    return { ...result, remaining, summary: lines.map(inOurWords).join('\n') || 'Nothing to repair.' };
  });
  if (remaining.length) process.exitCode = 1;
}
