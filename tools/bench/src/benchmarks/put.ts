import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { copyLinuxTree } from '../linux-tree.ts';
import { oneVolume } from '../one-volume.ts';
import { peakMiB, race, run, ubi, type Argv } from '../processes.ts';
import { report, reportRatio } from '../report.ts';
import { enterWorkspace, GiB } from '../workspace.ts';

const BLOCK_BYTES = 128 * 1024;
const BLOCK_COUNT = 1024;

enterWorkspace(GiB);
const fileCount = copyLinuxTree('tree');
const rebuild: Argv = ['mkfs.ubifs', '-r', 'tree', '-m', '2048', '-e', '126976', '-c', '2000', '-o', 'fs'];
run(rebuild);
run(['ubinize', ...oneVolume('dynamic', 'fs', 'image')]);
run(ubi('format', 'old', '--size', `${BLOCK_COUNT * BLOCK_BYTES}`, '-f', 'image'));
run(ubi('rsvol', 'old', 'data', '--max'));
copyFileSync('old', 'dump');
writeFileSync('tree/kernel/added', 'one small file\n');
const put = ubi('put', 'dump', 'tree/kernel/added', '/kernel/added');

const memory = peakMiB(put);
const [before, after] = [readFileSync('old'), readFileSync('dump')];
const blockOf = (bytes: Buffer, block: number) =>
  bytes.subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES);
const changed = [...Array(BLOCK_COUNT).keys()].filter(
  (block) => !blockOf(before, block).equals(blockOf(after, block)),
);

const times = race({ put, rebuild }, { rounds: 5 });
reportRatio(`put one file among ${fileCount}`, times.put, 'mkfs.ubifs', times.rebuild, 0.1);
report('  blocks changed', changed.length, `of ${BLOCK_COUNT}`, 60);
report('  peak memory', memory, 'MiB', 200);
run(ubi('unpack', 'dump', '-o', 'out'));
run(['diff', '-r', '--no-dereference', 'tree', 'out']);
