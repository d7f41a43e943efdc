// With SOAK set, these run in full.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attach } from '@ubi/device';
import { runInLab } from '@ubi/kernel-lab';
import { encodeName } from '@ubi/media';
import { openUbifs } from '@ubi/ubifs';
import { editUbifs } from '@ubi/ubifs/write';
import { compileWorkload } from '../../../../packages/ubifs/src/testing/lab-dumps.ts';
import { listingOf, parseListing } from '../../../../packages/ubifs/src/testing/listing.ts';
import { memoryVolume } from '../../../../packages/ubifs/src/testing/memory-volume.ts';
import { POLICIES, unlockInLab } from '../../../../packages/ubifs/src/testing/policies.ts';
import { Counts } from '../counts.ts';
import { seeded } from '../random.ts';
import { makeRandomCalls, MAX_NUMBER } from './calls.ts';
import { soakFileCutSeed } from './cuts.ts';
import { AUTHENTICATED, CHIPS, makeTree, NOW } from './trees.ts';

/** Each policy of encryption, and one of them under authentication too. */
const KEYS = [{}, {}, AUTHENTICATED, { ...POLICIES[0], ...AUTHENTICATED }, ...POLICIES.slice(1)];
const [FILE_SYSTEMS, TURNS, CUT_STATES] = process.env.SOAK ? [3 * KEYS.length, 8, 100] : [KEYS.length, 3, 12];
const CALLS_PER_ROUND = 60;
const LEB_COUNT = 100;
/** What UBI says of a block whose erase was cut, also when the erase was Linux's own. */
const HALF_ERASED = 'valid VID header but corrupted EC header';
const TIMEOUT_MS = 3_600_000;

const programs = { auth: AUTHENTICATED.authKey };
beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'ubi-calls-'));
  execFileSync('cc', [
    '-O2',
    '-w',
    '-o',
    join(folder, 'calls'),
    fileURLToPath(new URL('calls.c', import.meta.url)),
  ]);
  Object.assign(programs, {
    calls: readFileSync(join(folder, 'calls')),
    workload: readFileSync(compileWorkload(folder)),
  });
  rmSync(folder, { recursive: true });
});

/** `up` mounts, with `$options` and `unlock`. `look NAME` mounts and lists. `leave` writes, which runs the checks of a commit, and unmounts. */
const PRELUDE = `install calls workload /mnt; mkdir /mnt/fs
  echo 0 >/proc/sys/fs/protected_symlinks # A policy of the running system, which would keep root from some links.
  for check in general index orphans lprops fs; do echo 1 >/sys/kernel/debug/ubifs/chk_$check; done
  keys logon ubifs:auth <auth
  up() { mount -t ubifs -o $options ubi0:fs /mnt/fs; unlock; }
  look() { echo "UBIFS $1" >/dev/kmsg; up; /mnt/workload list /mnt/fs >$1.list; }
  leave() { echo written >/mnt/fs/by-linux; umount /mnt/fs; }`;

const optionsFor = (keys) =>
  `unlock() { ${unlockInLab(keys, '/mnt/fs')}; }; options=${keys.authKey ? 'auth_key=ubifs:auth,auth_hash_name=sha256' : 'rw'}`;

const hex = (bytes) => `x${Buffer.from(bytes).toString('hex')}`;
const lineOf = ({ call: { kind, path, other, data, numbers } }) =>
  `${kind} ${hex(encodeName(path))} ${hex(encodeName(other))} ${hex(data)} ${numbers.join(' ')}\n`;

/** Linux has its own clock, and may number new inodes differently. All else must agree, and so must what stayed. */
function comparable(tree, before) {
  const old = new Map(before.map((line) => [line.inode, line]));
  return tree.map((line) => {
    const was = old.get(line.inode);
    const time = (name) =>
      line[name][0] < MAX_NUMBER || `${line[name]}` === `${was?.[name]}` ? line[name] : 'now';
    const inode = was ? line.inode : tree.find(({ inode }) => inode === line.inode).path;
    return { ...line, inode, atime: time('atime'), mtime: time('mtime'), ctime: time('ctime') };
  });
}

