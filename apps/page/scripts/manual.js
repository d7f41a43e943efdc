// The README and docs/ as one page of HTML, which needs no network.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';

const root = new URL('../../../', import.meta.url);
const idOf = (path, heading) => [posix.basename(path, '.md'), heading].filter(Boolean).join('--');
/** As GitHub makes anchors. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

function render(path, pages) {
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = idOf(path, depth > 1 && slugOf(text));
      return `<h${depth + 1} id="${id}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
    },
    link({ href, tokens }) {
      if (/^https?:/.test(href)) return false;
      const [file, heading] = href.split('#');
      const target = file ? posix.join(posix.dirname(path), file) : path;
      const text = this.parser.parseInline(tokens);
      // What lies outside the manual, such as source, is only named.
      return pages.includes(target) ? `<a href="#${idOf(target, heading)}">${text}</a>` : text;
    },
    image: () => '',
  };
  const markdown = readFileSync(new URL(path, root), 'utf8');
  const title = /^# (.*)/m.exec(markdown)?.[1] ?? path;
  return {
    link: `<li><a href="#${idOf(path)}">${title}</a></li>`,
    html: new Marked({ renderer }).parse(markdown),
  };
}

/** `head` has the elements that give it its look. */
export function manual(head) {
  const docs = readdirSync(new URL('docs', root))
    .filter((name) => name.endsWith('.md'))
    .sort();
  const pages = [...new Set(['docs/page.md', 'README.md', ...docs.map((name) => `docs/${name}`)])];
  const rendered = pages.map((path) => render(path, pages));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>UBI manual</title>
<link rel="icon" href="data:,">
${head}
<main>
<h1>UBI manual</h1>
<nav aria-label="Contents"><ul>${rendered.map(({ link }) => link).join('')}</ul></nav>
${rendered.map(({ html }) => `<article>${html}</article>`).join('\n')}
</main>
</html>
`;
}
