import { UbiError } from '@ubi/media';
import { BIT_ORDERS, complement, lengthOf, type Extent } from './bits.ts';
import { MAX_FIELD_DEGREE, MAX_STRENGTH, MIN_FIELD_DEGREE } from './codes/bch.ts';
import { fieldOf } from './codes/field.ts';
import { parityBitsOf, rawBitsOf, type PageLayout, type PageSizes, type Step } from './layout.ts';

const MAX_PAGE_BYTES = 65536;
const MAX_STEPS = 256;
const MAX_EXTENTS = 4096;

function demand(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new UbiError('EINVAL', 'bad-layout', `The page layout is unusable: ${fault}.`);
}

function demandWithin(name: string, value: number, least: number, most: number): void {
  const holds = Number.isInteger(value) && value >= least && value <= most;
  demand(holds, `${name} must be a whole number from ${least} to ${most}, not ${JSON.stringify(value)}`);
}

/** A misspelt field would be passed over, and give wrong parity. */
function demandFields(name: string, value: unknown, known: readonly string[]): void {
  demand(typeof value === 'object' && value !== null && !Array.isArray(value), `${name} must be an object`);
  const other = Object.keys(value).find((field) => !known.includes(field));
  demand(other === undefined, `${name} has no field "${other}", only ${known.join(', ')}`);
}

function demandExtents(name: string, extents: readonly Extent[], rawBits: number): void {
  const isExtent = (extent: Extent) =>
    Array.isArray(extent) &&
    extent.length === 2 &&
    extent.every(Number.isInteger) &&
    extent[0] >= 0 &&
    extent[1] > 0;
  demand(
    Array.isArray(extents) && extents.length <= MAX_EXTENTS && extents.every(isExtent),
    `${name} must be a list of [start, length], in bits`,
  );
  demand(
    extents.every(([start, length]: Extent) => start + length <= rawBits),
    `${name} runs past the page's ${rawBits} bits`,
  );
}

function checkCode(code: PageLayout['code']): void {
  demand(['bch', 'hamming'].includes(code?.kind), 'the kind of its code must be bch or hamming');
  if (code.kind === 'hamming') return demandFields('a Hamming code', code, ['kind', 'smartMedia']);
  demandFields('a BCH code', code, ['kind', 'strength', 'polynomial', 'bitOrder']);
  demandWithin('the strength', code.strength, 1, MAX_STRENGTH);
  demandWithin('the polynomial', code.polynomial, 2 ** MIN_FIELD_DEGREE, 2 ** (MAX_FIELD_DEGREE + 1) - 1);
  demand(fieldOf(code.polynomial).isPrimitive, `the polynomial ${code.polynomial} is not primitive`);
  demand(BIT_ORDERS.includes(code.bitOrder), `the bit order must be one of ${BIT_ORDERS.join(', ')}`);
}

function checkStep(layout: PageLayout, step: Step, name: string): void {
  demandFields(name, step, ['covered', 'padding', 'parity', 'mask', 'zeros']);
  const { covered, padding = 0, parity, mask = 'erased', zeros = [] } = step;
  const { code } = layout;
  for (const [field, extents] of Object.entries({ covered, parity, zeros }))
    demandExtents(`"${field}" of ${name}`, extents, rawBitsOf(layout));
  demandWithin(`the padding of ${name}`, padding, 0, code.kind === 'bch' ? 2 ** MAX_FIELD_DEGREE : 0);
  const [messageBits, parityBits] = [lengthOf(covered) + padding, parityBitsOf(code)];
  demand(
    lengthOf(parity) === parityBits,
    `${name} has ${lengthOf(parity)} bits of parity, and the code ${parityBits}`,
  );
  const fits =
    code.kind === 'bch'
      ? covered.length > 0 && messageBits + parityBits <= fieldOf(code.polynomial).order
      : messageBits === 256 * 8 || messageBits === 512 * 8;
  demand(fits, `the code cannot cover the ${messageBits} bits of ${name}`);
  const digits = Math.ceil(parityBits / 8) * 2;
  demand(
    mask === 'erased' || (typeof mask === 'string' && mask.length === digits && /^[\da-f]*$/i.test(mask)),
    `the mask of ${name} must be "erased" or ${digits} hex digits`,
  );
}

export function checkPageSizes({ pageSize, spareSize }: PageSizes): void {
  demandWithin('the page size', pageSize, 256, MAX_PAGE_BYTES);
  demandWithin('the spare size', spareSize, 1, pageSize);
}

/** Gives a value back as a layout, such as one parsed from JSON, or says what is wrong with it. */
export function checkLayout(value: unknown): PageLayout {
  demandFields('it', value, ['name', 'pageSize', 'spareSize', 'code', 'data', 'steps', 'subPages']);
  const layout = value as PageLayout;
  const { name = '', pageSize, data, steps } = layout;
  demand(
    typeof name === 'string' && /^[ -~]{0,64}$/.test(name),
    'its name must be at most 64 plain characters',
  );
  checkPageSizes(layout);
  checkCode(layout.code);
  const rawBits = rawBitsOf(layout);
  demandExtents('"data"', data, rawBits);
  demand(lengthOf(data) === pageSize * 8, `its data has ${lengthOf(data)} bits, and a page ${pageSize * 8}`);
  const isList: boolean = Array.isArray(steps);
  demand(isList && steps.length > 0 && steps.length <= MAX_STEPS, `it must have 1 to ${MAX_STEPS} steps`);
  steps.forEach((step, index) => checkStep(layout, step, `step ${index}`));

  const areApart = (extents: Extent[]) =>
    lengthOf(extents) + lengthOf(complement(extents, rawBits)) === rawBits;
  const covered = steps.flatMap((step) => step.covered);
  const parity = steps.flatMap((step) => step.parity);
  demand(areApart([...covered, ...parity]), 'its steps overlap');
  demand(
    areApart([...data, ...parity, ...steps.flatMap((step) => step.zeros ?? [])]),
    'data, parity and zeros overlap',
  );
  demand(areApart([...data, ...complement(covered, rawBits)]), 'some data is in no step');
  return layout;
}
