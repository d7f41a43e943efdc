import {
  editImage,
  repairImage,
  type ByteStore,
  type CopyOptions,
  type Finding,
  type RepairResult,
} from '@ubi/image';
import { programmedLength, UbiError, warned, warningsOf, type Warning } from '@ubi/media';
import type { KeyOptions } from '@ubi/ubifs';
import { planRepair, type RepairPlan, type RescueNotes } from '@ubi/ubifs/rescue';
import type { VolumeDescription } from '../volume-description.ts';
import { refuseReadOnly } from '../bare.ts';
import type { Dump } from '../dump.ts';
import { shapeOf } from '../fit.ts';
import type { DumpImage } from '../image.ts';
import { bareOr, type Bare } from './damaged-bare.ts';
import { mendImage, withFlipsMended } from './mend.ts';
import { checkBare, findingsOf, holdsUbifs, nameOf } from './verdict.ts';

export interface RepairOptions extends CopyOptions {
  /** Also mends single flipped bits, and rebuilds a file system from what a salvage finds. */
  readonly force?: boolean;
  /** Does it all in memory, and leaves the file as it is. */
  readonly dryRun?: boolean;
}

/** `lost` is what was dropped. Where there are several file systems, a path starts with its volume's name and a colon. */
export interface Repaired extends RepairResult, RescueNotes {
  /** The damage that is still there. */
  readonly remaining: readonly Finding[];
  /** Why a file system was left as it is. */
  readonly refusals: readonly Warning[];
}

interface Planned {
  readonly volume?: VolumeDescription;
  readonly plan: RepairPlan;
}

/** These only sum up other findings. */
const SUMMARIES = ['lost-files', 'would-not-mount'];

const damageIn = (findings: readonly Finding[]) =>
  findings.filter(({ severity, reason }) => severity === 'damage' && !SUMMARIES.includes(reason));

function summarise(all: readonly Planned[]): Omit<Repaired, 'remaining'> {
  const notes = (kind: 'lost' | 'doubts') =>
    all.flatMap(({ volume, plan }) =>
      plan[kind].map((note) => (all.length > 1 ? { ...note, path: `${volume!.name}:${note.path}` } : note)),
    );
  return {
    repaired: all.flatMap(({ volume, plan }) =>
      plan.repaired.map((finding) => ({
        ...finding,
        volumeId: volume?.id,
        remedy: `Rebuilt the index and tables of ${nameOf(volume)}`,
      })),
    ),
    refusals: all.flatMap(({ volume, plan: { refusal } }) =>
      refusal
        ? [{ reason: refusal.reason, message: `Left ${nameOf(volume)} as it is. ${refusal.message}` }]
        : [],
    ),
    lost: notes('lost'),
    doubts: notes('doubts'),
    mended: all.flatMap(({ plan }) => plan.mended),
    ...warned(all.flatMap(({ plan }) => warningsOf(plan))),
  };
}

async function repairBare({ file, lebs }: Bare, options: RepairOptions & KeyOptions): Promise<Repaired> {
  const plan = await planRepair(lebs, { ...options, lebCount: 'enough' });
  if (plan.repaired.length > 0 && !('write' in file)) throw refuseReadOnly(file);
  const store = file as ByteStore;
  async function changeLeb(leb: number, data: Uint8Array) {
    const bytes = new Uint8Array(lebs.lebSize).fill(0xff);
    bytes.set(data);
    // The last LEB of a file may be short.
    const length = Math.max(Math.min(file.size - leb * lebs.lebSize, bytes.length), programmedLength(bytes));
    await store.write(leb * lebs.lebSize, bytes.subarray(0, length));
    await store.sync?.();
  }
  await plan.apply({ changeLeb, eraseLeb: (leb) => changeLeb(leb, new Uint8Array(0)) });
  const remaining = plan.report.healthy
    ? []
    : damageIn(findingsOf(await checkBare(lebs, { ...options, onProgress: undefined })));
  return { ...summarise([{ plan }]), remaining };
}

/** A file system that cannot be repaired must not hold up the others. */
async function planFileSystems(image: DumpImage, options: RepairOptions & KeyOptions) {
  const info = await image.describe();
  const planned: Planned[] = [];
  const refusals: Warning[] = [];
  for (const volume of info.volumes) {
    const source = image.ubi.volume(volume.id);
    if (!(await holdsUbifs(volume, source))) continue;
    try {
      planned.push({ volume, plan: await planRepair(source, { ...options, ...shapeOf(volume, info) }) });
    } catch (error) {
      if (!(error instanceof UbiError && (error.code === 'ENOSPC' || error.reason === 'not-ubifs')))
        throw error;
      refusals.push({ reason: error.reason, message: `Left ${nameOf(volume)} as it is. ${error.message}` });
    }
  }
  return { planned, refusals };
}

async function repairUbi(given: DumpImage, options: RepairOptions & KeyOptions): Promise<Repaired> {
  const flips = options.force ? await mendImage(given) : { image: given, mended: [] };
  const ubi = await repairImage(flips.image.ubi);
  let image = await flips.image.reopen();
  const { planned, refusals } = await planFileSystems(image, options);
  const writing = planned.filter(({ plan }) => plan.repaired.length > 0);
  const warnings = warningsOf(ubi);
  if (writing.length > 0) {
    const edited = await editImage(image.ubi, async (device) => {
      for (const { volume, plan } of writing) {
        const handle = await device.openVolume(volume!.id, 'exclusive');
        await plan.apply(handle).finally(() => handle.close());
      }
    });
    warnings.push(...warningsOf(edited));
    image = await image.reopen();
  }
  const files = summarise(planned);
  const once = new Map([...warnings, ...warningsOf(files)].map((warning) => [warning.message, warning]));
  return {
    ...files,
    ...warned([...once.values()]),
    repaired: [...ubi.repaired, ...files.repaired],
    refusals: [...refusals, ...files.refusals],
    mended: [...flips.mended, ...files.mended],
    remaining: damageIn((await image.check({ signal: options.signal })).findings),
  };
}

/**
 * Mends a dump's only image and the file systems in it, or a bare file system, and checks the result. Without
 * `force` it does only what loses nothing and takes no guess.
 */
export async function repair(dump: Dump, options: RepairOptions = {}): Promise<Repaired> {
  const target = options.dryRun ? await dump.draft() : dump;
  const opened = await bareOr(target, () => target.image());
  if (opened.bare) return repairBare(opened.bare, { ...options, ...dump.keys() });
  // Flips are mended before anything can tell that the image refuses edits, so ask a draft first.
  if (options.force && !options.dryRun) {
    const trial = await withFlipsMended(dump);
    if (trial.mended.length > 0) await repairImage((await trial.dump.image()).ubi);
  }
  return repairUbi(opened.found, { ...options, ...dump.keys() });
}
