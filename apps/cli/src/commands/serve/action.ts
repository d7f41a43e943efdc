import { UsageError } from '../../frame/failure.ts';
import { note, printData, printJson, warn } from '../../frame/print.ts';

interface Flags {
  readonly port: number;
  readonly host: string;
  readonly allowHost?: string[];
  readonly openapi?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** After the first signal, a second one kills at once. */
function untilSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

export async function run(dir: string | undefined, { port, host, allowHost, openapi }: Flags): Promise<void> {
  const { openApiDocument, serve } = await import('@ubi/server');
  if (openapi) return printJson(await openApiDocument());
  if (dir === undefined) throw new UsageError('Give the folder to serve: "ubi serve DIR".');
  if (port > 65535) throw new UsageError(`A port is from 0 to 65535, not ${port}.`);

  const token = process.env.UBI_TOKEN || undefined;
  const server = await serve(dir, { port, host, allowedHosts: allowHost, token }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use: choose another with --port, or a free one with --port 0.`);
  });
  const stopped = untilSignal();
  if (!/^(127\.[\d.]+|::1|localhost|)$/.test(host)) {
    warn('Other machines can connect, and nothing is encrypted, not even the token.', 'not-encrypted');
  }
  printData(token ? `${server.url}/` : `${server.url}/#token=${server.token}`);
  note(`Serving ${dir}${token ? ', with the token in UBI_TOKEN' : ''}. Ctrl-C stops.`);
  await stopped;
  await server.close();
}
