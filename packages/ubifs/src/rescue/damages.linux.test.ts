// DAMAGES=300 runs that many, and DAMAGE_SEEDS=169,184 just those.
import { runInLab } from '@ubi/kernel-lab';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkUbifs } from '../check/index.ts';
import { compileWorkload, makeDumps } from '../testing/lab-dumps.ts';
import { parseListing } from '../testing/listing.ts';
import { repairUbifs } from './index.ts';
import { damageAtRandom, inventoryOf, volumeIn } from './testing/damage.ts';

/** Flips in outdated nodes of the space table, and the loss of a root whose predecessor is still there. */
const RARE_SEEDS = [169, 184, 198];
const seeds = process.env.DAMAGE_SEEDS?.split(',').map(Number) ?? [
  ...new Set([...Array(Number(process.env.DAMAGES ?? 24)).keys(), ...RARE_SEEDS]),
];
const PER_BOOT = 50;
const CHIPS = {
  'nand-512 64': { pageSize: 512, lebSize: 15872 },
  'ram-16 64': { pageSize: 1, lebSize: 16256 },
  'nand-2k 32': { pageSize: 2048, lebSize: 129024 },
};
const RECIPES = [
  { seed: 1, chip: 'nand-512 64', compressor: 'lzo', steps: 120 },
  { seed: 2, chip: 'ram-16 64', compressor: 'zlib', steps: 500, format: '-k test -f 3' },
  { seed: 3, chip: 'nand-512 64', compressor: 'none', steps: 900, format: '-f 5' },
  { seed: 4, chip: 'nand-2k 32', compressor: 'zstd', steps: 700 },
];

const onChip = (chip, script) => `
  chip ${chip}; ubiattach -m 0 >/dev/null; ubimkvol /dev/ubi0 -N fs -m >/dev/null
  ${script}
  ubidetach -m 0; unchip`;

let workload;
const bases = [];
const inLab = (script, files) =>
  runInLab(`install workload /mnt; mkdir /mnt/fs; ${script}`, { workload, ...files });

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ubi-workload-'));
  const program = compileWorkload(folder);
  workload = readFileSync(program);
  const cut = makeDumps(program, RECIPES);
  rmSync(folder, { recursive: true });
  const unmount = ({ chip, seed }) =>
    onChip(
      chip,
      `ubiupdatevol /dev/ubi0_0 ${seed}; mount -t ubifs ubi0:fs /mnt/fs; umount /mnt/fs; cat /dev/ubi0_0 >${seed}`,
    );
  const { files } = inLab(
    cut.map(unmount).join(''),
    Object.fromEntries(cut.map(({ seed, volume }) => [seed, volume])),
  );
  for (const made of [...cut, ...cut.map((made) => ({ ...made, volume: files[made.seed] }))])
    bases.push({
      ...made,
      ...CHIPS[made.chip],
      inventory: await inventoryOf(made.volume, CHIPS[made.chip].lebSize),
    });
}, 600_000);

