// Preloaded into a measured process: at its exit, writes its peak resident memory in KiB to descriptor 3.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync, readFileSync, writeSync } = require('node:fs');

process.on('exit', () => {
  // Linux's maxRSS starts from the parent's, and VmHWM does not.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
