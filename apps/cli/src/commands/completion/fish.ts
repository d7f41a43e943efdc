import type { Flag, Grammar, Offer } from './grammar.ts';

const quoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

const OFFERS = { files: ' -F', folders: " -f -a '(__fish_complete_directories)'", nothing: ' -f' };

const spell = (offer: Offer) =>
  typeof offer === 'string' ? OFFERS[offer] : ` -f -a ${quoted(offer.join(' '))}`;

function flagOf({ names, description, value }: Flag): string {
  const spelt = names.map((name) => name.replace(/^--?/, (dashes) => (dashes === '-' ? ' -s ' : ' -l ')));
  return `${spelt.join('')}${value ? ` -r${spell(value.offer)}` : ''} -d ${quoted(description)}`;
}

function rulesOf({ path, flags, arguments: own, subcommands }: Grammar): string[] {
  const at = (position = '') => `complete -c ubi -n '__ubi_at "${path}"${position}'`;
  return [
    ...subcommands.map(({ name, summary }) => `${at(' 0')} -a ${name} -d ${quoted(summary)}`),
    ...own.flatMap(({ offer }, position) => (offer === 'nothing' ? [] : at(` ${position}`) + spell(offer))),
    ...flags.map((flag) => at() + flagOf(flag)),
  ];
}

const withValues = ({ path, flags }: Grammar) =>
  flags.flatMap(({ names, value }) => (value ? names.map((name) => `${path} ${name}`) : []));

const list = (items: readonly string[]) => items.map(quoted).join(' \\\n    ');

export const fish = (
  commands: readonly Grammar[],
) => `# Completion of ubi for fish. "ubi completion fish" made it.

set -g __ubi_commands ${list(commands.map(({ path }) => path))}
set -g __ubi_with_values ${list(commands.flatMap(withValues))}

# Whether the cursor is in this subcommand and, if a number is given, at that argument.
function __ubi_at -a wanted argument
    set -l typed ubi
    set -l position 0
    set -l is_value 0
    for word in (commandline -opc)[2..-1]
        if test $is_value = 1
            set is_value 0
        else if contains -- "$typed $word" $__ubi_with_values
            set is_value 1
        else if contains -- "$typed $word" $__ubi_commands
            set typed "$typed $word"
        else if not string match -qr -- '^-.' $word
            set position (math $position + 1)
        end
    end
    test "$typed" = "$wanted"; or return 1
    test -z "$argument"; or test "$is_value $position" = "0 $argument"
end

complete -c ubi -f
${commands.flatMap(rulesOf).join('\n')}`;
