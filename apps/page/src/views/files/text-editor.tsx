import { useEffect, useRef, useState } from 'preact/hooks';
import { EDITOR, loadScript } from '../../data/assets.ts';
import type { Place } from '../../data/chip.ts';
import type * as Editor from '../../editor/main.ts';
import { mayDropTyping, useBench } from '../bench.ts';
import { EditNote } from '../form-dialog.tsx';
import { useLoaded } from '../loading.ts';
import { Notice, Pending } from '../parts.tsx';
import { useTask } from '../tasks.tsx';

interface Props {
  place: Place;
  text: string;
  /** The file no longer holds `text`. */
  isOutdated: boolean;
  onClose: () => void;
}

export function TextEditor({ place, text, isOutdated, onClose }: Props) {
  const { session, edit, typing, keepTyped } = useBench();
  const run = useTask();
  const host = useRef<HTMLDivElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const { value: editor, error } = useLoaded(
    () => loadScript(EDITOR, 'ubiEditor') as Promise<typeof Editor>,
    [],
  );
  const name = place.path.at(-1)!;

  function close(): void {
    typing.current = undefined;
    onClose();
  }

  function apply(): void {
    if (typing.current === undefined) return onClose();
    const data = new Blob([typing.current.text]);
    void run(`Writing ${name}`, (job) => edit({ type: 'write', place, data }, job).then(close), setRefusal);
  }

  useEffect(() => {
    function onChange(now: string): void {
      typing.current = now === text ? undefined : { name, text: now, discard: close };
    }
    const remove = editor?.openEditor(host.current!, { name, text, onChange, onApply: apply });
    return () => {
      remove?.();
      if (typing.current) keepTyped(typing.current);
      typing.current = undefined;
    };
  }, [editor]);

  return (
    <>
      {!editor && <Pending label="Loading the editor" error={error} />}
      {refusal && <Notice tone="damage">{refusal}</Notice>}
      {isOutdated && typing.current && (
        <Notice tone="warning">
          The file has changed since you began to type. "Apply" writes over that change.
        </Notice>
      )}
      <div ref={host} class="editor" hidden={!editor} />
      <div class="row">
        <div class="grow about">
          <EditNote inPlace={session.kind === 'server'} />
        </div>
        <div class="row">
          <button onClick={() => mayDropTyping(typing) && onClose()}>Cancel</button>
          <button class="primary" onClick={apply}>
            Apply
          </button>
        </div>
      </div>
    </>
  );
}
