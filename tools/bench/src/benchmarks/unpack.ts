import { mkdirSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { oneVolume } from '../one-volume.ts';
import { peakMiB, race, run, ubi } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB } from '../workspace.ts';

/** About 11,000 files of the kernel lab's Linux source. */
const FOLDERS = ['fs', 'include', 'kernel', 'mm', 'net'];

const linux = run([fileURLToPath(new URL('../../kernel-lab/kernel-lab', import.meta.url)), 'source']).trim();
enterWorkspace(GiB);
mkdirSync('tree');
run(['cp', '-a', ...FOLDERS.map((folder) => `${linux}/${folder}`), 'tree']);
const files = readdirSync('tree', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());

for (const compressor of ['lzo', 'zlib']) {
  run(['mkfs.ubifs', '-r', 'tree', '-m', '2048', '-e', '126976', '-c', '2000', '-x', compressor, '-o', 'fs']);
  run(['ubinize', ...oneVolume('dynamic', 'fs', 'dump')]);
  const ours = ubi('unpack', 'dump', '-o', 'out');
  const times = race({ ours, cp: ['cp', '-a', 'tree', 'out'] }, { outputs: ['out'] });
  reportRatio(`unpack ${files.length} files, ${compressor}`, times.ours, 'cp -a', times.cp, 3.5);
  report('  peak memory', peakMiB(ubi('unpack', 'dump', '-o', compressor)), 'MiB', 200);
  run(['diff', '-r', '--no-dereference', 'tree', compressor]);
}
