// The command on a real terminal, in real shells, and in man.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { imageWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { noise, ubifsOf } from '../../../../packages/dump/src/testing/files.ts';
import { commands } from '../commands/table.ts';
import { scratch, ubi, ubiPath } from '../testing/ubi.ts';

const home = scratch();
let cwd;

function shell(program, ...args) {
  const env = { PATH: `${home}:${process.env.PATH}`, HOME: home, TERM: 'xterm', LANG: 'C.UTF-8' };
  const ran = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 50_000 });
  if (ran.error) throw ran.error;
  return ran;
}

function onTerminal(script, columns = 80) {
  const { status, stdout } = shell('script', '-qec', `stty cols ${columns} rows 24; ${script}`, '/dev/null');
  return { status, text: stdout.replaceAll('\r\n', '\n').replace(/\r[^\r\n]*\[K/g, '') };
}

beforeAll(async () => {
  symlinkSync(ubiPath(), join(home, 'ubi'));
  const tree = [
    { path: 'text', type: 'file', content: 'größer\tund\r\nmehr\n' },
    { path: 'codes', type: 'file', content: 'a\x1b[2Jb' },
  ];
  cwd = scratch({
    'dump.bin': await imageWith([
      { name: 'kernel', type: 'static', data: noise(300, 1) },
      { name: 'root', lebs: 60, autoresize: true, data: await ubifsOf(tree) },
    ]),
  });
  mkdirSync(join(cwd, 'dumps'));
});

test('a terminal gets text, and binary data only if it is asked for', () => {
  expect(onTerminal('ubi cat dump.bin /text')).toMatchObject({
    status: 0,
    text: expect.stringContaining('größer'),
  });
  for (const call of ['cat dump.bin /codes', 'read dump.bin kernel'])
    expect(onTerminal(`ubi ${call}`)).toMatchObject({
      status: 2,
      text: expect.stringMatching(/^ubi: This is binary/),
    });
  expect(onTerminal('ubi cat dump.bin /codes -o -')).toEqual({ status: 0, text: 'a\x1b[2Jb' });
  expect(onTerminal('ubi read dump.bin kernel | wc -c').text).toBe('300\n');
});

test('help, tables and messages fit a narrow terminal, in whole words', () => {
  const columns = 40;
  const calls = [
    '--help',
    ...[...commands.map(({ name }) => name), 'simulate lifetime', 'simulate power-cuts'].map(
      (name) => `help ${name}`,
    ),
    ...['info', 'map', 'check', 'read'].map((name) => `${name} dump.bin`),
    'read dump.bin nothing',
    'simulate lifetime --size 1MiB -p 16KiB -m 512 --endurance 20',
  ];
  const { text } = onTerminal(calls.map((call) => `ubi ${call}`).join('; '), columns);
  expect(text).toContain('Usage: ubi simulate power-cuts');
  const isOneWord = (line) => /^ *\S+( \\)?$/.test(line);
  expect(text.split('\n').filter((line) => line.length > columns && !isOneWord(line))).toEqual([]);
});

/** What is typed, and what is offered for its last word. */
const COMPLETIONS = [
  ['ubi ex', ['extract']],
  ['ubi simulate ', ['lifetime', 'power-cuts']],
  ['ubi simulate power-cuts --max-f', ['--max-failures']],
  ['ubi help simu', ['simulate']],
  ['ubi unpack --sal', ['--salvage']],
  ['ubi info --flash n', ['nand', 'nor']],
  ['ubi info du', ['dump.bin', 'dumps']],
  ['ubi info --offset du', []],
  ['ubi extract dump.bin -o du', ['dumps']],
  ['ubi cat dump.bin du', []],
  ['ubi fastmap -p 16KiB dump.bin ', ['add', 'remove']],
];

/** Each prints the offers for one line after another, with "==" between. */
const DRIVERS = {
  bash: `source <(ubi completion bash)
    for line; do
      read -ra COMP_WORDS <<<"$line"
      [[ $line == *' ' ]] && COMP_WORDS+=('')
      COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
      _ubi; printf '%s\\n' "\${COMPREPLY[@]}" ==
    done`,
  fish: `ubi completion fish | source
    for line in $argv; complete -C $line; echo ==; end`,
  // Its completion runs only in an interactive shell. There, each offer goes through compadd.
  zsh: `ubi completion zsh >~/_ubi
    cat >~/.zshrc <<'END'
      fpath=(~ $fpath); autoload compinit; compinit -u -D
      compadd() {
        local -a found
        (( $@[(I)-[ADO]] )) || { builtin compadd -O found "$@"; print -l -- $found >>~/offers; }
        builtin compadd "$@"
      }
      finish() { print '==' >>~/offers; BUFFER=; zle -M FINISHED; }
      zle -N finish; bindkey ^B finish; PS1=READY
END
    zmodload zsh/zpty; zpty inner zsh -d -i; zpty -r inner said '*READY*'
    for line; do zpty -wn inner "$line"$'\\t\\C-b'; zpty -r inner said '*FINISHED*'; done
    cat ~/offers`,
};

test.each(Object.keys(DRIVERS))('%s completes subcommands, flags, choices and files', (name) => {
  writeFileSync(join(home, 'driver'), DRIVERS[name]);
  const { stdout, stderr } = shell(name, join(home, 'driver'), ...COMPLETIONS.map(([line]) => line));
  const offers = stdout.split('==\n').map((part) => [...new Set(part.match(/^[^\s/]+/gm))].sort());
  expect([stderr, COMPLETIONS.map(([line], at) => [line, offers[at]])]).toEqual(['', COMPLETIONS]);
});

test('man shows every subcommand and flag, and finds no fault in the page', () => {
  const { stdout, stderr } = shell('sh', '-c', 'ubi manual | MANWIDTH=100 man --warnings=w -l -');
  expect(stderr).toBe('');
  for (const { name } of commands) expect(stdout).toContain(`\n   ubi ${name} [options]`);
  for (const flag of ubi(['mkfs', '--help']).stdout.match(/--[a-z-]+/g)) expect(stdout).toContain(flag);
  expect(stdout).toContain('ubi simulate lifetime [options] [file]');
});
