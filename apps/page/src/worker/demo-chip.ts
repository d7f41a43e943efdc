import { attach, type Device, type Volume } from '@ubi/device';
import { convertToRaw, openDump } from '@ubi/dump';
import { editFiles } from '@ubi/dump/files';
import { UbiError, warningsOf } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import type { DemoChip, DemoState } from '../data/chip.ts';
import { collector } from './collector.ts';
import { installFiles } from './demo-files.ts';
import { describeFileEdit, editFile } from './edits.ts';
import { queue } from './queue.ts';
import { reader, type Snapshot } from './reader.ts';
import { Trees } from './trees.ts';
import { Workload } from './workload.ts';

const GEOMETRY = { kind: 'nand', blockSize: 16384, blockCount: 256, pageSize: 512 } as const;
/** Linux waits for a gap of 4096 erases, which would take too long to watch. */
const WEAR_THRESHOLD = 8;
const NEVER_LEVEL = 2 ** 31;
const FIXED_VOLUMES = 'The workload needs these volumes. To edit them, press "Open as a raw dump".';
const POWER_OFF = 'The power is off.';
const ROOTFS = { name: 'rootfs', lebs: 72 };
const RAW = { ecc: 'linux-bch4', pageSize: 512, spareSize: 16 };

/** Gives a raw block up to 11 flips, each in a page of its own. Some stretches of the chip get more than others. */
function withFlips(raw: Uint8Array, block: number): Uint8Array {
  const flipped = raw.slice();
  const flips = Math.floor(12 * Math.sin(block / 17) ** 4 * Math.sin(block * block) ** 2);
  for (let flip = 0; flip < flips; flip++)
    flipped[(2 + 2 * flip) * (RAW.pageSize + RAW.spareSize) + ((block * 37) % RAW.pageSize)]! ^= 1;
  return flipped;
}

export function demoChip(): DemoChip {
  const flash = new EmulatedFlash(GEOMETRY, { badBlocks: 3 });
  const workload = new Workload();
  let device: Device;
  let snapshot: Snapshot;
  let revision = 0;
  /** Each with the volume's bytes from before it. */
  let changes: readonly { words: string; before: Uint8Array }[] = [];
  let levelling = true;
  let moveCount = 0;
  let moves: DemoState['moves'][number][] = [];
  let story = '';
  const inTurn = queue();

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
    return inTurn(async () => {
      moves = [];
      await action();
      const dump = await openDump(flash.snapshot());
      const image = await dump.image();
      snapshot = { dump, image, trees: new Trees(dump, image) };
      return { powered: flash.powered, levelling, changes: workload.changes, moveCount, moves, story };
    });
  }

  async function withRootfs<T>(use: (volume: Volume) => Promise<T>): Promise<T> {
    if (!flash.powered) throw new UbiError('EROFS', 'read-only', POWER_OFF);
    await using volume = await device.openVolume(ROOTFS.name, 'exclusive');
    const result = await use(volume);
    await device.flush();
    return result;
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
      () => snapshot,
      () => ({
        readOnlyReason: flash.powered ? undefined : POWER_OFF,
        fixedVolumesReason: FIXED_VOLUMES,
        changes: changes.map(({ words }) => words),
        revision,
      }),
    ),
    findFileRefusal: async () => undefined,
    save: () => inTurn(async () => ({ blob: new Blob([flash.dump().slice()]), flips: 0, warnings: [] })),

    async edit(edit, job) {
      if (!('place' in edit)) throw new UbiError('EROFS', 'read-only', FIXED_VOLUMES);
      let warnings: string[] = [];
      await act(async () => {
        const before = await withRootfs((volume) => volume.read());
        const edited = await editFiles(device, (fs) => editFile(fs, edit, job), { volume: ROOTFS.name });
        if (edited.changed) changes = [...changes, { words: describeFileEdit(edit), before }];
        warnings = [...edited.result, ...warningsOf(edited)].map(({ message }) => message);
        revision++;
      });
      return warnings;
    },

    async undo(kept) {
      await act(async () => {
        const before = changes[kept]?.before;
        if (before) await withRootfs((volume) => volume.update(before));
        changes = changes.slice(0, kept);
        revision++;
      });
    },

    readRaw: () =>
      inTurn(async () => {
        const blob = collector();
        let block = 0;
        const conversion = await convertToRaw(snapshot.image!, RAW);
        await conversion.writeTo((raw) => blob.add(withFlips(raw, block++)));
        return blob.finish();
      }),

    start: () =>
      act(async () => {
        await attachChip();
        await workload.install(device);
        await device.createVolume(ROOTFS);
        await withRootfs(installFiles);
        await device.flush();
        tell(
          'Five volumes on fresh NAND. The workload rewrites "log" all the time, and "settings" now and then.',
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
