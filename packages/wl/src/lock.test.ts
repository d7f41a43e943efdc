import { Lock } from './index.ts';

test('lets readers overlap, and serves a waiting writer before later readers', async () => {
  const lock = new Lock();
  const log = [];
  const task = (name, shared) =>
    lock.run(async () => {
      log.push(`+${name}`);
      await new Promise(setImmediate);
      log.push(`-${name}`);
    }, shared);
  await Promise.all([task('a', true), task('b', true), task('w', false), task('c', true)]);
  expect(log.join(' ')).toBe('+a +b -a -b +w -w +c -c');
  expect(lock.idle).toBe(true);
});
