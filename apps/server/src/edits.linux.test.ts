import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { CHIP, compact, dump, LEB, noise, padded } from './testing/images.ts';
import { folderWith, start } from './testing/server.ts';

test('Linux reads what was written to a dump, a compact image and a chip, after kill -9', async () => {
  const dir = folderWith({ 'dump.bin': await dump(128), 'compact.bin': await compact() });
  const api = await start(dir);
  const [kernel, leb] = [noise(3 * LEB + 5, 'kernel'), noise(777, 'leb')];
  const chip = { ...CHIP, blockCount: 128, fastmap: true };
  for (const source of [{ path: 'dump.bin' }, { path: 'compact.bin' }, { chip }]) {
    const volumes = `devices/${(await api.must('POST', 'devices', source)).number}/volumes`;
    await api.must('POST', volumes, { name: 'kernel', id: 5, type: 'static', lebs: 4 });
    await api.must('POST', volumes, { name: 'new', id: 6, lebs: 1 });
    await api.must('PUT', `${volumes}/kernel/content`, kernel);
    await api.must('PATCH', `${volumes}/new`, { lebs: 2 });
    for (const number of [0, 1]) await api.must('PUT', `${volumes}/new/lebs/${number}`, leb);
    await api.must('DELETE', `${volumes}/new/lebs/0`);
  }
  const inputs = { 'chip.bin': await api.must('GET', 'devices/2/image') };
  await api.stop('SIGKILL');
  for (const name of ['dump.bin', 'compact.bin']) inputs[name] = readFileSync(join(dir, name));

  const { files, alarms } = runInLab(
    `for name in dump compact chip; do
      chip nand-512 128
      if [ $name = compact ]; then ubiformat /dev/mtd0 -qy -O 512 -f $name.bin; else load $name.bin; fi
      ubiattach -m 0 -O 512
      cat /dev/ubi0_5 /dev/ubi0_6 >$name.read
      ubidetach -m 0; unchip
    done`,
    inputs,
  );
  expect(alarms).toEqual([]);
  const expected = Buffer.concat([kernel, Buffer.alloc(LEB, 0xff), padded(leb, LEB)]);
  for (const name of ['dump', 'compact', 'chip']) expect(files[`${name}.read`]).toEqualBytes(expected);
});
