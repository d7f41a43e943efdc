// Past 32-bit offsets: the bytes are right, time grows linearly, and memory only with the block count.
import { rmSync } from 'node:fs';
import { oneVolume } from '../one-volume.ts';
import { peakMiB, race, run, ubi } from '../processes.ts';
import { report } from '../report.ts';
import { enterWorkspace, GiB, MiB, writeNoise } from '../workspace.ts';

/** Room for noise. Time that grew with the square of the size would show as 10. */
const LINEAR_AT_MOST = 1.5;

function measure(bytes: number) {
  writeNoise('data', bytes);
  const build = ubi('build', ...oneVolume('static', 'data', 'image'));
  const read = ubi('read', 'image', 'data', '-o', 'out');
  const figures = (argv: typeof build, output: string) => {
    const { ms } = race({ ms: argv }, { rounds: 3, outputs: [output] });
    rmSync(output);
    return { ms, peak: peakMiB(argv) };
  };
  const built = figures(build, 'image');
  run(['ubinize', ...oneVolume('static', 'data', 'out')]);
  run(['cmp', 'image', 'out']);
  const readBack = figures(read, 'out');
  run(['cmp', 'data', 'out']);
  return { build: built, read: readBack };
}

enterWorkspace(15.5 * GiB);
const small = measure(512 * MiB);
const large = measure(5 * GiB);
console.log("At 5 GiB, the image equals ubinize's and the volume reads back equal.");
for (const job of ['build', 'read'] as const) {
  const unit = `× that at 512 MiB (${large[job].ms.toFixed(0)} ms in all)`;
  report(`${job} 5 GiB, time for each byte`, large[job].ms / small[job].ms / 10, unit, LINEAR_AT_MOST);
  report('  peak memory', large[job].peak, `MiB (${small[job].peak.toFixed(0)} at 512 MiB)`, 150);
}
