import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Job } from '../data/chip.ts';
import { Dialog, Notice } from './parts.tsx';
import { useTask } from './tasks.tsx';

interface Props {
  title: string;
  verb: string;
  isDangerous?: boolean;
  /** What it throws is shown in the form, which then stays open. */
  onSubmit: (job: Job) => Promise<unknown>;
  onClose: () => void;
  children: ComponentChildren;
}

export function FormDialog({ title, verb, isDangerous, onSubmit, onClose, children }: Props) {
  const run = useTask();
  const [error, setError] = useState<string>();

  function submit(event: Event): void {
    event.preventDefault();
    let done = false;
    const task = async (job: Job) => void (await onSubmit(job), (done = true));
    // This dialog closes after the one that shows progress, so that the focus finds its way back.
    void run('Working', task, setError).then(() => done && setTimeout(onClose));
  }

  return (
    <Dialog title={title} onCancel={onClose}>
      <form class="stack" onSubmit={submit}>
        {children}
        {error && <Notice tone="damage">{error}</Notice>}
        <div class="actions">
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button class={isDangerous ? 'danger' : 'primary'}>{verb}</button>
        </div>
      </form>
    </Dialog>
  );
}

export const EditNote = ({ inPlace }: { inPlace: boolean }) => (
  <p class="muted">
    {inPlace
      ? 'This changes the image on the server at once, and cannot be undone.'
      : 'You can undo this. "Save image" gives you a copy with your changes.'}
  </p>
);
