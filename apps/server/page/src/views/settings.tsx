import { useState } from 'preact/hooks';
import type { Settings } from '../data/chip.ts';
import { parseBytes } from '../format.ts';

/** With the command's flags, since those are what messages name. */
const SIZES = {
  offset: ['Starts at', '--offset'],
  length: ['Length', '--length'],
  pebSize: ['Block size', '-p'],
  pageSize: ['Page size', '-m'],
  subPageSize: ['Sub-page size', '-s'],
  spareSize: ['Spare bytes a page', '--spare'],
  flashSize: ['Flash to fit', '--flash-size'],
  chipSize: ['Whole chip', '--chip-size'],
  image: ['Image, on the server', '--image'],
} as const;

export type SettingsText = Partial<Record<keyof Settings, string>>;

export function readSettings({ flashKind, ...sizes }: SettingsText): Settings {
  const given = Object.entries(sizes).filter(([, text]) => text.trim());
  const values = given.map(([name, text]) => {
    const bytes = parseBytes(text);
    if (bytes !== undefined) return [name, bytes] as const;
    const [label] = SIZES[name as keyof typeof SIZES];
    throw new Error(`The setting "${label}" is "${text}". Give a size such as 2048, 0x20000 or 128 KiB.`);
  });
  return {
    ...Object.fromEntries(values),
    ...((flashKind === 'nand' || flashKind === 'nor') && { flashKind }),
  };
}

export function SettingsForm({ text, onText }: { text: SettingsText; onText: (text: SettingsText) => void }) {
  // What is left from the last file must not be out of sight.
  const [open] = useState(Object.values(text).some(Boolean));
  return (
    <details class="card settings" open={open}>
      <summary>Settings, for a file that is read wrongly</summary>
      <div>
        {(Object.keys(SIZES) as (keyof typeof SIZES)[]).map((name) => (
          <label class="field">
            <span>
              {SIZES[name][0]} <code class="muted">{SIZES[name][1]}</code>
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
            Kind of flash <code class="muted">--flash</code>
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
