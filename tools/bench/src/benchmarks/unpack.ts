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
