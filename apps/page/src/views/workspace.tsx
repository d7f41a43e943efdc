// One open image, and the views of it.
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { Contents, Job, Overview, Saved, Session } from '../data/chip.ts';
import { remember, whereabouts } from '../data/memory.ts';
import { messageOf } from '../data/messages.ts';
import { hex, plural } from '../format.ts';
import { BenchContext, mayDropTyping, type Bench, type Typed } from './bench.ts';
import { Blocks } from './blocks.tsx';
import { Changes } from './changes.tsx';
import { Check, CheckBadge } from './check.tsx';
import { DemoPanel, type Move } from './demo-panel.tsx';
import { Details, Summary } from './details.tsx';
import { Files } from './files/files.tsx';
import { KeysDialog, readKeys, type KeyInputs } from './keys.tsx';
import { useLoaded } from './loading.ts';
import { Notice, Warnings } from './parts.tsx';
import { Tabs } from './tabs.tsx';
import { download, useTask } from './tasks.tsx';
import { Volumes } from './volumes.tsx';

const VIEWS = ['Files', 'Volumes', 'Blocks', 'Check', 'Details'] as const;
const BARE_VIEWS = ['Files', 'Check'] as const;
type View = (typeof VIEWS)[number];
/** Events may come by the hundred, and each read of a large chip is dear. */
const WATCH_MS = 500;

interface Props {
  session: Session;
  first: Contents;
  firstKeys: KeyInputs;
  /** Set here to a function that tells whether to leave would lose work. */
  hasUnsaved: { current: () => boolean };
  /** Opens another file in this one's place. */
  onCopy: (name: string, make: (job: Job) => Promise<Blob>) => void;
}

function savedName(session: Session, edited: boolean): string {
  const base = (session.kind === 'file' ? session.plainName : session.name).split('/').at(-1)!;
  if (session.kind === 'file') return base.replace(/(\.[^.]*)?$/, edited ? '-edited$1' : '-saved$1');
  return base.includes('.') ? base : `${base.toLowerCase().replaceAll(' ', '-')}.bin`;
}

function describeSaved(session: Session, { flips }: Saved): string {
  const isUnpacked = session.kind === 'file' && session.plainName !== session.name;
  const rid = `It is rid of ${plural(flips, 'flipped bit')}, which a programmer would have burnt in.`;
  return [isUnpacked && 'It is the plain dump, not packed again.', flips > 0 && rid]
    .filter(Boolean)
    .join(' ');
}

function firstView({ kind }: Session, contents: Contents, views: readonly View[]): View {
  const hasFiles = !contents.info || contents.volumes.some(({ hasFiles }) => hasFiles);
  return (
    views.find((view) => view === whereabouts.get()?.view) ??
    (hasFiles && kind !== 'demo' ? 'Files' : 'Blocks')
  );
}

