import { existsSync } from 'node:fs';
import { attach, type Device } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { formatSize } from '../../frame/numbers.ts';
import { writeOutput } from '../../frame/output.ts';
import { print } from '../../frame/print.ts';
import { addFiles } from './files.ts';

const GEOMETRY = { kind: 'nand', blockSize: 131072, blockCount: 64, pageSize: 2048 } as const;
const SAVES = 300;
const kernel = Buffer.alloc(300_000, 'A stand-in for a kernel.\n');
const settings = (version: number) => Buffer.alloc(60_000, `settings, version ${version}\n`);

/** The image may have been edited since the last demo, so it is never overwritten unasked. */
function freeName(): string {
  let name = 'ubi-demo.bin';
  for (let number = 2; existsSync(name); number++) name = `ubi-demo-${number}.bin`;
  return name;
}

async function verify(ubi: Device, name: string, wanted: Buffer): Promise<string> {
  const volume = await ubi.openVolume(name);
  const found = Buffer.from(await volume.read({ length: wanted.length }));
  await volume.close();
  if (!found.equals(wanted))
    throw new Error(`Volume "${name}" has changed. That is a bug: please report it.`);
  return `"${found.toString('utf8', 0, found.indexOf('\n'))}" and all ${found.length} bytes are right`;
}

export async function run({
  output = freeName(),
  files,
}: {
  output?: string;
  files?: boolean;
}): Promise<void> {
  const flash = new EmulatedFlash(GEOMETRY);
  const options = { background: false, imageSequence: 1 };

  print(`1. Format an emulated NAND chip of ${formatSize(GEOMETRY.blockSize * GEOMETRY.blockCount)}.`);
  const before = await attach(flash, options);
  print(`   ${before.info().availableLebs} of its ${GEOMETRY.blockCount} blocks are free for volumes.`);

  print(`2. Write the volumes "kernel" and "config", and save the settings ${SAVES} times.`);
  await before.createVolume({ name: 'kernel', type: 'static', lebs: 4 });
  await before.createVolume({ name: 'config', lebs: 2 });
  await (await before.openVolume('kernel', 'readWrite')).update(kernel);
  const config = await before.openVolume('config', 'readWrite');
  for (let version = 1; version <= SAVES; version++) await config.changeLeb(0, settings(version));
  await before.flush();
  print(`   The wear is spread: no block was erased more than ${before.info().eraseCounts.max} times.`);

  print(`3. Cut the power in the middle of saving version ${SAVES + 1}.`);
  // The new block's header gets through, and its data is torn.
  flash.cutPower({ after: 1, tear: 'partial' });
  await config
    .changeLeb(0, settings(SAVES + 1))
    .catch((error: Error) => print(`   The call fails: ${error.message}`));

  print('4. Bring the power back, and attach again.');
  flash.restorePower();
  const after = await attach(flash, options);
  const torn = after.info().blocks.findIndex(({ state }) => state === 'erase');
  print(`   Block ${torn} holds the torn copy. Its CRC fails, so the old one counts.`);
  print(`   config: ${await verify(after, 'config', settings(SAVES))}.`);
  print(`   kernel: ${await verify(after, 'kernel', kernel)}.`);
  if (files) {
    print('5. Add the volume "rootfs", with a UBIFS of a few files.');
    await addFiles(after);
  }
  await after.detach();

  await writeOutput(output, { inputs: [], sync: true }, ({ write }) => write(flash.dump()));
  const ubi = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'ubi';
  print(`\nNothing is lost. The chip is saved as ${output}. Try:`);
  const last = files ? `ls -R ${output}` : `read ${output} kernel -o kernel.bin`;
  for (const words of [`info ${output}`, `map ${output}`, last]) print(`  ${ubi} ${words}`);
}
