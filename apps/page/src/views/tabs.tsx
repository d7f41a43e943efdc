import type { ComponentChildren } from 'preact';

interface Props<Name extends string> {
  names: readonly Name[];
  current: Name;
  badges: Partial<Record<Name, ComponentChildren>>;
  onPick: (name: Name) => void;
}

export function Tabs<Name extends string>({ names, current, badges, onPick }: Props<Name>) {
  function onKeyDown(event: KeyboardEvent): void {
    const at = names.indexOf(current);
    const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const name = names.at(target % names.length)!;
    onPick(name);
    document.getElementById(`tab-${name}`)?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          role="tab"
          data-focus={name === current || undefined}
          aria-selected={name === current}
          aria-controls="view"
          tabIndex={name === current ? 0 : -1}
          onClick={() => onPick(name)}
        >
          {name} {badges[name]}
        </button>
      ))}
    </div>
  );
}
