import { readFileSync } from 'node:fs';
import type { PageLayout } from '@ubi/dump';
import { UsageError } from '../frame/failure.ts';

/** What --ecc says: a name as it is, or the layout in a file. The library checks either. */
export function eccOption(flag: string | undefined): string | PageLayout | undefined {
  if (flag === undefined || !/[./\\]/.test(flag)) return flag;
  const text = readFileSync(flag, 'utf8');
  try {
    return Object(JSON.parse(text)) as PageLayout;
  } catch {
    throw new UsageError(`${flag} is not JSON. "ubi info FILE --layout" prints a layout to start from.`);
  }
}
