// Levelling by its outcome. A rating of 200 keeps this quick, and leaves moves a far larger share than 3,000 does.
import { attach } from '@ubi/device';
import { EmulatedFlash } from '@ubi/mtd-emu';

const [BLOCKS, RATING] = [48, 200];
const page = new Uint8Array(128);
const change = (volume, leb) => volume.changeLeb(leb, page);

/** Changes `hot` of `lebs` in turn until a block has `until` erases. */
async function wear({ lebs = 36, hot = 4, background = false, slow = false, step = change, until = RATING }) {
  const flash = new EmulatedFlash({ kind: 'nand', blockSize: 4096, blockCount: BLOCKS, pageSize: 128 });
  let worn = false;
  const mtd = {
    geometry: flash.geometry,
    read: (...args) => flash.read(...args),
    write: (...args) => flash.write(...args),
    erase(block) {
      flash.erase(block);
      worn ||= flash.eraseCount(block) >= until;
      if (slow) return new Promise(setImmediate);
    },
  };
  const device = await attach(mtd, { endurance: RATING, background });
  await device.createVolume({ name: 'data', lebs });
  const volume = await device.openVolume('data', 'readWrite');
  for (let leb = hot; leb < lebs; leb++) await volume.changeLeb(leb, Uint8Array.of(leb));
  let changes = 0;
  while (!worn) await step(volume, changes++ % hot, device);
  for (let leb = hot; leb < lebs; leb++) expect((await volume.readLeb(leb))[0]).toBe(leb);
  await device.selfCheck();
  await device.detach({ force: true });
  return changes / (BLOCKS * until);
}

const eraseAndWrite = (volume, leb) => volume.eraseLeb(leb).then(() => volume.writeLeb(leb, page));

test.each([
  ['never flushed', {}],
  [
    'flushed after each change',
    { step: (volume, leb, device) => change(volume, leb).then(() => device.flush()) },
  ],
  [
    'flushed by volume only',
    { step: (volume, leb, device) => change(volume, leb).then(() => device.flush({ volume: 0 })) },
  ],
  ['in a loop that leaves the background no turn', { background: true }],
  ['with a background that never runs out of erases', { background: true, slow: true }],
  ['with eraseLeb, which leaves no erase to defer', { step: eraseAndWrite }],
  ['with eraseLeb on an almost blank chip', { step: eraseAndWrite, lebs: 4 }],
  ['with a hot set too large to stay fresh', { hot: 12 }],
  ['at three times the rating', { until: 3 * RATING }],
])('gets over 90%% of the ideal life %s', async (_, driving) => {
  expect(await wear(driving)).toBeGreaterThan(0.9);
});
