// The server's HTTP API, and the token that opens it.
import { isOneFile } from './assets.ts';
import type { Job, Range } from './chip.ts';

const ROOT = 'api/v1';
const TOKEN_KEY = 'ubi-token';

export class Unauthorized extends Error {}

export const rememberToken = (token: string) => sessionStorage.setItem(TOKEN_KEY, token);

/** Moves the token from the link to this tab's storage, so that it is not bookmarked or passed on. */
export function takeToken(): string | undefined {
  const given = /^#token=(.+)/.exec(location.hash)?.[1];
  let token = given;
  try {
    if (given) {
      history.replaceState(null, '', location.pathname + location.search);
      rememberToken((token = decodeURIComponent(given)));
    }
    return sessionStorage.getItem(TOKEN_KEY) ?? undefined;
  } catch {
    // The browser may forbid storage. The token then lasts until a reload.
    return token;
  }
}

/** Whether `ubi serve` serves this page, and not some static host. */
export async function isServed(): Promise<boolean> {
  if (!location.protocol.startsWith('http') || isOneFile()) return false;
  const response = await fetch(`${ROOT}/limits`).catch(() => undefined);
  return response?.status === 401 && !!response.headers.get('content-type')?.includes('problem+json');
}

function refusal(status: number, body: string): Error {
  if (status === 401) return new Unauthorized('The server does not accept this token.');
  try {
    const { detail } = JSON.parse(body) as { detail?: string };
    if (detail) return new Error(detail);
  } catch {
    // A proxy may answer with something other than JSON.
  }
  return new Error(`The server answered with status ${status}.`);
}

const unreachable = () => new Error('The server does not answer. Is "ubi serve" still running?');

export class Api {
  readonly #authorization: string;

  constructor(token: string) {
    this.#authorization = `Bearer ${token}`;
  }

  async fetch(
    path: string,
    init: RequestInit & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    const headers = { ...init.headers, authorization: this.#authorization };
    const response = await fetch(ROOT + path, { ...init, headers, cache: 'no-store' }).catch(() => {
      throw unreachable();
    });
    if (!response.ok) throw refusal(response.status, await response.text());
    return response;
  }

  async get<T>(path: string, { signal }: Job = {}): Promise<T> {
    return (await (await this.fetch(path, { signal })).json()) as T;
  }

  async send<T>(method: string, path: string, body: object): Promise<T> {
    const init = { method, body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    return (await (await this.fetch(path, init)).json()) as T;
  }

  async download(path: string, job: Job, range?: Range): Promise<Blob> {
    const headers = range?.length && { range: `bytes=${range.offset}-${range.offset + range.length - 1}` };
    return this.receive(await this.fetch(path, { signal: job.signal, headers: headers || {} }), job);
  }

  receive(response: Response, { onProgress }: Job): Promise<Blob> {
    const total = Number(response.headers.get('content-length'));
    let done = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output) {
        onProgress?.((done += chunk.length), total);
        output.enqueue(chunk);
      },
    });
    return new Response(response.body?.pipeThrough(counter)).blob();
  }

  /** Not by `fetch`, which tells nothing of an upload's progress. */
  upload(path: string, data: Blob, { signal, onProgress }: Job): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const request = new XMLHttpRequest();
      request.open('PUT', ROOT + path);
      request.setRequestHeader('authorization', this.#authorization);
      request.setRequestHeader('content-type', 'application/octet-stream');
      request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded, total);
      request.onload = () =>
        request.status < 300 ? resolve() : reject(refusal(request.status, request.responseText));
      request.onerror = request.onabort = () => reject(unreachable());
      signal?.addEventListener('abort', () => request.abort());
      request.send(data);
    });
  }
}
