// Straight to the descriptors: process.stdout takes milliseconds to set up, and fails only later.
import { writeSync } from 'node:fs';
import { warned, type Warned, type Warning } from '@ubi/media';
import { blame } from './failure.ts';
import { Folding, type Message } from './fold.ts';
import { lineWidth, wrap } from './terminal.ts';
import { inOurWords } from './wording.ts';

export const STDOUT = 1;
export const STDERR = 2;

export function isClosedPipe(error: unknown): boolean {
  const { code, path } = Object(error) as NodeJS.ErrnoException;
  return code === 'EPIPE' && path === 'standard output';
}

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

/** A result that keeps its lines, such as a name or JSON, on standard output. */
export function printData(text: string): void {
  showStatus('');
  writeAll(STDOUT, `${terminalSafe(text)}\n`);
}

/** A result in words, on standard output. On a terminal, long lines break between words. */
export function print(text = ''): void {
  printData(wrap(terminalSafe(text), lineWidth(STDOUT)));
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
  printData(text.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`));
}

function say(line: string): void {
  showStatus('');
  writeAll(STDERR, `${wrap(`ubi: ${terminalSafe(line)}`, lineWidth(STDERR))}\n`);
}

let held: Folding | undefined;

const sayHeld = () => held?.take().forEach(say);

/** Keeps a message until it is known how many like it there are: until the next `note` with no path, or the end. */
function hold(message: Message, kind?: string): void {
  if (!held) process.on('exit', sayHeld);
  (held ??= new Folding()).add(message, kind);
}

/** A message, as a line on standard error, after the path that it is about. Many like ones about paths fold into one. */
export function note(message: string, path?: string): void {
  if (path !== undefined) return hold({ message: inOurWords(message), subject: path });
  sayHeld();
  say(inOurWords(message));
}

const warnings = new Map<string, Warning>();
const reasonsGiven = new Set<string>();

/** Says each thing once, and folds many of one reason. `reason` is the stable word that --json gives for it. */
export function warn(message: string, reason = 'other'): void {
  if (warnings.has(message)) return;
  warnings.set(message, { reason, message });
  const line = `warning: ${inOurWords(message)}`;
  if (reasonsGiven.has(reason) && reason !== 'other') hold({ message: line }, reason);
  else say(line);
  reasonsGiven.add(reason);
}

export function warnOfAll({ warnings, warningReasons }: Warned): void {
  warnings.forEach((message, index) => warn(message, warningReasons[index]));
}

/** All that this run has warned of, for its JSON. */
export const warningsGiven = (): Warned => warned([...warnings.values()]);
