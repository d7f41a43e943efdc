import { useMemo, useState } from 'preact/hooks';
import { byWear, colourBlocks, MODES, type Group, type Mode } from '../colouring.ts';
import type { Overview } from '../data/chip.ts';
import { count, plural } from '../format.ts';
import { useBench } from './bench.ts';
import { BlockMap } from './block-map.tsx';
import type { Move } from './demo-panel.tsx';
import { Inspector } from './inspector.tsx';
import { useLoaded } from './loading.ts';
import { Pending, Segments, Swatch } from './parts.tsx';

interface Props {
  overview: Overview;
  block: number;
  moves: readonly Move[];
  onBlock: (block: number) => void;
}

function Histogram({ overview }: { overview: Overview }) {
  const ranges = useMemo(() => byWear(overview).groups.slice(0, -1), [overview]);
  const tallest = Math.max(1, ...ranges.map(({ blocks }) => blocks));
  return (
    <section class="card stack">
      <div class="row">
        <h2 class="grow">Wear</h2>
        <span class="muted">Blocks by erase count; the mean is {count(overview.info.eraseCounts.mean)}</span>
      </div>
      <ol class="histogram" aria-label="Blocks by erase count">
        {ranges.map(({ label, colour, blocks }) => {
          const words = `Erase count ${label}: ${plural(blocks, 'block')}`;
          return (
            <li aria-label={words} title={words}>
              <span>{blocks > 0 && count(blocks)}</span>
              <div
                style={{ height: `${blocks && Math.max(2, (64 * blocks) / tallest)}px`, background: colour }}
              />
              <span class="tick">{label.split('–')[0]}</span>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

export function Blocks({ overview, block, moves, onBlock }: Props) {
  const { session } = useBench();
  const [mode, setMode] = useState<Mode>('volume');
  const [singledOut, setSingledOut] = useState<string>();
  const modes = MODES.filter((name) => name !== 'flips' || (overview.info.ecc && session.kind !== 'server'));
  const flips = useLoaded(
    async (job) => (mode === 'flips' && session.kind !== 'server' ? session.chip.flips(job) : undefined),
    [overview, mode],
  );
  const colouring = useMemo(() => colourBlocks(overview, mode, flips.value), [overview, mode, flips.value]);
  const isCounting = mode === 'flips' && !flips.value;
  const groups = colouring.groups.filter(({ blocks }) => blocks > 0);
  const keyOf = ({ label, colour }: Group) => label + colour;
  const only = groups.find((group) => keyOf(group) === singledOut);

  return (
    <div class="with-side">
      <section class="card stack">
        <div class="row">
          <h2 class="grow">Block map</h2>
          <Segments label="Colour by" names={modes} current={mode} onPick={setMode} />
        </div>
        {isCounting && <Pending label="Counting flips" {...flips} />}
        <div class="stack" hidden={isCounting}>
          <BlockMap {...{ overview, colouring, only, moves }} selected={block} onSelect={onBlock} />
          <div class="legend" role="group" aria-label="Legend">
            {groups.map((group) => (
              <button
                key={keyOf(group)}
                class="quiet small"
                title="Show only these blocks"
                aria-pressed={group === only}
                onClick={() => setSingledOut(group === only ? undefined : keyOf(group))}
              >
                <Swatch colour={group.colour} />
                {group.label} <span class="muted">({count(group.blocks)})</span>
              </button>
            ))}
          </div>
        </div>
      </section>
      <Inspector
        chip={session.chip}
        flips={flips.value?.[block]}
        overview={overview}
        block={block}
        colour={colouring.groupOf[block]!.colour}
        onBlock={onBlock}
      />
      <Histogram overview={overview} />
    </div>
  );
}
