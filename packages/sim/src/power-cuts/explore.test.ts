import { EmulatedFlash } from '@ubi/mtd-emu';
import { explorePowerCuts } from './explore.ts';

const chip = () => new EmulatedFlash({ kind: 'nand', blockSize: 4096, blockCount: 16, pageSize: 256 });
const page = (byte) => new Uint8Array(256).fill(byte);
const open = (ubi) => ubi.openVolume('v', 'readWrite');
const firstByte = async (ubi, leb = 0) => (await (await ubi.openVolume('v')).readLeb(leb))[0];

async function setup(ubi) {
  await ubi.createVolume({ name: 'v', lebs: 3 });
  await (await open(ubi)).changeLeb(0, page(1));
}

const atomic = {
  setup,
  async run(ubi, { note }) {
    await (await open(ubi)).changeLeb(0, page(2));
    note('done');
  },
  check: async (ubi, { notes }) => (notes.length ? [2] : [1, 2]).includes(await firstByte(ubi)),
};

test('cuts every step in each way, and after the last, and leaves the chip alone', async () => {
  const flash = chip();
  const seen = [];
  const check = (_, { id, cuts, notes }) => void seen.push(`${id} ${cuts[0].operation} ${notes}`.trim());
  const report = await explorePowerCuts(flash, { ...atomic, check }, { depth: 1 });
  // The header and the data, then the old block's erase and its new header.
  const steps = ['write', 'write', 'erase done', 'write done'];
  expect(seen).toEqual([
    ...steps.flatMap((what, step) => [...'upgd'].map((tear) => `${step}${tear} ${what}`)),
    '4u idle done',
  ]);
  expect(report).toEqual({ cutPoints: 17, recoveryCutPoints: 0, failures: [] });
  expect(flash.dump()).toEqualBytes(chip().dump());
});

test('passes an atomic change, through cuts in its recoveries too', async () => {
  const { failures, recoveryCutPoints } = await explorePowerCuts(chip(), atomic);
  expect(failures).toEqual([]);
  expect(recoveryCutPoints).toBeGreaterThan(50);
});

test('an id replays the same bytes, also where calls overlap', async () => {
  const run = async (ubi) => {
    const volume = await open(ubi);
    await Promise.all([1, 2].map((leb) => volume.writeLeb(leb, page(leb))));
  };
  const workload = { setup, run, check: async (ubi) => (await firstByte(ubi, 2)) >= 0 };
  const [found] = (await explorePowerCuts(chip(), workload)).failures;
  expect(found.error.code).toBe('EBADMSG');
  const again = await explorePowerCuts(chip(), workload, { replay: found.id });
  expect(again).toMatchObject({ cutPoints: 1, failures: [{ id: found.id, message: found.message }] });
  expect(again.failures[0].flash.dump()).toEqualBytes(found.flash.dump());
});

test('finds a bug that takes a second cut, in the recovery', async () => {
  const recover = async (ubi) => {
    const volume = await open(ubi);
    const data = await volume.readLeb(0, { length: 256 });
    await volume.eraseLeb(0);
    await volume.writeLeb(0, data);
  };
  const workload = { ...atomic, recover };
  expect((await explorePowerCuts(chip(), workload, { depth: 1 })).failures).toEqual([]);
  const [{ id }] = (await explorePowerCuts(chip(), workload)).failures;
  expect(id).toMatch(/^0u-\d+[pgd]$/);
  expect((await explorePowerCuts(chip(), workload, { replay: id })).failures).toMatchObject([{ id }]);
});

test('finds a bug that shows only if an unmapped block is erased at once', async () => {
  const run = async (ubi) => {
    const volume = await open(ubi);
    await volume.unmapLeb(0);
    await volume.changeLeb(1, page(1));
  };
  const workload = {
    setup,
    run,
    check: async (ubi) => (await firstByte(ubi)) === 1 || (await firstByte(ubi, 1)) === 1,
  };
  expect((await explorePowerCuts(chip(), workload, { erases: 'late' })).failures).toEqual([]);
  const { failures } = await explorePowerCuts(chip(), workload, { maxFailures: 2 });
  expect(failures).toMatchObject([{ id: 'e0p' }, { id: 'e0g' }]);
  expect((await explorePowerCuts(chip(), workload, { replay: 'e0g' })).failures).toHaveLength(1);
});

test('reaches every step of a long run once, and reports its progress', async () => {
  const run = async (ubi) => {
    const volume = await open(ubi);
    for (let round = 0; round < 600; round++) await volume.changeLeb(0, page(round % 200));
  };
  const steps = [];
  let progress;
  const filter = ([{ step, tear }]) => tear === 'undone' && steps.push(step) < 0;
  await explorePowerCuts(chip(), { ...atomic, run }, { filter, onProgress: (...at) => (progress = at) });
  expect(steps).toEqual([...Array(2401).keys()]);
  expect(progress).toEqual([2401, 2401]);
});

test('cuts the marking of a bad block', async () => {
  const run = (ubi, context) => {
    context.flash.failBlock(
      ubi.info().blocks.findIndex(({ volumeId }) => volumeId === 0),
      'erase',
    );
    return atomic.run(ubi, context);
  };
  const filter = (cuts) => cuts[0].operation === 'markBad';
  const report = await explorePowerCuts(chip(), { ...atomic, run }, { filter, depth: 1 });
  expect(report).toMatchObject({ cutPoints: 2, failures: [] });
});

test('stops when aborted', async () => {
  const controller = new AbortController();
  const workload = { ...atomic, check: () => controller.abort(new Error('Enough.')) };
  await expect(explorePowerCuts(chip(), workload, { signal: controller.signal })).rejects.toThrow('Enough.');
});

test.each([
  [{ check: undefined }, {}, 'bad-option'],
  [{}, { depth: 0 }, 'bad-option'],
  [{}, { erases: 'never' }, 'bad-option'],
  [{}, { replay: '12' }, 'bad-replay-id'],
  [{}, { replay: '99p' }, 'no-such-cut'],
  [{ run: (ubi) => ubi.openVolume('none') }, {}, 'no-such-volume'],
])('refuses %j with %j', async (change, options, reason) => {
  await expect(explorePowerCuts(chip(), { ...atomic, ...change }, options)).rejects.toMatchObject({ reason });
});
