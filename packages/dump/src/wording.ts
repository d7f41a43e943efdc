// The libraries' messages name their own options and functions, in backticks. A program has other words for them.

/** A program's word for each name: a flag, a parameter, a control. */
export type Wording = Readonly<Record<string, string>>;

/** The fields of results that hold sentences. All others hold data, such as names, which must stay as they are. */
const PROSE = new Set([
  'assumptions',
  'damage',
  'editWarnings',
  'error',
  'message',
  'readOnlyReason',
  'remedy',
  'unchecked',
  'unreadable',
  'verdict',
  'warnings',
]);

/** At the start of a word: a name in double quotes, which is the user's own and stays, or one in backticks. */
const QUOTED = /(?<![^\s(])(?:".*?"(?![^\s.,:;)'])|`(\w+)`)/g;

function rewordValue(value: unknown, wording: Wording, isProse: boolean): unknown {
  if (typeof value === 'string') {
    if (!isProse || !value.includes('`')) return value;
    return value.replace(QUOTED, (text, name = '') =>
      Object.hasOwn(wording, name as string) ? wording[name as string]! : text,
    );
  }
  if (Array.isArray(value)) return value.map((item) => rewordValue(item, wording, isProse));
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  const fields = Object.entries(value as object);
  return Object.fromEntries(fields.map(([key, item]) => [key, rewordValue(item, wording, PROSE.has(key))]));
}

/** A message, a list of them, or a copy of a result in plain data, in a program's own words. */
export function reword<T>(value: T, wording: Wording): T {
  return rewordValue(value, wording, true) as T;
}
