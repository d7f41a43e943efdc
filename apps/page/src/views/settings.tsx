import { useState } from 'preact/hooks';
import type { Settings } from '../data/chip.ts';
import { SETTINGS } from '../data/wording.ts';
import { parseBytes } from '../format.ts';

const TYPED = (Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]).filter((name) => name !== 'flashKind');

export type SettingsText = Partial<Record<keyof typeof SETTINGS, string>>;

/** A name, or a layout as JSON. */
function readEcc(text: string): Settings['ecc'] {
  try {
    return text.startsWith('{') ? (JSON.parse(text) as Settings['ecc']) : text;
  } catch {
    throw new Error(
      `The setting "${SETTINGS.ecc}" is neither a name, such as linux-bch8 or none, nor a layout in JSON.`,
    );
  }
}

export function readSettings({ flashKind, ecc = '', member, ...sizes }: SettingsText): Settings {
  const given = Object.entries(sizes).filter(([, text]) => text.trim());
  const values = given.map(([name, text]) => {
    const bytes = parseBytes(text);
    if (bytes !== undefined) return [name, bytes] as const;
    const label = SETTINGS[name as keyof typeof SETTINGS];
    throw new Error(`The setting "${label}" is "${text}". Give a size such as 2048, 0x20000 or 128 KiB.`);
  });
  return {
    ...Object.fromEntries(values),
    ...(ecc.trim() && { ecc: readEcc(ecc.trim()) }),
    ...(member && { member }),
    ...((flashKind === 'nand' || flashKind === 'nor') && { flashKind }),
  };
}

/** Beside each label stands the API's parameter, which is what the server's messages name. */
export function SettingsForm({ text, onText }: { text: SettingsText; onText: (text: SettingsText) => void }) {
  // What is left from the last file must not be out of sight.
  const [open] = useState(Object.values(text).some(Boolean));
  return (
    <details class="card settings" open={open}>
      <summary>Settings, for a file that is read wrongly</summary>
      <div>
        {TYPED.map((name) => (
          <label class="field">
            <span>
              {SETTINGS[name]} <code class="muted">{name}</code>
            </span>
            <input
              placeholder="automatic"
              value={text[name] ?? ''}
              onInput={(event) => onText({ ...text, [name]: event.currentTarget.value })}
            />
          </label>
        ))}
        <label class="field">
          <span>
            {SETTINGS.flashKind} <code class="muted">flashKind</code>
          </span>
          <select
            value={text.flashKind ?? ''}
            onChange={(event) => onText({ ...text, flashKind: event.currentTarget.value })}
          >
            <option value="">automatic</option>
            <option value="nand">NAND</option>
            <option value="nor">NOR</option>
          </select>
        </label>
      </div>
    </details>
  );
}
