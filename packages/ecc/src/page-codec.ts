import { asBytes, isErased, UbiError } from '@ubi/media';
import { gather, moved, REORDER, restore, scatter, type Extent } from './bits.ts';
import { checkLayout } from './check-layout.ts';
import { Bch } from './codes/bch.ts';
import { Hamming } from './codes/hamming.ts';
import { bitOrderOf, rawBitsOf, type PageLayout } from './layout.ts';
import { StepCodec } from './step-codec.ts';

export interface PageHealth {
  /** How many bits were corrected. */
  readonly flips: number;
  /** Each of these lists steps by their number. */
  readonly erased: readonly number[];
  readonly uncorrectable: readonly number[];
}

/** The steps of a layout that is known to be sound. */
export function stepCodecsOf(layout: PageLayout, steps = layout.steps): StepCodec[] {
  const { code } = layout;
  const engine =
    code.kind === 'bch'
      ? new Bch(code.polynomial, code.strength, code.bitOrder)
      : new Hamming(!!code.smartMedia);
  const erasedPage = new Uint8Array(rawBitsOf(layout) / 8).fill(0xff);
  return steps.map((step) => new StepCodec(step, engine, REORDER[bitOrderOf(layout)], erasedPage));
}

function sized(bytes: Uint8Array, length: number): Uint8Array {
  const checked = asBytes(bytes);
  if (checked.length === length) return checked;
  throw new UbiError('EINVAL', 'bad-data', `Expected a page of ${length} bytes, but got ${checked.length}.`);
}

/** Turns a page's data into its raw bytes, and back. */
export class PageCodec {
  readonly layout: PageLayout;
  /** With the spare bytes. */
  readonly rawSize: number;
  /** For each step, the bits of the page's data that lie in it. */
  readonly dataOfStep: readonly (readonly Extent[])[];
  /** @internal */
  readonly steps: readonly StepCodec[];
  readonly #order: Uint8Array;
  readonly #zeroPage: Uint8Array;
  readonly #erased: PageHealth;

  constructor(layout: PageLayout) {
    this.layout = checkLayout(layout);
    this.rawSize = layout.pageSize + layout.spareSize;
    this.dataOfStep = layout.steps.map(({ covered }) => moved(covered, layout.data));
    this.steps = stepCodecsOf(layout);
    this.#order = REORDER[bitOrderOf(layout)];
    this.#zeroPage = new Uint8Array(this.rawSize);
    this.#erased = { flips: 0, erased: [...layout.steps.keys()], uncorrectable: [] };
  }

  /** Corrects `raw` in place, and fills `data`. An uncorrectable step gives the bytes that it has. */
  decode(raw: Uint8Array, data: Uint8Array): PageHealth {
    raw = sized(raw, this.rawSize);
    const health = isErased(raw) ? this.#erased : this.#correct(raw);
    gather(raw, this.layout.data, sized(data, this.layout.pageSize), this.#order);
    return health;
  }

  /** The steps in `erased` are left so. By default that is all of them for a page of 0xFF, and otherwise none. */
  encode(data: Uint8Array, options: { into?: Uint8Array; erased?: readonly number[] } = {}): Uint8Array {
    data = sized(data, this.layout.pageSize);
    const { into = new Uint8Array(this.rawSize), erased = isErased(data) ? this.#erased.erased : [] } =
      options;
    const raw = sized(into, this.rawSize).fill(0xff);
    scatter(data, this.layout.data, raw, this.#order);
    // A step's zeros may lie in what another covers, so all of them come before any parity.
    this.layout.steps.forEach(({ zeros }, index) => {
      if (zeros && !erased.includes(index)) restore(this.#zeroPage, zeros, raw, this.#order);
    });
    this.steps.forEach((step, index) => erased.includes(index) || step.writeParity(raw));
    return raw;
  }

  #correct(raw: Uint8Array): PageHealth {
    const health = { flips: 0, erased: [] as number[], uncorrectable: [] as number[] };
    for (let index = 0; index < this.steps.length; index++) {
      const { state, flips } = this.steps[index]!.correct(raw);
      health.flips += flips;
      if (state !== 'written') health[state].push(index);
    }
    return health;
  }
}
