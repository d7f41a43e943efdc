// Kills edits of the files in a dump at every write to it, as the commands make them.
import { attach } from '@ubi/device';
import { openDump } from '@ubi/dump';
import { editFiles } from '@ubi/dump/files';
import { checkImage, Draft } from '@ubi/image';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Counts, type OnSeed } from '../counts.ts';
import { converted, endMarker } from '../edits/files.ts';
import { WatchedStore } from '../edits/watched-store.ts';
import { seeded, someBytes, type Random } from '../random.ts';
import { addTree, CHIPS, digestOf, isNoRoom, makeTree, NOW, randomEdit } from './trees.ts';

export const DUMP_KINDS = [
  'a whole dump',
  'a dump with a fastmap',
  'a compact image',
  'a compact image that grows',
  'a compact image with an end marker',
] as const;

const EDITS_PER_FILE = 2;
/** One killed file in so many is edited again. */
const EDIT_EVERY = 16;
const OTHER = someBytes(seeded(0), 3000);

async function makeDump(kind: (typeof DUMP_KINDS)[number], random: Random): Promise<Uint8Array> {
  const fastmap = kind === 'a dump with a fastmap';
  const flash = new EmulatedFlash({
    ...CHIPS[random(3) ? 'nand-512' : 'ram-16'],
    blockCount: fastmap ? 80 : 64,
  });
  const device = await attach(flash, { fastmap, background: false, imageSequence: 1 });
  await device.createVolume({ name: 'other', type: 'static', lebs: 1 });
  const other = await device.openVolume('other', 'exclusive');
  await other.update(OTHER);
  if (kind === 'a compact image that grows') {
    const tree = await makeTree(random, other.pageSize, other.lebSize);
    await device.createVolume({ name: 'fs', bytes: tree.length, autoresize: true });
    await (await device.openVolume('fs', 'exclusive')).update(tree);
  } else await addTree(device, random);
  await device.detach({ force: true });
  if (!kind.includes('compact')) return flash.dump();
  const marker = kind.includes('end marker') ? [await endMarker(flash)] : [];
  return Buffer.concat([await converted(flash, { compact: true }), ...marker]);
}

/** Throws if Linux would not attach it, or if the other volume has changed. */
async function treeIn(input: Uint8Array | Draft): Promise<string> {
  const [found] = await (await openDump(input)).fileSystems();
  const { ubi } = found!.image!;
  const stop = (await checkImage(ubi)).findings.find(({ stopsLinux }) => stopsLinux);
  if (stop) throw new Error(`Linux would refuse it: ${stop.message}`);
  if (Buffer.compare(await ubi.volume('other').readLeb(0), OTHER))
    throw new Error('The other volume has changed.');
  return digestOf(await found!.open());
}

/** One file through a row of edits, each of which starts from a kill in the one before. */
export async function soakFileKillSeed(seed: number, counts: Counts, { oneIn = 1 } = {}): Promise<void> {
  const random = seeded(seed);
  const kind = DUMP_KINDS[seed % DUMP_KINDS.length]!;
  let bytes = await makeDump(kind, random);
  for (let number = 0; number < EDITS_PER_FILE; number++) {
    const { label, change, options } = randomEdit(seed * 100 + number * 2);
    const before = await treeIn(bytes);
    // Each is looked at as it comes, since all of them together would fill the memory.
    const kills: Uint8Array[] = [];
    const trees: string[] = [];
    let next = bytes;
    const store = new WatchedStore('a file', bytes, random, (left) => random(oneIn) || kills.push(left));
    async function lookAtKills() {
      for (const left of kills.splice(0)) {
        trees.push(await treeIn(left));
        if (random(trees.length) === 0) next = left;
        for (const name of ['kill points', `in ${kind}`, label]) counts.add(name);
        if (random(EDIT_EVERY) > 0) continue;
        const draft = new Draft(left);
        await editFiles(draft, (fs) => fs.chmod('/', 0o700), { now: NOW });
        await treeIn(draft);
        counts.add('then edited again');
      }
    }
    const write = store.write.bind(store);
    store.write = async (position, data) => (await write(position, data), lookAtKills());
    try {
      await editFiles(store, change, options);
      await lookAtKills();
      const after = await treeIn(store.bytes);
      // Old up to some write, and new from there on.
      const turn = trees.findLastIndex((tree) => tree === before) + 1;
      if (after === before || trees.some((tree, at) => tree !== (at < turn ? before : after)))
        throw new Error('A kill left a tree that was not promised.');
      counts.add('left the old tree', turn);
      counts.add('left the new tree', trees.length - turn);
      counts.add('edits');
    } catch (cause) {
      if (isNoRoom(cause) && store.changeCount === 0) counts.add('edits refused for room');
      else
        throw new Error(`Seed ${seed}, ${kind}, edit ${number}, kill ${trees.length}: ${String(cause)}`, {
          cause,
        });
    }
    bytes = next;
  }
}

export async function soakFileKills(killPoints: number, firstSeed: number, onSeed?: OnSeed): Promise<Counts> {
  const counts = new Counts();
  for (
    let seed = firstSeed;
    counts.get('kill points') < killPoints && onSeed?.(seed, counts) !== false;
    seed++
  )
    await soakFileKillSeed(seed, counts);
  return counts;
}
