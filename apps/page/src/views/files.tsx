import { printableName } from '@ubi/media';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Chip, Entry, Overview } from '../data/chip.ts';
import { count, formatSize } from '../format.ts';
import { useLoaded } from './loading.ts';
import { Notice, Pending } from './parts.tsx';
import { Preview } from './preview.tsx';

const ROWS_AT_ONCE = 500;

interface Shown {
  chip: Chip;
  overview: Overview;
}

const isFolder = ({ stat }: Entry) => stat?.type === 'directory';

function noteOn({ stat }: Entry): string {
  if (!stat) return 'damaged';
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

/** It reads again whenever `overview` is a new one. */
export function Browser({
  chip,
  overview,
  volumeId,
  root,
}: {
  chip: Chip;
  overview?: Overview;
  volumeId: number;
  root: string;
}) {
  const [wanted, setWanted] = useState<readonly string[]>();
  const [chosen, setChosen] = useState<string>();
  const [rows, setRows] = useState(ROWS_AT_ONCE);
  const list = useRef<HTMLUListElement>(null);
  const { value: folder, error } = useLoaded(async () => {
    const path = wanted ?? [];
    const { entries, damage, warnings } = await chip.list({ volumeId, path });
    return {
      path,
      notices: [...warnings, ...damage],
      entries: entries.toSorted((a, b) => +isFolder(b) - +isFolder(a)),
    };
  }, [overview, wanted]);
  const path = folder?.path ?? wanted ?? [];

  // The button that led here is gone, and the focus with it.
  useEffect(() => void (wanted && list.current?.querySelector('button')?.focus()), [path.join('/')]);

  function enter(next: readonly string[]): void {
    setWanted(next);
    setChosen(undefined);
    setRows(ROWS_AT_ONCE);
  }

  const file = folder?.entries.find(({ name }) => name === chosen);
  return (
    <div class="browser">
      <section class="card stack">
        <nav class="crumbs" aria-label="Path">
          {[root, ...path].map((name, depth) => (
            <button class="quiet small" onClick={() => enter(path.slice(0, depth))}>
              {printableName(name)}
            </button>
          ))}
        </nav>
        {!folder && <Pending label="Reading the file system" error={error} />}
        {folder?.notices.map((notice) => (
          <Notice tone="warning">{notice}</Notice>
        ))}
        <ul ref={list} class="entries" aria-label="Files" onKeyDown={moveFocus}>
          {path.length > 0 && (
            <li>
              <button aria-label="Up one folder" onClick={() => enter(path.slice(0, -1))}>
                <span class="icon folder" />
                ..
              </button>
            </li>
          )}
          {folder?.entries.slice(0, rows).map((entry) => (
            <li key={entry.name}>
              <button
                aria-current={entry === file}
                onClick={() => (isFolder(entry) ? enter([...path, entry.name]) : setChosen(entry.name))}
              >
                <span class={`icon ${isFolder(entry) ? 'folder' : ''}`} />
                <span class="grow">{printableName(entry.name)}</span>{' '}
                <span class="muted">{noteOn(entry)}</span>
              </button>
            </li>
          ))}
        </ul>
        {folder?.entries.length === 0 && <p class="empty">This folder is empty.</p>}
        {folder && folder.entries.length > rows && (
          <button onClick={() => setRows(rows * 2)}>
            Show more of the {count(folder.entries.length)} entries
          </button>
        )}
      </section>
      {file ? (
        <Preview key={file.name} chip={chip} entry={file} place={{ volumeId, path: [...path, file.name] }} />
      ) : (
        <p class="card empty">Choose a file to see it here.</p>
      )}
    </div>
  );
}

export function Files(props: Shown & { volumeId?: number; onVolume: (volumeId: number) => void }) {
  const { chip, overview, volumeId, onVolume } = props;
  const volumes = overview.volumes.filter(({ hasFiles }) => hasFiles);
  const volume = volumes.find(({ id }) => id === volumeId) ?? volumes[0];
  if (!volume) {
    return (
      <p class="card empty">
        No volume holds a UBIFS that can be read. Under Volumes, you can download any whole.
      </p>
    );
  }
  return (
    <>
      {volumes.length > 1 && (
        <label class="row">
          Volume
          <select value={volume.id} onChange={(event) => onVolume(+event.currentTarget.value)}>
            {volumes.map(({ id, name }) => (
              <option value={id}>{printableName(name)}</option>
            ))}
          </select>
        </label>
      )}
      <Browser key={volume.id} chip={chip} overview={overview} volumeId={volume.id} root={volume.name} />
    </>
  );
}
