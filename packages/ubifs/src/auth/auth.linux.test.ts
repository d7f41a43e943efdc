import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { checkUbifs } from '../check/index.ts';
import { NodeType } from '../format/node.ts';
import { openUbifs } from '../index.ts';
import { repairUbifs } from '../rescue/index.ts';
import { ALTERATIONS, withAltered } from '../testing/alterations.ts';
import { contents } from '../testing/contents.ts';
import { CHIPS, mountInLab } from '../testing/lab-volumes.ts';
import { listingOf } from '../testing/listing.ts';
import { memoryVolume } from '../testing/memory-volume.ts';
import { makeImage, noise, sampleTree } from '../testing/sample-tree.ts';
import { editUbifs } from '../write/index.ts';

const authKey = noise(32, 9);
const keys = { authKey };
const volumeOf = ({ image, lebSize, lebCount }) => memoryVolume(image, lebSize, lebCount);

async function made(chip, lebCount, options = {}) {
  const format = { ...chip, maxLebCount: 400, journalBytes: 4 * chip.lebSize, ...keys, ...options };
  const { image } = await makeImage(sampleTree(), format);
  return { ...chip, ...keys, hashAlgorithm: options.hashAlgorithm, lebCount, image };
}

/** Linux must list each image as we do and write on with no complaint, and we must verify what it leaves. */
async function judge(cases) {
  const { results, alarms } = mountInLab(cases);
  expect(alarms).toEqual([]);
  const after = cases.map((start, n) => ({ ...start, script: undefined, image: results[n].volume }));
  for (const [n, { tree }] of results.entries()) {
    expect(tree).toEqual(await listingOf(await openUbifs(cases[n].image, keys)));
    const { findings } = await checkUbifs(volumeOf(after[n]), keys);
    expect(findings.filter(({ severity }) => severity === 'damage')).toEqual([]);
  }
  return after;
}

const PENDING = `
  for n in {1..6}; do seq $n >commit; sync; done
  rm many/name1*; mv many/name2 many/name3; truncate -s 5000 etc/text; head -c 20000 /dev/urandom >pending
  sync pending etc/text many; snapshot`;

let running;
beforeAll(async () => {
  const starts = [
    await made(CHIPS.small, 70, { logLebs: 2 }),
    await made(CHIPS.nor, 80, { hashAlgorithm: 'sha512', maxLebCount: 20000, fanout: 3 }),
    await made(CHIPS.large, 30, { hashAlgorithm: 'sha224', spaceFixup: true }),
    await made(CHIPS.small, 70, { hashAlgorithm: 'sha384' }),
  ];
  running = await judge(starts.map((start) => ({ ...start, script: PENDING })));
}, 300_000);

test("Linux's journal is verified and folded in, and Linux mounts what an edit, a cut and a repair leave", async () => {
  const cases = [];
  for (const [n, start] of running.entries()) {
    expect(await contents(start.image, keys)).toEqual(await contents(start.image));
    expect((await checkUbifs(volumeOf(start), keys)).findings[0]).toMatchObject({
      reason: 'pending-journal',
    });
    const volume = volumeOf(start);
    await editUbifs(volume, (fs) => fs.writeFile('bin/tool', noise(30000, 3)), keys);
    const cuts = volume.states.filter((_, at) => n < 2 && at % 4 === 2 * n + 1).map((state) => state());
    cases.push(...[...cuts, volume.bytes()].map((image) => ({ ...start, image })));
  }
  const headless = volumeOf({ ...running[0], image: Buffer.from(running[0].image).fill(0xff, 0, 4096) });
  await repairUbifs(headless, { ...keys, force: true, pageSizes: [512] });
  await judge([...cases, { ...running[0], image: headless.bytes() }]);
});

