import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildImage } from '@ubi/image';
import { noise } from '../../../../packages/ecc/src/testing/pages.ts';
import { scratch, ubi } from '../testing/ubi.ts';

test('makes a raw image, corrects it, edits it and refreshes it', async () => {
  const volumes = [{ name: 'data', lebs: 4, data: noise(20_000) }];
  const cwd = scratch({ image: await buildImage({ pebSize: 32768, pageSize: 2048, volumes }).bytes() });
  const run = (line: string) => ubi(line.split(' '), { cwd });
  const file = (name: string) => readFileSync(join(cwd, name));

  expect(run('convert image -o clean --raw --ecc gpmi-bch8 --spare 64 --size 1MiB').status).toBe(0);
  const worn = file('clean');
  worn[3 * 2112] ^= 3;
  writeFileSync(join(cwd, 'worn'), worn);
  expect(JSON.parse(run('info worn --json').stdout).images[0].ecc).toMatchObject({
    name: 'gpmi-bch8',
    strength: 8,
  });
  writeFileSync(join(cwd, 'layout.json'), run('info worn --layout').stdout);
  expect(run('check worn --ecc layout.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('corrected 2 flipped bits'),
  });
  expect(run('map worn --flips').stdout).toMatch(/by corrected flips\n +0 {2}2\.{31}\n/);
  expect(run('convert worn -o fresh --raw --like worn').status).toBe(0);
  expect(file('fresh')).toEqualBytes(file('clean'));
  expect(run('mkvol worn more --lebs 1')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('"ubi convert --raw --like"'),
  });

  expect(run('info worn --ecc nonsense')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('omap-bch8'),
  });
  expect(run('convert image -o out --raw')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--ecc and --spare'),
  });
});
