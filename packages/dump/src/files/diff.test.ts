import { Draft } from '@ubi/image';
import fc from 'fast-check';
import { openDump } from '../dump.ts';
import { deviceWith, imageWith } from '../testing/dumps.ts';
import { noise, ubifsOf } from '../testing/files.ts';
import { diffDumps, editFiles } from './index.ts';
import { sameContent } from './same-content.ts';

const diff = async (a, b, options) => diffDumps(await openDump(a), await openDump(b), options);
const lines = ({ differences }) =>
  differences.map(({ change, volume, path, fields }) =>
    [change, volume, path, ...fields.map(({ field }) => field)].filter(Boolean).join(' '),
  );

test('a dump, its compact image and its bare file system do not differ', async () => {
  const volumes = [
    { name: 'fs', lebs: 40, data: await ubifsOf() },
    { name: 'raw', data: noise(99) },
  ];
  const { flash } = await deviceWith(volumes);
  for (const other of [await imageWith(volumes), volumes[0].data])
    expect(await diff(flash.dump(), other)).toMatchObject({ differences: [], losses: [] });
});

test('each kind of difference between files is found', async () => {
  const bytes = await imageWith([{ name: 'fs', lebs: 60, data: await ubifsOf() }]);
  const draft = new Draft(bytes);
  await editFiles(draft, async (fs) => {
    await fs.writeFile('/many/name1', '9');
    await fs.rename('/many/name2', '/many/z');
    await fs.unlink('/bin/twin');
    await fs.chown('/etc/text', 1, 2);
    await fs.chmod('/sparse', 0o4600);
    await fs.removeAttribute('/etc/empty', 'user.b');
    await fs.unlink('/dev/tty');
    await fs.mknod('/dev/tty', 'charDevice', { device: { major: 1, minor: 2 } });
    for (const path of ['/bin', '/dev', '/dev/tty', '/many', '/many/name1']) await fs.utimes(path, 0, 0);
    await fs.utimes('/dev/pipe', 0, 86400);
  });
  const found = await diff(bytes, draft);
  expect(lines(found)).toEqual([
    ...[
      'changed fs /bin/tool links',
      'removed fs /bin/twin',
      'changed fs /dev/pipe mtime',
      'changed fs /dev/tty device',
    ],
    ...[
      'changed fs /etc/empty attribute user.b',
      'changed fs /etc/text owner',
      'changed fs /many/name1 content',
    ],
    ...['removed fs /many/name2', 'added fs /many/z', 'changed fs /sparse mode'],
  ]);
  expect(found.differences.at(-1).fields).toEqual([{ field: 'mode', from: '644', to: '4600' }]);
});

test('volumes are paired by name, and compared by their settings and bytes', async () => {
  const a = await imageWith([{ name: 'a', data: noise(9) }, { name: 'b', data: noise(9) }, { name: 'c' }]);
  const b = await imageWith([
    { name: 'a', data: noise(9), lebs: 21 },
    { name: 'b', data: noise(10) },
    { name: 'd' },
  ]);
  expect(lines(await diff(a, b))).toEqual([
    'changed a reservedLebs',
    'changed b content',
    'removed c',
    'added d',
  ]);
  expect(lines(await diff(a, b, { volume: 'b' }))).toEqual(['changed b content']);
  await expect(diff(a, b, { volume: 'e' })).rejects.toMatchObject({ reason: 'no-such-volume' });
});

test('a file that cannot be read is called neither the same nor different', async () => {
  const damaged = await ubifsOf();
  damaged[damaged.indexOf(noise(20000).subarray(100, 120))] ^= 0xff;
  const { differences, losses } = await diff(await ubifsOf(), damaged);
  expect([differences, losses.map(({ path }) => path)]).toEqual([[], ['/bin/tool', '/bin/twin']]);
});

test('content is the same however it is cut into pieces and holes', async () => {
  const cells = fc.array(fc.record({ byte: fc.nat(1), cutA: fc.nat(2), cutB: fc.nat(2), flip: fc.nat(30) }));
  function* pieces(bytes, cuts) {
    for (let offset = 0, end; offset < bytes.length; offset = end) {
      for (end = offset + 1; cuts[end]; end++);
      const piece = Uint8Array.from(bytes.slice(offset, end));
      if (piece.some(Boolean) || offset % 2) yield { offset, bytes: piece };
    }
  }
  await fc.assert(
    fc.asyncProperty(cells, async (all) => {
      const a = pieces(
        all.map(({ byte }) => byte),
        all.map(({ cutA }) => cutA),
      );
      const b = pieces(
        all.map(({ byte, flip }) => byte ^ +!flip),
        all.map(({ cutB }) => cutB),
      );
      expect(await sameContent(a, b)).toBe(all.every(({ flip }) => flip));
    }),
  );
});
