// Checks the layering, after showing that the check can fail: a misconfigured cruiser passes anything.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

const cruise = (...paths) =>
  spawnSync('depcruise', ['--config', 'tools/config/layers.cjs', ...paths], { encoding: 'utf8' });

const probe = 'packages/mtd/src/layering-probe.ts';
writeFileSync(probe, "import '../../device/src/index.ts';\nimport '@ubi/media';\nimport 'node:fs';\n");
const probed = cruise('--output-type', 'json', probe).stdout;
rmSync(probe);

const { modules, summary } = JSON.parse(probed);
const broken = summary.violations.filter(({ from }) => from === probe).map(({ rule }) => rule.name);
const seesPackages = modules
  .find(({ source }) => source === probe)
  .dependencies.some(({ resolved }) => resolved === 'packages/media/src/index.ts');
if (!seesPackages || !broken.includes('only-rows-above') || !broken.includes('runs-in-a-browser')) {
  console.error('The layering check misses violations that were planted for it.');
  process.exit(1);
}

const { stdout, stderr, status } = cruise('packages', 'apps');
console.log(stdout + stderr);
process.exit(status ?? 1);
