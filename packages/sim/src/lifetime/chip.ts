import { attach } from '@ubi/device';
import { programmedLength } from '@ubi/media';
import type { Geometry, Mtd } from '@ubi/mtd';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { seededRandom } from './random.ts';
import type { LifeMoment, LifetimeChip, LifetimeOptions } from './types.ts';

/** What every policy starts from. */
export interface Start {
  readonly flash: EmulatedFlash;
  readonly eraseCounts: readonly number[];
  /** Each block's own endurance. */
  readonly limits: readonly number[];
  readonly goodBlocks: readonly number[];
  readonly lebSize: number;
  /** How many erases the good blocks have left in all. */
  readonly erasesLeft: number;
}

async function copyOf(source: Mtd): Promise<EmulatedFlash> {
  const { blockSize, blockCount, pageSize, subPageSize = pageSize } = source.geometry;
  const flash = new EmulatedFlash(source.geometry);
  const bytes = new Uint8Array(blockSize);
  for (let block = 0; block < blockCount; block++) {
    if (await source.isBad?.(block)) {
      // Where there are no bad blocks to mark, the copy gains an erased one.
      flash.markBad?.(block);
      continue;
    }
    await source.read(block, 0, bytes);
    flash.write(block, 0, bytes.subarray(0, programmedLength(bytes, subPageSize)));
  }
  return flash;
}

export async function prepare(chip: LifetimeChip, options: LifetimeOptions): Promise<Start> {
  const { endurance, enduranceSpread = 0, seed = 1 } = options;
  const flash = 'geometry' in chip ? await copyOf(chip) : new EmulatedFlash(chip);
  // On a copy, since this formats blank flash. UBI's own counts stand in for any header that is lost.
  const probed = flash.snapshot();
  const device = await attach(probed, { background: false, forceScan: true });
  const { blocks, lebSize } = device.info();
  const eraseCounts = blocks.map(({ eraseCount }, block) =>
    Math.max(0, eraseCount - probed.eraseCount(block)),
  );
  const random = seededRandom(~seed);
  const limits = blocks.map(() => Math.ceil(endurance * (1 + (2 * random() - 1) * enduranceSpread)));
  const goodBlocks = blocks.flatMap(({ state }, block) => (state === 'bad' ? [] : block));
  const erasesLeft = goodBlocks.reduce(
    (sum, block) => sum + Math.max(0, limits[block]! - eraseCounts[block]!),
    0,
  );
  return { flash, eraseCounts, limits, goodBlocks, lebSize, erasesLeft };
}

/** A copy of the chip that counts its own erases, and whose blocks fail the one after their last. */
export class WearingChip implements Mtd {
  readonly geometry: Geometry;
  readonly read: Mtd['read'];
  readonly write: Mtd['write'];
  readonly isBad: Mtd['isBad'];
  readonly markBad: Mtd['markBad'];
  erases = 0;
  /** Whether any block has reached its endurance. */
  worn: boolean;

  readonly #start: Start;
  readonly #flash: EmulatedFlash;
  readonly #counts: number[];

  constructor(start: Start) {
    const flash = (this.#flash = start.flash.snapshot());
    this.#start = start;
    this.#counts = [...start.eraseCounts];
    this.worn = start.goodBlocks.some((block) => start.eraseCounts[block]! >= start.limits[block]!);
    ({ geometry: this.geometry, isBad: this.isBad, markBad: this.markBad } = flash);
    this.read = flash.read.bind(flash);
    this.write = flash.write.bind(flash);
  }

  erase(block: number): void {
    const left = this.#start.limits[block]! - this.#counts[block]!;
    if (left <= 0) this.#flash.failBlock(block, 'erase');
    this.#flash.erase(block);
    this.#counts[block]!++;
    this.erases++;
    if (left === 1) this.worn = true;
  }

  spread(): LifeMoment['eraseCounts'] {
    const counts = this.#start.goodBlocks.map((block) => this.#counts[block]!);
    const average = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    const mean = average(counts);
    return {
      min: counts.reduce((least, count) => Math.min(least, count)),
      mean,
      max: counts.reduce((most, count) => Math.max(most, count)),
      deviation: Math.sqrt(average(counts.map((count) => (count - mean) ** 2))),
    };
  }
}
