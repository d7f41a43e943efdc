// Each controller's layout, for any sizes and strength. Whether the result fits the page is judged elsewhere.
import { withDataFirst, withSwappedMark } from './arrange.ts';
import { inBytes, joined, type BitOrder, type Extent } from './bits.ts';
import { parityBitsOf, type BchCode, type PageLayout, type PageSizes, type Step } from './layout.ts';

export interface Controller {
  layout(sizes: PageSizes, strength: number): PageLayout | undefined;
  /** What Linux's driver makes of the page when it reads it raw, if that differs. */
  nanddump?(layout: PageLayout): PageLayout;
}

const bch = (polynomial: number, strength: number, bitOrder: BitOrder = 'msb'): BchCode => ({
  kind: 'bch',
  strength,
  polynomial,
  bitOrder,
});

const parityBytesOf = (code: BchCode) => Math.ceil(parityBitsOf(code) / 8);

/** `make` for each step of a page, with the step's number and how many there are. */
function eachStep<T>(
  { pageSize }: PageSizes,
  stepSize: number,
  make: (index: number, count: number) => T,
): T[] {
  const count = Math.ceil(pageSize / stepSize);
  return Array.from({ length: count }, (_, index) => make(index, count));
}

/** Parity from byte `at`, and zeros after it up to `room` bytes. */
function padded(code: BchCode, at: number, room = parityBytesOf(code)): Pick<Step, 'parity' | 'zeros'> {
  const bits = parityBitsOf(code);
  return { parity: [[at * 8, bits]], ...(room * 8 > bits && { zeros: [[at * 8 + bits, room * 8 - bits]] }) };
}

/** The data in one piece, and each step's parity in the spare bytes: by default close together, at their end. */
function inSpare(
  sizes: PageSizes,
  code: BchCode,
  stepSize: number,
  { start, stride = parityBytesOf(code), masked }: { start?: number; stride?: number; masked?: boolean },
): PageLayout {
  const steps = eachStep(sizes, stepSize, (index, count): Step => {
    const at = sizes.pageSize + (start ?? sizes.spareSize - count * stride) + index * stride;
    const covered = [inBytes(index * stepSize, stepSize)];
    const plain = padded(code, at, stride);
    return masked ? { covered, parity: plain.parity, mask: 'erased' } : { covered, ...plain };
  });
  return { ...sizes, code, data: [inBytes(0, sizes.pageSize)], steps };
}

export function linuxHamming(sizes: PageSizes, stepSize: number, smartMedia: boolean): PageLayout {
  const { pageSize, spareSize } = sizes;
  const steps = eachStep(sizes, stepSize, (index, count): Step => {
    // On small pages the parity goes round the bad-block mark, in bytes 0 to 3, 6 and 7.
    const place = (byte: number) =>
      spareSize <= 16 ? byte + (byte < 4 ? 0 : 2) : spareSize - 3 * count + byte;
    const parity = joined([0, 1, 2].map((byte) => inBytes(pageSize + place(3 * index + byte), 1)));
    return { covered: [inBytes(index * stepSize, stepSize)], parity };
  });
  const code = { kind: 'hamming', ...(smartMedia && { smartMedia }) } as const;
  return { ...sizes, code, data: [inBytes(0, pageSize)], steps };
}

const linux = (stepSize: number, polynomial: number): Controller => ({
  layout: (sizes, strength) => inSpare(sizes, bch(polynomial, strength), stepSize, { masked: true }),
});

const pmecc = (stepSize: number, polynomial: number): Controller => ({
  layout: (sizes, strength) => inSpare(sizes, bch(polynomial, strength, 'lsb'), stepSize, {}),
});

const omap = (masked: boolean): Controller => ({
  layout(sizes, strength) {
    const code = bch(0x201b, strength);
    return inSpare(sizes, code, 512, {
      start: 2,
      stride: parityBytesOf(code) + Number(strength < 16),
      masked,
    });
  },
});

const GPMI_METADATA_BITS = 80;

