// Long work that the user waits for: one at a time, with progress and a way out.
import { createContext } from 'preact';
import { useCallback, useContext, useState } from 'preact/hooks';
import type { Job } from '../data/chip.ts';
import { messageOf } from '../data/messages.ts';
import { Dialog, Progress } from './parts.tsx';

export interface Failure {
  readonly title: string;
  readonly message: string;
}

/** Never rejects. A failure is shown at the top of the page, unless `onFailure` takes it. */
export type RunTask = (
  label: string,
  task: (job: Job) => Promise<unknown>,
  onFailure?: (message: string) => void,
) => Promise<void>;

export const Tasks = createContext<RunTask>(async () => {});
export const useTask = () => useContext(Tasks);

export function useTaskRunner(report: (failure?: Failure) => void) {
  const [running, setRunning] = useState<{ label: string; controller: AbortController; share?: number }>();

  const run = useCallback<RunTask>(async (label, task, onFailure) => {
    const controller = new AbortController();
    const onProgress = (done: number, total: number) =>
      setRunning({ label, controller, share: total ? done / total : undefined });
    report(undefined);
    setRunning({ label, controller });
    try {
      await task({ signal: controller.signal, onProgress });
    } catch (error) {
      if (controller.signal.aborted) return;
      if (onFailure) onFailure(messageOf(error));
      else report({ title: `${label} failed`, message: messageOf(error) });
    } finally {
      setRunning(undefined);
    }
  }, []);

  const cancel = () => running?.controller.abort();
  const dialog = running && (
    <Dialog title={`${running.label}…`} class="late" onCancel={cancel}>
      <Progress label={running.label} share={running.share} />
      <div class="actions">
        <button onClick={cancel}>Cancel</button>
      </div>
    </Dialog>
  );
  return { run, dialog };
}

export function download(blob: Blob, name: string): void {
  // With no type of its own, nothing from an image can be taken for a page.
  const href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
