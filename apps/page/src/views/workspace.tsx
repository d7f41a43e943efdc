// One open image, and the views of it.
import { useCallback, useEffect, useState } from 'preact/hooks';
import type { Edit, Job, Overview, Session } from '../data/chip.ts';
import { messageOf } from '../data/messages.ts';
import { hex, plural } from '../format.ts';
import { Blocks } from './blocks.tsx';
import { Check, CheckBadge } from './check.tsx';
import { DemoPanel, type Move } from './demo-panel.tsx';
import { Details, Summary } from './details.tsx';
import { Files } from './files.tsx';
import { useLoaded } from './loading.ts';
import { Notice } from './parts.tsx';
import { Tabs } from './tabs.tsx';
import { download, useTask } from './tasks.tsx';
import { Volumes } from './volumes.tsx';

const VIEWS = ['Blocks', 'Volumes', 'Files', 'Check', 'Details'] as const;
/** Events may come by the hundred, and each read of a large chip is dear. */
const WATCH_MS = 500;

interface Props {
  session: Session;
  first: Overview;
  onUnsaved: (unsaved: boolean) => void;
}

function savedName({ kind, name }: Session, edited: boolean): string {
  const base = name.split('/').at(-1)!;
  if (kind === 'file') return edited ? base.replace(/(\.[^.]*)?$/, '-edited$1') : base;
  return base.includes('.') ? base : `${base.toLowerCase().replaceAll(' ', '-')}.bin`;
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

export function Workspace({ session, first, onUnsaved }: Props) {
  const { chip } = session;
  const run = useTask();
  const [overview, setOverview] = useState(first);
  const [view, setView] = useState<(typeof VIEWS)[number]>('Blocks');
  const [image, setImage] = useState(0);
  const [block, setBlock] = useState(Math.max(first.blocks.state.indexOf('used'), 0));
  const [browsed, setBrowsed] = useState<number>();
  const [edits, setEdits] = useState<readonly Edit[]>([]);
  const [saved, setSaved] = useState<Edit>();
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const [moves, setMoves] = useState<readonly Move[]>([]);

  const refresh = useCallback(async () => {
    const next = await chip.overview();
    setOverview(next);
    return next;
  }, []);
  const lost = useWatch(session, refresh);
  const report = useLoaded((job) => chip.check(job), [overview]);
  const unsaved = session.kind === 'file' && edits.length > 0 && edits.at(-1) !== saved;
  useEffect(() => void onUnsaved(unsaved), [unsaved]);

  async function edit(change: Edit, job: Job): Promise<void> {
    setWarnings(await chip.edit(change, job));
    setEdits([...edits, change]);
    await refresh();
  }

  const undo = () =>
    run('Undoing', async (job) => {
      if (session.kind === 'file') await session.chip.undo(job);
      setEdits(edits.slice(0, -1));
      if (edits.length === 1) setWarnings([]);
      await refresh();
    });

  const pick = (index: number) =>
    run(`Opening image ${index}`, async () => {
      if (session.kind === 'file') await session.chip.pick(index);
      await refresh();
      setImage(index);
    });

  const save = () =>
    run('Saving', async (job) => {
      download(await chip.save(job), savedName(session, edits.length > 0));
      setSaved(edits.at(-1));
    });

  function showBlock(number: number): void {
    setBlock(number);
    setView('Blocks');
  }

  function browse(volumeId: number): void {
    setBrowsed(volumeId);
    setView('Files');
  }

  const { info } = overview;
  const badges = {
    Volumes: <span class="badge">{overview.volumes.length}</span>,
    Check: <CheckBadge {...report} />,
  };
  const shown = { chip, overview };
  return (
    <>
      {session.kind === 'demo' ? (
        <DemoPanel
          session={session}
          overview={overview}
          refresh={refresh}
          onMoves={setMoves}
          onTorn={showBlock}
        />
      ) : (
        <Summary overview={overview} />
      )}
      <div class="tab-bar">
        <Tabs names={VIEWS} current={view} badges={badges} onPick={setView} />
        <div class="row">
          {session.kind === 'file' && session.offsets.length > 1 && (
            <select
              aria-label="Image"
              value={image}
              onChange={(event) => void pick(+event.currentTarget.value)}
            >
              {session.offsets.map((offset, index) => (
                <option value={index}>
                  Image {index}, at 0x{hex(offset)}
                </option>
              ))}
            </select>
          )}
          {session.kind === 'file' && edits.length > 0 && (
            <>
              <span class="muted">
                {plural(edits.length, 'edit')}, {unsaved ? 'not saved' : 'saved'}
              </span>
              <button onClick={() => void undo()}>Undo</button>
            </>
          )}
          {session.kind === 'server' && (
            <button onClick={() => void run('Reading again', refresh)}>Refresh</button>
          )}
          {(session.kind !== 'file' || edits.length > 0) && (
            <button class={unsaved ? 'primary' : undefined} onClick={() => void save()}>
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
      {info.unreadable && (
        <Notice tone="damage" title="No volume can be read">
          {info.unreadable} "ubi extract --salvage" saves what can be saved.
        </Notice>
      )}
      {warnings.map((warning) => (
        <Notice
          key={warning}
          tone="warning"
          onDismiss={() => setWarnings(warnings.filter((other) => other !== warning))}
        >
          {warning}
        </Notice>
      ))}
      <div id="view" key={image} class="stack" role="tabpanel" aria-labelledby={`tab-${view}`}>
        {view === 'Blocks' && (
          <Blocks {...shown} block={Math.min(block, info.blockCount - 1)} onBlock={setBlock} moves={moves} />
        )}
        {view === 'Volumes' && (
          <Volumes
            {...shown}
            inPlace={session.kind === 'server'}
            onEdit={edit}
            onBrowse={browse}
            onWarnings={setWarnings}
          />
        )}
        {view === 'Files' && <Files {...shown} volumeId={browsed} onVolume={setBrowsed} />}
        {view === 'Check' && <Check report={report} onBlock={showBlock} />}
        {view === 'Details' && <Details info={info} />}
      </div>
    </>
  );
}
