// Has a built checkout write small images, which every later release must open whole.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { run, withScratch } from '../shell.js';
import { commandIn } from '../workspace.js';

const NAND = { kind: 'nand', blockSize: 16384, blockCount: 96, pageSize: 512 };
const SUB_PAGED = { kind: 'nand', blockSize: 65536, blockCount: 32, pageSize: 2048, subPageSize: 512 };
const NOR = { kind: 'nor', blockSize: 16384, blockCount: 32, pageSize: 1 };

/** Compresses well, and yet no two places in it are alike. */
const text = (label, length) =>
  Buffer.from(
    Array.from({ length: Math.ceil(length / 256) }, (_, line) => `${label} ${line}`.padEnd(256)).join(''),
  ).subarray(0, length);

const [KERNEL, CONFIG, NEWER] = [text('kernel', 70_001), text('config', 3000), text('newer', 5000)];

/** What was put in, and not what the release read back. A dynamic volume reads as 0xFF after its data. */
const volume = (name, type, data) => ({
  name,
  type,
  bytes: data.length,
  sha256: createHash('sha256').update(data).digest('hex'),
});
const FILLED = [volume('kernel', 'static', KERNEL), volume('config', 'dynamic', CONFIG)];

async function writtenByLibrary(root) {
  const load = (name) => import(pathToFileURL(join(root, 'packages', name, 'dist/index.js')).href);
  const [{ attach }, { EmulatedFlash }] = await Promise.all([load('device'), load('mtd-emu')]);

  /** With a `tear`, the power fails while a change of "config" writes its data. */
  async function chip(geometry, { fastmap = false, tear } = {}) {
    const flash = new EmulatedFlash(geometry, { seed: 1 });
    const ubi = await attach(flash, { fastmap, background: false, imageSequence: 1, wearThreshold: 2 });
    await ubi.createVolume({ name: 'kernel', type: 'static', bytes: KERNEL.length });
    await ubi.createVolume({ name: 'config', lebs: 2 });
    await (await ubi.openVolume('kernel', 'exclusive')).update(KERNEL);
    const config = await ubi.openVolume('config', 'readWrite');
    // Enough changes for wear levelling to have moved blocks.
    for (let change = 0; change < 3 * geometry.blockCount; change++) await config.changeLeb(0, NEWER);
    await config.changeLeb(0, CONFIG);
    if (tear) {
      await ubi.flush();
      const write = flash.write.bind(flash);
      flash.write = (block, offset, data) => {
        if (Buffer.from(data).includes('newer')) flash.cutPower({ after: 0, tear });
        return write(block, offset, data);
      };
      const outcome = await config.changeLeb(0, NEWER).catch((error) => error.reason);
      if (outcome !== 'power-cut') throw new Error('The change was not cut.');
      flash.restorePower();
    } else {
      await ubi.detach({ force: true });
    }
    return { bytes: flash.dump(), geometry, fastmap, volumes: FILLED };
  }
  return {
    nand: await chip(NAND),
    'nand-sub-pages': await chip(SUB_PAGED),
    nor: await chip(NOR),
    fastmap: await chip(NAND, { fastmap: true }),
    'nand-cut': await chip(NAND, { tear: 'partial' }),
    'nor-cut': await chip(NOR, { tear: 'garbage' }),
    'fastmap-cut': await chip(NAND, { fastmap: true, tear: 'partial' }),
  };
}

async function writtenByCommand(root, cwd) {
  const ubi = (line) => run(process.execPath, [commandIn(root), ...line.split(' ')], { cwd });
  const section = (id, name, rest) =>
    `[${name}]\nmode=ubi\nvol_id=${id}\nvol_name=${name}\nimage=${name}\n${rest}\n`;
  const ini = section(0, 'kernel', 'vol_type=static') + section(1, 'config', 'vol_size=30KiB');
  for (const [name, data] of Object.entries({
    kernel: KERNEL,
    config: CONFIG,
    newer: NEWER,
    'volumes.ini': ini,
  }))
    writeFileSync(join(cwd, name), data);
  const image = (file, volumes, more) => ({
    bytes: readFileSync(join(cwd, file)),
    fastmap: false,
    volumes,
    ...more,
  });
  async function edit(file) {
    await ubi(`mkvol ${file} spare --lebs 1`);
    await ubi(`mkvol ${file} notes --lebs 1 --type static --id 5`);
    await ubi(`update ${file} notes config`);
    await ubi(`update ${file} config newer`);
    await ubi(`rsvol ${file} kernel --lebs 8`);
    await ubi(`rename ${file} config settings`);
    await ubi(`rmvol ${file} spare`);
    return [FILLED[0], volume('settings', 'dynamic', NEWER), volume('notes', 'static', CONFIG)];
  }
  await ubi('build volumes.ini -o compact -p 16KiB -m 512 -Q 1');
  await ubi(`format whole --size ${NAND.blockCount * NAND.blockSize} -f compact -Q 1 --fastmap`);
  const chip = { geometry: NAND, fastmap: true };
  return {
    compact: image('compact', FILLED),
    formatted: image('whole', FILLED, chip),
    'compact-edited': image('compact', await edit('compact')),
    edited: image('whole', await edit('whole'), chip),
  };
}

/** Writes NAME.bin.gz into `folder`, and in images.json what each holds. Only a whole chip has a `geometry`. */
export async function recordImages(root, folder) {
  const images = {
    ...(await writtenByLibrary(root)),
    ...(await withScratch((cwd) => writtenByCommand(root, cwd))),
  };
  mkdirSync(folder, { recursive: true });
  const contents = Object.entries(images).map(([name, { bytes, ...holds }]) => {
    writeFileSync(join(folder, `${name}.bin.gz`), gzipSync(bytes, { level: 9 }));
    return { file: `${name}.bin.gz`, ...holds };
  });
  writeFileSync(join(folder, 'images.json'), `${JSON.stringify(contents, null, 2)}\n`);
}
