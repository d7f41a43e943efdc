// The INI dialect of ubinize 2.1.5 with iniparser 4.1, learnt by running it. Its traps are kept, since
// they decide the bytes, but each one that springs is reported.
import type { UbiError } from '@ubi/media';

export interface IniEntry {
  readonly value: string;
  readonly line: number;
}

export interface IniSection {
  /** In lower case, like the keys. */
  readonly name: string;
  readonly line: number;
  readonly entries: Map<string, IniEntry>;
}

export interface IniReporter {
  warn(line: number, reason: string, clause: string): void;
  error(line: number | undefined, reason: string, clause: string): UbiError;
}

const BLANKS = ' \t\n\v\f\r';

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && BLANKS.includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}

const trim = (text: string) => trimEnd(text).replace(/^[ \t-\r]+/, '');
const lowerCase = (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const isComment = (text: string) => /^[ \t-\r]*[#;]/.test(text);

/** Joins each line that ends in a backslash to the next, and drops blank lines and comments. */
function* statements(lines: readonly string[], report: IniReporter) {
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let text = trimEnd(lines[index]!);
    while (text.endsWith('\\')) {
      const next = lines[++index];
      if (next === undefined || (next === '' && index === lines.length - 1)) {
        if (!isComment(text))
          report.warn(line, 'ignored-line', 'the last line ends in a backslash, so it is ignored');
        return;
      }
      if (isComment(text) && trim(next) && !isComment(next)) {
        report.warn(
          index + 1,
          'ignored-line',
          'this line is ignored, because the comment before it ends in a backslash',
        );
      }
      text = trimEnd(text.slice(0, -1) + next);
    }
    if (text && !isComment(text)) yield { text: trim(text), line };
  }
}

function unquote(text: string, warn: (reason: string, clause: string) => void): string {
  const [, double, single, rest = ''] = /^(?:"([^"]+)"?|'([^']+)'?)(.*)$/s.exec(text) ?? [];
  const quoted = double ?? single;
  if (quoted !== undefined) {
    if (rest && !isComment(rest)) warn('cut-value', 'what follows the closing quote is ignored');
    return quoted;
  }
  const bare = trimEnd(text.split(/[#;]/, 1)[0]!);
  if (bare && /^[#;][^ \t]/.test(text.slice(bare.length))) {
    warn(
      'cut-value',
      `"${text[bare.length]}" starts a comment, so the value is "${bare}": quote it to keep the rest`,
    );
  }
  return bare === '""' || bare === "''" ? '' : bare;
}

export function parseIni(lines: readonly string[], report: IniReporter): IniSection[] {
  const sections = new Map<string, IniSection>();
  let section: IniSection | undefined;
  for (const { text, line } of statements(lines, report)) {
    const warn = (reason: string, clause: string) => report.warn(line, reason, clause);
    if (text.startsWith('[') && text.endsWith(']')) {
      const inside = text.slice(1, text.indexOf(']'));
      const name = inside === '' ? (section?.name ?? '') : lowerCase(trim(inside));
      const twin = sections.get(name);
      if (twin)
        warn(
          'repeated-section',
          `this goes on with section [${name}] of line ${twin.line}, and is no new volume`,
        );
      section = twin ?? { name, line, entries: new Map() };
      if (name.includes(':')) warn('ignored-section', 'a section with a colon in its name is ignored');
      else sections.set(name, section);
      continue;
    }
    const equals = text.indexOf('=');
    if (equals < 1) {
      const expected = text.startsWith('[') ? '"[section]" alone on its line' : '"key=value" or "[section]"';
      throw report.error(line, 'bad-syntax', `expected ${expected}, not "${text.slice(0, 60)}"`);
    }
    const key = lowerCase(trimEnd(text.slice(0, equals)));
    const earlier = section?.entries.get(key);
    if (!section) warn('ignored-line', `"${key}" stands before any [section], so it is ignored`);
    if (earlier) warn('repeated-key', `this ${key} replaces the one on line ${earlier.line}`);
    section?.entries.set(key, { value: unquote(trim(text.slice(equals + 1)), warn), line });
  }
  return [...sections.values()];
}
