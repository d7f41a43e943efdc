import { runInLab } from '@ubi/kernel-lab';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileWorkload } from './lab-dumps.ts';
import { parseListing } from './listing.ts';
import { unlockInLab } from './policies.ts';

/** The lab's chips, as Linux lays UBI out on them by default. */
export const CHIPS = {
  small: { chip: 'nand-512 512', pageSize: 512, lebSize: 15872 },
  large: { chip: 'nand-2k 128', pageSize: 2048, lebSize: 129024 },
  nor: { chip: 'ram-16 512', pageSize: 1, lebSize: 16256 },
};

let program;
function workload() {
  if (program) return program;
  const folder = mkdtempSync(join(tmpdir(), 'ubi-workload-'));
  program = readFileSync(compileWorkload(folder));
  rmSync(folder, { recursive: true });
  return program;
}

/**
 * For each case, Linux mounts `image` from a volume of `lebCount` with all its self-checks on, lists it, runs
 * `script` in it, unmounts, and mounts once more. The script may call `snapshot`, which is like a power cut.
 * Gives the first `tree`, and the `volume` at the snapshot or else at the end.
 */
export function mountInLab(cases) {
  const steps = cases.map(
    (
      {
        chip,
        attachFlags = '',
        lebCount,
        script = 'mkdir linux; seq 3000 >linux/file; sync; rm -r linux',
        checks = true,
        authKey,
        hashAlgorithm = 'sha256',
        ...policy
      },
      n,
    ) => `
      snapshot() { dd if=/dev/ubi0_0 of=$here/${n}.volume bs=1M status=none; }
      for check in general index orphans lprops fs; do echo ${+checks} >/sys/kernel/debug/ubifs/chk_$check; done
      echo "UBIFS case ${n}" >/dev/kmsg
      chip ${chip}; ubiattach -m 0 ${attachFlags}; ubimkvol /dev/ubi0 -N fs -S ${lebCount}; ubiupdatevol /dev/ubi0_0 ${n}.image
      ${authKey ? `keys logon ubifs:${n} <${n}.auth; options=auth_key=ubifs:${n},auth_hash_name=${hashAlgorithm}` : 'options=rw'}
      mount -t ubifs -o $options ubi0:fs /mnt/fs; ${unlockInLab(policy, '/mnt/fs')}; /mnt/workload list /mnt/fs >${n}.list
      (cd /mnt/fs; ${script || ':'})
      umount /mnt/fs; mount -t ubifs -o $options ubi0:fs /mnt/fs; umount /mnt/fs
      [[ -f ${n}.volume ]] || snapshot
      ubidetach -m 0; unchip`,
  );
  const { files, alarms, log } = runInLab(
    `here=$PWD; install workload /mnt; mkdir /mnt/fs ${steps.join('')}`,
    {
      workload: workload(),
      ...Object.fromEntries(cases.map(({ image }, n) => [`${n}.image`, image])),
      ...Object.fromEntries(cases.flatMap(({ authKey }, n) => (authKey ? [[`${n}.auth`, authKey]] : []))),
    },
  );
  const results = cases.map((_, n) => ({
    tree: parseListing(files[`${n}.list`]),
    volume: files[`${n}.volume`],
  }));
  return { results, alarms, log };
}
