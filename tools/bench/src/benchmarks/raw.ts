import { closeSync, openSync, readSync, statSync, writeSync } from 'node:fs';
import { oneVolume } from '../one-volume.ts';
import { peakMiB, race, run, ubi } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB, MiB, writeNoise } from '../workspace.ts';

const RAW_PAGE_BYTES = 2048 + 64;

/** One to eight flips in one step of every hundredth page. */
function wear(path: string): void {
  const fd = openSync(path, 'r+');
  const step = Buffer.alloc(512);
  for (let count = 0, at = 0; at < statSync(path).size; count++, at += 100 * RAW_PAGE_BYTES) {
    readSync(fd, step, 0, step.length, at);
    for (let flip = 0; flip <= count % 8; flip++) step[(count * 7 + flip * 61) % step.length]! ^= 1 << flip;
    writeSync(fd, step, 0, step.length, at);
  }
  closeSync(fd);
}

enterWorkspace(2.2 * GiB);
writeNoise('data', 496 * MiB);
run(ubi('build', ...oneVolume('dynamic', 'data', 'image')));
run(ubi('convert', 'image', '-o', 'raw', '--raw', '--ecc', 'omap-bch8', '--spare', '64'));
wear('raw');

const ours = ubi('convert', 'raw', '-o', 'out');
const times = race({ ours, cp: ['cp', 'raw', 'out'] }, { rounds: 5, outputs: ['out'] });
reportRatio('correct 512 MiB under BCH-8', times.ours, 'cp', times.cp, 10);
report('  peak memory', peakMiB(ours), 'MiB', 250);
run(['cmp', 'image', 'out']);

const info = race({
  found: ubi('info', 'raw'),
  off: ubi('info', 'raw', '--ecc', 'none'),
  plain: ubi('info', 'image'),
  plainOff: ubi('info', 'image', '--ecc', 'none'),
});
report(
  'info: finding and using the code',
  (info.found - info.off) / 1000,
  `s more than ${info.off.toFixed(0)} ms`,
  0.3,
);
reportRatio('info without spare bytes', info.plain, '--ecc none', info.plainOff, 1.1);