const gpmi = (swapsMark: boolean): Controller => ({
  layout(sizes, strength) {
    const code = bch(0x201b, strength, 'lsb');
    const bits = parityBitsOf(code);
    const data = eachStep(sizes, 512, (index): Extent => [GPMI_METADATA_BITS + index * (4096 + bits), 4096]);
    const steps = data.map(([start, length], index): Step => ({
      covered: [index === 0 ? [0, start + length] : [start, length]],
      parity: [[start + length, bits]],
    }));
    const layout = { ...sizes, code, data, steps };
    return swapsMark ? withSwappedMark(layout) : layout;
  },
  nanddump: (layout) => withDataFirst(layout, swapsMark ? [inBytes(layout.pageSize, 1)] : []),
});

const qualcomm: Controller = {
  layout(sizes, strength) {
    const code = bch(0x201b, strength);
    // 516 bytes, the mark's byte and the parity, in whole words.
    const chunk = Math.max(Math.ceil((517 + parityBytesOf(code)) / 4) * 4, 528);
    const mark = sizes.pageSize % chunk;
    const around = (index: number, bytes: number) =>
      joined([
        inBytes(index * chunk, Math.min(mark, bytes)),
        inBytes(index * chunk + mark + 1, bytes - mark),
      ]);
    const data = eachStep(sizes, 516, (index) =>
      around(index, Math.min(sizes.pageSize - index * 516, 516)),
    ).flat();
    const steps = eachStep(sizes, 516, (index) => ({
      covered: around(index, 516),
      ...padded(code, index * chunk + 517),
    }));
    return mark <= 516 ? { ...sizes, code, data, steps } : undefined;
  },
  nanddump: withDataFirst,
};

const broadcom = (polynomial: number): Controller => ({
  layout(sizes, strength) {
    const code = bch(polynomial, strength);
    const bits = parityBitsOf(code);
    const share = Math.floor((sizes.spareSize * 512) / sizes.pageSize) * 8;
    const steps = eachStep(sizes, 512, (index): Step => {
      const start = sizes.pageSize * 8 + index * share;
      return {
        covered: joined([inBytes(index * 512, 512), [start, share - bits]]),
        parity: [[start + share - bits, bits]],
      };
    });
    return share >= bits ? { ...sizes, code, data: [inBytes(0, sizes.pageSize)], steps } : undefined;
  },
});

const MARVELL_FREE_BYTES = 32;

const marvell: Controller = {
  layout(sizes, strength) {
    const code = bch(0x8003, strength, 'nibble');
    const covered = 2048 + (sizes.pageSize > 4096 ? 0 : MARVELL_FREE_BYTES);
    const chunk = covered + parityBytesOf(code);
    const data = eachStep(sizes, 2048, (index) => inBytes(index * chunk, 2048));
    const steps = data.map((_, index) => ({
      covered: [inBytes(index * chunk, covered)],
      ...padded(code, index * chunk + covered),
    }));
    return { ...sizes, code, data, steps };
  },
  // All free bytes come first. Each parity then starts a new 32 bytes, with unused bytes of the page to fill up.
  nanddump(layout) {
    const bytes = parityBytesOf(layout.code as BchCode);
    const starts = layout.steps.map(({ parity }) => parity[0]![0] / 8);
    const [unused, fill] = [starts.at(-1)! + bytes, -bytes & 31];
    const free =
      layout.pageSize > 4096 ? [] : starts.map((at) => inBytes(at - MARVELL_FREE_BYTES, MARVELL_FREE_BYTES));
    const parity = starts.flatMap((at, index) => [inBytes(at, bytes), inBytes(unused + index * fill, fill)]);
    return withDataFirst(layout, [...free, ...parity]);
  },
};

/** Those with BCH, by the first part of their layouts' names. */
export const CONTROLLERS: Readonly<Record<string, Controller>> = {
  linux: linux(512, 0x201b),
  'linux-1024': linux(1024, 0x402b),
  omap: omap(false),
  'omap-soft': omap(true),
  gpmi: gpmi(true),
  'gpmi-imx23': gpmi(false),
  qualcomm,
  broadcom: broadcom(0x5803),
  'broadcom-v4': broadcom(0x201b),
  pmecc: pmecc(512, 0x201b),
  'pmecc-1024': pmecc(1024, 0x4443),
  marvell,
};
