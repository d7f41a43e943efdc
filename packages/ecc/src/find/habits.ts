// What controllers and their drivers do that no code needs: how they fill unused spare bits, and whether they write sub-pages.
import { bitAt, complement, joined, REORDER, type Extent } from '../bits.ts';
import { bitOrderOf, rawBitsOf, type PageLayout, type Step } from '../layout.ts';
import { PageCodec } from '../page-codec.ts';
import { compareEncoded } from '../survey.ts';

const ENOUGH_PAGES = 32;

/** A cleared bit belongs to the step whose parity is nearest. One right after a parity is that step's padding. */
function ownerOf(steps: readonly Step[], [start]: Extent): number {
  const distances = steps.map(({ parity }) =>
    Math.min(...parity.map(([at, bits]) => Math.abs(at + bits - start))),
  );
  return distances.indexOf(Math.min(...distances));
}

function withZerosOf(layout: PageLayout, pages: readonly Uint8Array[]): PageLayout {
  const order = REORDER[bitOrderOf(layout)];
  const cleared: Extent[] = [];
  const used = [...layout.data, ...layout.steps.flatMap(({ parity }) => parity)];
  for (const [start, length] of complement(used, rawBitsOf(layout))) {
    for (let bit = start; bit < start + length; bit++)
      if (pages.filter((page) => bitAt(page, bit, order)).length * 2 < pages.length) cleared.push([bit, 1]);
  }
  const runs = joined(cleared);
  const steps = layout.steps.map((step, index) => {
    const zeros = runs.filter((run) => ownerOf(layout.steps, run) === index);
    return { ...step, zeros: zeros.length > 0 ? zeros : undefined };
  });
  return { ...layout, steps };
}

/** The layout, with the unused spare bits and the sub-pages that these raw pages have. */
export function withHabitsOf(layout: PageLayout, pages: readonly Uint8Array[]): PageLayout {
  const reader = new PageCodec(layout);
  const decoded = pages.flatMap((page) => {
    const [raw, data] = [Uint8Array.from(page), new Uint8Array(layout.pageSize)];
    const { erased, uncorrectable } = reader.decode(raw, data);
    return uncorrectable.length > 0 || erased.length === layout.steps.length ? [] : [{ raw, data, erased }];
  });
  const whole = decoded.filter(({ erased }) => erased.length === 0).map(({ raw }) => raw);
  const filled = whole.length > 0 ? withZerosOf(layout, whole.slice(0, ENOUGH_PAGES)) : layout;
  const writer = new PageCodec(filled);
  const subPages = decoded.some(
    (page) =>
      page.erased.length > 0 &&
      compareEncoded(writer, page, page.erased).differing < compareEncoded(writer, page, []).differing,
  );
  return subPages ? { ...filled, subPages } : filled;
}
