import { useEffect, useRef, useState } from 'preact/hooks';
import { isServed, rememberToken, takeToken } from '../data/api.ts';
import type { Open } from '../data/chip.ts';
import { openDemo } from '../data/local.ts';
import { whereabouts } from '../data/memory.ts';
import { hasKeys, KeyFields, type KeyInputs } from './keys.tsx';
import { useLoaded } from './loading.ts';
import { ServerPanel, TokenForm } from './server-panel.tsx';
import { SettingsForm, type SettingsText } from './settings.tsx';

interface Props {
  open: Open;
  onFile: (file: File) => void;
  settings: SettingsText;
  onSettings: (settings: SettingsText) => void;
  keys: KeyInputs;
  onKeys: (keys: KeyInputs) => void;
}

export function Start({ open, onFile, settings, onSettings, keys, onKeys }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const [last] = useState(() => whereabouts.get());
  const [showsKeys] = useState(hasKeys(keys));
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
        <h1>Look inside a flash dump, and change it</h1>
        <p>Browse its files, volumes and blocks. Edit a file, and save an image that is fit to flash.</p>
      </div>
      {token ? (
        <ServerPanel key={token} token={token} open={open} settings={settings} keys={keys} onToken={signIn} />
      ) : (
        served && <TokenForm onToken={signIn} />
      )}
      <section class="drop-zone">
        <h2>Drop a UBI image or a flash dump here</h2>
        <p>It may be raw, packed or encrypted. It is read in this browser, and nothing is uploaded.</p>
        {last?.kind === 'file' && (
          <p>A reload closes the file. Open {last.name} again to go on where you were.</p>
        )}
        <button class="primary" data-focus onClick={() => picker.current?.click()}>
          Choose a file
        </button>
        <input ref={picker} type="file" hidden onChange={(event) => choose(event.currentTarget)} />
      </section>
      <section class="card row">
        <div class="grow about">
          <h2>No file at hand?</h2>
          <p class="muted">Edit the files of an emulated chip, watch wear levelling, and pull the plug.</p>
        </div>
        <button onClick={() => open('the demo chip', openDemo)}>Try the demo chip</button>
      </section>
      <details class="card settings keys" open={showsKeys}>
        <summary>Keys, for encrypted or authenticated files</summary>
        <div>
          <KeyFields inputs={keys} onInputs={onKeys} />
        </div>
      </details>
      <SettingsForm text={settings} onText={onSettings} />
    </>
  );
}
