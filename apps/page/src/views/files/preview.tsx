// What stands beside the list: a file, or the folder itself.
import type { FileType, Stat } from '@ubi/dump';
import { printableName } from '@ubi/media';
import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Entry, Place } from '../../data/chip.ts';
import { asText, formatMode, formatTime, plural } from '../../format.ts';
import { useBench } from '../bench.ts';
import { HexView } from '../hex-view.tsx';
import { useLoaded } from '../loading.ts';
import { Notice, Pending, Segments } from '../parts.tsx';
import { useTask } from '../tasks.tsx';
import type { FileIntent } from './file-dialog.tsx';
import { TextEditor } from './text-editor.tsx';

/** Of a longer file, only the start is shown as text, and it cannot be edited. */
const TEXT_BYTES = 2 ** 20;
const KINDS: Record<FileType, string> = {
  file: 'A file',
  directory: 'A folder',
  symlink: 'A symbolic link',
  blockDevice: 'A block device',
  charDevice: 'A character device',
  fifo: 'A named pipe',
  socket: 'A socket',
};

interface Props {
  place: Place;
  /** Absent if nothing can be edited. */
  onIntent?: (intent: FileIntent) => void;
}

function describe({ type, target, device, encrypted }: Stat): string {
  if (encrypted) return `${KINDS[type]} that is encrypted.`;
  if (target !== undefined) return `${KINDS[type]} to ${printableName(target)}`;
  if (device) return `${KINDS[type]}: major ${device.major}, minor ${device.minor}.`;
  return type === 'file' ? 'An empty file.' : `${KINDS[type]}.`;
}

function Heading({ name, stat, children }: { name: string; stat?: Stat; children?: ComponentChildren }) {
  return (
    <div class="row">
      <div class="grow about">
        <h2>{printableName(name)}</h2>
        {stat && (
          <p class="muted traits">
            {stat.type === 'file' && <span>{plural(stat.size, 'byte')}</span>}
            <code>{formatMode(stat.mode)}</code>
            <span>
              owner {stat.uid}:{stat.gid}
            </span>
            <span>{formatTime(stat.mtime.seconds)}</span>
          </p>
        )}
      </div>
      <div class="row">{children}</div>
    </div>
  );
}

function Actions({ place, stat, onIntent }: Props & { stat?: Stat }) {
  const action = (type: 'move' | 'access' | 'delete', label: string) => (
    <button class="quiet small" onClick={() => onIntent!({ type, place, stat })}>
      {label}
    </button>
  );
  if (!onIntent) return null;
  return (
    <div class="row tight links">
      {place.path.length > 0 && action('move', 'Rename')}
      {/* On a link, they would change what it leads to. */}
      {stat?.type !== 'symlink' && stat && action('access', 'Mode and owner')}
      {place.path.length > 0 && action('delete', 'Delete')}
    </div>
  );
}

export function FolderCard({ place, entry, name, onIntent }: Props & { entry?: Entry; name: string }) {
  const { session, deliver } = useBench();
  const run = useTask();
  const pack = () =>
    run('Packing the files', async (job) => deliver(await session.chip.archive(place, job), `${name}.tar`));
  return (
    <section class="card stack" aria-label="This folder">
      <Heading name={name} stat={entry?.stat}>
        <button onClick={() => void pack()}>Download as tar</button>
      </Heading>
      {entry?.stat?.type === 'symlink' && <p>{describe(entry.stat)}</p>}
      <Actions place={place} stat={entry?.stat} onIntent={onIntent} />
      <p class={`empty ${onIntent ? 'drop-hint' : ''}`}>
        Choose a file to see it here{onIntent && ', or drop files and folders to add them'}.
      </p>
    </section>
  );
}

export function Preview(props: Props & { entry: Entry; note?: string; onBack: () => void }) {
  const { entry, place, note, onIntent, onBack } = props;
  const { name, stat } = entry;
  const { session, version, deliver, typing } = useBench();
  const { chip } = session;
  const run = useTask();
  const back = useRef<HTMLButtonElement>(null);
  const [form, setForm] = useState<'text' | 'hex'>('text');
  /** The text as it was when the editor opened. */
  const [edited, setEdited] = useState<string>();
  const size = stat?.type === 'file' && !stat.encrypted ? stat.size : undefined;

  const { value: start, error } = useLoaded(
    async (job) => {
      if (size === undefined) return undefined;
      const blob = await chip.readFile(place, { offset: 0, length: Math.min(size, TEXT_BYTES) }, job);
      const isCutShort = size > TEXT_BYTES;
      return { text: asText(new Uint8Array(await blob.arrayBuffer()), isCutShort), isCutShort };
    },
    [version, size],
  );
  const text = start?.text;
  const editable = start?.isCutShort ? undefined : text;

  // An undo, an upload or another client may change the file under the editor, which would then write the old text back.
  useEffect(() => {
    if (start && !typing.current) setEdited((open) => (open === undefined ? undefined : editable));
  }, [start]);

  // On a narrow screen this takes the list's place, and only there is the button in sight.
  useEffect(
    () => void (back.current!.checkVisibility() && back.current!.parentElement!.scrollIntoView()),
    [],
  );

  const fetchFile = (length: number) =>
    run(`Reading ${printableName(name)}`, async (job) =>
      deliver({ blob: await chip.readFile(place, { offset: 0, length }, job), warnings: [] }, name),
    );

  function content(size: number) {
    if (edited !== undefined)
      return (
        <TextEditor
          key={edited}
          place={place}
          text={edited}
          isOutdated={!!start && editable !== edited}
          onClose={() => setEdited(undefined)}
        />
      );
    if (!start && !error) return <Pending label="Reading" />;
    if (size === 0) return <p class="empty">{describe(stat!)}</p>;
    if (text === undefined || form === 'hex')
      return <HexView size={size} version={version} read={(range) => chip.readFile(place, range, {})} />;
    return (
      <>
        <pre class="text" role="group" aria-label="Text" tabIndex={0}>
          {text}
        </pre>
        {size > TEXT_BYTES && (
          <p class="muted">This is the first MiB. To change a longer file, upload it anew.</p>
        )}
      </>
    );
  }

  const isIdle = edited === undefined;
  return (
    <section class="card stack preview" aria-label="Preview">
      <button ref={back} class="quiet small back" onClick={onBack}>
        ‹ Back to the folder
      </button>
      <Heading name={name} stat={stat}>
        {isIdle && size !== undefined && <button onClick={() => void fetchFile(size)}>Download</button>}
        {isIdle && onIntent && editable !== undefined && (
          <button class="primary" data-focus onClick={() => setEdited(editable)}>
            Edit
          </button>
        )}
      </Heading>
      {isIdle && (
        <div class="row spread">
          <Actions place={place} stat={stat} onIntent={onIntent} />
          {text && (
            <Segments label="Show as" names={['text', 'hex'] as const} current={form} onPick={setForm} />
          )}
        </div>
      )}
      {(entry.error ?? error) && <Notice tone="damage">{entry.error ?? error}</Notice>}
      {note && <Notice tone="warning">{note}</Notice>}
      {size === undefined ? stat && <p class="empty">{describe(stat)}</p> : content(size)}
    </section>
  );
}
