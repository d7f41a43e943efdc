import { quoted, type Flag, type Grammar, type Offer } from './grammar.ts';

const ACTIONS = { files: '_files', folders: '_files -/', nothing: ' ' };

const escaped = (text: string) => text.replace(/[\\[\]:]/g, '\\$&');
const functionOf = (path: string) => `_${path.replace(/\W/g, '_')}`;
const valueOf = (name: string, offer: Offer) =>
  `:${escaped(name)}:${typeof offer === 'string' ? ACTIONS[offer] : `(${offer.join(' ')})`}`;

function specsOf({ names, description, value }: Flag): string[] {
  const times = /repeat/.test(description) ? '*' : `(${names.join(' ')})`;
  return names.map((name) => {
    const joint = value ? (name.startsWith('--') ? '=' : '+') : '';
    return `${times}${name}${joint}[${escaped(description)}]${value ? valueOf(value.name, value.offer) : ''}`;
  });
}

const callWith = (options: string, specs: readonly string[]) =>
  [`  _arguments ${options}`, ...specs.map(quoted)].join(' \\\n    ');

function bodyOf({ path, flags, arguments: own, subcommands }: Grammar): string {
  const specs = flags.flatMap(specsOf);
  if (subcommands.length === 0) {
    const positional = own.map(({ name, offer, isList }) => (isList ? '*' : '') + valueOf(name, offer));
    return callWith('-s -S', [...specs, ...positional]);
  }
  return `  local curcontext=$curcontext state state_descr line
  local -A opt_args
  local -a subcommands=(
${subcommands.map(({ name, summary }) => `    ${quoted(`${name}:${summary}`)}`).join('\n')}
  )
${callWith('-C', [...specs, ': :->name', '*:: :->rest'])} && return
  case $state in
    name) _describe subcommand subcommands ;;
    rest)
      local below=${functionOf(path)}_\${words[1]//-/_}
      (( $+functions[$below] )) && $below ;;
  esac`;
}

export const zsh = (commands: readonly Grammar[]) => `#compdef ubi
# Completion of ubi for zsh. "ubi completion zsh" made it.

${commands.map((command) => `${functionOf(command.path)}() {\n${bodyOf(command)}\n}`).join('\n\n')}

# From a folder in fpath, this file is run as the function. Otherwise it was sourced.
if [[ $funcstack[1] == _ubi ]]; then _ubi "$@"; else compdef _ubi ubi; fi`;
