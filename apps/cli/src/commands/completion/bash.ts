import { quoted, type Grammar, type Offer } from './grammar.ts';

const spell = (offer: Offer) => (typeof offer === 'string' ? offer : quoted(`words ${offer.join(' ')}`));

function commandCase({ path, flags, arguments: own, subcommands }: Grammar): string {
  const fields = [
    `flags=${quoted(flags.flatMap(({ names }) => names).join(' '))}`,
    `subcommands=${quoted(subcommands.map(({ name }) => name).join(' '))}`,
    `arguments=(${own.map(({ offer }) => spell(offer)).join(' ')})`,
  ];
  return `    ${quoted(path)}) ${fields.join(' ')} ;;`;
}

function valueCases({ path, flags }: Grammar): string[] {
  return flags.flatMap(({ names, value }) =>
    value
      ? `    ${names.map((name) => quoted(`${path} ${name}`)).join('|')}) offer=${spell(value.offer)} ;;`
      : [],
  );
}

export const bash = (
  commands: readonly Grammar[],
) => `# Completion of ubi for bash. "ubi completion bash" made it.

_ubi_command() {
  case $1 in
${commands.map(commandCase).join('\n')}
  esac
}

_ubi_value() {
  case $1 in
${commands.flatMap(valueCases).join('\n')}
  esac
}

_ubi() {
  local current=\${COMP_WORDS[COMP_CWORD]} command=ubi position=0 offer= ended= at word
  local flags subcommands arguments
  _ubi_command ubi
  for ((at = 1; at < COMP_CWORD; at++)); do
    word=\${COMP_WORDS[at]}
    # Bash splits words at "=" and ":".
    if [[ $word == = && $offer ]]; then continue
    elif [[ $word == [=:] ]]; then offer=nothing
    elif [[ $offer ]]; then offer=
    elif [[ $word == -- && ! $ended ]]; then ended=1
    elif [[ $word == -?* && ! $ended ]]; then _ubi_value "$command $word"
    elif [[ " $subcommands " == *" $word "* ]]; then command+=" $word"; _ubi_command "$command"
    else position=$((position + 1))
    fi
  done
  if [[ $offer ]]; then [[ $current == = ]] && current=
  elif [[ $current == -* && ! $ended ]]; then offer="words $flags"
  elif [[ $subcommands ]]; then offer="words $subcommands"
  else offer=\${arguments[position]-}
  fi
  COMPREPLY=()
  while IFS= read -r word; do COMPREPLY+=("$word"); done < <(
    case $offer in
      files) compgen -f -- "$current" ;;
      folders) compgen -d -- "$current" ;;
      words*) compgen -W "\${offer#words }" -- "$current" ;;
    esac
  )
  [[ $offer == files || $offer == folders ]] && compopt -o filenames 2>/dev/null
  return 0
}

complete -F _ubi ubi`;
