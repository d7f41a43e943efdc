import { oneVolume } from '../one-volume.ts';
import { peakMiB, race, run, ubi } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB, MiB, writeNoise } from '../workspace.ts';

enterWorkspace(2.2 * GiB);
writeNoise('data', 512 * MiB);

for (const [type, atMost] of [
  ['static', 0.5],
  ['dynamic', 1.6],
] as const) {
  const ours = ubi('build', ...oneVolume(type, 'data', 'ours'));
  const ubinize = ['ubinize', ...oneVolume(type, 'data', 'theirs')] as const;
  const times = race({ ours, ubinize }, { outputs: ['ours', 'theirs'] });
  reportRatio(`build, one ${type} volume`, times.ours, 'ubinize', times.ubinize, atMost);
  report('  peak memory', peakMiB(ours), 'MiB', 150);
  run(['cmp', 'ours', 'theirs']);
}
