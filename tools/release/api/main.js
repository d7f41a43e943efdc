// Rewrites the reports in api/. With --check it writes nothing, and fails if they are out of date.
// Either way, it fails on a break of the release.
import { join } from 'node:path';
import { breaksOf } from '../guard/breaks.js';
import { readRelease } from '../guard/release.js';
import { checkout } from '../workspace.js';
import { reportsOf, staleReports, writeReports } from './reports.js';
import { surfaceOf } from './surface.js';

const folder = join(checkout, 'api');
const surface = await surfaceOf(checkout);
const release = readRelease();
const breaks = await breaksOf(release, surface);
const name = `release ${release.commit.slice(0, 7)}`;

if (breaks.length) {
  console.error(`This breaks ${name}. Bring back what it had:\n${breaks.join('\n').replace(/^/gm, '  ')}\n`);
  process.exitCode = 1;
} else {
  console.log(`Nothing of ${name} is gone or narrower, and its examples run.`);
}

const reports = reportsOf(surface);
if (process.argv[2] !== '--check') {
  writeReports(reports, folder);
  console.log(`Wrote ${reports.size} reports to api/.`);
} else {
  const stale = staleReports(reports, folder);
  if (stale.length) {
    const advice = breaks.length ? '' : ' That is no break: run "npm run api", and add a changeset.';
    console.error(`The API differs from these reports in api/: ${stale.join(', ')}.${advice}`);
    process.exitCode = 1;
  } else {
    console.log(`All ${reports.size} API reports are up to date.`);
  }
}
