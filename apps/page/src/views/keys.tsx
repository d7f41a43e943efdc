import type { Key, KeyOptions } from '@ubi/dump';
import { useState } from 'preact/hooks';
import type { Job } from '../data/chip.ts';
import { FormDialog } from './form-dialog.tsx';

/** Keys as the user gave them. They stay in memory only. */
export type KeyInputs = Readonly<
  Record<'keys' | 'authKey', { readonly text: string; readonly files: readonly File[] }>
>;

export const NO_KEYS: KeyInputs = { keys: { text: '', files: [] }, authKey: { text: '', files: [] } };
const MAX_KEY_FILE_BYTES = 65536;
const FIELDS = [
  ['keys', 'Keys', 'For encrypted folders: hex or base64, with spaces between several.'],
  ['authKey', 'Authentication key', 'For an authenticated UBIFS.'],
] as const;

export const hasKeys = (inputs: KeyInputs) =>
  Object.values(inputs).some(({ text, files }) => text || files.length > 0);

async function bytesOf(file: File): Promise<Key> {
  if (file.size > MAX_KEY_FILE_BYTES) throw new Error(`${file.name} is too large to be a key.`);
  return new Uint8Array(await file.arrayBuffer());
}

export async function readKeys({ keys, authKey }: KeyInputs): Promise<KeyOptions> {
  const all = [...keys.text.split(/\s+/).filter(Boolean), ...(await Promise.all(keys.files.map(bytesOf)))];
  return {
    keys: all.length > 0 ? all : undefined,
    authKey: authKey.files[0] ? await bytesOf(authKey.files[0]) : authKey.text || undefined,
  };
}

export function KeyFields({
  inputs,
  onInputs,
}: {
  inputs: KeyInputs;
  onInputs: (inputs: KeyInputs) => void;
}) {
  return (
    <>
      {FIELDS.map(([name, label, help]) => {
        const { text, files } = inputs[name];
        const set = (change: Partial<KeyInputs['keys']>) =>
          onInputs({ ...inputs, [name]: { text, files, ...change } });
        return (
          <div class="field">
            <label for={name}>{label}</label>
            <div class="row key">
              <input
                id={name}
                class="grow"
                type="password"
                autocomplete="off"
                value={text}
                onInput={(event) => set({ text: event.currentTarget.value })}
              />
              {files.length > 0 ? (
                <button
                  type="button"
                  aria-label={`Remove the file for "${label}"`}
                  onClick={() => set({ files: [] })}
                >
                  {files.map((file) => file.name).join(', ')} ×
                </button>
              ) : (
                <label class="button">
                  Or a file
                  <input
                    type="file"
                    class="unseen"
                    aria-label={`Or a file, for "${label}"`}
                    multiple={name === 'keys'}
                    onChange={(event) => set({ files: [...(event.currentTarget.files ?? [])] })}
                  />
                </label>
              )}
            </div>
            <small>{help}</small>
          </div>
        );
      })}
    </>
  );
}

export function KeysDialog(props: {
  first: KeyInputs;
  onKeys: (inputs: KeyInputs, job: Job) => Promise<void>;
  onClose: () => void;
}) {
  const [inputs, setInputs] = useState(props.first);
  return (
    <FormDialog
      title="Unlock files"
      verb="Unlock"
      onSubmit={(job) => props.onKeys(inputs, job)}
      onClose={props.onClose}
    >
      <KeyFields inputs={inputs} onInputs={setInputs} />
      <p class="muted">Keys stay in this tab's memory, and are gone when the file is closed.</p>
    </FormDialog>
  );
}
