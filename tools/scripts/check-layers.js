// Checks the layering, after showing that the check can fail: a misconfigured cruiser passes anything.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

const cruise = (...paths) =>
  spawnSync('depcruise', ['--config', 'tools/config/layers.cjs', ...paths], { encoding: 'utf8' });

const probe = 'packages/mtd/src/layering-probe.ts';
const partner = 'packages/mtd/src/layering-probe-partner.ts';
const imports = [
  "'../../device/src/index.ts'",
  "'@ubi/media'",
  "'node:fs'",
  "type { B } from './layering-probe-partner.ts'",
];
writeFileSync(probe, imports.map((what) => `import ${what};\n`).join(''));
writeFileSync(partner, "import type { A } from './layering-probe.ts';\n");
const probed = cruise('--output-type', 'json', probe).stdout;
for (const path of [probe, partner]) rmSync(path);

const { modules, summary } = JSON.parse(probed);
const broken = summary.violations
  .filter(({ from }) => from === probe || from === partner)
  .map(({ rule }) => rule.name);
const seesPackages = modules
  .find(({ source }) => source === probe)
  .dependencies.some(({ resolved }) => resolved === 'packages/media/src/index.ts');
if (
  !seesPackages ||
  !['only-rows-above', 'runs-in-a-browser', 'no-circles'].every((rule) => broken.includes(rule))
) {
  console.error('The layering check misses violations that were planted for it.');
  process.exit(1);
}

const { stdout, stderr, status } = cruise('packages', 'apps');
console.log(stdout + stderr);
process.exit(status ?? 1);
