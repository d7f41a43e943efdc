import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openUbifs } from '../../index.ts';
import { CHIPS, mountInLab } from '../../testing/lab-volumes.ts';
import { listingOf } from '../../testing/listing.ts';
import { makeImage, noise, sampleTree } from '../../testing/sample-tree.ts';

test('Linux mounts what was made, lists the same, and writes on with its self-checks', async () => {
  const cases = [];
  for (const [chip, options] of [
    [CHIPS.large, { maxLebCount: 100 }],
    [CHIPS.large, { maxLebCount: 50000, compression: 'zstd', spaceFixup: true, inodeAttribute: true }],
    [CHIPS.small, { maxLebCount: 300, compression: 'zlib', keyHash: 'test', fanout: 3, orphanLebs: 2 }],
    [
      CHIPS.small,
      { maxLebCount: 20000, compression: 'favor_lzo', journalBytes: 200000, reservedBytes: 99999 },
    ],
    [CHIPS.nor, { maxLebCount: 64, compression: 'none', fanout: 300 }],
    [CHIPS.nor, { maxLebCount: 9000, journalBytes: 100000, keyHash: 'test' }],
  ]) {
    const { image, leastVolumeLebs } = await makeImage(sampleTree(), { ...chip, ...options });
    cases.push(
      { ...chip, image, lebCount: leastVolumeLebs + 12 },
      { ...chip, image, lebCount: leastVolumeLebs, script: '' },
    );
  }
  const { results, alarms, log } = mountInLab(cases);
  expect(alarms).toEqual([]);
  expect(log).toMatch(/big LPT/);
  expect(log).toMatch(/small LPT/);
  expect(log).not.toMatch(/recover/);
  for (const [n, { tree }] of results.entries())
    expect(tree).toEqual(await listingOf(await openUbifs(cases[n].image)));
});

test('for random flags, the superblock is that of mkfs.ubifs but for the UUID', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'ubi-mkfs-'));
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
  const random = new Uint32Array(noise(40000).buffer).values();
  const below = (limit) => random.next().value % limit;
  const pick = (...choices) => choices[below(choices.length)];
  const maybe = (value) => (below(3) ? undefined : value);
  const FLAGS = {
    ...{ pageSize: '-m', lebSize: '-e', maxLebCount: '-c', compression: '-x', journalBytes: '-j' },
    ...{ reservedBytes: '-R', fanout: '-f', keyHash: '-k', logLebs: '-l', orphanLebs: '-p' },
  };
  for (let round = 0; round < 150; round++) {
    const [pageSize, lebSize] = pick(
      [1, 65408],
      [1, 16256],
      [512, 15360],
      [512, 15872],
      [2048, 126976],
      [8192, 507904],
    );
    // Around here the space table changes its form.
    const border = Math.floor(lebSize / (lebSize < 20000 ? 4.3 : 5)) + below(lebSize >> 5) - (lebSize >> 6);
    const options = {
      ...{
        pageSize,
        lebSize,
        maxLebCount: pick(80 + below(200), 80 + below(9000), border, 80 + below(200000)),
      },
      compression: maybe(pick('none', 'lzo', 'favor_lzo', 'zlib', 'zstd')),
      journalBytes: maybe(3 * lebSize + below(20 * lebSize)),
      reservedBytes: maybe(below(10 * lebSize)),
      fanout: maybe(3 + below(40)),
      keyHash: maybe('test'),
      logLebs: maybe(24 + below(9)),
      orphanLebs: maybe(1 + below(4)),
      spaceFixup: maybe(true),
    };
    const flags = Object.entries(FLAGS).flatMap(([name, flag]) =>
      options[name] ? [flag, `${options[name]}`] : [],
    );
    if (options.spaceFixup) flags.push('-F');
    execFileSync('mkfs.ubifs', ['-o', 'image', ...flags], { cwd, env, stdio: 'pipe' });
    const body = (image) => [
      flags.join(' '),
      image.fill(0, 108, 124).toString('hex', 16, 4096),
      image.length,
    ];
    expect(body((await makeImage([], options)).image)).toEqual(body(readFileSync(join(cwd, 'image'))));
  }
  rmSync(cwd, { recursive: true });
});