test(
  'we and Linux take turns on a file system, and the same calls give the same codes and trees',
  async () => {
    const systems = [];
    for (let seed = 0; seed < FILE_SYSTEMS; seed++) {
      const [chip, pageSize, lebSize] = seed % 2 ? ['ram-16', 1, 16256] : ['nand-512', 512, 15872];
      const random = seeded(seed);
      const keys = KEYS[seed % KEYS.length];
      systems.push({
        seed,
        chip,
        lebSize,
        random,
        keys,
        image: await makeTree(random, pageSize, lebSize, keys),
      });
    }
    const counts = new Counts();
    for (let turn = 0; turn < TURNS; turn++) {
      const [files, script, rounds] = [{ ...programs }, [PRELUDE], []];
      for (const { seed, chip, lebSize, random, keys, image } of systems) {
        const volume = memoryVolume(image, lebSize, LEB_COUNT);
        const change = (fs) => makeRandomCalls(fs, random, CALLS_PER_ROUND, 20_000);
        const { result: made } = await editUbifs(volume, change, {
          now: NOW + turn,
          purge: random(8) === 0,
          ...keys,
        });
        rounds.push({ made, ours: volume.bytes() });
        Object.assign(files, {
          [`${seed}.old`]: image,
          [`${seed}.ours`]: volume.bytes(),
          [`${seed}.calls`]: made.map(lineOf).join(''),
        });
        // A copy that is taken while mounted has all its changes, but only in the journal.
        const copy = `dd if=/dev/ubi0_0 of=${seed}.theirs bs=1M status=none`;
        script.push(`${optionsFor(keys)}; chip ${chip} 128; ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -S ${LEB_COUNT}
        ubiupdatevol /dev/ubi0_0 ${seed}.ours; look ${seed}.ours; leave
        ubiupdatevol /dev/ubi0_0 ${seed}.old; up
        /mnt/calls /mnt/fs <${seed}.calls >${seed}.codes; /mnt/workload list /mnt/fs >${seed}.theirs.list
        ${random(2) ? `umount /mnt/fs; ${copy}` : `find /mnt/fs -type f -exec sync {} +; sync /mnt/fs; ${copy}; umount /mnt/fs`}
        ubidetach -m 0; unchip`);
      }
      const lab = runInLab(script.join('\n'), files);
      expect(lab.alarms).toEqual([]);

      for (const [seed, { made, ours }] of rounds.entries()) {
        const where = `seed ${seed}, turn ${turn}`;
        const codes = `${lab.files[`${seed}.codes`]}`.split('\n');
        const wrong = made.findIndex(({ code }, at) => code !== codes[at]);
        const { call, code } = made[wrong] ?? {};
        expect(
          call && `${where}: ${call.kind} ${call.path} ${call.other} gives ${code}, Linux ${codes[wrong]}`,
        ).toBeUndefined();
        const [before, tree] = [
          await listingOf(await openUbifs(systems[seed].image, systems[seed].keys)),
          await listingOf(await openUbifs(ours, systems[seed].keys)),
        ];
        expect([where, parseListing(lab.files[`${seed}.ours.list`])]).toEqual([where, tree]);
        expect([where, comparable(tree, before)]).toEqual([
          where,
          comparable(parseListing(lab.files[`${seed}.theirs.list`]), before),
        ]);
        systems[seed].image = (seed + turn) % 2 ? ours : lab.files[`${seed}.theirs`];
        for (const { code } of made) counts.add(code);
        counts.add('rounds');
      }
    }
    expect(['ok', 'ENOENT', 'EEXIST', 'ENOTDIR', 'EISDIR'].filter((code) => counts.get(code) === 0)).toEqual(
      [],
    );
    if (process.env.SOAK) console.log(`${counts}`);
  },
  TIMEOUT_MS,
);

test(
  'Linux mounts what a cut in an edit leaves, sees the tree that we see, and writes on',
  async () => {
    const states = [];
    const onState = (flash, chip, mayBeFull, keys) =>
      states.push({ flash: flash.snapshot(), chip, mayBeFull, keys });
    // Seed 4 is the first under authentication.
    for (let seed = 3; seed < 3 + CUT_STATES / 8 || states.length < CUT_STATES; seed++)
      await soakFileCutSeed(seed, new Counts(), { oneIn: 60, onState });
    const chosen = Array.from(
      { length: CUT_STATES },
      (_, at) => states[Math.floor((at * states.length) / CUT_STATES)],
    );
    const script = chosen.map(
      ({ chip, mayBeFull, keys }, n) =>
        `${optionsFor(keys)}; chip ${chip} ${CHIPS[chip].blockCount}; load ${n}.bin; ubiattach -m 0; look ${n}; ${mayBeFull ? 'umount /mnt/fs' : 'leave'}; ubidetach -m 0; unchip`,
    );
    expect(chosen.filter(({ mayBeFull }) => mayBeFull).length).toBeLessThan(CUT_STATES / 2);
    const dumps = Object.fromEntries(chosen.map(({ flash }, n) => [`${n}.bin`, flash.dump()]));
    const lab = runInLab([PRELUDE, ...script].join('\n'), { ...programs, ...dumps });
    expect(lab.alarms.filter((line) => !line.includes(HALF_ERASED))).toEqual([]);
    for (const [n, { flash, keys }] of chosen.entries()) {
      const volume = await (await attach(flash, { readOnly: true })).openVolume('fs');
      expect([n, parseListing(lab.files[`${n}.list`])]).toEqual([
        n,
        await listingOf(await openUbifs(volume, keys)),
      ]);
    }
  },
  TIMEOUT_MS,
);
