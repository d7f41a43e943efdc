// Straight to the descriptors: process.stdout takes milliseconds to set up, and fails only later.
import { writeSync } from 'node:fs';
import { warned, type Warned, type Warning } from '@ubi/media';
import { blame } from './failure.ts';
import { inOurWords } from './wording.ts';

export const STDOUT = 1;
export const STDERR = 2;

/** Writes every byte, at `position` or where the descriptor stands. */
export function writeAll(fd: number, data: Uint8Array | string, position?: number): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(
        fd,
        bytes,
        done,
        bytes.length - done,
        position === undefined ? null : position + done,
      );
    } catch (error) {
      // With standard error gone there is nobody to tell, and the job can go on.
      const full = (error as NodeJS.ErrnoException).code === 'EAGAIN';
      if (!full && fd === STDERR) return;
      if (!full) throw fd === STDOUT ? blame('standard output', error) : error;
      // A pipe that someone made non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Spells control characters but the newline as escapes, so that text cannot steer a terminal. */
export function terminalSafe(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text.replace(/(?!\n)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const point = character.codePointAt(0)!;
    return point < 0x80 ? `\\x${point.toString(16).padStart(2, '0')}` : `\\u{${point.toString(16)}}`;
  });
}

let statusShown = false;

/** Draws the one passing line on a terminal, or with '' wipes it. */
export function showStatus(line: string): void {
  if (line || statusShown) writeAll(STDERR, `\r${terminalSafe(line)}\x1b[K`);
  statusShown = line !== '';
}

/** A result, as a line on standard output. For colour, use `writeAll`. */
export function print(text = ''): void {
  showStatus('');
  writeAll(STDOUT, `${terminalSafe(text)}\n`);
}

let jsonPrinted = false;

export const hasPrintedJson = () => jsonPrinted;

/** A result as JSON in plain ASCII, which no name can turn into terminal codes. */
export function printJson(value: unknown): void {
  const text = JSON.stringify(
    inOurWords(value),
    (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : item),
    2,
  );
  jsonPrinted = true;
  print(text.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`));
}

/** A message, as a line on standard error, after the path that it is about. */
export function note(message: string, path?: string): void {
  showStatus('');
  writeAll(
    STDERR,
    `ubi: ${terminalSafe(`${path === undefined ? '' : `${path}: `}${inOurWords(message)}`)}\n`,
  );
}

const warnings: Warning[] = [];

/** Says each thing once. `reason` is the stable word that --json gives for it. */
export function warn(message: string, reason = 'other'): void {
  if (warnings.some((old) => old.message === message)) return;
  warnings.push({ reason, message });
  note(`warning: ${message}`);
}

export function warnOfAll({ warnings, warningReasons }: Warned): void {
  warnings.forEach((message, index) => warn(message, warningReasons[index]));
}

/** All that this run has warned of, for its JSON. */
export const warningsGiven = (): Warned => warned(warnings);
