import { asBytes, programmedLength, UbiError } from '@ubi/media';
import { checkGeometry, checkRange, type Geometry, type Mtd, type ReadResult } from '@ubi/mtd';
import { Block } from './block.ts';
import { Damage, type Tear } from './damage.ts';
import { Random } from './random.ts';
import { checkWrite } from './rules.ts';

/** Faults that strike by themselves. A rate is a chance for each operation, from 0 to 1. */
export interface Faults {
  /** The write leaves garbage and fails, but the block is sound. */
  writeFailureRate?: number;
  /** The block fails for good. */
  eraseFailureRate?: number;
  /** A read finds flipped bits that ECC corrects, until the next erase. NAND only. */
  bitFlipRate?: number;
  /** A read finds more than ECC corrects, and the data is lost. */
  uncorrectableRate?: number;
  /** A block wears out after this many erases: the next one fails. */
  endurance?: number;
  /** Each block's own endurance is off by up to this share, either way. */
  enduranceSpread?: number;
  /** Reads of a NAND block need correcting after this many since its erase, and fail after 8 times as many. */
  readDisturb?: number;
}

export interface FlashOptions {
  /** Fixes every random choice. */
  readonly seed?: number;
  /** Factory-bad blocks: their numbers, or how many to pick. */
  readonly badBlocks?: readonly number[] | number;
  readonly faults?: Faults;
  /** A dump to start from. Blocks past its end are erased. */
  readonly contents?: Uint8Array;
}

export interface Counters {
  reads: number;
  writes: number;
  erases: number;
  bytesRead: number;
  bytesWritten: number;
}

const UNTOUCHED = /* @__PURE__ */ new Block();
const failed = (verb: string, block: number) =>
  new UbiError('EBADBLOCK', `${verb}-failed`, `Block ${block} failed to ${verb}.`);
const noPower = () => new UbiError('EIO', 'power-cut', 'The power is cut.');

/** Flash in memory that refuses misuse, and fails on demand. Only NAND has ECC and bad blocks. */
export class EmulatedFlash implements Mtd {
  readonly geometry: Geometry;
  readonly counters: Counters = { reads: 0, writes: 0, erases: 0, bytesRead: 0, bytesWritten: 0 };
  /** May be changed at any time. */
  faults: Faults;
  readonly isBad?: (block: number) => boolean;
  readonly markBad?: (block: number) => void;

  readonly #seed: number;
  readonly #random: Random;
  readonly #damage: Damage;
  #blocks: Block[];
  #token = {};
  #powered = true;
  #cut: { after: number; tear: Tear } | undefined;

  constructor(geometry: Geometry, { seed = 1, badBlocks = [], faults, contents }: FlashOptions = {}) {
    checkGeometry(geometry);
    this.geometry = { ...geometry };
    this.faults = { ...faults };
    this.#seed = seed;
    this.#random = new Random(seed);
    this.#damage = new Damage(geometry, this.#random);
    this.#blocks = new Array<Block>(geometry.blockCount).fill(UNTOUCHED);
    if (geometry.kind === 'nand') {
      this.isBad = (block) => this.#reach(block).bad;
      this.markBad = (block) => this.#markBad(block);
    }
    if (contents) this.#load(asBytes(contents));
    for (const block of typeof badBlocks === 'number' ? this.#pick(badBlocks) : badBlocks) {
      if (!this.markBad) throw new UbiError('EINVAL', 'bad-geometry', 'Only NAND has bad blocks.');
      this.#own(block).bad = true;
    }
  }

  get powered(): boolean {
    return this.#powered;
  }

  read(number: number, offset: number, into: Uint8Array): ReadResult {
    into = asBytes(into);
    let block = this.#use(number, offset, into.length);
    const { bitFlipRate, uncorrectableRate, readDisturb } = this.faults;
    this.counters.reads++;
    this.counters.bytesRead += into.length;
    if ((bitFlipRate || uncorrectableRate || readDisturb) && into.length) {
      block = this.#own(number);
      this.#decay(block, offset + this.#random.below(into.length));
    }
    block.read(offset, into);
    if (!block.damage) return 'clean';
    return block.health(offset, into.length, this.geometry.subPageSize ?? this.geometry.pageSize);
  }

