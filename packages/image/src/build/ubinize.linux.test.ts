import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { alignUp } from '@ubi/media';
import fc from 'fast-check';
import { buildImage } from './build.ts';
import { buildImageFromIni } from './from-ini.ts';

const cwd = mkdtempSync(join(tmpdir(), 'ubi-build-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const noise = (size) => createHash('shake128', { outputLength: size }).update(`${size}`).digest();

/** A valid configuration, spelled in one of the many ways that ubinize takes. */
function configuration(dice) {
  const below = (limit) => dice.next().value % limit;
  const pick = (...choices) => choices[below(choices.length)];
  const number = (n) =>
    pick(`${n}`, `${n}`, `0x${n.toString(16)}`, `0X${n.toString(16).toUpperCase()}`, `0${n.toString(8)}`);
  const size = (n) => (n % 1024 ? number(n) : `${number(n / 1024)}${pick('', ' ')}KiB`);
  const quote = (value) => pick(value, value, `"${value}"`, `'${value}'`);
  const entry = ([key, value]) =>
    `${pick('', '', '\t', '; note\n', '\n # a=b\n')}${pick(key, key, key.toUpperCase())}` +
    `${pick('=', '=', ' = ', '=\\\n  ')}${quote(value)}${pick('', '', ' ', ' ; why', '#why', '\r')}\n`;

  const pageSize = pick(1, 8, 64, 512, 2048, 4096);
  const pebSize = Math.max(pageSize, 512) * (8 + below(57));
  const subPageSize = Math.max(1, pageSize >> below(3));
  const vidHeaderOffset = pick(0, 0, alignUp(64, subPageSize) * (1 + below(3)));
  const lebSize = pebSize - alignUp((vidHeaderOffset || alignUp(64, subPageSize)) + 64, pageSize);
  const settings = {
    ...{ pebSize, pageSize, subPageSize, vidHeaderOffset },
    eraseCount: pick(0, below(2 ** 31)),
    ubiVersion: pick(1, 1, 1, below(256)),
    imageSequence: pick(0, 0xffffffff, below(2 ** 32)),
  };
  const slots = Math.min(128, Math.floor(lebSize / 172));
  const ids = [...new Set(Array.from({ length: 1 + below(5) }, () => below(slots)))];
  const files = {};
  const sections = ids.map((id, index) => {
    const isStatic = pick(true, false);
    const alignment = pick(1, 1, pageSize * (1 + below(lebSize / pageSize - 1)));
    const lebBytes = lebSize - (lebSize % alignment);
    const dataBytes = pick(isStatic ? 1 : 0, lebBytes, 2 * lebBytes + 1, 1 + below(6 * lebBytes));
    const room =
      Math.ceil(dataBytes / lebBytes) * lebSize + pick(1, below(2 ** 33) + 1, 1024 * (1 + below(999)));
    if (dataBytes) files[`f${id}`] = noise(dataBytes);
    const entries = [
      ['mode', 'ubi'],
      ['vol_id', number(id)],
      ['vol_name', `${pick('root', 'A b', 'ключ', 'a=b', 'x'.repeat(124))}${id}`],
      (isStatic || pick(true, false)) && ['vol_type', isStatic ? 'static' : 'dynamic'],
      dataBytes && ['image', `f${id}`],
      (!dataBytes || alignment > 1 || pick(true, false)) && ['vol_size', size(room)],
      (alignment > 1 || pick(true, false)) && ['vol_alignment', number(alignment)],
      pick(false, index === 0 && ['vol_flags', 'autoresize'], isStatic && ['vol_flags', 'skip-check']),
      pick(false, false, ['colour', 'blue']),
    ].filter(Boolean);
    entries.push(...entries.splice(0, below(entries.length)));
    return `${pick(`[v${id}]`, ` [ Volume ${id} ] `)}\n${entries.map(entry).join('')}`;
  });
  return { settings, files, ini: sections.join(pick('', '\n')) };
}

test("builds ubinize's bytes from 500 random configurations", async () => {
  const streams = fc.sample(fc.infiniteStream(fc.noBias(fc.maxSafeNat())), { seed: 5, numRuns: 500 });
  for (const dice of streams) {
    const { settings, files, ini } = configuration(dice);
    for (const [name, bytes] of Object.entries({ ...files, ini })) writeFileSync(join(cwd, name), bytes);
    const flags = Object.values(settings).map((value, index) => `-${'pmsOexQ'[index]}${value}`);
    const { status, stderr } = spawnSync('/usr/sbin/ubinize', ['-o', 'out', ...flags, 'ini'], { cwd });
    const ours = await buildImageFromIni(Buffer.from(ini), { ...settings, open: (name) => files[name] });
    const equal = status === 0 && readFileSync(join(cwd, 'out')).equals(await ours.bytes());
    expect({ flags, ini, stderr: `${stderr}`, equal }).toMatchObject({
      stderr: expect.any(String),
      equal: true,
      flags,
      ini,
    });
  }
});

test('Linux flashes an image built from objects, and reads each volume back', async () => {
  const [kernel, logs] = [noise(100_000), noise(3 * 12288)];
  const image = buildImage({
    ...{ pebSize: 16384, pageSize: 512, subPageSize: 256, imageSequence: 7 },
    volumes: [
      { name: 'kernel', type: 'static', alignment: 2048, data: kernel },
      { name: 'logs', alignment: 4096, data: logs },
      { name: 'empty', type: 'static', lebs: 2 },
      { name: 'rest', lebs: 1, autoresize: true },
    ],
  });
  const { files, alarms } = runInLab(
    `chip nand-512 128; ubiformat -qy /dev/mtd0 -f image; ubiattach -m 0
     cat /dev/ubi0_0 >kernel; cat /dev/ubi0_1 >logs; cat /dev/ubi0_2 >empty`,
    { image: await image.bytes() },
  );
  expect(alarms).toEqual([]);
  expect(files.kernel).toEqualBytes(kernel);
  expect(files.logs).toEqualBytes(logs);
  expect(files.empty).toHaveLength(0);
});
