import { createHash } from 'node:crypto';
import { attach } from '@ubi/device';
import { chips, runInLab } from '@ubi/kernel-lab';
import { decodeEcHeader, decodeVidHeader } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { Counts } from '../counts.ts';
import { observe } from '../model/observe.ts';
import { exploreLife } from './life.ts';

const STATES_PER_CHIP = Number(process.env.CUT_STATES ?? 34);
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
  'CRC is: ',
  'Attach by fastmap failed',
  'above the expected limit',
  'cannot reserve enough PEBs for bad PEB handling',
];

const LIST_VOLUMES = `list() {
  for path in /sys/class/ubi/ubi0_*; do
    read name <$path/name; read lebs <$path/reserved_ebs; read marked <$path/upd_marker
    echo -n "$1 $name $lebs "
    if ((marked)); then echo marked; else md5sum </dev/\${path##*/}; fi
  done
}`;

/** Linux ignores a fastmap if a VID header in the first 64 blocks is broken. */
function linuxScans(dump, { blockSize, subPageSize }) {
  return Array.from({ length: 64 }, (_, block) =>
    dump.subarray(block * blockSize, (block + 1) * blockSize),
  ).some(
    (peb) =>
      decodeEcHeader(peb).state !== 'erased' &&
      decodeVidHeader(peb.subarray(Math.max(64, subPageSize))).state === 'corrupt',
  );
}

async function listVolumes(label, device) {
  const lines = [];
  for (const { id, name, reservedLebs, updateMarker } of device.info().volumes) {
    const bytes = updateMarker ? undefined : await (await device.openVolume(id)).read();
    const digest = bytes ? `${createHash('md5').update(bytes).digest('hex')}  -` : 'marked';
    lines.push(`${label} ${name} ${reservedLebs} ${digest}`);
  }
  return lines;
}

async function cutStates(geometry, fastmap, freeLebs) {
  const states = [];
  const onState = (flash, allowed, running) => {
    // Linux refuses a chip whose first format was cut, and one with no volume has nothing to compare.
    const hasVolumes = allowed.model.tables.at(allowed.time).every((table) => table.length);
    if (hasVolumes && !['ballast', 'the last flush'].includes(running[0])) states.push({ flash, ...allowed });
  };
  const options = { fastmap, wearThreshold: 3, imageSequence: 7 };
  const sample = { calls: 45, recoveries: 150, bulk: 1000 };
  for (let seed = geometry.blockCount + geometry.pageSize; states.length < STATES_PER_CHIP; seed++)
    await exploreLife({ seed, geometry, attach: options, freeLebs, boots: 5, sample, onState }, new Counts());
  return Array.from(
    { length: STATES_PER_CHIP },
    (_, at) => states[Math.floor((at * states.length) / STATES_PER_CHIP)],
  );
}

test.each([
  ['nand-512', 32, 256, false, 12],
  ['nand-512', 32, 512, false, 12],
  ['ram-16', 16, 1, false, 7],
  ['nand-512', 128, 256, true, 110],
  ['nand-512', 128, 512, true, 110],
  ['ram-16', 80, 1, true, 6],
])(
  'Linux reads cut states as we do: %s, %i blocks, sub-page %i, fastmap %s',
  async (kind, blockCount, subPageSize, fastmap, freeLebs) => {
    const geometry = { ...chips[kind], blockCount, subPageSize, chipBlockCount: 256 };
    const files = { data: 'written by Linux' };
    const script = [LIST_VOLUMES];
    const expected = [];
    const written = [];
    let byFastmap = 0;
    for (const [index, { flash, model, time }] of (await cutStates(geometry, fastmap, freeLebs)).entries()) {
      // A dump carries no ECC verdicts, so ours is read from it too.
      const contents = (files[`${index}.bin`] = flash.dump());
      const badBlocks = [...Array(blockCount).keys()].filter((block) => flash.isBad?.(block));
      const forceScan = linuxScans(contents, geometry);
      const device = await attach(new EmulatedFlash(geometry, { contents, badBlocks }), {
        readOnly: true,
        forceScan,
      });
      await observe(device, model, time);
      expected.push(...(await listVolumes(index, device)));
      const { vidHeaderOffset, attachedBy, volumes } = device.info();
      script.push(
        `chip ${kind} ${blockCount} ${badBlocks.length ? `badblocks=${badBlocks}` : ''}; load ${index}.bin`,
        `ubiattach -m 0 -O ${vidHeaderOffset} >/dev/null; list ${index}`,
      );
      if (attachedBy === 'fastmap') byFastmap++;
      const writes = index % WRITE_EVERY === 0;
      if (writes) {
        script.push(`ubiupdatevol /dev/ubi0_${volumes[0].id} data; list after >${index}.list`);
        written.push({ index, badBlocks, attachedBy });
      }
      script.push(`ubidetach -m 0; ${writes ? `dump ${index}.bin;` : ''} unchip`);
    }

    const lab = runInLab(script.join('\n'), files);
    expect(lab.stdout.trimEnd().split('\n')).toEqual(expected);
    expect(lab.log.match(/attached by fastmap/g)?.length ?? 0).toBe(byFastmap);
    expect(byFastmap > 0).toBe(fastmap);
    expect(lab.alarms.filter((line) => !AFTER_A_CUT.some((words) => line.includes(words)))).toEqual([]);
    for (const { index, badBlocks, attachedBy } of written) {
      const device = await attach(
        new EmulatedFlash(geometry, { contents: lab.files[`${index}.bin`], badBlocks }),
        { selfCheck: true, background: false },
      );
      expect(device.info().attachedBy).toBe(attachedBy);
      expect(await listVolumes('after', device)).toEqual(
        `${lab.files[`${index}.list`]}`.trimEnd().split('\n'),
      );
    }
  },
);
