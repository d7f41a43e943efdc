import { chips, runInLab } from '@ubi/kernel-lab';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach } from './index.ts';
import { checked, filled } from './testing/chips.ts';

const SELF_CHECKS = 'for check in gen io; do echo 1 >/sys/kernel/debug/ubi/ubi0/chk_$check; done';
const text = (length, word) => Buffer.alloc(length, `${word} `);
const contentsOf = async (ubi, name) => {
  await using volume = await ubi.openVolume(name);
  return await volume.read();
};

/** Fills the chip to its last LEB, and wears it until data has been moved. */
async function fill(flash, options) {
  const ubi = await attach(flash, { background: false, wearThreshold: 3, imageSequence: 77, ...options });
  const { lebSize, pageSize } = ubi.info();
  const moved = jest.fn();
  ubi.on('blockMoved', moved);
  await ubi.createVolume({ name: 'boot', type: 'static', lebs: 4 });
  await ubi.createVolume({
    name: 'aligned',
    type: 'static',
    lebs: 3,
    alignment: Math.max(4 * pageSize, 1000),
  });
  await ubi.createVolume({ name: 'données', lebs: ubi.info().availableLebs });
  const [boot, aligned, data] = await Promise.all([0, 1, 2].map((id) => ubi.openVolume(id, 'readWrite')));
  await boot.update(text(3 * lebSize + 5, 'old'));
  await boot.update(text(2 * lebSize + 333, 'boot'));
  await aligned.update(text(aligned.lebSize + 1, 'aligned'));
  for (let leb = 0; leb < data.lebCount; leb++) await data.writeLeb(leb, text(2 * pageSize, leb));
  for (let round = 0; round < 300; round++) await data.changeLeb(1 + (round % 3), text(1000 + round, round));
  expect(moved).toHaveBeenCalled();
  await Promise.all([boot, aligned, data].map((volume) => volume.close()));
  return ubi;
}

const cases = [
  ['nand-512', 128],
  ['nand-2k', 64],
  ['nand-4k', 32],
  ['ram-64', 40],
].map((chip) => [...chip, {}, 'detached']);
cases.push(
  ['nand-2k', 64, { vidHeaderOffset: 2048 }, 'cut'],
  ['nand-2k', 64, { vidHeaderOffset: 1984 }, 'detached'],
  ['nand-2k', 128, { fastmap: true }, 'detached'],
  ['nand-512', 128, { fastmap: true }, 'cut'],
  ['nand-512', 1024, { fastmap: true }, 'detached'],
  ['ram-16', 100, { fastmap: true }, 'cut'],
);

test.each(cases)(
  'Linux reads and writes on a full %s of %i blocks with %j, %s, and we read that',
  async (kind, blockCount, options, end) => {
    const geometry = { ...chips[kind], blockCount };
    const flash = new EmulatedFlash(geometry);
    const ours = await fill(flash, options);
    const { pageSize, vidHeaderOffset, lebSize } = ours.info();
    const written = await Promise.all([0, 1, 2].map((id) => contentsOf(ours, id)));
    if (end === 'detached') await ours.detach();

    const { files, alarms, log, stdout } = runInLab(
      `
    chip ${kind} ${blockCount}; load ours.bin
    ubiattach -m 0 -O ${vidHeaderOffset} >/dev/null; ${SELF_CHECKS}
    cat /sys/class/ubi/ubi0/avail_eraseblocks /sys/class/ubi/ubi0_?/corrupted
    for id in 0 1 2; do cat /dev/ubi0_$id >before$id; done
    leb /dev/ubi0_2 write ${5 * lebSize + 2 * pageSize} <page
    leb /dev/ubi0_2 churn 4 40 4096
    ubiupdatevol /dev/ubi0_0 update
    for id in 0 1 2; do cat /dev/ubi0_$id >after$id; done
    ${end === 'detached' ? 'ubidetach -m 0' : 'echo 1 >/sys/kernel/debug/ubi/ubi0/tst_disable_bgt; sleep 0.2'}
    dump linux.bin`,
      { 'ours.bin': flash.dump(), page: filled(pageSize, 1), update: text(lebSize + 9, 'Linux') },
    );
    // Linux miscounts any fastmap with a block past the first 64, its own too.
    expect(
      alarms.filter((line) => blockCount < 1024 || !line.includes('assert failed in ubi_wl_init')),
    ).toEqual([]);
    expect(log.includes('attached by fastmap')).toBe(Boolean(options.fastmap));
    expect(stdout).toBe('0\n0\n0\n0\n');
    written.forEach((bytes, id) => expect(files[`before${id}`]).toEqualBytes(bytes));

    const back = await checked(new EmulatedFlash(geometry, { contents: files['linux.bin'] }));
    expect(back.info()).toMatchObject({ attachedBy: options.fastmap ? 'fastmap' : 'scan', availableLebs: 0 });
    for (const id of [0, 1, 2]) expect(await contentsOf(back, id)).toEqualBytes(files[`after${id}`]);
    expect(files.after0).toEqualBytes(files.update);
  },
);

test('keeps a fastmap up to the last volume count that Linux attaches one with', async () => {
  const flash = new EmulatedFlash({ ...chips['nand-512'], blockCount: 128 });
  const ubi = await attach(flash, { fastmap: true, background: false });
  const dumps = {};
  for (let count = 1; count <= 46; count++) {
    await ubi.createVolume({ name: `v${count}`, lebs: 1 });
    if (count >= 45) dumps[count] = flash.dump();
  }
  expect(ubi.info().fastmapObstacle).toMatch(/more than 45 volumes/);
  const { alarms, log, stdout } = runInLab(
    `
    for count in 45 46; do chip nand-512 128; load $count; ubiattach -m 0 >/dev/null; ubidetach -m 0; unchip; done`,
    dumps,
  );
  expect([alarms, stdout, log.match(/attached by fastmap/g).length]).toEqual([[], '', 1]);

  const own = runInLab(`
    chip nand-512 128; fastmap on; ubiattach -m 0 >/dev/null
    for count in $(seq 46); do ubimkvol /dev/ubi0 -N v$count -S 1 >/dev/null; done
    ubidetach -m 0; ubiattach -m 0 || true`);
  expect(own.alarms.join()).toMatch(/found 94 volumes/);
});
