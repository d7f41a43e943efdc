import { printableName } from '@ubi/media';
import { useState } from 'preact/hooks';
import type { Entry } from '../../data/chip.ts';
import type { Match } from '../../data/search.ts';
import { count, formatSize } from '../../format.ts';

const ROWS_AT_ONCE = 500;

export const isFolder = ({ stat }: Entry) => stat?.type === 'directory';

function noteOn({ stat }: Entry): string {
  if (!stat) return 'unreadable';
  if (stat.encrypted) return 'locked';
  if (stat.target !== undefined) return `→ ${printableName(stat.target)}`;
  return stat.type === 'file' ? formatSize(stat.size) : '';
}

function moveFocus(event: KeyboardEvent): void {
  const row = (event.target as Element).closest('li');
  const rows: Record<string, Element | null | undefined> = {
    ArrowDown: row?.nextElementSibling,
    ArrowUp: row?.previousElementSibling,
  };
  if (!(event.key in rows)) return;
  event.preventDefault();
  rows[event.key]?.querySelector('button')?.focus();
}

interface Props {
  rows: readonly Match[];
  /** Its path, with no slash in front. */
  chosen?: string;
  /** For rows from all over the tree. */
  withFolders?: boolean;
  onOpen: (row: Match) => void;
  onUp?: () => void;
}

export function Entries({ rows, chosen, withFolders, onOpen, onUp }: Props) {
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  return (
    <>
      <ul class="entries" aria-label="Files" onKeyDown={moveFocus}>
        {onUp && (
          <li>
            <button aria-label="Up one folder" data-focus onClick={onUp}>
              <span class="icon directory" />
              ..
            </button>
          </li>
        )}
        {rows.slice(0, shown).map((row) => {
          const { entry, folder } = row;
          const path = [...folder.path, entry.name].join('/');
          return (
            <li key={path}>
              <button aria-current={path === chosen} data-focus onClick={() => onOpen(row)}>
                <span class={`icon ${entry.stat?.type ?? ''}`} />
                <span class="grow">{printableName(withFolders ? path : entry.name)}</span>{' '}
                <span class="muted">{noteOn(entry)}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {rows.length > shown && (
        <button onClick={() => setShown(shown * 2)}>Show more of the {count(rows.length)} entries</button>
      )}
    </>
  );
}
