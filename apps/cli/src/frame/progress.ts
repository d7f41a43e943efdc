import { showStatus, STDERR } from './print.ts';
import { lineWidth, terminalAt } from './terminal.ts';

const REDRAW_MS = 100;
const BAR_WIDTH = 24;

export interface Progress {
  /** In any unit. Cheap enough to call for every block. */
  readonly update: (done: number, total: number) => void;
  /** Wipes the line. Printing anything does so too. */
  readonly end: () => void;
}

/** A bar on standard error, if that is a terminal and the job is not over at once. */
export function startProgress(label: string): Progress {
  let due = Date.now() + REDRAW_MS;
  return {
    update(done, total) {
      if (Date.now() < due) return;
      due = terminalAt(STDERR) && process.env.TERM !== 'dumb' ? Date.now() + REDRAW_MS : Infinity;
      if (due === Infinity) return;
      const share = total > 0 ? Math.min(done / total, 1) : 1;
      const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
      const line = `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}% ${label}`;
      showStatus(line.slice(0, lineWidth(STDERR) - 1));
    },
    end: () => showStatus(''),
  };
}
