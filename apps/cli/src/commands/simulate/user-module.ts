import { accessSync } from 'node:fs';
import { UsageError } from '../../frame/failure.ts';

/** A user's ES module: its default export or else its named ones, which must include these functions. */
export async function loadModule<T>(path: string, functions: readonly (keyof T & string)[]): Promise<T> {
  accessSync(path);
  const { importFile } = await import('../../frame/import-file.ts');
  const exports = (await importFile(path).catch((cause: unknown) => {
    throw new Error(`${path} does not load: ${String(cause)}`, { cause });
  })) as { default?: unknown };
  const found = Object(exports.default ?? exports) as T;
  const missing = functions.filter((name) => typeof found[name] !== 'function');
  if (missing.length) throw new UsageError(`${path} exports no function called ${missing.join(' or ')}.`);
  return found;
}
