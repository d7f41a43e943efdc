import { checkGeometry } from '../geometry.ts';
import { demand, demandEqual, erased, pattern, together, type Probe } from './probe.ts';

export interface Duty {
  /** A stable word. */
  readonly duty: string;
  readonly promise: string;
  /** Throws if the duty is broken. */
  check(probe: Probe): Promise<void>;
}

/** Writes `unit` bytes at each of `offsets` in an erased block, checking all of it after each. */
async function writePieces(probe: Probe, unit: number, offsets: number[]): Promise<void> {
  const [block] = await probe.blocks();
  const expected = erased(probe.mtd.geometry.blockSize);
  for (const offset of new Set(offsets.filter((offset) => offset + unit <= expected.length))) {
    expected.set(pattern(offset, unit), offset);
    await probe.mtd.write(block, offset, pattern(offset, unit));
    await probe.expect(block, expected, `after writing ${unit} bytes at offset ${offset}`);
  }
}

/** Writes the first two pages and the last of an erased block, and returns what it should now hold. */
async function writeBothEnds({ mtd }: Probe, block: number, seed: number): Promise<Uint8Array> {
  const { blockSize, pageSize } = mtd.geometry;
  const [bytes, expected] = [pattern(seed, blockSize), erased(blockSize)];
  for (const offset of new Set([0, pageSize % blockSize, blockSize - pageSize])) {
    const page = bytes.subarray(offset, offset + pageSize);
    expected.set(page, offset);
    await mtd.write(block, offset, page);
  }
  return expected;
}

