// With UBI_SCREENSHOTS set to a folder, this also leaves a picture of each view there.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dist, launch, visit } from './testing/browser.ts';
import { throughScenes } from './testing/scenes.ts';

const { UBI_SCREENSHOTS } = process.env;
const LOOKS = [
  ['light', 1280],
  ['dark', 375],
  ...(UBI_SCREENSHOTS
    ? [
        ['dark', 1280],
        ['light', 375],
      ]
    : []),
];

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser?.close());

/** Runs in the page. */
function findMisfits() {
  const misfits = [];
  const scope = document.querySelector('dialog') ?? document;
  for (const control of scope.querySelectorAll('button, input, select, a')) {
    const { left, right } = control.getBoundingClientRect();
    if (control.checkVisibility() && (left < 0 || right > innerWidth))
      misfits.push(`out of sight: ${control.outerHTML}`);
  }
  for (const heading of scope.querySelectorAll('h1, h2, h3, th')) {
    for (const node of [...heading.childNodes].filter((node) => node instanceof Text)) {
      for (const { 0: word, index } of node.data.matchAll(/\w+/g)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1)
          misfits.push(`broken: ${word}`);
      }
    }
  }
  const preview = document.querySelector('.preview');
  if (preview?.checkVisibility() && preview.getBoundingClientRect().top > innerHeight - 100)
    misfits.push('the preview is off screen');
  for (const element of [document.documentElement, ...scope.querySelectorAll('.hex')])
    if (element.scrollWidth > element.clientWidth) misfits.push(`too wide: ${element.className}`);
  return misfits;
}

test.each(LOOKS)(
  'in the %s theme at %d px, every view fits, keeps the focus and satisfies axe',
  async (colorScheme, width) => {
    const url = pathToFileURL(join(dist, 'index.html')).href;
    const user = await visit(browser, url, { colorScheme, viewport: { width, height: 800 } });
    const found = [];
    await throughScenes(user, async (scene) => {
      const faults = [...(await user.page.evaluate(findMisfits)), ...(await user.violations())];
      if ((await user.focused()) === 'nothing') faults.push('the focus is dropped');
      found.push(...faults.map((fault) => `${scene}: ${fault}`));
      if (UBI_SCREENSHOTS)
        await user.page.screenshot({
          path: join(UBI_SCREENSHOTS, `${colorScheme}-${width}-${scene}.png`),
          fullPage: true,
        });
    }).finally(() => user.page.close());
    expect([...found, ...user.faults]).toEqual([]);
  },
);
