import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { scratch, ubi, ubiPath } from '../../testing/ubi.ts';

const children = [];
afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

async function serve(token) {
  const args = [ubiPath('serve'), 'serve', scratch({ 'a.bin': 'a' }), '--port', '0'];
  const child = spawn(process.execPath, args, { env: { ...process.env, UBI_TOKEN: token } });
  children.push(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  const failed = closed.then(() => Promise.reject(new Error(output)));
  const link = new URL(String(await Promise.race([once(child.stdout, 'data'), failed])));
  return {
    link,
    images: (token) =>
      fetch(`${link.origin}/api/v1/images`, { headers: { authorization: `Bearer ${token}` } }),
    stop: async (signal) => (child.kill(signal), { status: (await closed)[0], output }),
  };
}

test('prints a link with a random token, serves the page, and ends well on SIGTERM', async () => {
  const { link, images, stop } = await serve('');
  expect(link.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#token=[\w-]{32}$/);
  expect(await (await images(link.hash.slice(7))).json()).toMatchObject({ images: [{ path: 'a.bin' }] });
  expect(await (await fetch(link)).text()).toMatch(/<!doctype html>/i);
  const second = ubi(['serve', scratch(), '--port', link.port]);
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') });
  expect(await stop('SIGTERM')).toMatchObject({ status: 0 });
});

test('takes the token from UBI_TOKEN, and never shows it', async () => {
  const { images, stop } = await serve('open-sesame');
  expect([(await images('open-sesame')).status, (await images('open-sesame2')).status]).toEqual([200, 401]);
  expect(await stop('SIGINT')).toEqual({ status: 0, output: expect.not.stringContaining('sesame') });
});

test('prints the OpenAPI document with no folder, which all else needs', () => {
  expect(JSON.parse(ubi(['serve', '--openapi']).stdout).paths).toHaveProperty(['/api/v1/devices']);
  expect(ubi(['serve']).status).toBe(2);
  expect(ubi(['serve', '.', '--port', '70000']).status).toBe(2);
  expect(ubi(['serve', 'none'], { cwd: scratch() })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No such file'),
  });
});
