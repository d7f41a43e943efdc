// One block: its headers, decoded from the very bytes that are shown.
import { decodeEcHeader, decodeVidHeader, type Decoded, type EcHeader, type VidHeader } from '@ubi/media';
import { useState } from 'preact/hooks';
import { STATES, volumeName } from '../colouring.ts';
import type { Chip, Overview } from '../data/chip.ts';
import { count, plural } from '../format.ts';
import { HexView } from './hex-view.tsx';
import { useLoaded } from './loading.ts';
import { Facts, Hex, Pending, Swatch, type Fact } from './parts.tsx';
import { download } from './tasks.tsx';

const SHOWN_BYTES = 192;
const FAULTS = {
  erased: 'None: its place is erased.',
  corrupt: 'Damaged: its magic number or CRC is wrong.',
};

function Header<T>(props: { title: string; decoded: Decoded<T>; facts: (header: T) => Fact[] }) {
  const { title, decoded, facts } = props;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {decoded.state === 'valid' ? (
        <Facts facts={facts(decoded.header)} />
      ) : (
        <p class="muted">
          {decoded.state === 'invalid' ? `Invalid: ${decoded.fault}.` : FAULTS[decoded.state]}
        </p>
      )}
    </section>
  );
}

const ecFacts = (ec: EcHeader): Fact[] => [
  ['Erase count', count(ec.eraseCount)],
  ['Image sequence', <Hex value={ec.imageSequence} digits={8} />],
  ['VID offset', count(ec.vidHeaderOffset)],
  ['Data offset', count(ec.dataOffset)],
];

const vidFacts = (vid: VidHeader, overview: Overview): Fact[] => [
  ['Volume', volumeName(overview, vid.volumeId)],
  ['LEB', vid.usedLebs ? `${vid.leb} of ${vid.usedLebs}` : vid.leb],
  ['Volume id', vid.volumeId > 0xffff ? <Hex value={vid.volumeId} /> : vid.volumeId],
  ['Type', vid.volumeType],
  ['Sequence', vid.sequence.toLocaleString('en')],
  ['Copy flag', vid.isCopy ? 'set' : 'clear'],
  ['Data size', vid.dataBytes > 0 && plural(vid.dataBytes, 'byte')],
  ['Data CRC', vid.dataBytes > 0 && <Hex value={vid.dataCrc} digits={8} />],
  ['Padding', vid.dataPad > 0 && plural(vid.dataPad, 'byte')],
  ['Compatibility', vid.compat > 0 && vid.compat],
];

function Bytes({ bytes, overview: { info } }: { bytes: Uint8Array; overview: Overview }) {
  const [wanted, setWanted] = useState(0);
  const go = (offset: number) => setWanted(Math.max(Math.min(offset, bytes.length - SHOWN_BYTES), 0));
  const marks = { EC: 0, VID: info.vidHeaderOffset, Data: info.dataOffset };
  return (
    <section class="stack tight">
      <div class="row tight">
        <h3 class="grow">Bytes</h3>
        {Object.entries(marks).map(([name, offset]) => (
          <button class="quiet small" aria-pressed={wanted === offset} onClick={() => go(offset)}>
            {name}
          </button>
        ))}
        <button class="quiet small" aria-label="Earlier bytes" onClick={() => go(wanted - SHOWN_BYTES)}>
          ‹
        </button>
        <input
          type="range"
          aria-label="Offset"
          max={bytes.length - SHOWN_BYTES}
          step={16}
          value={wanted}
          onInput={(event) => go(event.currentTarget.valueAsNumber)}
        />
        <button class="quiet small" aria-label="Later bytes" onClick={() => go(wanted + SHOWN_BYTES)}>
          ›
        </button>
      </div>
      <HexView bytes={bytes.subarray(wanted, wanted + SHOWN_BYTES)} start={wanted} />
    </section>
  );
}

interface Props {
  chip: Chip;
  overview: Overview;
  block: number;
  /** As on the map. */
  colour: string;
  onBlock: (block: number) => void;
}

export function Inspector({ chip, overview, block, colour, onBlock }: Props) {
  const { info, blocks } = overview;
  const state = blocks.state[block]!;
  const { value, error } = useLoaded(
    async () => ({ block, bytes: state === 'bad' ? undefined : await chip.readBlock(block) }),
    [overview, block],
  );
  const { label, meaning } = STATES[state];
  const bytes = value?.bytes;

  return (
    <aside class="card stack inspector" aria-label="Selected block" aria-busy={value?.block !== block}>
      <div class="row">
        <label class="row grow">
          <h2>Block</h2>
          <input
            type="number"
            min={0}
            max={info.blockCount - 1}
            value={block}
            onInput={({ currentTarget: input }) =>
              input.value && input.validity.valid && onBlock(input.valueAsNumber)
            }
          />
        </label>
        {bytes && (
          <button
            class="quiet small"
            onClick={() => download(new Blob([bytes.slice()]), `block-${value.block}.bin`)}
          >
            Download
          </button>
        )}
      </div>
      <p>
        <Swatch colour={colour} /> <strong>{label}.</strong> <span class="muted">{meaning}</span>
      </p>
      {!value && <Pending label="Reading" error={error} />}
      {bytes && (
        <>
          <Header title="Erase-counter (EC) header" decoded={decodeEcHeader(bytes, info)} facts={ecFacts} />
          <Header
            title="Volume (VID) header"
            decoded={decodeVidHeader(bytes.subarray(info.vidHeaderOffset), info)}
            facts={(vid) => vidFacts(vid, overview)}
          />
          <Bytes bytes={bytes} overview={overview} />
        </>
      )}
    </aside>
  );
}
