// One tree of one file system: a folder on the left, and what is chosen on the right.
import { printableName } from '@ubi/media';
import { useEffect, useRef, useState } from 'preact/hooks';
import { below, pathOf, type Place, type Upload } from '../../data/chip.ts';
import { remember, whereabouts } from '../../data/memory.ts';
import { MOST_MATCHES, search, type Match } from '../../data/search.ts';
import { droppedUploads, uploadsOf } from '../../data/uploads.ts';
import { mayDropTyping, useBench } from '../bench.ts';
import { useLoaded } from '../loading.ts';
import { Notice, Pending, Warnings } from '../parts.tsx';
import { useTask } from '../tasks.tsx';
import { Entries, isFolder } from './entries.tsx';
import { FileDialog, type FileIntent } from './file-dialog.tsx';
import { FolderCard, Preview } from './preview.tsx';

interface Position {
  readonly path: readonly string[];
  readonly file?: string;
}

function lastPosition({ tree }: Place, volume: string): Position {
  const last = whereabouts.get();
  return tree === 'current' && last?.volume === volume
    ? { path: last.path ?? [], file: last.file }
    : { path: [] };
}

export function Browser({ root, volume, canEdit }: { root: Place; volume: string; canEdit: boolean }) {
  const { session, version, edit, askForKeys, typing } = useBench();
  const { chip } = session;
  const run = useTask();
  const picker = useRef<HTMLInputElement>(null);
  const [wanted, setWanted] = useState(() => lastPosition(root, volume));
  const [query, setQuery] = useState('');
  const [intent, setIntent] = useState<FileIntent>();
  const [hovering, setHovering] = useState(false);

  const {
    value: folder,
    error,
    progress,
  } = useLoaded(
    async (job) => {
      let { path } = wanted;
      // An edit or an undo may have taken the folder away.
      while (path.length > 0 && !(await chip.isFolder(below(root, ...path)))) path = path.slice(0, -1);
      const place = below(root, ...path);
      const above = path.length > 0 ? await chip.list(below(root, ...path.slice(0, -1)), job) : undefined;
      const listed = await chip.list(place, job);
      const entries = listed.entries.toSorted((a, b) => +isFolder(b) - +isFolder(a));
      return { ...listed, place, entries, own: above?.entries.find(({ name }) => name === path.at(-1)) };
    },
    [version, pathOf(wanted)],
  );
  const found = useLoaded(
    async (job) => (query ? search(chip, root, query, job) : undefined),
    [version, query],
  );
  const place = folder?.place ?? below(root, ...wanted.path);
  const file =
    pathOf(place) === pathOf(wanted) ? folder?.entries.find(({ name }) => name === wanted.file) : undefined;
  const rootName = printableName(volume || session.name);

  useEffect(() => {
    if (root.tree === 'current') remember({ volume, path: wanted.path, file: wanted.file });
  }, [wanted]);

  function go(position: Position): void {
    const stays = pathOf(position) === pathOf(wanted) && position.file === wanted.file;
    if (!stays && mayDropTyping(typing)) setWanted(position);
  }

  async function open({ folder, entry }: Match): Promise<void> {
    const inner = below(folder, entry.name);
    const enters = isFolder(entry) || (entry.stat?.type === 'symlink' && (await chip.isFolder(inner)));
    if (enters) setQuery('');
    go(enters ? inner : { path: folder.path, file: entry.name });
  }

  const upload = (gathering: Promise<Upload[]> | Upload[]) =>
    run('Uploading', async (job) => {
      const uploads = await gathering;
      const taken = uploads.filter(
        ({ path }) => path.length === 1 && folder?.entries.some(({ name }) => name === path[0]),
      );
      const names = taken.map(({ path }) => path[0]).join(', ');
      // Elsewhere it can be undone.
      if (session.kind === 'server' && names && !confirm(`Write over ${names} on the server?`)) return;
      if (uploads.length > 0) await edit({ type: 'upload', place, uploads }, job);
    });

  /** A file that is dropped here goes into the image. The page around would open it as a dump. */
  function onDrag(event: DragEvent): void {
    if (!canEdit || !event.dataTransfer?.types.includes('Files') || document.querySelector('dialog')) return;
    event.preventDefault();
    const isInside = (event.currentTarget as Element).contains(event.relatedTarget as Node | null);
    setHovering(event.type === 'dragover' || (event.type === 'dragleave' && isInside));
    if (event.type === 'drop') void upload(droppedUploads(event.dataTransfer));
  }

  const onIntent = (next: FileIntent) => mayDropTyping(typing) && setIntent(next);
  const rows = query ? found.value : folder?.entries.map((entry) => ({ folder: place, entry }));
  return (
    <div class={`browser ${file ? 'has-file' : ''}`} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <section class="card stack folder" aria-label="Folder">
        <nav class="crumbs" aria-label="Path">
          {[rootName, ...place.path.map(printableName)].map((name, depth) => (
            <button
              class="quiet small"
              onClick={() => (setQuery(''), go({ path: place.path.slice(0, depth) }))}
            >
              {name}
            </button>
          ))}
        </nav>
        <div class="row tight">
          <input
            class="grow"
            type="search"
            aria-label="Search by name"
            placeholder="Search by name"
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
          {canEdit && folder && (
            <>
              <button onClick={() => onIntent({ type: 'new', place, taken: folder.entries })}>New</button>
              <button onClick={() => picker.current?.click()}>Upload</button>
              <input
                ref={picker}
                type="file"
                multiple
                hidden
                onChange={({ currentTarget: input }) => {
                  void upload(uploadsOf(input.files ?? []));
                  input.value = '';
                }}
              />
            </>
          )}
        </div>
        {!rows && (
          <Pending label="Reading the file system" error={error ?? found.error} progress={progress} />
        )}
        {folder && <Warnings warnings={[...folder.warnings, ...folder.damage]} />}
        {folder?.needsKey &&
          (askForKeys ? (
            <button class="primary" onClick={askForKeys}>
              Unlock with a key
            </button>
          ) : (
            <Notice tone="note">To give a key, close and detach this image, and open it with the key.</Notice>
          ))}
        {rows && (
          <Entries
            key={query && 'found'}
            rows={rows}
            chosen={file && [...place.path, file.name].join('/')}
            withFolders={!!query}
            onOpen={(row) => void open(row)}
            onUp={!query && place.path.length > 0 ? () => go({ path: place.path.slice(0, -1) }) : undefined}
          />
        )}
        {rows?.length === 0 && !folder?.needsKey && (
          <p class="empty">{query ? 'No name contains that.' : 'There is nothing here.'}</p>
        )}
        {query && rows?.length === MOST_MATCHES && <p class="muted">These are the first {MOST_MATCHES}.</p>}
      </section>
      {file ? (
        <Preview
          key={pathOf(below(place, file.name))}
          entry={file}
          place={below(place, file.name)}
          note={folder?.notes?.get(file.name)}
          onIntent={canEdit ? onIntent : undefined}
          onBack={() => go({ path: place.path })}
        />
      ) : (
        folder && (
          <FolderCard
            place={place}
            entry={folder.own}
            name={place.path.at(-1) ?? (volume || 'files')}
            onIntent={canEdit ? onIntent : undefined}
          />
        )
      )}
      {hovering && <div class="drop-veil">Drop to add to {printableName(pathOf(place))}</div>}
      {intent && <FileDialog intent={intent} onDone={setWanted} onClose={() => setIntent(undefined)} />}
    </div>
  );
}
