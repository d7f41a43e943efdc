import { alignUp, programmedLength } from '@ubi/media';
import { ReferenceField } from '../../format/log-nodes.ts';
import { MasterField, MasterFlag } from '../../format/master-node.ts';
import { openUbifs } from '../../index.ts';
import { CHIPS, mountInLab } from '../../testing/lab-volumes.ts';
import { listingOf } from '../../testing/listing.ts';
import { memoryVolume } from '../../testing/memory-volume.ts';
import { makeImage, noise, sampleTree } from '../../testing/sample-tree.ts';
import { editUbifs } from '../index.ts';

/** Linux takes these for a recovery, not for a fault. */
const CUT_MASTERS = /recovered master/;

async function everything(fs) {
  await fs.writeFile('bin/tool', noise(30000, 3));
  await fs.mkdir('a/b', { recursive: true });
  await fs.rename('many', 'a/b/many');
  for (let count = 0; count < 5; count++) await fs.writeFile(`a/b/many/name${count}x`, 'text '.repeat(2000));
  await fs.link('etc/text', 'a/text');
  await fs.symlink('/bin/tool', 'a/link');
  await fs.mknod('a/null', 'charDevice', { device: { major: 1, minor: 3 } });
  await fs.setAttribute('etc/empty', 'user.b', 'longer');
  await fs.setAttribute('a/link', 'trusted.c', 'c');
  await fs.removeAttribute('etc/empty', 'security.a');
  await fs.rm('dev', { recursive: true });
}

/** Linux must list each image as we do, and write on with no complaint. */
async function judge(cases, expectedAlarms = []) {
  const { results, alarms, log } = mountInLab(cases);
  expect(alarms).toEqual(expectedAlarms);
  for (const [n, { tree }] of results.entries())
    expect(tree).toEqual(await listingOf(await openUbifs(cases[n].image)));
  return log;
}

const made = async (chip, lebCount, options) => ({
  ...chip,
  lebCount,
  image: (
    await makeImage(sampleTree(), { ...chip, maxLebCount: 400, journalBytes: 4 * chip.lebSize, ...options })
  ).image,
});

/** `cuts` of the states that a power cut could have left, and the result. */
async function edit(start, change, options, cuts = 0) {
  const volume = memoryVolume(start.volume ?? start.image, start.lebSize, start.lebCount);
  const edited = await editUbifs(volume, change, options);
  const step = Math.ceil(volume.states.length / cuts);
  const chip = { chip: start.chip, lebSize: start.lebSize, lebCount: start.lebCount };
  return {
    edited,
    result: { ...chip, image: volume.bytes() },
    cut: volume.states.flatMap((state, at) => (at % step === step - 1 ? [{ ...chip, image: state() }] : [])),
  };
}

async function aged(starts) {
  const { results } = mountInLab(starts.map((start) => ({ ...start, checks: false })));
  return starts.map((start, n) => ({ ...start, volume: results[n].volume }));
}

/** Adds the start of a node to the end of the log, and of the last bud that it names. Gives a test for the first. */
function tearLastWrites({ volume, lebSize, pageSize }) {
  const unit = Math.max(pageSize, 8);
  const endOf = (leb) =>
    leb * lebSize + programmedLength(volume.subarray(leb * lebSize, (leb + 1) * lebSize), unit);
  const logEnd = endOf(MasterField.logLeb.read(volume, endOf(1) - 512));
  const reference = volume.subarray(logEnd - alignUp(64, unit), logEnd);
  for (const end of [logEnd, endOf(ReferenceField.leb.read(reference))])
    volume.set(reference.subarray(0, 16), end);
  return (image) => image.compare(volume, logEnd, logEnd + 64, logEnd, logEnd + 64) === 0;
}

test('Linux mounts an edited file system that it never saw, with no recovery', async () => {
  const results = [];
  for (const [start, options] of [
    [await made(CHIPS.large, 40, { spaceFixup: true })],
    [await made(CHIPS.small, 80, { maxLebCount: 20000, keyHash: 'test', fanout: 3, compression: 'zlib' })],
    [await made(CHIPS.nor, 50, { compression: 'zstd' }), { purge: true }],
  ]) {
    results.push((await edit(start, everything, options)).result);
  }
  expect(await judge(results)).not.toMatch(/recover/);
});

test('a journal and orphans are folded in, and Linux mounts what a cut leaves', async () => {
  const script = `
    for n in {1..40}; do seq $n >commit; sync; done
    seq 9000 >orphan; exec 3<orphan; rm orphan; sync
    rm many/name1*; mv many/name2 many/name3; truncate -s 5000 etc/text; seq 4000 >>sparse; sync sparse etc/text many
    snapshot; exec 3<&-`;
  const starts = await aged([
    { ...(await made(CHIPS.small, 70, { keyHash: 'test', logLebs: 2 })), script },
    { ...(await made(CHIPS.nor, 70, { maxLebCount: 9000 })), script },
    // Its space table comes to lie in both of its LEBs.
    { ...(await made(CHIPS.small, 70)), script: 'for n in {1..34}; do seq $n >commit; sync; done' },
  ]);
  const hasTornLog = starts.slice(0, 2).map(tearLastWrites);
  const edits = [];
  for (const start of starts) edits.push(await edit(start, everything, {}, 8));
  const marksUnclean = ({ image, lebSize }) => MasterField.flags.read(image, lebSize) & MasterFlag.dirty;
  expect(edits[2].cut.some(marksUnclean)).toBe(true);
  expect(await judge(edits.map(({ result }) => result))).not.toMatch(/recover/);
  // Linux complains once of each torn log that we had not yet mended.
  const torn = hasTornLog.flatMap((isTorn, n) => edits[n].cut.filter(({ image }) => isTorn(image)));
  const alarms = torn.map(() => expect.stringMatching(/bad node$/));
  expect(
    await judge(
      edits.flatMap(({ cut }) => cut),
      alarms,
    ),
  ).toMatch(CUT_MASTERS);
});

test('a file system that Linux filled and thinned out is packed, or rebuilt', async () => {
  const script = `
    mkdir fill; for ((n = 0; ; n++)); do head -c 1500 /dev/urandom >fill/$n 2>/dev/null || break; done 2>/dev/null
    sync; rm fill/*[02468]`;
  const [start] = await aged([{ ...(await made(CHIPS.small, 100)), script }]);
  const packed = await edit(start, (fs) => fs.writeFile('large', noise(300000)), {}, 3);
  const replace = (fs) =>
    fs.rm('fill', { recursive: true }).then(() => fs.writeFile('large', noise(850000, 2)));
  const rebuilt = await edit(packed.result, replace, { rebuild: true });
  expect([packed.edited, rebuilt.edited]).toMatchObject([
    { rebuilt: false, warnings: [] },
    { rebuilt: true, warnings: [] },
  ]);
  await judge([packed.result, rebuilt.result, ...packed.cut]);
});

test('the warning comes where Linux stops taking a small file', async () => {
  const start = await made(CHIPS.small, 40, { compression: 'none' });
  let [roomy, full] = [];
  for (let blocks = 1; !full; blocks += 3) {
    const { edited, result } = await edit(start, (fs) => fs.writeFile('large', noise(blocks * 4096)));
    if (edited.warningReasons.includes('too-full-to-write')) full = result;
    else roomy = result;
  }
  const write = 'head -c 4096 /dev/urandom 2>/dev/null >small';
  await judge([
    { ...roomy, script: write },
    { ...full, script: `if ${write}; then exit 1; fi` },
  ]);
});
