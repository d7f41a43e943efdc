// Builds the page's three scripts and the manual, and then all of that again as one file.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { manual } from './manual.js';

const PARTS = ['page', 'worker', 'editor'];
/** Nothing may come from, or go to, anywhere else. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

/** A page that was made from a Blob by one on disk may not go anywhere, not even to its own anchors. */
const FOLLOW_LINKS = `onclick = (event) => {
  const target = document.getElementById(event.target.closest('a[href^="#"]')?.hash.slice(1));
  if (!target) return;
  event.preventDefault();
  target.tabIndex = -1;
  target.scrollIntoView();
  target.focus();
};`;

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(at(path), 'utf8');
const write = (name, text) => writeFileSync(at(`dist/${name}`), text);

/** As JSON with no "<", so that nothing in it can end the element. See src/data/assets.ts. */
const embed = (name, type, text) =>
  `<script type="application/json" id="${name}" data-type="${type}">${JSON.stringify(text).replaceAll('<', '\\u003c')}</script>`;

function oneFile(manualStyle) {
  const parts = [
    ...PARTS.map((part) => embed(`${part}.js`, 'text/javascript', read(`dist/${part}.js`))),
    embed(
      'manual.html',
      'text/html',
      manual(`<style>${manualStyle}</style><script>${FOLLOW_LINKS}</script>`),
    ),
    embed('licences.txt', 'text/plain', PARTS.map((part) => read(`dist/${part}-third-party.txt`)).join('\n')),
    `<script>document.body.append(Object.assign(document.createElement('script'), { text: JSON.parse(document.getElementById('page.js').textContent) }));</script>`,
  ];
  return read('index.html')
    .replace(
      '<title>',
      () => `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`,
    )
    .replace('./icon.svg', () => `data:image/svg+xml,${encodeURIComponent(read('public/icon.svg'))}`)
    .replace(/<link rel="stylesheet".*/, () => `<style>${read('dist/page.css')}</style>`)
    .replace(/ *<script type="module".*\n/, '')
    .replace('</body>', () => `${parts.join('\n')}\n</body>`);
}

for (const mode of PARTS) await build({ root: at(''), mode, logLevel: 'warn' });
// What is compiled into WebAssembly is in no package's own licence file.
appendFileSync(at('dist/worker-third-party.txt'), `\n${read('../cli/scripts/webassembly-licences.txt')}`);
const manualStyle = read('src/styles/manual.css');
write('manual.css', manualStyle);
write('manual.html', manual('<link rel="stylesheet" href="./manual.css">'));
write('ubi.html', oneFile(manualStyle));
