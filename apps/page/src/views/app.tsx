import { useEffect, useRef, useState } from 'preact/hooks';
import type { Job, Open, Overview, Session } from '../data/chip.ts';
import { openFile } from '../data/local.ts';
import { Browser } from './files.tsx';
import { Notice } from './parts.tsx';
import { readSettings, type SettingsText } from './settings.tsx';
import { Start } from './start.tsx';
import { Tasks, useTaskRunner, type Failure } from './tasks.tsx';
import { Workspace } from './workspace.tsx';

/** Takes files that are dropped anywhere on the page, and tells whether one hovers over it. */
function useDrop(onFile: (file: File) => void): boolean {
  const [hovering, setHovering] = useState(false);
  const latest = useRef(onFile);
  latest.current = onFile;
  useEffect(() => {
    const wanted = ({ dataTransfer, target }: DragEvent) =>
      dataTransfer?.types.includes('Files') &&
      !(target instanceof HTMLInputElement && target.type === 'file');
    const isFree = () => !document.querySelector('dialog');
    document.ondragover = (event) => {
      if (!wanted(event)) return;
      event.preventDefault();
      setHovering(isFree());
    };
    document.ondragleave = ({ relatedTarget }) => void (relatedTarget ?? setHovering(false));
    document.ondrop = (event) => {
      setHovering(false);
      if (!wanted(event)) return;
      event.preventDefault();
      const file = event.dataTransfer?.files[0];
      if (file && isFree()) latest.current(file);
    };
  }, []);
  return hovering;
}

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

export function App() {
  const [opened, setOpened] = useState<{ session: Session; overview?: Overview; key: number }>();
  const [failure, setFailure] = useState<Failure>();
  const { run, dialog } = useTaskRunner(setFailure);
  const [settings, setSettings] = useState<SettingsText>({});
  const unsaved = useRef(false);
  const session = opened?.session;

  const mayLeave = () => !unsaved.current || confirm('Your edits are not saved. Discard them?');

  const open: Open = (name, start) => {
    if (!mayLeave()) return;
    void run(`Opening ${name}`, async (job: Job) => {
      const session = await start(job);
      const isBare = session.kind === 'file' && session.offsets.length === 0;
      const overview = isBare
        ? undefined
        : await session.chip.overview().catch((error: unknown) => {
            session.close();
            throw error;
          });
      setOpened((last) => ({ session, overview, key: (last?.key ?? 0) + 1 }));
    });
  };
  // Settings count only while they are in sight.
  const onFile = (file: File) =>
    open(file.name, (job) => openFile(file, opened ? {} : readSettings(settings), job));
  const hovering = useDrop(onFile);
  useEffect(() => void (failure && scrollTo(0, 0)), [failure]);

  useEffect(() => {
    document.title = session ? `${session.name} – UBI` : 'UBI';
    window.onbeforeunload = (event) => void (unsaved.current && event.preventDefault());
    return () => {
      session?.close();
      unsaved.current = false;
    };
  }, [session]);

  function close(): void {
    if (!mayLeave()) return;
    setFailure(undefined);
    setOpened(undefined);
  }

  return (
    <Tasks.Provider value={run}>
      <header class="top">
        <img src="icon.svg" alt="" width={22} height={22} />
        <span class="brand">UBI</span>
        {session && <h1>{session.name}</h1>}
        <span class="grow" />
        {session && (
          <button class="quiet" onClick={close}>
            Close
          </button>
        )}
        <button
          class="quiet"
          aria-label="Switch between light and dark"
          title="Light or dark"
          onClick={toggleTheme}
        >
          <span class="half-moon" />
        </button>
      </header>
      <main class={opened ? undefined : 'narrow'}>
        {failure && (
          <Notice tone="damage" title={failure.title} onDismiss={() => setFailure(undefined)}>
            {failure.message}
          </Notice>
        )}
        {opened && !opened.overview && (
          <>
            <Notice tone="note">
              This is a file system with no UBI around it, so it has no blocks or volumes.
            </Notice>
            <Browser key={opened.key} chip={opened.session.chip} volumeId={0} root={opened.session.name} />
          </>
        )}
        {opened?.overview && (
          <Workspace
            key={opened.key}
            session={opened.session}
            first={opened.overview}
            onUnsaved={(is) => (unsaved.current = is)}
          />
        )}
        {!opened && <Start {...{ open, onFile, settings }} onSettings={setSettings} />}
      </main>
      {hovering && <div class="drop-veil">Drop to open</div>}
      {dialog}
    </Tasks.Provider>
  );
}
