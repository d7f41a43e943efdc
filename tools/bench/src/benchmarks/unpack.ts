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
  const times = race({ ours, cp: ['cp', '-a', 'tree', 'out'] }, { outputs: ['out'] });
  reportRatio(`unpack ${fileCount} files, ${compressor}`, times.ours, 'cp -a', times.cp, 3.5);
  report('  peak memory', peakMiB(ubi('unpack', 'dump', '-o', compressor)), 'MiB', 200);
  run(['diff', '-r', '--no-dereference', 'tree', compressor]);
}
