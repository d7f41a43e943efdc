import { UbiError } from '@ubi/media';
import { lengthOf, overlaps } from './bits.ts';
import { checkLayout, checkPageSizes } from './check-layout.ts';
import { MAX_STRENGTH } from './codes/bch.ts';
import { CONTROLLERS, linuxHamming } from './controllers.ts';
import { rawBitsOf, type PageLayout, type PageSizes } from './layout.ts';

const HAMMING_NAME = /^linux(-512)?-hamming(-smartmedia)?$/;
const BCH_NAME = /^(.+)-bch([1-9]\d?)(-nanddump)?$/;
const HAMMING_NAMES = ['linux', 'linux-512'].flatMap((step) => [
  `${step}-hamming`,
  `${step}-hamming-smartmedia`,
]);

/** Undefined if it has no place in such a page. */
function make(name: string, { pageSize, spareSize }: PageSizes): PageLayout | undefined {
  const sizes = { pageSize, spareSize };
  const hamming = HAMMING_NAME.exec(name);
  if (hamming) return { name, ...linuxHamming(sizes, hamming[1] ? 512 : 256, !!hamming[2]) };
  const [, family = '', strength, nanddump] = BCH_NAME.exec(name) ?? [];
  const controller = Object.hasOwn(CONTROLLERS, family) ? CONTROLLERS[family] : undefined;
  if (!controller || (nanddump && !controller.nanddump)) {
    const message = `No page layout is named "${name}". The names are ${HAMMING_NAMES.join(', ')}, and such as omap-bch8 for: ${Object.keys(CONTROLLERS).join(', ')}.`;
    throw new UbiError('EINVAL', 'unknown-layout', message);
  }
  const layout = controller.layout(sizes, Number(strength));
  if (!layout) return undefined;
  const parity = layout.steps.flatMap((step) => step.parity);
  if (overlaps(parity, [[rawBitsOf(sizes), Infinity], ...layout.data])) return undefined;
  return { name, ...(nanddump ? controller.nanddump!(layout) : layout) };
}

function tryMaking(name: string, sizes: PageSizes): PageLayout | undefined {
  const layout = make(name, sizes);
  try {
    return layout && checkLayout(layout);
  } catch (error) {
    if (error instanceof UbiError) return undefined;
    throw error;
  }
}

/**
 * A controller's layout, such as `linux-hamming`, `omap-bch8` or `gpmi-bch4`. Where a driver rearranges raw pages,
 * `gpmi-bch4-nanddump` is what `nanddump --noecc --oob` gives.
 */
export function namedLayout(name: string, sizes: PageSizes): PageLayout {
  checkPageSizes(sizes);
  const layout = tryMaking(name, sizes);
  if (layout) return layout;
  const message = `The layout ${name} does not fit pages of ${sizes.pageSize} bytes with ${sizes.spareSize} spare ones.`;
  throw new UbiError('EINVAL', 'bad-layout', message);
}

/** Every named layout that fits such a page. */
export function namedLayouts(sizes: PageSizes): PageLayout[] {
  checkPageSizes(sizes);
  const names = Object.entries(CONTROLLERS).flatMap(([family, controller]) => {
    // Each bit of strength takes as much parity as the first.
    const least = lengthOf(controller.layout(sizes, 1)?.steps.flatMap((step) => step.parity) ?? []);
    const most = Math.min(Math.floor((sizes.spareSize * 8) / least), MAX_STRENGTH);
    return Array.from({ length: most }, (_, index) => `${family}-bch${index + 1}`).flatMap((name) =>
      controller.nanddump ? [name, `${name}-nanddump`] : [name],
    );
  });
  return [...HAMMING_NAMES, ...names].flatMap((name) => tryMaking(name, sizes) ?? []);
}
