/// <reference lib="esnext.disposable" preserve="true" />
import { randomBytes } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { UbiError } from '@ubi/media';
import { buildApp } from './app.ts';
import { Devices } from './devices/devices.ts';
import { Folder } from './folder.ts';
import { hostName } from './http/guard.ts';
import { chooseLimits, quota, type Limits } from './limits.ts';
import { loadPage, type Page } from './page.ts';

export interface ServeOptions {
  /** By default, a free one. */
  readonly port?: number;
  /** By default, 127.0.0.1. */
  readonly host?: string;
  /** Names by which clients may reach the server, besides loopback's and its own address. */
  readonly allowedHosts?: readonly string[];
  /** By default, a random one. */
  readonly token?: string;
  /** The page's files. A bundle has to give this: by default they lie beside this module. */
  readonly pageDir?: string;
  readonly limits?: Partial<Limits>;
  /** Gets the failures that answer 500. By default, `console.error`. */
  readonly onError?: (error: unknown) => void;
}

export interface Server extends AsyncDisposable {
  /** Such as `http://127.0.0.1:8080`. */
  readonly url: string;
  readonly token: string;
  /** Drops the connections, finishes the edits that have begun, and detaches every device. */
  close(): Promise<void>;
}

function ownPageDir(): string {
  try {
    return fileURLToPath(new URL('../dist/page', import.meta.url));
  } catch (cause) {
    throw new UbiError('EINVAL', 'bad-option', 'A bundled server cannot find its page: give pageDir.', {
      cause,
    });
  }
}

async function assemble(dir: string, options: ServeOptions, page: Page) {
  const {
    token = randomBytes(24).toString('base64url'),
    allowedHosts = [],
    onError = console.error,
  } = options;
  const limits = chooseLimits(options.limits);
  const devices = new Devices(limits);
  const uploads = quota(limits.uploads, 'too-many-uploads', 'uploads and archives');
  const app = await buildApp(
    { folder: new Folder(dir), devices, limits, uploads },
    { token, allowedHosts, page, onError },
  );
  return { app, devices, token };
}

/** Serves the images in `dir`, and the page. */
export async function serve(dir: string, options: ServeOptions = {}): Promise<Server> {
  const { port = 0, allowedHosts = [] } = options;
  // Node would take an empty one for every address.
  const host = options.host || '127.0.0.1';
  const everywhere = ['0.0.0.0', '::'].includes(host);
  const page = loadPage(options.pageDir ?? ownPageDir());
  const named = everywhere ? allowedHosts : [host, ...allowedHosts];
  const { app, devices, token } = await assemble(dir, { ...options, allowedHosts: named }, page);
  await app.listen({ host, port });
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= app.close().finally(() => devices.close()));
  return {
    url: `http://${everywhere ? '127.0.0.1' : hostName(host)}:${(app.server.address() as AddressInfo).port}`,
    token,
    close,
    [Symbol.asyncDispose]: close,
  };
}

/** What `/api/v1/openapi.json` answers, with no need to listen. */
export async function openApiDocument(): Promise<object> {
  const { app } = await assemble('.', {}, new Map());
  await app.ready();
  const document = app.swagger();
  await app.close();
  return document;
}
