import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { runInLab } from '@ubi/kernel-lab';
import { ubifsOf } from '../../../packages/dump/src/testing/files.ts';
import { unlockInLab } from '../../../packages/ubifs/src/testing/policies.ts';
import { noise, rawWithFlips } from './testing/images.ts';
import { folderWith, start } from './testing/server.ts';

const CHIP = { ecc: 'linux-bch8', pebSize: 128 * 1024, pageSize: 2048, blockCount: 64 };
const FORMAT = { pageSize: 2048, lebSize: 126976, maxLebCount: 40, journalBytes: 4 * 126976 };
const TREE = [
  { path: 'etc', type: 'directory' },
  { path: 'etc/hostname', type: 'file', content: 'factory\n' },
  { path: 'etc/old', type: 'file', content: 'renamed\n' },
  { path: 'etc/gone', type: 'file', content: noise(9000, 'gone') },
  { path: 'kept', type: 'file', content: noise(300_000, 'kept') },
];
const [KEY, AUTH_KEY] = [noise(64, 'key'), noise(32, 'auth')];

test.each([
  ['a gzipped raw dump with flips', {}],
  ['one that is also encrypted', { keys: [KEY], policyVersion: 2 }],
  ['one that is also authenticated', { authKey: AUTH_KEY }],
])('Linux mounts %s after edits through the API, and shows them', async (_, locks) => {
  const data = await ubifsOf(TREE, { ...FORMAT, ...locks });
  const raw = await rawWithFlips([{ name: 'root', lebs: 40, data }], CHIP);
  const api = await start(folderWith({ 'raw.bin.gz': gzipSync(raw, { level: 1 }) }));
  const keys = {
    keys: locks.keys?.map((key) => key.toString('base64')),
    authKey: locks.authKey?.toString('hex'),
  };
  const { info } = await api.must('POST', 'devices', { path: 'raw.bin.gz', output: 'edited.bin', ...keys });
  expect(info.ecc.strength).toBe(8);
  const F = 'devices/0/volumes/root/files';
  await api.must('PUT', `${F}/etc/hostname`, Buffer.from('lab\n'));
  await api.must('PUT', `${F}/opt/new?parents=true&mode=750&owner=3:4`, noise(200_000, 'new'));
  await api.must('PATCH', `${F}/etc/old`, { path: '/etc/new' });
  await api.must('DELETE', `${F}/etc/gone`);
  const image = await api.must('GET', 'devices/0/image');
  await api.stop();

  const { stdout, files, alarms } = runInLab(
    `chip nand-2k 64 bch=8
    nandwrite --quiet --noecc --oob /dev/mtd0 image
    ubiattach -m 0 -O 2048 >/dev/null
    for check in general index orphans lprops fs; do echo 1 >/sys/kernel/debug/ubifs/chk_$check; done
    ${locks.authKey ? 'keys logon ubifs:a <auth; options=auth_key=ubifs:a,auth_hash_name=sha256' : 'options=rw'}
    mkdir -p /mnt/fs; mount -t ubifs -o $options ubi0:root /mnt/fs
    ${unlockInLab(locks, '/mnt/fs')} >/dev/null
    cat /mnt/fs/{kept,opt/new} >read
    (cd /mnt/fs; ls etc; cat etc/{hostname,new}; stat -c '%a %u:%g' opt/new; seq 3000 >by-linux)
    umount /mnt/fs
    echo $(($(</sys/class/mtd/mtd0/corrected_bits) > 0)) $(</sys/class/mtd/mtd0/ecc_failures)`,
    { image, auth: AUTH_KEY },
  );
  expect([stdout, alarms]).toEqual(['hostname\nnew\nlab\nrenamed\n750 3:4\n1 0\n', []]);
  expect(files.read).toEqualBytes(Buffer.concat([TREE[4].content, noise(200_000, 'new')]));
});

test('a rename into an encrypted folder copies, and takes the very name that it is given', async () => {
  const key = noise(64, 'vault');
  const made = runInLab(
    `chip nand-2k 128; ubiformat -q -y /dev/mtd0; ubiattach -m 0; ubimkvol /dev/ubi0 -N data -S 40
     mount -t ubifs ubi0:data /mnt; mkdir /mnt/vault /mnt/folder; keys encrypt /mnt/vault xts 3 <key
     mkdir -p /mnt/vault/empty /mnt/vault/full/kept; ln -s full /mnt/vault/link
     for name in a b folder/c; do echo $name >/mnt/$name; done
     umount /mnt; ubidetach -m 0; dump made.bin`,
    { key },
  ).files['made.bin'];
  const dir = folderWith({ 'made.bin': made });
  const api = await start(dir);
  await api.must('POST', 'devices', { path: 'made.bin', keys: [key.toString('hex')] });
  for (const [from, body, outcome] of [
    ['a', { path: '/vault/empty' }, '409 EEXIST file-exists'],
    ['a', { path: '/vault/empty', replace: true }, '400 EISDIR is-a-folder'],
    ['folder', { path: '/vault/full', replace: true }, '409 ENOTEMPTY folder-not-empty'],
    ['a', { path: '/vault/a' }, 200],
    ['b', { path: '/vault/link', replace: true }, 200],
    ['folder', { path: '/vault/empty', replace: true }, 200],
  ]) {
    const { status, refusal } = await api.call('PATCH', `devices/0/volumes/data/files/${from}`, body);
    expect([from, body, status === 200 ? status : refusal]).toEqual([from, body, outcome]);
  }
  await api.stop('SIGKILL');

  const { stdout, alarms } = runInLab(
    `chip nand-2k 128 >/dev/null; load moved.bin >/dev/null; ubiattach -m 0 >/dev/null
     mount -t ubifs ubi0:data /mnt; keys unlock /mnt <key
     (cd /mnt; echo * vault/full/*; cat vault/a vault/link vault/empty/c); umount /mnt`,
    { 'moved.bin': readFileSync(join(dir, 'made.bin')), key },
  );
  expect(alarms).toEqual([]);
  expect(stdout.trim().split(/\r?\n/)).toEqual(['vault vault/full/kept', 'a', 'b', 'folder/c']);
});
