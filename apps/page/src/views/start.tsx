import { useEffect, useRef, useState } from 'preact/hooks';
import { isServed, rememberToken, takeToken } from '../data/api.ts';
import type { Open } from '../data/chip.ts';
import { openDemo } from '../data/local.ts';
import { useLoaded } from './loading.ts';
import { ServerPanel, TokenForm } from './server-panel.tsx';
import { SettingsForm, type SettingsText } from './settings.tsx';

interface Props {
  open: Open;
  onFile: (file: File) => void;
  settings: SettingsText;
  onSettings: (settings: SettingsText) => void;
}

export function Start({ open, onFile, settings, onSettings }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const [token, setToken] = useState(takeToken);
  const { value: served } = useLoaded(async () => token !== undefined || isServed(), []);
  useEffect(() => void (window.onhashchange = () => setToken(takeToken())), []);

  function choose(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (file) onFile(file);
    // So that the same file can be chosen again.
    input.value = '';
  }

  function signIn(given: string): void {
    setToken(given);
    rememberToken(given);
  }

  return (
    <>
      <div class="hero">
        <h1>Look inside a flash dump</h1>
        <p>
          See its blocks, wear, volumes and files. Change a volume, and save an image that Linux attaches.
        </p>
      </div>
      {token ? (
        <ServerPanel key={token} token={token} open={open} settings={settings} onToken={signIn} />
      ) : (
        served && <TokenForm onToken={signIn} />
      )}
      <section class="drop-zone">
        <h2>Drop a UBI image or a flash dump here</h2>
        <p>It is read in this browser, slice by slice. Nothing is uploaded.</p>
        <button class="primary" onClick={() => picker.current?.click()}>
          Choose a file
        </button>
        <input ref={picker} type="file" hidden onChange={(event) => choose(event.currentTarget)} />
      </section>
      <section class="card row">
        <div class="grow">
          <h2>No file at hand?</h2>
          <p class="muted">Run a workload on an emulated chip, watch wear levelling, and pull the plug.</p>
        </div>
        <button onClick={() => open('the demo chip', openDemo)}>Try the demo chip</button>
      </section>
      <SettingsForm text={settings} onText={onSettings} />
    </>
  );
}
