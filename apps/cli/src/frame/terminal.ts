// Fits text to a terminal, which by itself would break lines inside words.
import { fstatSync } from 'node:fs';

const known = new Map<number, NodeJS.WriteStream | undefined>();

/** Standard output or error, if it is a terminal. Node takes milliseconds to set either up, so a pipe is spared that. */
export function terminalAt(fd: 1 | 2): NodeJS.WriteStream | undefined {
  if (!known.has(fd)) {
    const stream = fstatSync(fd).isCharacterDevice() ? process[fd === 1 ? 'stdout' : 'stderr'] : undefined;
    known.set(fd, stream?.isTTY ? stream : undefined);
  }
  return known.get(fd);
}

const askedWidth = () => Math.max(parseInt(process.env.COLUMNS ?? '', 10), 0);

/** For sentences. In a pipe each stays on its line, where grep finds it. */
export function lineWidth(fd: 1 | 2): number {
  const terminal = terminalAt(fd);
  return terminal ? askedWidth() || terminal.columns || 80 : Infinity;
}

/** For help and tables, which heed COLUMNS in a pipe too. */
export const layoutWidth = (fd: 1 | 2 = 1): number => askedWidth() || lineWidth(fd);

/** Each with the spaces before it. A size and its unit are one word. */
export const wordsOf = (line: string): string[] => line.match(/ *(?:[\d.]+ [KMGT]iB\S*|\S+)/g) ?? [];

/** Fills lines with `words`. One that is longer than a line gets its own. */
export function fill(words: readonly string[], width: number, indent = ''): string[] {
  const lines = [words[0] ?? ''];
  for (const word of words.slice(1)) {
    if (lines.at(-1)!.length + word.length <= width) lines[lines.length - 1] += word;
    else lines.push((indent.length + word.trim().length > width ? '' : indent) + word.trimStart());
  }
  return lines;
}

const hangingIndent = (line: string) => `${/^ */.exec(line)![0]}  `;

/** Breaks each long line between words, and indents the rest of it. */
export function wrap(text: string, width: number): string {
  if (text.length <= width) return text;
  const lines = text.split('\n');
  return lines
    .flatMap((line) => (line.length > width ? fill(wordsOf(line), width, hangingIndent(line)) : line))
    .join('\n');
}

/** As `wrap`, for a command line that must still run when it is pasted. */
export function wrapCommand(line: string, width: number): string {
  if (line.length <= width) return line;
  const [command = '', comment] = line.split(/ +(?=# )/);
  const indent = /^ */.exec(line)![0];
  const words = command.match(/ *(?:'[^']*'|"[^"]*"|\S)+/g)!;
  const above = comment ? fill(wordsOf(indent + comment), width, `${indent}# `) : [];
  return [...above, fill(words, width - 2, hangingIndent(line)).join(' \\\n')].join('\n');
}
