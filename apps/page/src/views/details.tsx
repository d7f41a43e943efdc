import type { Overview } from '../data/chip.ts';
import { count, formatSize, plural } from '../format.ts';
import { Facts, Hex, Notice, type Fact } from './parts.tsx';

export function Figures({ figures }: { figures: readonly Fact[] }) {
  return (
    <div class="figures">
      <Facts facts={figures} />
    </div>
  );
}

export function Summary({ overview: { info } }: { overview: Overview }) {
  const { min, max } = info.eraseCounts;
  return (
    <Figures
      figures={[
        [
          info.kind === 'dump' ? 'Flash dump' : 'Image to flash',
          `${formatSize(info.blockCount * info.pebSize)} ${info.flashKind.toUpperCase()}`,
        ],
        ['Blocks', `${count(info.blockCount)} × ${formatSize(info.pebSize)}`],
        ['Erase counts', min === max ? count(min) : `${count(min)} to ${count(max)}`],
        ['Bad blocks', info.kind === 'dump' && count(info.blocksByState.bad)],
        [
          'ECC',
          info.ecc
            ? (info.ecc.name ?? `${info.ecc.layout.code.kind}${info.ecc.strength}`)
            : info.spare && 'unknown',
        ],
        ['Unreserved', info.availableLebs !== undefined && formatSize(info.availableLebs * info.lebSize)],
      ]}
    />
  );
}

export function Details({ info }: { info: Overview['info'] }) {
  const bytes = (value: number) => plural(value, 'byte');
  const { availableLebs, badBlockReserve } = info;
  return (
    <>
      {info.warnings.map((warning) => (
        <Notice tone="warning">{warning}</Notice>
      ))}
      <div class="halves">
        <section class="card stack">
          <h2>Geometry</h2>
          <Facts
            facts={[
              ['Flash', info.flashKind.toUpperCase()],
              ['Block (PEB)', bytes(info.pebSize)],
              ['Logical block (LEB)', bytes(info.lebSize)],
              ['Page', bytes(info.pageSize)],
              ['Sub-page', bytes(info.subPageSize)],
              ['Spare bytes in the file', info.spare ? `${info.spare.spareSize} a page` : 'none'],
              ['VID header offset', count(info.vidHeaderOffset)],
              ['Data offset', count(info.dataOffset)],
            ]}
          />
        </section>
        <section class="card stack">
          <h2>Image</h2>
          <Facts
            facts={[
              ['Kind', info.kind === 'dump' ? 'a whole flash' : 'compact, to be flashed'],
              ['Starts at', <Hex value={info.offset} />],
              ['Length', bytes(info.length)],
              ['Image sequence', <Hex value={info.imageSequence} digits={8} />],
              ['Attaches by', info.attachedBy],
              ['Mean erase count', count(info.eraseCounts.mean)],
              ['Left for new volumes', availableLebs !== undefined && plural(availableLebs, 'LEB')],
              ['Bad-block reserve', badBlockReserve !== undefined && plural(badBlockReserve, 'block')],
            ]}
          />
        </section>
      </div>
      {info.ecc && (
        <section class="card stack">
          <h2>Error-correcting code (ECC)</h2>
          <p>It is {info.ecc.description}.</p>
          <p class="muted">
            Every read is corrected, and "Save image" takes the flips out. The block map can show where they
            are.
          </p>
        </section>
      )}
      {info.assumptions.length > 0 && (
        <Notice tone="note" title="Assumed, since nothing records it">
          {info.assumptions.map((assumption) => (
            <p>{assumption}</p>
          ))}
          <p class="muted">
            To set one here, close the file and open it again with the start page's settings.
          </p>
        </Notice>
      )}
    </>
  );
}
