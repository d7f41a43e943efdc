import { useEffect, useState } from 'preact/hooks';
import type { DemoState, Overview, Session } from '../data/chip.ts';
import { messageOf } from '../data/messages.ts';
import { count } from '../format.ts';
import { Figures } from './details.tsx';
import { Notice } from './parts.tsx';

const STEP_MS = 120;
const CHANGES_PER_STEP = 24;

export interface Move {
  readonly from: number;
  readonly to: number;
}

interface Props {
  session: Extract<Session, { kind: 'demo' }>;
  overview: Overview;
  refresh: () => Promise<Overview>;
  onMoves: (moves: readonly Move[]) => void;
  onTorn: (block: number) => void;
  onRaw: () => void;
}

function locate({ moves }: DemoState, { blocks }: Overview): Move[] {
  return moves.flatMap(({ from, volumeId, leb }) => {
    const to = blocks.state.findIndex(
      (state, block) => state === 'used' && blocks.volumeId[block] === volumeId && blocks.leb[block] === leb,
    );
    return to < 0 ? [] : [{ from, to }];
  });
}

export function DemoPanel({ session: { chip, first }, overview, refresh, onMoves, onTorn, onRaw }: Props) {
  const [state, setState] = useState(first);
  const [running, setRunning] = useState(false);
  const [error, setError] = useState<string>();
  const { powered, levelling, story } = state;

  async function show(action: Promise<DemoState>): Promise<void> {
    try {
      const next = await action;
      const chipNow = await refresh();
      setState(next);
      onMoves(locate(next, chipNow));
      const torn = next.powered ? -1 : chipNow.blocks.state.indexOf('erase');
      if (torn >= 0) onTorn(torn);
    } catch (failure) {
      setRunning(false);
      setError(messageOf(failure));
    }
  }

  useEffect(() => {
    if (!running) return;
    const timer = setTimeout(() => void show(chip.step(CHANGES_PER_STEP)), STEP_MS);
    return () => clearTimeout(timer);
  }, [running, state]);

  function switchPower(): void {
    setRunning(false);
    void show(powered ? chip.pullPlug() : chip.powerOn());
  }

  const { min, max } = overview.info.eraseCounts;
  return (
    <section class={`card stack demo ${powered ? '' : 'off'}`} aria-label="Demo">
      <div class="row">
        <button
          class={powered ? 'primary' : undefined}
          disabled={!powered}
          onClick={() => setRunning(!running)}
        >
          {running ? 'Pause' : 'Run the workload'}
        </button>
        <button class={powered ? 'danger' : 'primary'} onClick={switchPower}>
          {powered ? 'Pull the plug' : 'Power on'}
        </button>
        <label class="check grow">
          <input
            type="checkbox"
            checked={levelling}
            onChange={({ currentTarget: { checked } }) => {
              setState({ ...state, levelling: checked });
              void show(chip.setLevelling(checked));
            }}
          />
          Wear levelling
        </label>
        <Figures
          figures={[
            ['LEB changes', count(state.changes)],
            ['Blocks moved', count(state.moveCount)],
            ['Erase counts', `${count(min)} to ${count(max)}`],
          ]}
        />
      </div>
      {error && <Notice tone="damage">{error}</Notice>}
      <div class="row">
        <p class="story grow about" role="status">
          {story}
        </p>
        <button
          class="quiet small links"
          title="As a chip programmer would read it: with spare bytes and flipped bits"
          onClick={onRaw}
        >
          Open as a raw dump
        </button>
      </div>
    </section>
  );
}
