import { spawnSync } from 'node:child_process';
import { appendFileSync, copyFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { oneVolume } from '../one-volume.ts';
import { node, race, run, ubi } from '../processes.ts';
import { releasedCommand } from '../release.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB, MiB, writeNoise } from '../workspace.ts';

const released = releasedCommand();
enterWorkspace(2.2 * GiB);

writeNoise('data', 512 * MiB);
for (const type of ['static', 'dynamic'] as const) run(ubi('build', ...oneVolume(type, 'data', type)));
rmSync('data');
copyFileSync('static', 'damaged');
writeFileSync('damaged', 'UBI?', { flag: 'r+' });
run(ubi('convert', 'dynamic', '--size', '576MiB', '-o', 'fastmap'));
run(ubi('fastmap', 'fastmap', 'add'));

const times = race(
  {
    static: ubi('info', 'static'),
    releasedStatic: node(released, 'info', 'static'),
    dynamic: ubi('info', 'dynamic'),
    releasedDynamic: node(released, 'info', 'dynamic'),
    damaged: ubi('info', 'damaged'),
    fastmap: ubi('info', 'fastmap'),
    start: ubi('info', '--version'),
    bare: node('-e', '0'),
  },
  { rounds: 41 },
);
reportRatio('info, one static volume', times.static, 'node -e 0', times.bare, 3);
reportRatio('  the same', times.static, 'the release', times.releasedStatic, 1.25);
reportRatio('info, one dynamic volume', times.dynamic, 'node -e 0', times.bare, 3);
reportRatio('  the same', times.dynamic, 'the release', times.releasedDynamic, 1.25);
reportRatio('  of which start-up', times.start, 'node -e 0', times.bare);
reportRatio('info, with a damaged header', times.damaged, 'node -e 0', times.bare, 3);
reportRatio('info, with a fastmap', times.fastmap, 'node -e 0', times.bare, 3);
for (const file of ['static', 'dynamic', 'damaged', 'fastmap']) rmSync(file);

// Every byte of a blank tail has to be read, since it could hide another image.
run(ubi('format', 'small', '--size', '1MiB', '-p', '16KiB', '-m', '512'));
for (const [name, fill] of Object.entries({ '0x00': 0, '0xFF': 0xff })) {
  copyFileSync('small', 'padded');
  for (let done = 0; done < 512; done++) appendFileSync('padded', Buffer.alloc(MiB, fill));
  const { info, cp } = race(
    { info: ubi('info', 'padded'), cp: ['cp', '--sparse=never', 'padded', 'out'] },
    { outputs: ['out'] },
  );
  reportRatio(`info, before 512 MiB of ${name}`, info, 'cp', cp, 3);
}

truncateSync('small', 17 * GiB);
const [program, ...args] = ubi('info', 'small', '--length', '17GiB', '-p', '16KiB');
const start = performance.now();
const { stderr } = spawnSync(program, args, { encoding: 'utf8' });
if (!stderr.includes('our limit')) throw new Error(`A file with too many blocks was not refused:\n${stderr}`);
report('info, refusing too many blocks', (performance.now() - start) / 1000, 's', 1);