  write(number: number, offset: number, data: Uint8Array): void {
    data = asBytes(data);
    checkWrite(this.geometry, number, this.#use(number, offset, data.length), offset, data);
    const block = this.#own(number);
    const tear = this.#cutNow();
    const fails = !tear && (block.failsWrites || this.#random.chance(this.faults.writeFailureRate));
    this.counters.writes++;
    this.counters.bytesWritten += data.length;
    const outcome = tear ?? (fails ? 'garbage' : 'done');
    if (outcome === 'done') block.store(offset, data);
    else if (outcome !== 'undone') this.#damage.tearWrite(block, offset, data, outcome);
    if (tear) throw noPower();
    if (fails) throw failed('write', number);
  }

  erase(number: number): void {
    this.#use(number);
    const block = this.#own(number);
    const tear = this.#cutNow();
    this.counters.erases++;
    if (this.#isWornOut(number) || this.#random.chance(this.faults.eraseFailureRate)) this.failBlock(number);
    if (!block.failsErases && tear !== 'undone') {
      block.eraseCount++;
      if (!tear || tear === 'done') block.erase();
      else this.#damage.tearErase(block, tear);
    }
    if (tear) throw noPower();
    if (block.failsErases) throw failed('erase', number);
  }

  /** Cuts the power now or, given `after`, lets that many writes, erases and markings pass and hits the next. */
  cutPower({ after, tear = 'partial' }: { after?: number; tear?: Tear } = {}): void {
    if (after === undefined) this.#powered = false;
    else this.#cut = { after, tear };
  }

  /** Brings the power back, and calls off a cut that is still to come. */
  restorePower(): void {
    this.#powered = true;
    this.#cut = undefined;
  }

  /** From now on the block's writes fail, or its erases, or both. */
  failBlock(number: number, operation?: 'write' | 'erase'): void {
    const block = this.#own(number);
    block.failsWrites ||= operation !== 'erase';
    block.failsErases ||= operation !== 'write';
  }

  /** Flips bits in one byte, until the block's next erase. Without ECC, reads just return the wrong byte. */
  flipBits(number: number, offset: number, { correctable = true }: { correctable?: boolean } = {}): void {
    checkRange(this.geometry, number, offset, 1);
    this.#damage.flipBits(this.#own(number), offset, correctable);
  }

  /** How often the block has really been erased, whatever its header says. */
  eraseCount(number: number): number {
    checkRange(this.geometry, number);
    return this.#blocks[number]!.eraseCount;
  }

  /** An independent chip in the same state, powered and with zeroed counters. Unchanged blocks are shared. */
  snapshot({ seed }: { seed?: number } = {}): EmulatedFlash {
    const copy = new EmulatedFlash(this.geometry, { seed: this.#seed, faults: this.faults });
    copy.#random.state = seed ?? this.#random.state;
    copy.#blocks = this.#blocks.slice();
    this.#token = {};
    return copy;
  }

  /** The whole chip, with bad blocks as 0xFF, as `nanddump --bb=padbad` gives it. */
  dump(): Uint8Array {
    const { blockSize, blockCount } = this.geometry;
    const bytes = new Uint8Array(blockSize * blockCount);
    this.#blocks.forEach((block, number) => {
      (block.bad ? UNTOUCHED : block).read(0, bytes.subarray(number * blockSize, (number + 1) * blockSize));
    });
    return bytes;
  }

  #load(contents: Uint8Array): void {
    const { blockSize, pageSize, subPageSize = pageSize } = this.geometry;
    for (let number = 0; number * blockSize < contents.length; number++) {
      const bytes = contents.subarray(number * blockSize, (number + 1) * blockSize);
      const programmed = new Uint8Array(programmedLength(bytes, subPageSize)).fill(0xff);
      programmed.set(bytes.subarray(0, programmed.length));
      this.#own(number).store(0, programmed);
    }
  }

  #pick(count: number): Set<number> {
    const picked = new Set<number>();
    const { blockCount } = this.geometry;
    while (picked.size < Math.min(count, blockCount)) picked.add(this.#random.below(blockCount));
    return picked;
  }

  #markBad(number: number): void {
    this.#reach(number);
    const tear = this.#cutNow();
    if (!tear || tear === 'done') this.#own(number).bad = true;
    if (tear) throw noPower();
  }

  #decay(block: Block, offset: number): void {
    const { bitFlipRate, uncorrectableRate, readDisturb = Infinity } = this.faults;
    const reads = this.geometry.kind === 'nand' ? ++block.readsSinceErase : 0;
    if (reads > 8 * readDisturb || this.#random.chance(uncorrectableRate)) {
      this.#damage.flipBits(block, offset, false);
    } else if (reads > readDisturb || (reads && this.#random.chance(bitFlipRate))) {
      this.#damage.flipBits(block, offset, true);
    }
  }

  #isWornOut(number: number): boolean {
    const { endurance, enduranceSpread } = this.faults;
    if (endurance === undefined) return false;
    const luck = enduranceSpread
      ? (new Random(this.#seed * 65599 + number).next() * 2 - 1) * enduranceSpread
      : 0;
    return this.#blocks[number]!.eraseCount >= endurance * (1 + luck);
  }

  #cutNow(): Tear | undefined {
    if (!this.#cut || this.#cut.after-- > 0) return undefined;
    this.#powered = false;
    return this.#cut.tear;
  }

  #reach(number: number, offset?: number, length?: number): Block {
    if (!this.#powered) throw noPower();
    checkRange(this.geometry, number, offset, length);
    return this.#blocks[number]!;
  }

  #use(number: number, offset?: number, length?: number): Block {
    const block = this.#reach(number, offset, length);
    if (block.bad)
      throw new UbiError('EINVAL', 'bad-block-used', `Block ${number} is marked bad: leave it alone.`);
    return block;
  }

  #own(number: number): Block {
    checkRange(this.geometry, number);
    const block = this.#blocks[number]!;
    return block.owner === this.#token ? block : (this.#blocks[number] = block.copyFor(this.#token));
  }
}
