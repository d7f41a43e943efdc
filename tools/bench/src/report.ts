/** Prints one figure. Past `atMost`, the run fails once it has printed the rest. */
export function report(job: string, value: number, unit: string, atMost?: number): void {
  const missed = atMost !== undefined && !(value <= atMost);
  const verdict = atMost === undefined ? '' : `at most ${atMost}: ${missed ? 'MISSED' : 'met'}`;
  const figure = value.toFixed(value < 10 ? 2 : 0).padStart(7);
  console.log(`${job.padEnd(34)} ${figure} ${unit.padEnd(38)} ${verdict}`.trimEnd());
  if (missed) process.exitCode = 1;
}

/** Prints our time as a multiple of a rival's, both in ms. */
export function reportRatio(job: string, ours: number, rival: string, theirs: number, atMost?: number): void {
  report(job, ours / theirs, `× ${rival} (${ours.toFixed(0)} ms, ${theirs.toFixed(0)} ms)`, atMost);
}
