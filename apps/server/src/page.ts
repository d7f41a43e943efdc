import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
};

export type Page = ReadonlyMap<string, { readonly type: string; readonly bytes: Buffer }>;

/** The page's files by URL. They are read once, so that no request's path ever reaches the disk. */
export function loadPage(dir: string): Page {
  const files = new Map<string, { type: string; bytes: Buffer }>();
  const add = (url: string) => {
    for (const entry of readdirSync(join(dir, url), { withFileTypes: true })) {
      const path = url + entry.name;
      const type = TYPES[extname(path)];
      if (entry.isDirectory()) add(`${path}/`);
      else if (entry.isFile() && type) files.set(path, { type, bytes: readFileSync(join(dir, path)) });
    }
  };
  if (!existsSync(join(dir, 'index.html'))) return files;
  add('/');
  return files.set('/', files.get('/index.html')!);
}
