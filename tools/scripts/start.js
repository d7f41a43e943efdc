// `npm start -- ARGS` runs `ubi ARGS`, or the demo, in the folder where it was typed.
import './setup.js';

if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
if (process.argv.length === 2) process.argv.push('demo');
await import('../../apps/cli/bin/ubi.js');
