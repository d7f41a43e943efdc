// What the views of one open image share.
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Contents, Download, Edit, Job, Session } from '../data/chip.ts';

export interface Bench {
  readonly session: Session;
  readonly contents: Contents;
  /** It changes whenever the files may have. */
  readonly version: unknown;
  readonly edit: (edit: Edit, job: Job) => Promise<void>;
  /** Gives the user a file, and shows its warnings. */
  readonly deliver: (download: Download, name: string) => void;
  /** Absent where keys cannot be given any more. */
  readonly askForKeys?: () => void;
  readonly typing: { current?: Typed & { readonly discard: () => void } };
  /** Takes what was typed in an editor that had to close, since its file is gone or cannot be read. */
  readonly keepTyped: (typed: Typed) => void;
}

/** A file's text that has been typed in, and not applied. */
export interface Typed {
  readonly name: string;
  readonly text: string;
}

export const BenchContext = createContext<Bench | undefined>(undefined);
export const useBench = () => useContext(BenchContext)!;

/** Asks if anything is typed, and on a yes closes the editor. */
export function mayDropTyping({ current }: Bench['typing']): boolean {
  if (current && !confirm(`What you typed in ${current.name} is not applied. Discard it?`)) return false;
  current?.discard();
  return true;
}
