import { attach, type Device } from '@ubi/device';
import { openDump, type DumpImage } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import type { DemoChip, DemoState } from '../data/chip.ts';
import { reader } from './reader.ts';
import { Workload } from './workload.ts';

const GEOMETRY = { kind: 'nand', blockSize: 16384, blockCount: 256, pageSize: 512 } as const;
/** Linux waits for a gap of 4096 erases, which would take too long to watch. */
const WEAR_THRESHOLD = 8;
const NEVER_LEVEL = 2 ** 31;
const READ_ONLY = 'The demo chip belongs to its workload. Save it, and open that file to edit its volumes.';

export function demoChip(): DemoChip {
  const flash = new EmulatedFlash(GEOMETRY, { badBlocks: 3 });
  const workload = new Workload();
  let device: Device;
  let image: DumpImage;
  let levelling = true;
  let moveCount = 0;
  let moves: DemoState['moves'][number][] = [];
  let story = '';
  let queue: Promise<unknown> = Promise.resolve();

  const tell = (line: string) => (story = line);

  async function attachChip(): Promise<void> {
    const wearThreshold = levelling ? WEAR_THRESHOLD : NEVER_LEVEL;
    device = await attach(flash, { background: false, wearThreshold });
    device.on('blockMoved', ({ block, volumeId, leb }) => {
      if (moveCount++ === 0)
        tell('Wear levelling has begun to move data that never changes onto worn blocks.');
      moves.push({ from: block, volumeId, leb });
    });
  }

  /** One action at a time. The views read a snapshot, so they see the flash as it is, even with the power off. */
  function act(action: () => Promise<unknown>): Promise<DemoState> {
    const done = queue.then(async () => {
      moves = [];
      await action();
      image = await (await openDump(flash.snapshot())).image();
      return { powered: flash.powered, levelling, changes: workload.changes, moveCount, moves, story };
    });
    queue = done.catch(() => {});
    return done;
  }

  async function pullPlug(): Promise<void> {
    // A change writes a header and then its data: the cut tears the data.
    flash.cutPower({ after: 1, tear: 'partial' });
    try {
      await workload.change(device);
    } catch (error) {
      if (flash.powered) throw error;
    }
    const cut = workload.inFlight;
    flash.cutPower();
    tell(`The power failed${cut ? ` halfway through a write of LEB ${cut.leb} of "${cut.name}"` : ''}.`);
  }

  async function powerOn(): Promise<void> {
    flash.restorePower();
    const cut = workload.inFlight;
    await attachChip();
    const { right, wrong, cutChangeLanded } = await workload.verify(device);
    await device.flush();
    const fate = cut
      ? ` LEB ${cut.leb} of "${cut.name}" has its ${cutChangeLanded ? 'new' : 'old'} content.`
      : '';
    tell(wrong ? `${wrong} LEBs read back wrong.` : `Recovered: all ${right} LEBs read back right.${fate}`);
  }

  return {
    ...reader(
      () => image,
      async () => READ_ONLY,
    ),
    edit: () => Promise.reject(new UbiError('EROFS', 'read-only', READ_ONLY)),
    save: async () => new Blob([flash.dump().slice()]),

    start: () =>
      act(async () => {
        await attachChip();
        await workload.install(device);
        await device.flush();
        tell(
          'Four volumes on fresh NAND. The workload rewrites "log" all the time, and "settings" now and then.',
        );
      }),

    step: (changes) =>
      act(async () => {
        for (let done = 0; done < changes && flash.powered; done++) {
          await workload.change(device);
          await device.flush();
        }
      }),

    setLevelling: (on) =>
      act(async () => {
        levelling = on;
        tell(on ? 'Wear levelling is on.' : 'Wear levelling is off: a few blocks take all the wear.');
        if (!flash.powered) return;
        await device.detach();
        await attachChip();
      }),

    pullPlug: () => act(async () => flash.powered && pullPlug()),
    powerOn: () => act(async () => flash.powered || powerOn()),
  };
}
