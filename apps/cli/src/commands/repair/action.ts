import { repair } from '@ubi/dump';
import type { EditFlags } from '../../flags/image-flags.ts';
import { inOurWords } from '../../frame/wording.ts';
import { withEdit } from '../../open/edit.ts';

export async function run(file: string, flags: EditFlags): Promise<void> {
  const { remaining } = await withEdit(file, flags, async (image) => {
    const result = await repair(image);
    const lines = [
      ...result.repaired.map(({ message, remedy }) => `${message}\n  ${remedy}.`),
      ...result.remaining.map(({ message }) => `${message}\n  Not repaired: that would take a guess.`),
    ];
    return { ...result, summary: inOurWords(lines).join('\n') || 'Nothing to repair.' };
  });
  if (remaining.length) process.exitCode = 1;
}
