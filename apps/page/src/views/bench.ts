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
  /** The name of the file whose text has been typed in, and not applied. */
  readonly typing: { current?: string };
}

export const BenchContext = createContext<Bench | undefined>(undefined);
export const useBench = () => useContext(BenchContext)!;

export const mayDropTyping = ({ current }: Bench['typing']) =>
  current === undefined || confirm(`What you typed in ${current} is not applied. Discard it?`);
