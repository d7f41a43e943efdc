// The release's subcommands, arguments and flags against today's, both as `--help` tells them.

/** `(choices: "a", "b", default: "a")`, which ends a description. */
function valuesOf(description) {
  const choices = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(description)?.[1].match(/"[^"]*"/g);
  return { choices, fallback: /[( ]default: (.*)\)$/.exec(description)?.[1] };
}

function parseCommand(help) {
  const usage = /^Usage: .*/m.exec(help)[0];
  // An entry is indented by two, and its description goes on in lines that are indented further.
  const entries = [...help.replace(/\n {3,}/g, '  ').matchAll(/^ {2}(\S.*?)(?: {2,}(.*))?$/gm)].map(
    ([, term, description = '']) => ({ term, ...valuesOf(description.replace(/ +/g, ' ')) }),
  );
  const flags = entries.flatMap(({ term, ...values }) => {
    const [, names, value = ''] = /^(-[\w-]+(?:, -[\w-]+)*)(?: ([<[].*))?$/.exec(term) ?? [];
    const takes = { '<': 'a value', '[': 'a value or none' }[value[0]] ?? 'no value';
    const spellings = names?.split(', ') ?? [];
    return spellings.map((name) => [name, { spellings, takes, many: value.includes('...'), ...values }]);
  });
  const operands = [...usage.matchAll(/([<[])(.+?)(\.\.\.)?[>\]]/g)]
    .filter(([, , name]) => name !== 'options' && name !== 'command')
    .map(([, bracket, name, dots]) => ({
      ...entries.find(({ term }) => term === name),
      ...{ name, required: bracket === '<', many: Boolean(dots) },
    }));
  return { flags: new Map(flags), operands };
}

/** Takes the text of api/ubi-help.txt. */
export function parseHelp(text) {
  const [, ...pieces] = text.split(/^\$ (ubi.*) --help\n/m);
  return new Map(
    pieces.flatMap((name, index) => (index % 2 ? [] : [[name, parseCommand(pieces[index + 1])]])),
  );
}

/** A default that is told in words may be reworded. Its numbers and quoted values may not change. */
function keepsDefault(old, now = '') {
  const figures = (text) => text.match(/"[^"]*"|\d[\w.%]*/g) ?? [];
  if (figures(old).length) return figures(old).every((figure, index) => figure === figures(now)[index]);
  return figures(now)[0] !== now;
}

function* valueBreaks(old, now, what) {
  if (old.many && !now.many) yield `${what} now takes only one value`;
  if (now.choices && !old.choices) yield `${what} now takes only ${now.choices.join(', ')}`;
  for (const choice of old.choices ?? [])
    if (now.choices?.includes(choice) === false) yield `${what} no longer takes ${choice}`;
  if (old.fallback && !keepsDefault(old.fallback, now.fallback))
    yield `${what} had the default ${old.fallback}, and now has ${now.fallback ?? 'none'}`;
}

function* commandBreaks(old, now, command) {
  for (const [name, flag] of old.flags) {
    const [heir, what] = [now.flags.get(name), `${command} ${name}`];
    const longName = flag.spellings.at(-1);
    if (!heir) yield `${what} is gone`;
    else if (name !== longName) {
      if (!heir.spellings.includes(longName)) yield `${what} no longer means ${longName}`;
    } else {
      // A flag that begins to take a value would swallow the argument after it.
      const eased = flag.takes === 'a value' && heir.takes === 'a value or none';
      if (flag.takes !== heir.takes && !eased)
        yield `${what} took ${flag.takes}, and now takes ${heir.takes}`;
      yield* valueBreaks(flag, heir, what);
    }
  }
  for (const [index, operand] of old.operands.entries()) {
    const what = `${command}: the argument "${operand.name}"`;
    if (now.operands[index]) yield* valueBreaks(operand, now.operands[index], what);
    else yield `${what} is gone`;
  }
  for (const [index, { name, required }] of now.operands.entries())
    if (required && !old.operands[index]?.required)
      yield `${command}: the argument "${name}" is now required`;
}

/** Help does not tell which flags are required. One that becomes so shows as a changed exit status. */
export function flagBreaks(releasedHelp, todaysHelp) {
  const today = parseHelp(todaysHelp);
  return [...parseHelp(releasedHelp)].flatMap(([command, old]) =>
    today.has(command) ? [...commandBreaks(old, today.get(command), command)] : [`${command} is gone`],
  );
}