/** What every backend owes, the most basic first: a later failure may follow from an earlier one. */
export const DUTIES: readonly Duty[] = [
  {
    duty: 'geometry',
    promise: 'the geometry is one that flash can have',
    check: async ({ mtd }) => checkGeometry(mtd.geometry),
  },
  {
    duty: 'bad-block-calls',
    promise: 'isBad and markBad come together or not at all, and isBad answers true or false',
    async check({ mtd }) {
      demand((mtd.isBad === undefined) === (mtd.markBad === undefined), 'only one is there');
      const answer = mtd.isBad ? await mtd.isBad(0) : false;
      demand(typeof answer === 'boolean', `isBad(0) gave ${String(answer)}`);
    },
  },
  {
    duty: 'erase',
    promise: 'an erased block reads as 0xFF',
    async check(probe) {
      const [block] = await probe.blocks();
      await probe.fill(block);
      await probe.mtd.erase(block);
      await probe.expect(block, erased(probe.mtd.geometry.blockSize), 'after an erase');
    },
  },
  {
    duty: 'write',
    promise: 'a block reads back as soon as its write has finished, erase after erase',
    async check(probe) {
      const [block] = await probe.blocks();
      await probe.expect(block, await probe.fill(block, 1), 'after a write');
      await probe.mtd.erase(block);
      await probe.expect(block, await probe.fill(block, 2), 'after an erase and a second write');
    },
  },
  {
    duty: 'read-result',
    promise: "a read of sound flash, written or erased, gives 'clean' or 'corrected'",
    async check(probe) {
      const [written, empty] = await probe.blocks();
      await probe.fill(written);
      for (const block of [written, empty]) {
        const result = await probe.mtd.read(block, 0, new Uint8Array(probe.mtd.geometry.pageSize));
        demand(result === 'clean' || result === 'corrected', `reading block ${block} gave ${result}`);
      }
    },
  },
  {
    duty: 'read-range',
    promise: 'a read takes any range of a block, and fills just the view that it is given',
    async check(probe) {
      const { blockSize, pageSize } = probe.mtd.geometry;
      const [block] = await probe.blocks();
      const bytes = await probe.fill(block);
      const ranges = [
        [0, 64],
        [1, 3],
        [pageSize - 1, pageSize + 2],
        [blockSize - 1, 1],
        [1, blockSize - 1],
      ] as const;
      for (const [offset, length] of ranges.filter(([offset, length]) => offset + length <= blockSize)) {
        const buffer = erased(length + 16);
        const what = `a read of ${length} bytes at offset ${offset}`;
        const view = await probe.read(block, offset, buffer.subarray(8, 8 + length));
        demandEqual(view, bytes.subarray(offset, offset + length), what);
        view.fill(0xff);
        demandEqual(buffer, erased(buffer.length), `the buffer around ${what}`);
      }
    },
  },
  {
    duty: 'write-range',
    promise: 'a write of one page, from a view, changes just that page',
    async check(probe) {
      const { blockSize, pageSize } = probe.mtd.geometry;
      await writePieces(probe, pageSize, [0, pageSize, 3 * pageSize, blockSize - pageSize]);
    },
  },
  {
    duty: 'sub-pages',
    promise: 'sub-pages, if the geometry has them, are written one by one',
    async check(probe) {
      const { pageSize, subPageSize = pageSize } = probe.mtd.geometry;
      await writePieces(probe, subPageSize, [0, subPageSize]);
    },
  },
  {
    duty: 'buffers',
    promise: "a write neither changes nor keeps the caller's buffer",
    async check(probe) {
      const [block] = await probe.blocks();
      const expected = pattern(1, probe.mtd.geometry.blockSize);
      const data = expected.slice();
      await probe.mtd.write(block, 0, data);
      demandEqual(data, expected, 'after the write, its buffer');
      data.fill(0);
      await probe.expect(block, expected, 'once the buffer was reused');
    },
  },
  {
    duty: 'addressing',
    promise: 'every block has bytes of its own, up to the last',
    async check(probe) {
      const blocks = await probe.blocks(true);
      for (const block of blocks) await probe.fill(block);
      for (const block of blocks) {
        await probe.expect(block, pattern(block, probe.mtd.geometry.blockSize), 'after writing other blocks');
      }
    },
  },
  {
    duty: 'erase-range',
    promise: 'an erase leaves the other blocks alone',
    async check(probe) {
      const [first, last, second = last] = await probe.blocks();
      for (const [kept, gone] of [
        [first, second],
        [second, first],
      ] as const) {
        const bytes = await probe.fill(kept);
        await probe.mtd.erase(gone);
        await probe.expect(kept, bytes, `after erasing block ${gone}`);
        await probe.mtd.erase(kept);
      }
    },
  },
  {
    duty: 'overlap',
    promise: 'calls on different blocks may overlap in time',
    async check(probe) {
      const blocks = await probe.blocks();
      const roundTrip = async (block: number) =>
        probe.expect(block, await probe.fill(block), 'amid other calls');
      await together(blocks.map(roundTrip));
    },
  },
  {
    duty: 'nor-rewrite',
    promise: 'NOR that writes single bytes lets written ones be zeroed, as UBI does before an erase',
    async check(probe) {
      const { kind, pageSize } = probe.mtd.geometry;
      if (kind !== 'nor' || pageSize !== 1) return;
      const [block] = await probe.blocks();
      const expected = (await probe.fill(block)).fill(0, 0, 4);
      await probe.mtd.write(block, 0, expected.slice(0, 4));
      await probe.expect(block, expected, 'after zeroing 4 written bytes');
    },
  },
  {
    duty: 'sync',
    promise: 'sync, if it is there, succeeds and loses nothing',
    async check(probe) {
      const [block] = await probe.blocks();
      const bytes = await probe.fill(block);
      await probe.mtd.sync?.();
      await probe.expect(block, bytes, 'after sync');
    },
  },
  {
    duty: 'overlap-neighbours',
    promise: 'small writes, erases and syncs that overlap in time on neighbouring blocks lose nothing',
    async check(probe) {
      const blocks = await probe.neighbours(6);
      const expected = new Map<number, Uint8Array>();
      // In the first round all start with a write. In the others, half of them erase while the rest read.
      for (const round of [0, 1, 2]) {
        const work = async (block: number, index: number) => {
          const old = expected.get(block);
          if (old && (index + round) % 2) await probe.expect(block, old, 'amid calls on its neighbours');
          if (old) await probe.mtd.erase(block);
          expected.set(block, await writeBothEnds(probe, block, block + 1000 * round));
          await probe.mtd.sync?.();
        };
        await together(blocks.map(work));
        for (const [block, bytes] of expected)
          await probe.expect(block, bytes, 'after calls on its neighbours');
      }
    },
  },
  {
    duty: 'overlap-reads',
    promise: 'reads of one block may overlap in time',
    async check(probe) {
      const [block] = await probe.blocks();
      const bytes = await probe.fill(block);
      const readFrom = async (offset: number) => {
        const seen = await probe.read(block, offset, new Uint8Array(bytes.length - offset));
        demandEqual(seen, bytes.subarray(offset), `amid others, a read from offset ${offset}`);
      };
      await together([0, 1, 2, 3].map((quarter) => readFrom(Math.floor((quarter * bytes.length) / 4))));
    },
  },
];