test('what Linux collected as garbage is verified, and can be packed or rebuilt', async () => {
  const script = `
    mkdir fill; for ((n = 0; ; n++)); do head -c 1500 /dev/urandom >fill/$n 2>/dev/null || break; done 2>/dev/null
    sync; rm fill/*[02468]; head -c 60000 /dev/urandom >more; sync more; snapshot`;
  const [start] = await judge([{ ...(await made(CHIPS.small, 100)), script, checks: false }]);
  const packed = volumeOf(start);
  await editUbifs(packed, (fs) => fs.writeFile('large', noise(150000)), keys);
  const rebuilt = volumeOf({ ...start, image: packed.bytes() });
  const replace = (fs) =>
    fs.rm('fill', { recursive: true }).then(() => fs.writeFile('large', noise(750000, 2)));
  expect(await editUbifs(rebuilt, replace, { ...keys, rebuild: true })).toMatchObject({ rebuilt: true });
  await judge([packed, rebuilt].map((volume) => ({ ...start, checks: true, image: volume.bytes() })));
});

test('Linux refuses just those alterations of which the check says so', async () => {
  const start = await made(CHIPS.small, 70);
  const newest = (nodes) => [nodes.reduce((a, b) => (a.sequence > b.sequence ? a : b))];
  const inJournal = [
    await withAltered(running[0].image, NodeType.data, 100, newest),
    await withAltered(running[0].image, NodeType.authentication, 30, newest),
    await withAltered(running[0].image, NodeType.commitStart, 22, newest),
  ];
  const sound = await contents(running[0].image, keys);
  for (const image of inJournal) {
    const { lost, pending } = await contents(image, keys);
    expect(lost).toContain(': altered-journal');
    expect(pending === undefined || sound.pending.startsWith(pending)).toBe(true);
  }
  const images = [
    ...(await Promise.all(Object.values(ALTERATIONS).map((alter) => alter(start.image)))),
    ...inJournal,
  ];
  const { stdout } = runInLab(
    `keys logon ubifs:key <auth; chip ${start.chip}; { ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -S 70; } >/dev/null
    for n in {0..${images.length - 1}}; do
      ubiupdatevol /dev/ubi0_0 $n.image
      if mount -t ubifs -o ro,auth_key=ubifs:key,auth_hash_name=sha256 ubi0:fs /mnt; then echo yes; umount /mnt; else echo no; fi
    done`,
    { auth: authKey, ...Object.fromEntries(images.map((image, n) => [`${n}.image`, image])) },
  );
  const reports = await Promise.all(images.map((image) => checkUbifs(volumeOf({ ...start, image }), keys)));
  expect(reports.map(({ mountsReadOnly }) => mountsReadOnly)).toEqual(stdout.trim().split('\n'));
  expect(reports.filter(({ healthy }) => healthy)).toEqual([]);
});

test.each(['sha1', 'sha256', 'sha512'])(
  'what mkfs.ubifs signed with %s is read, and not edited',
  async (hash) => {
    const cwd = mkdtempSync(join(tmpdir(), 'ubi-signed-'));
    const run = (line) => execFileSync('sh', ['-c', line], { cwd, stdio: 'pipe' });
    mkdirSync(join(cwd, 'root'));
    writeFileSync(join(cwd, 'root/file'), noise(60000));
    run('openssl req -x509 -newkey rsa:1024 -nodes -subj /CN=test -keyout key.pem -out cert.pem');
    const signing = `--hash-algo=${hash} --auth-key=key.pem --auth-cert=cert.pem`;
    run(`PATH=$PATH:/usr/sbin mkfs.ubifs -r root -o image -m 512 -e 15872 -c 70 ${signing}`);
    const image = readFileSync(join(cwd, 'image'));
    rmSync(cwd, { recursive: true });

    const volume = memoryVolume(image, 15872, 70);
    for (const options of [{}, keys]) {
      expect(await openUbifs(image, options)).toMatchObject({
        superblock: { signed: true, hashAlgorithm: hash },
        unverified: { reason: 'signature-unverified' },
      });
      expect(await contents(image, options)).toEqual({ file: Buffer.from(noise(60000)).toString('latin1') });
      expect(await checkUbifs(volume, options)).toMatchObject({
        healthy: true,
        authenticationChecked: false,
      });
      await expect(editUbifs(volume, (fs) => fs.mkdir('new'), options)).rejects.toMatchObject({
        reason: 'signed',
      });
    }
    expect(await contents(await ALTERATIONS.block(image), keys)).toEqual({ lost: ['file: altered-node'] });
    await expect(openUbifs(await ALTERATIONS.master(image), keys)).rejects.toMatchObject({
      reason: 'altered-master',
    });
  },
);
