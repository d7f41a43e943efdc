import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, delimiter, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

export const dist = fileURLToPath(new URL('../../dist', import.meta.url));
const command = fileURLToPath(new URL('../../../cli/bin/ubi.js', import.meta.url));

export function launch() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const executablePath = process.env.UBI_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Chromium, or set UBI_CHROMIUM to its path.');
  const off = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  return chromium.launch({
    executablePath,
    args: ['--no-first-run', ...off.map((what) => `--disable-${what}`)],
  });
}

/** A plain static host, with the page in a subfolder. */
export async function staticHost() {
  const types = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  };
  const requests = [];
  const server = createServer(({ method, url }, response) => {
    requests.push(`${method} ${url}`);
    const file = join(dist, url === '/some/where/' ? 'index.html' : basename(url));
    if (!url.startsWith('/some/where/') || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': types[extname(file)] }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/some/where/`,
    requests,
    close: () => server.close(),
  };
}

/** The real `ubi serve`. */
export async function ubiServe(folder) {
  const child = spawn(process.execPath, [command, 'serve', folder, '--port', '0'], {
    env: { PATH: process.env.PATH },
  });
  const ended = once(child, 'close');
  let complaint = '';
  child.stderr.on('data', (text) => (complaint += text));
  const [line] = await Promise.race([once(child.stdout, 'data'), ended]);
  if (child.exitCode !== null) throw new Error(`"ubi serve" ended: ${complaint}`);
  const link = `${line}`.trim();
  const [url, token] = link.split('#token=');
  return { link, url, token, stop: () => (child.kill(), ended) };
}

/** A new tab, and the things that a user does in it. */
export async function visit(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, ...options });
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  // A refusal's status is no fault of the page's. A breach of the security policy is.
  page.on(
    'console',
    (line) => line.type() === 'error' && !/status of (4|507)/.test(line.text()) && faults.push(line.text()),
  );
  await page.goto(url);

  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  const click = (name, within) => button(name, within).click();
  const see = (text) => page.getByText(text).first().waitFor();
  const view = (name) => page.getByRole('tab', { name }).click();
  const settle = () => page.locator('dialog').first().waitFor({ state: 'detached' });
  const choose = (file) => page.locator('input[type=file]:not(.unseen)').last().setInputFiles(file);

  /** Fills in an edit's dialog, and sends it. */
  async function ask(action, { content, ...fields } = {}, verb = action.split(' ')[0]) {
    await click(action);
    const dialog = page.getByRole('dialog');
    for (const [label, value] of Object.entries(fields)) {
      const name = new RegExp(`^${label}`, 'i');
      if (label === 'kind') await dialog.getByRole('radio', { name: value }).check();
      else if (label === 'type') await dialog.getByRole('combobox', { name }).selectOption(value);
      else await dialog.getByRole('textbox', { name }).fill(value);
    }
    if (content) await choose({ name: 'content.bin', mimeType: 'application/octet-stream', buffer: content });
    await click(verb, dialog);
  }

  /** As from a file manager, onto the middle of an element. */
  async function drop(target, ...files) {
    const { x, y, width, height } = await page.locator(target).boundingBox();
    const protocol = await page.context().newCDPSession(page);
    const where = { x: x + width / 2, y: y + height / 2, data: { items: [], files, dragOperationsMask: 1 } };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await protocol.send('Input.dispatchDragEvent', { type, ...where });
  }

  const entry = (name) =>
    page
      .getByRole('list', { name: 'Files' })
      .getByRole('button')
      .filter({ has: page.getByText(name, { exact: true }) })
      .click();

  /** Opens the chosen file in the editor, and types at its end. */
  async function type(text) {
    await click('Edit');
    await page.getByRole('textbox', { name: /^Text of/ }).press('Control+End');
    await page.keyboard.type(text);
  }

  return {
    page,
    drop,
    entry,
    type,
    async walk(...names) {
      for (const name of names) await entry(name);
    },
    async append(text) {
      await type(text);
      await click('Apply');
      await button('Edit').waitFor();
      await settle();
    },
    /** What axe objects to, in the page as it is now. */
    async violations() {
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() =>
        window.axe.run({ preload: false, resultTypes: ['violations'] }),
      );
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
      );
    },
    focused: () =>
      page.evaluate(() =>
        (({ ariaLabel, innerText, tagName }) => (tagName === 'BODY' ? 'nothing' : (ariaLabel ?? innerText)))(
          document.activeElement,
        ),
      ),
    faults,
    button,
    click,
    see,
    view,
    choose,
    ask,
    settle,
    edit: (...request) => ask(...request).then(settle),
    open: (file) => choose(file).then(() => page.getByRole('tablist').waitFor()),
    async download(name, within) {
      const [download] = await Promise.all([page.waitForEvent('download'), click(name, within)]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}
