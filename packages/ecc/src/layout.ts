// How a controller puts a page on the chip, as plain data. All extents are bits of the raw page, spare bytes included.
import type { BitOrder, Extent } from './bits.ts';

export interface BchCode {
  readonly kind: 'bch';
  /** How many flipped bits it corrects in a step, from 1 to 64. */
  readonly strength: number;
  /** Primitive, and of degree 13 to 15. */
  readonly polynomial: number;
  /** Extents count a byte's bits in this order too. */
  readonly bitOrder: BitOrder;
}

export interface HammingCode {
  readonly kind: 'hamming';
  /** The first two of its three bytes are swapped. */
  readonly smartMedia?: boolean;
}

/** One codeword. */
export interface Step {
  /** What the parity is computed over, in order: data, and any spare bits. */
  readonly covered: readonly Extent[];
  /** How many zero bits the code takes in after those. They stand for constant bytes whose place is unknown. */
  readonly padding?: number;
  readonly parity: readonly Extent[];
  /** XORed into the parity: its bytes in hex, or "erased" for those that make an erased step a codeword. */
  readonly mask?: string;
  /** Spare bits that are cleared when the step is written. All others stay set. */
  readonly zeros?: readonly Extent[];
}

export interface PageSizes {
  readonly pageSize: number;
  readonly spareSize: number;
}

export interface PageLayout extends PageSizes {
  readonly name?: string;
  readonly code: BchCode | HammingCode;
  /** Where the page's data lies, in order. */
  readonly data: readonly Extent[];
  readonly steps: readonly Step[];
  /** A write of part of a page leaves the other steps erased. */
  readonly subPages?: boolean;
}

export const strengthOf = ({ code }: PageLayout) => (code.kind === 'bch' ? code.strength : 1);

export const bitOrderOf = ({ code }: PageLayout) => (code.kind === 'bch' ? code.bitOrder : 'msb');

export const parityBitsOf = (code: PageLayout['code']) =>
  code.kind === 'bch' ? (31 - Math.clz32(code.polynomial)) * code.strength : 24;

export const rawBitsOf = ({ pageSize, spareSize }: PageSizes) => (pageSize + spareSize) * 8;

/** The byte of a raw page by which chips mark a bad block. */
export const markPositionOf = ({ pageSize, spareSize }: PageSizes) =>
  pageSize + (pageSize <= 512 && spareSize > 5 ? 5 : 0);
