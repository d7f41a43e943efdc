import { printableName, type UbiError } from '@ubi/media';
import { note } from '../frame/print.ts';

export interface ReportedLoss {
  readonly path: string;
  readonly reason: string;
  readonly message: string;
}

/** Tells of something that the job goes on without, and makes the exit status 1. */
export function reportLoss(path: string, { reason, message }: UbiError): ReportedLoss {
  note(message, printableName(path || '/'));
  process.exitCode = 1;
  return { path, reason, message };
}
