import { createHash } from 'node:crypto';
import { attach } from '@ubi/device';
import { chips, runInLab } from '@ubi/kernel-lab';
import { decodeVidHeader } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Counts } from '../counts.ts';
import { observe } from '../model/observe.ts';
import { exploreLife } from './life.ts';

/** Linux goes on to write to one state in so many. */
const WRITE_EVERY = 6;

/** What Linux says after its own power cuts too, and of a chip with more bad blocks than its size suggests. */
const AFTER_A_CUT = [
  'volume table copy #2 is corrupted',
  'valid VID header but corrupted EC header',
  // Of a volume whose update was cut. An unmarked one would also read differently.
  'LEBs - corrupted',
  'bad super block magic',
  'fastmap data CRC is invalid',
  'CRC should be',
  'unable to read fastmap block',
  'fastmap pool PEBs contains damaged PEBs',
  'Attach by fastmap failed',
  'above the expected limit',
  'cannot reserve enough PEBs for bad PEB handling',
];

const LIST_VOLUMES = `list() {
  for path in /sys/class/ubi/ubi0_*; do
    read name <$path/name; read lebs <$path/reserved_ebs; read marked <$path/upd_marker
    echo -n "$name $lebs "
    if ((marked)); then echo marked; else md5sum </dev/\${path##*/}; fi
  done
}`;

/** For one of these in the first 64 blocks or a pool, Linux scans, while we still use the fastmap. */
function hasBrokenVidHeader(dump, { blockSize, blockCount, subPageSize }) {
  return [...Array(blockCount).keys()].some(
    (block) =>
      decodeVidHeader(dump.subarray(block * blockSize + Math.max(64, subPageSize))).state === 'corrupt',
  );
}

async function listVolumes(device) {
  const lines = [];
  for (const { id, name, reservedLebs, updateMarker } of device.info().volumes) {
    const bytes = updateMarker ? undefined : await (await device.openVolume(id)).read();
    const digest = bytes ? `${createHash('md5').update(bytes).digest('hex')}  -` : 'marked';
    lines.push(`${name} ${reservedLebs} ${digest}\n`);
  }
  return lines.join('');
}

async function cutStates(geometry, fastmap, freeLebs, count) {
  const states = [];
  const onState = (flash, allowed, running) => {
    // Linux refuses a chip whose first format was cut, and one with no volume has nothing to compare.
    const hasVolumes = allowed.model.tables.at(allowed.time).every((table) => table.length);
    if (hasVolumes && !['ballast', 'the last flush'].includes(running[0])) states.push({ flash, ...allowed });
  };
  const options = { fastmap, wearThreshold: 3, imageSequence: 7 };
  const sample = { calls: 45, recoveries: 150, bulk: 1000 };
  for (let seed = geometry.blockCount + geometry.pageSize; states.length < count; seed++)
    await exploreLife({ seed, geometry, attach: options, freeLebs, boots: 5, sample, onState }, new Counts());
  return Array.from({ length: count }, (_, at) => states[Math.floor((at * states.length) / count)]);
}

test.each([
  ['nand-512', 32, 256, false, 12, 24],
  ['nand-512', 32, 512, false, 12, 24],
  ['ram-16', 16, 1, false, 7, 56],
  ['nand-512', 128, 256, true, 110, 24],
  ['nand-512', 128, 512, true, 110, 24],
  ['ram-16', 80, 1, true, 6, 52],
])(
  'Linux reads cut states as we do: %s, %i blocks, sub-page %i, fastmap %s',
  async (kind, blockCount, subPageSize, fastmap, freeLebs, count) => {
    const geometry = { ...chips[kind], blockCount, subPageSize, chipBlockCount: 256 };
    const files = { data: 'written by Linux' };
    const script = [LIST_VOLUMES];
    const states = await cutStates(geometry, fastmap, freeLebs, count);
    const badBlocksOf = (flash) => [...Array(blockCount).keys()].filter((block) => flash.isBad?.(block));
    for (const [index, { flash }] of states.entries()) {
      files[`${index}.bin`] = flash.dump();
      const bad = badBlocksOf(flash);
      const write = `paths=(/dev/ubi0_*); ubiupdatevol $paths data; list >${index}.after`;
      script.push(
        `chip ${kind} ${blockCount} ${bad.length ? `badblocks=${bad}` : ''}; load ${index}.bin`,
        `ubiattach -m 0 -O ${Math.max(64, subPageSize)}; list >${index}.before`,
        index % WRITE_EVERY ? 'ubidetach -m 0' : `${write}; ubidetach -m 0; dump ${index}.left`,
        'unchip',
      );
    }
    const lab = runInLab(script.join('\n'), files);
    expect(lab.alarms.filter((line) => !AFTER_A_CUT.some((words) => line.includes(words)))).toEqual([]);
    const logs = lab.log.split('attaching mtd0').slice(1);
    const ways = logs.map((log) => (log.includes('attached by fastmap') ? 'fastmap' : 'scan'));
    expect(ways.includes('fastmap')).toBe(fastmap);

    for (const [index, { flash, model, time }] of states.entries()) {
      // A dump carries no ECC verdicts, so ours is read from it too.
      const open = (name, options) => {
        const contents = new Uint8Array(lab.files[`${index}.${name}`]);
        return attach(new EmulatedFlash(geometry, { contents, badBlocks: badBlocksOf(flash) }), options);
      };
      const compare = async (device, name) =>
        expect([index, device.info().attachedBy, await listVolumes(device)]).toEqual([
          index,
          ways[index],
          `${lab.files[`${index}.${name}`]}`,
        ]);
      // A scan brings back unmapped LEBs that a fastmap hides, so both must attach in the same way.
      const forceScan = ways[index] === 'scan' && hasBrokenVidHeader(files[`${index}.bin`], geometry);
      const device = await open('bin', { readOnly: true, forceScan });
      await observe(device, model, time);
      await compare(device, 'before');
      if (index % WRITE_EVERY === 0)
        await compare(await open('left', { selfCheck: true, background: false }), 'after');
    }
  },
);
