import { useState } from 'preact/hooks';
import { plural } from '../format.ts';
import { Dialog } from './parts.tsx';

interface Props {
  changes: readonly string[];
  isSaved: boolean;
  /** Hears how many changes are to stay. */
  onUndo: (kept: number) => void;
}

export function Changes({ changes, isSaved, onUndo }: Props) {
  const [isListed, setListed] = useState(false);
  return (
    <>
      <button class="quiet changes" onClick={() => setListed(true)}>
        {plural(changes.length, 'change')}, {isSaved ? 'saved' : 'not saved'}
      </button>
      <button title={changes.at(-1)} onClick={() => onUndo(changes.length - 1)}>
        Undo
      </button>
      {isListed && (
        <Dialog title="Your changes" class="wide" onCancel={() => setListed(false)}>
          <ol class="lines" aria-label="Changes">
            {changes.map((words, index) => (
              <li key={index}>
                <span class="badge">{index + 1}</span>
                <span class="grow">{words}</span>
                <button class="quiet small links" onClick={() => onUndo(index)}>
                  {index === changes.length - 1 ? 'Undo' : 'Undo from here on'}
                </button>
              </li>
            ))}
          </ol>
          <div class="actions">
            <button autofocus onClick={() => setListed(false)}>
              Done
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
