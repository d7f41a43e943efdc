import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { copyLinuxTree } from '../linux-tree.ts';
import { peakMiB, race, run, ubi } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB, MiB, writeNoise } from '../workspace.ts';

const TIME_LIMITS = { lzo: 0.5, zlib: 0.6, zstd: 1.5 };
const MEMORY_LIMIT = 250;
const ROUNDS = { rounds: 3 };

const flags = (root: string, output: string) => [
  '-r',
  root,
  '-o',
  output,
  '-m',
  '2048',
  '-e',
  '126976',
  '-c',
  '20000',
];
const mkfs = (root: string, ...more: string[]) => ubi('mkfs', ...flags(root, 'ours'), ...more);

enterWorkspace(2.2 * GiB);
const fileCount = copyLinuxTree('tree');
for (const [compressor, limit] of Object.entries(TIME_LIMITS)) {
  const ours = mkfs('tree', '-x', compressor);
  const times = race({ ours, theirs: ['mkfs.ubifs', ...flags('tree', 'theirs'), '-x', compressor] }, ROUNDS);
  reportRatio(`mkfs ${fileCount} files, ${compressor}`, times.ours, 'mkfs.ubifs', times.theirs, limit);
  report('  size', statSync('ours').size / statSync('theirs').size, '× mkfs.ubifs', 1.02);
  report('  peak memory', peakMiB(ours), 'MiB', MEMORY_LIMIT);
  run(ubi('unpack', 'ours', '-o', 'out'));
  run(['diff', '-r', '--no-dereference', 'tree', 'out']);
  rmSync('out', { recursive: true });
}

for (const size of [100, 1000]) {
  mkdirSync('one');
  writeNoise('one/file', size * MiB);
  rmSync('ours');
  report(`one file of ${size} MiB`, peakMiB(mkfs('one')), 'MiB', MEMORY_LIMIT);
  rmSync('one', { recursive: true });
}

// Small files in one folder, so that any cost that grows faster than their number shows.
for (const [folder, count] of Object.entries({ few: 10_000, many: 100_000 })) {
  mkdirSync(folder);
  for (let at = 0; at < count; at++) writeFileSync(`${folder}/${at}`, `file ${at}\n`.repeat(50));
}
const { few, many } = race({ few: mkfs('few'), many: mkfs('many') }, ROUNDS);
reportRatio('100,000 small files', many, '10,000', few, 12);
report('  peak memory', peakMiB(mkfs('many')), 'MiB');
