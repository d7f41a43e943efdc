import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const lab = fileURLToPath(new URL('../kernel-lab', import.meta.url));

export interface LabResult {
  readonly stdout: string;
  /** The kernel's lines about UBI and UBIFS. */
  readonly log: string;
  /** Those of them that are errors, warnings or failed assertions. */
  readonly alarms: string[];
  /** Every file in the work folder when the script ended. */
  readonly files: Record<string, Buffer>;
}

/** Runs a bash script in the guest, in a folder that holds `files`. Throws if the script fails. */
export function runInLab(script: string, files: Record<string, Uint8Array | string> = {}): LabResult {
  const folder = mkdtempSync(join(tmpdir(), 'ubi-lab-'));
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    const console = join(folder, '.console');
    const { status, stdout, stderr } = spawnSync(lab, ['run'], {
      cwd: folder,
      // The console gets every line, while dmesg keeps only the last few hundred.
      input: `dmesg -n 8\n${script}`,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      env: { LAB_SECONDS: '580', ...process.env, LAB_CONSOLE: console },
    });
    const lines = readFileSync(console, 'utf8')
      .split(/\r?\n/)
      .filter((line) => /^ubi(\d|fs|:| )/i.test(line));
    if (status !== 0) {
      throw new Error(`The lab script exited with ${status}:\n${stderr}\n${lines.slice(-30).join('\n')}`);
    }
    const left = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    return {
      stdout,
      log: lines.join('\n'),
      alarms: lines.filter((line) => /error|warning|assert/i.test(line)),
      files: Object.fromEntries(left.map(({ name }) => [name, readFileSync(join(folder, name))])),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
