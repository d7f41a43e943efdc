import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { copyLinuxTree } from '../linux-tree.ts';
import { oneVolume } from '../one-volume.ts';
import { peakMiB, race, run, ubi } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB } from '../workspace.ts';

enterWorkspace(GiB);
const fileCount = copyLinuxTree('tree');

for (const compressor of ['lzo', 'zlib']) {
  run(['mkfs.ubifs', '-r', 'tree', '-m', '2048', '-e', '126976', '-c', '2000', '-x', compressor, '-o', 'fs']);
  run(['ubinize', ...oneVolume('dynamic', 'fs', 'dump')]);
  const ours = ubi('unpack', 'dump', '-o', 'out');
  const [check, salvage] = [ubi('check', 'dump'), ubi('unpack', 'dump', '--salvage', '-o', 'out')];
  const times = race({ ours, cp: ['cp', '-a', 'tree', 'out'], check, salvage }, { outputs: ['out'] });
  reportRatio(`unpack ${fileCount} files, ${compressor}`, times.ours, 'cp -a', times.cp, 3.5);
  reportRatio('  check', times.check, 'unpack', times.ours, 1);
  reportRatio('  unpack --salvage', times.salvage, 'unpack', times.ours, 2);
  report('  peak memory', peakMiB(ubi('unpack', 'dump', '-o', compressor)), 'MiB', 200);
  run(['diff', '-r', '--no-dereference', 'tree', compressor]);
}

writeFileSync('key', randomBytes(64));
const keyFlags = { clear: [], v1: ['--key', 'key'], v2: ['--key', 'key', '--policy', 'v2'] };
for (const [name, flags] of Object.entries(keyFlags)) {
  run(
    ubi('mkfs', '-r', 'tree', '-m', '2048', '-e', '126976', '-c', '2000', '-x', 'lzo', '-o', 'fs', ...flags),
  );
  run(['ubinize', ...oneVolume('dynamic', 'fs', name)]);
}
const withKey = (name: string) => ubi('unpack', name, '--key', 'key', '-o', 'out');
const { clear, ...encrypted } = race(
  { clear: ubi('unpack', 'clear', '-o', 'out'), v1: withKey('v1'), v2: withKey('v2') },
  { outputs: ['out'] },
);
for (const [policy, time] of Object.entries(encrypted))
  reportRatio(`unpack under XTS, policy ${policy}`, time, 'in the clear', clear, 2);
run(['diff', '-r', '--no-dereference', 'tree', 'out']);
