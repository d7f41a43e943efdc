// Cuts the power at every step of edits of files on a running device.
import { attach, type Device } from '@ubi/device';
import { editFiles } from '@ubi/dump/files';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { explorePowerCuts } from '@ubi/sim';
import { openUbifs, type KeyOptions } from '@ubi/ubifs';
import { checkUbifs } from '@ubi/ubifs/check';
import { Counts, type OnSeed } from '../counts.ts';
import { seeded } from '../random.ts';
import { addTree, age, AUTHENTICATED, CHIPS, digestOf, isNoRoom, NOW, randomEdit } from './trees.ts';

const EDITS_PER_CHIP = 2;
/** One state in so many also gets a whole check, and another edit. */
const DEEPER_EVERY = 16;
const ATTACH = { background: false, imageSequence: 1 };

export interface CutOptions {
  /** Samples the cut points. */
  readonly oneIn?: number;
  /** `mayBeFull` once an edit has warned that Linux would not write. */
  readonly onState?: (
    flash: EmulatedFlash,
    chip: keyof typeof CHIPS,
    mayBeFull: boolean,
    keys: KeyOptions,
  ) => void;
}

async function treeOn(device: Device, keys: KeyOptions, isChecked = false): Promise<string> {
  const volume = await device.openVolume('fs', 'readOnly');
  const digest = await digestOf(await openUbifs(volume, keys));
  const report = isChecked ? await checkUbifs(volume, keys) : undefined;
  if (report?.healthy === false) throw new Error(`A check finds: ${JSON.stringify(report.findings)}`);
  await volume.close();
  return digest;
}

/** One chip through a row of edits, each of which starts from a cut in the one before. */
export async function soakFileCutSeed(seed: number, counts: Counts, { oneIn = 1, onState }: CutOptions = {}) {
  const random = seeded(seed);
  const chipName = seed % 3 === 2 ? 'ram-16' : 'nand-512';
  const keys = seed % 5 === 4 ? AUTHENTICATED : {};
  let chip = new EmulatedFlash(CHIPS[chipName]);
  const first = await attach(chip, ATTACH);
  await addTree(first, random, keys);
  const isAged = seed % 2 === 1 && (await age(first, random, keys));
  let mayBeFull = false;
  await first.detach();

  for (let number = 0; number < EDITS_PER_CHIP; number++) {
    const { label, change, ...edit } = randomEdit(seed * 100 + number * 2);
    const options = { ...edit.options, ...keys };
    const uncut = await attach(chip.snapshot(), ATTACH);
    const before = await treeOn(uncut, keys);
    try {
      const { warningReasons } = await editFiles(uncut, change, options);
      mayBeFull ||= warningReasons.includes('too-full-to-write');
    } catch (error) {
      if (!isNoRoom(error)) throw error;
      counts.add('edits refused for room');
      continue;
    }
    const after = await treeOn(uncut, keys, true);
    let [seen, next] = [0, chip];
    const { failures } = await explorePowerCuts(
      chip,
      {
        async run(device, { note }) {
          await editFiles(device, change, options);
          note('done');
        },
        async check(device, { notes, flash }) {
          if (random(++seen) === 0) next = flash.snapshot();
          onState?.(flash, chipName, mayBeFull, keys);
          const isDeeper = random(DEEPER_EVERY) === 0;
          const tree = await treeOn(device, keys, isDeeper);
          if (tree !== after && (tree !== before || notes.length > 0))
            throw new Error('The tree is not the one that was promised.');
          const left = tree === after ? 'left the new tree' : 'left the old tree';
          for (const name of ['cut points', left, label, `on ${chipName}`]) counts.add(name);
          if (isAged) counts.add('with its room in dirty LEBs');
          if (keys.authKey) counts.add('under authentication');
          if (!isDeeper) return;
          await editFiles(device, (fs) => fs.chmod('/', 0o700), { now: NOW, ...keys });
          await treeOn(device, keys, true);
          counts.add('then checked and edited again');
        },
      },
      {
        seed,
        attach: ATTACH,
        depth: 1,
        erases: seed % 4 < 2 ? 'late' : 'early',
        filter: () => random(oneIn) === 0,
      },
    );
    if (failures[0])
      throw new Error(`Seed ${seed}, edit ${number}, cut ${failures[0].id}: ${failures[0].message}`);
    counts.add('edits');
    chip = next;
  }
}

export async function soakFileCuts(cutPoints: number, firstSeed: number, onSeed?: OnSeed): Promise<Counts> {
  const counts = new Counts();
  for (let seed = firstSeed; counts.get('cut points') < cutPoints && onSeed?.(seed, counts) !== false; seed++)
    await soakFileCutSeed(seed, counts);
  return counts;
}
