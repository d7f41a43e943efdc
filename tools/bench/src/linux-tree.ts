import { mkdirSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from './processes.ts';

/** About 11,000 files of the kernel lab's Linux source. */
const FOLDERS = ['fs', 'include', 'kernel', 'mm', 'net'];

/** Copies them into a new folder, and returns how many there are. */
export function copyLinuxTree(to: string): number {
  // The same from src/ and from dist/.
  const linux = run([
    fileURLToPath(new URL('../../kernel-lab/kernel-lab', import.meta.url)),
    'source',
  ]).trim();
  mkdirSync(to);
  run(['cp', '-a', ...FOLDERS.map((folder) => `${linux}/${folder}`), to]);
  return readdirSync(to, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile()).length;
}
