import { printableName } from '@ubi/media';
import type { FileType, Stat } from '@ubi/dump';
import type { Chip, Entry, Place } from '../data/chip.ts';
import { asText, formatMode, formatSize, formatTime, plural } from '../format.ts';
import { HexView } from './hex-view.tsx';
import { useLoaded } from './loading.ts';
import { Notice, Pending } from './parts.tsx';
import { download, useTask } from './tasks.tsx';

const TEXT_BYTES = 128 * 1024;
const BINARY_BYTES = 1024;
const KINDS: Record<FileType, string> = {
  file: 'A file',
  directory: 'A folder',
  symlink: 'A symbolic link',
  blockDevice: 'A block device',
  charDevice: 'A character device',
  fifo: 'A named pipe',
  socket: 'A socket',
};

function Content({ chip, place, size }: { chip: Chip; place: Place; size: number }) {
  const { value: bytes, error } = useLoaded(
    async (job) => {
      const start = await chip.readFile(place, Math.min(size, TEXT_BYTES), job);
      return new Uint8Array(await start.arrayBuffer());
    },
    [size],
  );
  if (!bytes) return <Pending label="Reading" error={error} />;
  const text = asText(bytes);
  const shown = text === undefined ? BINARY_BYTES : TEXT_BYTES;
  return (
    <>
      {text === undefined ? (
        <HexView bytes={bytes.subarray(0, shown)} />
      ) : (
        <pre class="text" tabIndex={0}>
          {text}
        </pre>
      )}
      {size > shown && (
        <p class="muted">These are the first {formatSize(shown)}. Download it for the rest.</p>
      )}
    </>
  );
}

function describe({ type, target, device, encrypted }: Stat): string {
  if (encrypted) return `${KINDS[type]} that is encrypted.`;
  if (target !== undefined) return `${KINDS[type]} to ${printableName(target)}`;
  if (device) return `${KINDS[type]}: major ${device.major}, minor ${device.minor}.`;
  return type === 'file' ? 'An empty file.' : `${KINDS[type]}.`;
}

export function Preview({
  chip,
  entry: { name, stat, error },
  place,
}: {
  chip: Chip;
  entry: Entry;
  place: Place;
}) {
  const run = useTask();
  const readable = stat?.type === 'file' && !stat.encrypted;
  const save = (size: number) =>
    run(`Reading ${printableName(name)}`, async (job) =>
      download(await chip.readFile(place, size, job), name),
    );
  return (
    <section class="card stack" aria-label="Preview">
      <div class="row">
        <div class="grow">
          <h2>{printableName(name)}</h2>
          {stat && (
            <p class="muted">
              {plural(stat.size, 'byte')} · <code>{formatMode(stat.mode)}</code> · owner {stat.uid}:{stat.gid}{' '}
              · {formatTime(stat.mtime.seconds)}
            </p>
          )}
        </div>
        {readable && <button onClick={() => void save(stat.size)}>Download</button>}
      </div>
      {error && <Notice tone="damage">{error}</Notice>}
      {readable && stat.size > 0 ? (
        <Content chip={chip} place={place} size={stat.size} />
      ) : (
        stat && <p class="empty">{describe(stat)}</p>
      )}
    </section>
  );
}
