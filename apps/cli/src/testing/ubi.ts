import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const at = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
// The `test` scripts have just built everything.
let bundled: 'ubi' | 'serve' | undefined = process.env.npm_lifecycle_event?.startsWith('test')
  ? 'serve'
  : undefined;

/** The executable, bundled afresh from source; with "serve", the server too. For shells, signals and the lab. */
export function ubiPath(...subcommands: string[]): string {
  const wanted = subcommands.includes('serve') ? 'serve' : (bundled ?? 'ubi');
  if (wanted !== bundled) execFileSync(process.execPath, [at('scripts/bundle.js'), wanted]);
  bundled = wanted;
  return at('bin/ubi.js');
}

/** Runs the real command. `bytes` is standard output undecoded. */
export function ubi(args: string[], options: { cwd?: string; input?: Uint8Array | string } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [ubiPath(args[0] ?? 'ubi'), ...args], {
    maxBuffer: 1 << 30,
    ...options,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder that holds `files`, and goes when the test file ends. */
export function scratch(files: Record<string, Uint8Array | string> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'ubi-test-'));
  folders.push(folder);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}