/** Reads a server's device again when others change it. Returns why that failed, if it did. */
function useWatch(session: Session, refresh: () => Promise<unknown>): string | undefined {
  const [error, setError] = useState<string>();
  useEffect(() => {
    if (session.kind !== 'server') return;
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reread = () => {
      timer = undefined;
      refresh().then(
        () => setError(undefined),
        (error: unknown) => setError(messageOf(error)),
      );
    };
    session.watch(() => (timer ??= setTimeout(reread, WATCH_MS)), controller.signal);
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, []);
  return error;
}

export function Workspace({ session, first, firstKeys, hasUnsaved, onCopy }: Props) {
  const { chip } = session;
  const views = first.info ? VIEWS : BARE_VIEWS;
  const run = useTask();
  const typing = useRef<Bench['typing']['current']>(undefined);
  const [stranded, setStranded] = useState<readonly Typed[]>([]);
  const [contents, setContents] = useState(first);
  const [view, setView] = useState(() => firstView(session, first, views));
  const [image, setImage] = useState(0);
  const [block, setBlock] = useState(first.info ? Math.max(first.blocks.state.indexOf('used'), 0) : 0);
  const [volume, setVolume] = useState(whereabouts.get()?.volume);
  /** The last save, until the next edit or undo. */
  const [saved, setSaved] = useState<{ name: string; words: string }>();
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const [moves, setMoves] = useState<readonly Move[]>([]);
  const [keys, setKeys] = useState(firstKeys);
  const [asksForKeys, setAsksForKeys] = useState(false);

  const refresh = useCallback(async () => {
    const next = await chip.overview();
    setContents(next);
    return next;
  }, []);
  const lost = useWatch(session, refresh);
  const report = useLoaded((job) => chip.check(job), [contents]);
  const { changes } = contents;
  const overview = contents.info && contents;
  const unsaved = changes.length > 0 && !saved;
  hasUnsaved.current = () => unsaved || typing.current !== undefined || stranded.length > 0;
  useEffect(() => remember({ view }), [view]);

  const bench: Bench = {
    ...{ session, contents, typing },
    version: contents.revision ?? contents,
    askForKeys: session.kind === 'file' ? () => setAsksForKeys(true) : undefined,
    keepTyped: (typed) => setStranded((others) => [...others, typed]),
    async edit(change, job) {
      try {
        setWarnings(await chip.edit(change, job));
        setSaved(undefined);
      } finally {
        // On the server, an upload of several files may have got halfway.
        await refresh();
      }
    },
    deliver({ blob, warnings }, name) {
      download(blob, name);
      if (warnings.length > 0) setWarnings(warnings);
    },
  };

  function undo(kept: number): void {
    if (session.kind === 'server' || !mayDropTyping(typing)) return;
    void run('Undoing', async (job) => {
      await session.chip.undo(kept, job);
      setSaved(undefined);
      setWarnings([]);
      await refresh();
    });
  }

  function pick(select: HTMLSelectElement): void {
    const index = +select.value;
    if (session.kind !== 'file' || !mayDropTyping(typing)) return void (select.value = `${image}`);
    void run(`Opening image ${index}`, async () => {
      await session.chip.pick(index);
      await refresh();
      setImage(index);
    });
  }

  function save(): void {
    if (
      typing.current &&
      !confirm(`What you typed in ${typing.current.name} is not applied. Save without it?`)
    )
      return;
    void run('Saving', async (job) => {
      const [result, name] = [await chip.save(job), savedName(session, changes.length > 0)];
      bench.deliver(result, name);
      setSaved({ name, words: describeSaved(session, result) });
    });
  }

  async function unlock(inputs: KeyInputs, job: Job): Promise<void> {
    if (session.kind === 'file') await session.chip.setKeys(await readKeys(inputs), job);
    setKeys(inputs);
    await refresh();
  }

  function showBlock(number: number): void {
    setBlock(number);
    setView('Blocks');
  }

  function browse(name: string): void {
    if (name !== volume && !mayDropTyping(typing)) return;
    setVolume(name);
    setView('Files');
  }

  const badges = {
    Volumes: <span class="badge">{overview?.volumes.length}</span>,
    Check: <CheckBadge {...report} />,
  };
  const isPlainCopy = session.kind === 'file' && session.plainName === session.name && !overview?.info.ecc;
  return (
    <BenchContext.Provider value={bench}>
      {!overview && (
        <p class="muted">This is a file system with no UBI around it, so it has no blocks or volumes.</p>
      )}
      {overview &&
        (session.kind === 'demo' ? (
          <DemoPanel
            session={session}
            overview={overview}
            refresh={refresh as () => Promise<Overview>}
            onMoves={setMoves}
            onTorn={showBlock}
            onRaw={() => onCopy('demo-raw.bin', () => session.chip.readRaw())}
          />
        ) : (
          <Summary overview={overview} />
        ))}
      <div class="tab-bar">
        <Tabs<View> names={views} current={view} badges={badges} onPick={setView} />
        <div class="row">
          {session.kind === 'file' && session.offsets.length > 1 && (
            <select aria-label="Image" value={image} onChange={(event) => pick(event.currentTarget)}>
              {session.offsets.map((offset, index) => (
                <option value={index}>
                  Image {index}, at 0x{hex(offset)}
                </option>
              ))}
            </select>
          )}
          {changes.length > 0 && <Changes changes={changes} isSaved={!unsaved} onUndo={undo} />}
          {session.kind === 'server' && (
            <>
              <button
                class="quiet"
                title="In this browser, with salvage, deleted files and the map of flips"
                onClick={() => onCopy(savedName(session, false), session.copy)}
              >
                Open a copy
              </button>
              <button onClick={() => void run('Reading again', refresh)}>Refresh</button>
            </>
          )}
          {(changes.length > 0 || !isPlainCopy) && (
            <button class={unsaved ? 'primary' : undefined} onClick={save}>
              Save image
            </button>
          )}
        </div>
      </div>
      {lost && (
        <Notice tone="damage" title="What you see may be out of date">
          {lost}
        </Notice>
      )}
      {overview?.info.unreadable && (
        <Notice tone="damage" title="No volume can be read">
          {overview.info.unreadable} Under Files, "Salvaged" gets what can be had.
        </Notice>
      )}
      {stranded.map((typed) => (
        <Notice
          tone="damage"
          title={`What you typed in ${typed.name} was not applied`}
          onDismiss={() => setStranded(stranded.filter((other) => other !== typed))}
        >
          <p>The editor closed, since the file moved, is gone or cannot be read.</p>
          <button onClick={() => download(new Blob([typed.text]), typed.name)}>Download your text</button>
        </Notice>
      ))}
      {saved?.words && (
        <Notice
          tone="good"
          title={`Saved as ${saved.name}`}
          onDismiss={() => setSaved({ ...saved, words: '' })}
        >
          {saved.words}
        </Notice>
      )}
      <Warnings warnings={warnings} onDismiss={() => setWarnings([])} />
      <div id="view" key={image} class="stack" role="tabpanel" aria-labelledby={`tab-${view}`}>
        {/* It stays, so that the folder and any text being typed do. */}
        <div class="stack" hidden={view !== 'Files'}>
          <Files volume={volume} onVolume={setVolume} />
        </div>
        {view === 'Volumes' && <Volumes overview={overview!} onBrowse={browse} />}
        {view === 'Blocks' && (
          <Blocks
            overview={overview!}
            block={Math.min(block, overview!.info.blockCount - 1)}
            onBlock={setBlock}
            moves={moves}
          />
        )}
        {view === 'Check' && <Check report={report} onBlock={showBlock} />}
        {view === 'Details' && <Details info={overview!.info} />}
      </div>
      {asksForKeys && <KeysDialog first={keys} onKeys={unlock} onClose={() => setAsksForKeys(false)} />}
    </BenchContext.Provider>
  );
}
