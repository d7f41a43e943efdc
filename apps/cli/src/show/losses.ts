import { printableName, type UbiError } from '@ubi/media';
import { note } from '../frame/print.ts';

export interface ReportedLoss {
  readonly path: string;
  readonly reason: string;
  readonly message: string;
}

/** These are about a whole file system, and strike most of its files. */
const vendorFormatsTold = new Set<string>();

/** Tells of something that the job goes on without, and makes the exit status 1. */
export function reportLoss(path: string, { reason, message }: UbiError): ReportedLoss {
  if (reason !== 'vendor-format') note(message, printableName(path || '/'));
  else if (!vendorFormatsTold.has(message)) {
    vendorFormatsTold.add(message);
    note(message);
  }
  process.exitCode = 1;
  return { path, reason, message };
}
