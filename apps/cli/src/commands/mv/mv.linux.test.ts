import { listFolder, openDump } from '@ubi/dump';
import { editFiles, move } from '@ubi/dump/files';
import { Draft, toSource } from '@ubi/image';
import { runInLab } from '@ubi/kernel-lab';

const key = Uint8Array.from({ length: 64 }, (_, at) => at);
const UP = 'ubiattach -m 0 >/dev/null; echo 1 >/sys/kernel/debug/ubifs/chk_fs; here=$PWD';
const LIST = `find . -printf '%p %y %m %U:%G %n %T@ %l\\n' | sort; cat file sparse | md5sum`;

test('a plain folder that is moved into an encrypted one is encrypted, and otherwise the same to Linux', async () => {
  const before = runInLab(
    `chip nand-512 128; ${UP}; ubimkvol /dev/ubi0 -N fs -m >/dev/null; mount -t ubifs ubi0:fs /mnt
    mkdir -p /mnt/{safe,open/sub}; keys encrypt /mnt/safe xts 0 <key; chmod g+s /mnt/safe; cd /mnt/open
    echo the-secret >file; chown 5:6 file; chmod 4750 file; ln file sub/twin; ln -s file link; mkfifo pipe
    echo x >sparse; truncate -s 90000 sparse; touch -h -d @1000 * .; (${LIST}) >$here/list
    cd $here; umount /mnt; ubidetach -m 0; dump dump`,
    { key },
  );
  const draft = new Draft(toSource(before.files.dump));
  expect(await listFolder(await (await openDump(draft)).fileSystem(), '/safe')).toEqual({
    entries: [],
    damage: [],
  });
  await editFiles(draft, (fs) => move(fs, '/open', '/safe'), { keys: [key], purge: true });
  expect(await listFolder(await (await openDump(draft)).fileSystem(), '/safe')).toMatchObject({
    needsKey: true,
  });
  const dump = Buffer.alloc(draft.size);
  await draft.read(0, dump);
  expect(dump.includes('the-secret')).toBe(false);
  const after = runInLab(
    `chip nand-512 128; load dump; ${UP}; mount -t ubifs ubi0:fs /mnt; keys unlock /mnt <key
    [[ ! -e /mnt/open ]]; (cd /mnt/safe/open; ${LIST}) >list; umount /mnt`,
    { key, dump },
  );
  expect([`${after.files.list}`, after.alarms]).toEqual([`${before.files.list}`, []]);
});
