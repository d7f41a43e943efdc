// A firmware update with two slots: write the idle one, then point the boot record at it.
//
//   ubi simulate power-cuts examples/ab-update.mjs
import assert from 'node:assert/strict';

const firmware = (version) => new Uint8Array(40_000).fill(version);

async function install(ubi, slot, version) {
  const volume = await ubi.openVolume(slot, 'exclusive');
  await volume.update(firmware(version));
  await volume.close();
}

async function bootFrom(ubi, slot) {
  const boot = await ubi.openVolume('boot', 'readWrite');
  await boot.changeLeb(0, Buffer.from(slot));
  await boot.close();
}

/** Prepares the chip, with no cuts. */
export async function setup(ubi) {
  await ubi.createVolume({ name: 'boot', lebs: 1 });
  for (const name of ['a', 'b']) await ubi.createVolume({ name, type: 'static', bytes: firmware(0).length });
  await install(ubi, 'a', 1);
  await bootFrom(ubi, 'a');
}

/** The power is cut at every write and erase of this. Swap its first two lines to see a failure. */
export async function run(ubi, { note }) {
  await install(ubi, 'b', 2);
  await bootFrom(ubi, 'b');
  note('updated');
}

/** Runs after each cut. `notes` are those that `run` had made by then. */
export async function check(ubi, { notes }) {
  const boot = await ubi.openVolume('boot');
  const slot = String.fromCharCode(...(await boot.readLeb(0, { length: 1 })));
  if (notes.includes('updated')) assert.equal(slot, 'b', 'A finished update was lost.');
  const image = await (await ubi.openVolume(slot)).read();
  assert.ok(Buffer.compare(image, firmware(slot === 'a' ? 1 : 2)) === 0, `Slot ${slot} does not boot.`);
}
