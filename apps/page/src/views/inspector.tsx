// One block: its headers, decoded from the very bytes that are shown.
import type { BlockFlips } from '@ubi/dump';
import { decodeEcHeader, decodeVidHeader, type Decoded, type EcHeader, type VidHeader } from '@ubi/media';
import { STATES, volumeName } from '../colouring.ts';
import type { Chip, Overview } from '../data/chip.ts';
import { count, plural } from '../format.ts';
import { HexView } from './hex-view.tsx';
import { useLoaded } from './loading.ts';
import { Facts, Hex, Pending, Swatch, type Fact } from './parts.tsx';
import { download } from './tasks.tsx';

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

const flipFacts = ({ flips, worstFlips, erasedWithFlips, uncorrectable }: BlockFlips): Fact[] => [
  ['Flips corrected', count(flips)],
  ['Most in a page', count(worstFlips)],
  ['Erased pages with one', count(erasedWithFlips)],
  ['Uncorrectable pages', count(uncorrectable.length)],
];

interface Props {
  chip: Chip;
  overview: Overview;
  block: number;
  /** As on the map. */
  colour: string;
  flips?: BlockFlips;
  onBlock: (block: number) => void;
}

export function Inspector({ chip, overview, block, colour, flips, onBlock }: Props) {
  const { info, blocks } = overview;
  const state = blocks.state[block]!;
  const { value, error } = useLoaded(
    async () => ({ block, bytes: state === 'bad' ? undefined : await chip.readBlock(block) }),
    [overview, block],
  );
  const { label, meaning } = STATES[state];
  const bytes = value?.bytes;

  return (
    <section class="card stack inspector" aria-label="Selected block" aria-busy={value?.block !== block}>
      <div class="row">
        <div class="row grow">
          <h2>Block</h2>
          <input
            aria-label="Block number"
            type="number"
            min={0}
            max={info.blockCount - 1}
            value={block}
            onInput={({ currentTarget: input }) =>
              input.value && input.validity.valid && onBlock(input.valueAsNumber)
            }
          />
        </div>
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
          {flips && (
            <section aria-label="ECC">
              <h3>ECC</h3>
              <Facts facts={flipFacts(flips)} />
            </section>
          )}
          <section>
            <HexView
              size={bytes.length}
              version={bytes}
              rows={12}
              marks={{ EC: 0, VID: info.vidHeaderOffset, Data: info.dataOffset }}
              read={async ({ offset, length }) => bytes.subarray(offset, offset + length)}
            />
          </section>
        </>
      )}
    </section>
  );
}