test('calls nothing damaged that Linux wrote, unmounted or not', async () => {
  for (const { volume, lebSize, pageSize } of bases) {
    const report = await checkUbifs(volumeIn(volume, lebSize), { pageSizes: [pageSize] });
    expect(report.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
    expect(report).toMatchObject({ mountsReadOnly: 'yes', mountsReadWrite: 'yes', lost: [] });
  }
});

/** The inodes that have a node, or a name, in the damage or in one write with it. */
function touchedBy({ leb, from, to }, { inventory }) {
  const { nodes } = inventory.leb(leb);
  let at = nodes.findIndex(({ offset, length }) => offset + length > from);
  while (at > 0 && nodes[at - 1].bytes[21] === 1) at--;
  const hit = at < 0 ? [] : nodes.slice(at).filter(({ offset }) => offset < to);
  const targetOf = ({ type, bytes }) => (type === 2 ? [Buffer.from(bytes).readUInt32LE(40)] : []);
  return new Set(hit.flatMap((node) => [node.inode, ...targetOf(node)]));
}

async function prepare(seed) {
  const base = bases[seed % bases.length];
  const damaged = Uint8Array.from(base.volume);
  const damage = damageAtRandom(damaged, base, seed);
  const report = await checkUbifs(volumeIn(damaged, base.lebSize), { pageSizes: [base.pageSize] });
  const repaired = damaged.slice();
  const repair = await repairUbifs(volumeIn(repaired, base.lebSize, base.pageSize), { force: true });
  return { seed, base, damage, damaged, report, repaired, repair };
}

const trial = ({ seed }) => `
  checks 0; ubiupdatevol /dev/ubi0_0 ${seed}.damaged
  for mode in ro rw; do
    if mount -t ubifs -o $mode ubi0:fs /mnt/fs 2>/dev/null; then
      grep -q "ubifs $mode" /proc/mounts && echo -n "yes " >>${seed}.mounts || echo -n "no " >>${seed}.mounts
      umount /mnt/fs
    else echo -n "no " >>${seed}.mounts; fi
  done
  checks 1; ubiupdatevol /dev/ubi0_0 ${seed}.repaired; dmesg -c >/dev/null
  if mount -t ubifs ubi0:fs /mnt/fs; then
    /mnt/workload list /mnt/fs >${seed}.list || echo unreadable >>${seed}.alarms
    chmod 755 /mnt/fs 2>/dev/null || true; umount /mnt/fs
  fi
  dmesg | grep -iE 'UBIFS (error|warning|assert)' >>${seed}.alarms || true`;

function complaintsOf({ seed, base, damage, report, repair }, files) {
  const mounts = String(files[`${seed}.mounts`]).trim().split(' ');
  const said = [report.mountsReadOnly, report.mountsReadWrite];
  const tree = files[`${seed}.list`]?.length ? parseListing(files[`${seed}.list`]) : [];
  const contents = new Map(tree.map(({ inode, content }) => [inode, content]));
  const touched = touchedBy(damage, base);
  const gone = base.tree.filter(
    ({ inode, content }) => !touched.has(inode) && contents.get(inode) !== content,
  );
  const complaints = [
    said.some((answer, mode) => answer !== 'unsure' && answer !== mounts[mode]) &&
      `we say ${said}, Linux ${mounts}`,
    report.healthy && mounts.includes('no') && 'called healthy',
    !repair.report.healthy && `not repaired: ${repair.refusal?.message}`,
    String(files[`${seed}.alarms`]).split('\n')[0],
    gone.length > 0 &&
      gone.slice(0, 5).map(({ inode }) => `inode ${inode} is ${contents.has(inode) ? 'changed' : 'gone'}`),
  ];
  const found = report.findings.map(({ message }) => message).join(' ');
  return complaints.filter(Boolean).map((what) => `${seed} ${JSON.stringify(damage)}: ${what}. ${found}`);
}

test('says of damaged file systems what Linux does, and repairs them with every untouched file', async () => {
  const complaints = [];
  const verdicts = {};
  for (let start = 0; start < seeds.length; start += PER_BOOT) {
    const cases = [];
    for (const seed of seeds.slice(start, start + PER_BOOT)) cases.push(await prepare(seed));
    const script = Object.keys(CHIPS).map((chip) =>
      onChip(
        chip,
        cases
          .filter(({ base }) => base.chip === chip)
          .map(trial)
          .join(''),
      ),
    );
    const { files } = inLab(
      `dmesg -n 1; checks() { for c in general index orphans lprops fs; do echo $1 >/sys/kernel/debug/ubifs/chk_$c; done; } ${script.join('')}`,
      Object.fromEntries(
        cases.flatMap((one) => ['damaged', 'repaired'].map((kind) => [`${one.seed}.${kind}`, one[kind]])),
      ),
    );
    for (const one of cases) {
      complaints.push(...complaintsOf(one, files));
      const verdict = `${one.report.healthy ? 'sound' : 'damaged'}, ${one.report.mountsReadOnly}, ${one.report.mountsReadWrite}`;
      verdicts[verdict] = (verdicts[verdict] ?? 0) + 1;
    }
  }
  if (process.env.DAMAGES) console.log(verdicts);
  expect(complaints).toEqual([]);
  const unsure = Object.entries(verdicts).reduce(
    (sum, [verdict, n]) => sum + (verdict.includes('unsure') ? n : 0),
    0,
  );
  expect(unsure).toBeLessThanOrEqual(seeds.length / 4 + 1);
}, 3_000_000);
