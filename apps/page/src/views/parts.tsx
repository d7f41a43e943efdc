// Small pieces that several views use.
import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { hex } from '../format.ts';

interface NoticeProps {
  tone: 'damage' | 'warning' | 'note' | 'good';
  title?: string;
  children?: ComponentChildren;
  onDismiss?: () => void;
}

export function Notice({ tone, title, children, onDismiss }: NoticeProps) {
  return (
    <div class={`notice ${tone}`} role={tone === 'damage' ? 'alert' : 'status'}>
      <div>
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {onDismiss && (
        <button class="quiet" aria-label="Dismiss" onClick={onDismiss}>
          ×
        </button>
      )}
    </div>
  );
}

const WARNINGS_SHOWN = 4;

/** As one notice, of which a long list folds away. */
export function Warnings({ warnings, onDismiss }: { warnings: readonly string[]; onDismiss?: () => void }) {
  const lines = [...new Set(warnings)].map((warning) => <p key={warning}>{warning}</p>);
  if (lines.length === 0) return null;
  return (
    <Notice tone="warning" onDismiss={onDismiss}>
      {lines.slice(0, WARNINGS_SHOWN)}
      {lines.length > WARNINGS_SHOWN && (
        <details>
          <summary>{lines.length - WARNINGS_SHOWN} more</summary>
          {lines.slice(WARNINGS_SHOWN)}
        </details>
      )}
    </Notice>
  );
}

interface SegmentsProps<Name> {
  label: string;
  names: readonly Name[];
  current: Name;
  /** It may refuse by returning false. */
  onPick: (name: Name) => unknown;
}

export function Segments<Name extends string>({ label, names, current, onPick }: SegmentsProps<Name>) {
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {names.map((name) => (
        <label key={name}>
          <input
            type="radio"
            name={label}
            checked={name === current}
            onClick={(event) => name !== current && onPick(name) === false && event.preventDefault()}
          />
          {name}
        </label>
      ))}
    </div>
  );
}

export function Progress({ label, share }: { label: string; share?: number }) {
  // A bar that has once had a value does not go back to having none.
  return share === undefined ? (
    <progress key="unknown" aria-label={label} />
  ) : (
    <progress key="known" aria-label={label} value={share} />
  );
}

/** What stands in for a view until its data has come. */
export function Pending({ label, error, progress }: { label: string; error?: string; progress?: number }) {
  if (error) return <Notice tone="damage">{error}</Notice>;
  return (
    <div class="empty late">
      <p>{label}…</p>
      <Progress label={label} share={progress} />
    </div>
  );
}

export const Swatch = ({ colour }: { colour: string }) => (
  <span class="swatch" style={{ background: colour }} />
);

export const Hex = ({ value, digits }: { value: number; digits?: number }) => (
  <code>0x{hex(value, digits)}</code>
);

export type Fact = readonly [label: string, value: ComponentChildren];

/** Leaves out facts that have no value. */
export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <dl class="facts">
      {facts
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

interface DialogProps {
  title: string;
  class?: string;
  onCancel: () => void;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. Closing it gives the focus back. */
export function Dialog({ title, onCancel, children, class: className }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    return () => element.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={className}
      aria-labelledby={id}
      onCancel={(event) => {
        // A file input says "cancel" too, when its picker is closed.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onCancel();
      }}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}
