import { Argument } from 'commander';
import type { Definition } from '../../frame/definition.ts';

export const completion: Definition = {
  name: 'completion',
  group: 'Get help',
  summary: 'print a script with which a shell completes subcommands and flags',
  examples: [
    'ubi completion bash > ~/.local/share/bash-completion/completions/ubi',
    'ubi completion zsh > "$fpath[1]/_ubi"',
    'ubi completion fish > ~/.config/fish/completions/ubi.fish',
  ],
  readsOthers: true,
  define: (command) => command.addArgument(new Argument('<shell>').choices(['bash', 'zsh', 'fish'])),
};
