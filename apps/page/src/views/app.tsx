import { useEffect, useRef, useState } from 'preact/hooks';
import { Api, takeToken } from '../data/api.ts';
import { MANUAL, urlOf } from '../data/assets.ts';
import type { Contents, Job, Open, Session } from '../data/chip.ts';
import { ChooseMember, openDemo, openFile } from '../data/local.ts';
import { arriveAt, theme, whereabouts } from '../data/memory.ts';
import { deviceName, openDevice, type Device } from '../data/remote.ts';
import { NO_KEYS, readKeys, type KeyInputs } from './keys.tsx';
import { Dialog, Notice } from './parts.tsx';
import { readSettings, type SettingsText } from './settings.tsx';
import { Start } from './start.tsx';
import { Tasks, useTaskRunner, type Failure } from './tasks.tsx';
import { Workspace } from './workspace.tsx';

/** Takes files that are dropped where no view takes them, and tells whether one hovers over it. */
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
      setHovering(isFree() && !event.defaultPrevented);
      event.preventDefault();
    };
    document.ondragleave = ({ relatedTarget }) => void (relatedTarget ?? setHovering(false));
    document.ondrop = (event) => {
      setHovering(false);
      if (!wanted(event) || event.defaultPrevented) return;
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
  theme.set((dataset.theme = isDark ? 'light' : 'dark'));
}

/** After a reload. No page may read a user's file again by itself. */
function reopen(open: Open): void {
  const [last, token] = [whereabouts.get(), takeToken()];
  if (last?.kind === 'demo') open('the demo chip', openDemo);
  if (last?.kind !== 'server' || !token) return;
  open(last.name, async () => {
    const api = new Api(token);
    const { devices } = await api.get<{ devices: Device[] }>('/devices');
    const device = devices.find(
      (device) => device.number === last.number && deviceName(device) === last.name,
    );
    if (device) return openDevice(api, device);
    whereabouts.set(undefined);
    throw new Error('It is no longer attached.');
  });
}

interface Choice {
  readonly members: readonly string[];
  readonly choose: (member: string) => void;
}

function MemberDialog({ members, choose, onClose }: Choice & { onClose: () => void }) {
  return (
    <Dialog title="Which dump of the archive?" onCancel={onClose}>
      <ul class="entries">
        {members.map((member) => (
          <li>
            <button onClick={() => (onClose(), choose(member))}>
              <span class="icon" />
              <span>{member}</span>
            </button>
          </li>
        ))}
      </ul>
      <div class="actions">
        <button onClick={onClose}>Cancel</button>
      </div>
    </Dialog>
  );
}

export function App() {
  const [opened, setOpened] = useState<{
    session: Session;
    first: Contents;
    firstKeys: KeyInputs;
    key: number;
  }>();
  const [failure, setFailure] = useState<Failure>();
  const { run, dialog } = useTaskRunner(setFailure);
  const [settings, setSettings] = useState<SettingsText>({});
  const [keys, setKeys] = useState(NO_KEYS);
  const [choice, setChoice] = useState<Choice>();
  const hasUnsaved = useRef(() => false);
  const session = opened?.session;

  const mayLeave = () => !hasUnsaved.current() || confirm('Your changes are not saved. Discard them?');

  const open: Open = (name, start) => {
    if (!mayLeave()) return;
    void run(`Opening ${name}`, async (job: Job) => {
      const session = await start(job);
      if (!session) return;
      const first = await session.chip.overview().catch((error: unknown) => {
        session.close();
        throw error;
      });
      arriveAt(session);
      setOpened((last) => ({ session, first, firstKeys: keys, key: (last?.key ?? 0) + 1 }));
      setKeys(NO_KEYS);
    });
  };

  const onFile = (file: File, member?: string) =>
    open(file.name, async (job) => {
      // Settings count only while they are in sight.
      const given = {
        ...(!opened && readSettings(settings)),
        ...(await readKeys(keys)),
        ...(member && { member }),
      };
      return openFile(file, given, job).catch((error: unknown) => {
        if (!(error instanceof ChooseMember)) throw error;
        setChoice({ members: error.members, choose: (member) => onFile(file, member) });
        return undefined;
      });
    });
  const onCopy = (name: string, make: (job: Job) => Promise<Blob>) =>
    open(name, async (job) => openFile(new File([await make(job)], name), {}, job));
  const hovering = useDrop(onFile);
  useEffect(() => reopen(open), []);
  useEffect(() => void (failure && scrollTo(0, 0)), [failure]);

  useEffect(() => {
    document.title = session ? `${session.name} – UBI` : 'UBI';
    window.onbeforeunload = (event) => void (hasUnsaved.current() && event.preventDefault());
    return () => session?.close();
  }, [session]);

  function close(): void {
    if (!mayLeave()) return;
    hasUnsaved.current = () => false;
    whereabouts.set(undefined);
    setFailure(undefined);
    setOpened(undefined);
  }

  return (
    <Tasks.Provider value={run}>
      <header class="top">
        <img
          src={document.querySelector<HTMLLinkElement>('link[rel=icon]')!.href}
          alt=""
          width={22}
          height={22}
        />
        <span class="brand">UBI</span>
        {session && <h1>{session.name}</h1>}
        <span class="grow" />
        <a class="button quiet" href={urlOf(MANUAL)} target="_blank">
          Manual
        </a>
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
        {opened ? (
          <Workspace
            key={opened.key}
            session={opened.session}
            first={opened.first}
            firstKeys={opened.firstKeys}
            hasUnsaved={hasUnsaved}
            onCopy={onCopy}
          />
        ) : (
          <Start {...{ open, onFile, settings, keys }} onSettings={setSettings} onKeys={setKeys} />
        )}
      </main>
      {hovering && <div class="drop-veil">Drop to open</div>}
      {choice && <MemberDialog {...choice} onClose={() => setChoice(undefined)} />}
      {dialog}
    </Tasks.Provider>
  );
}
