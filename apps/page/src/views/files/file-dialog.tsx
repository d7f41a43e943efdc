import type { Stat } from '@ubi/dump';
import { printableName } from '@ubi/media';
import { useState } from 'preact/hooks';
import { below, pathOf, type Entry, type FileEdit, type Job, type Place } from '../../data/chip.ts';
import { useBench } from '../bench.ts';
import { EditNote, FormDialog } from '../form-dialog.tsx';
import { Segments } from '../parts.tsx';

export type FileIntent = { readonly place: Place } & (
  | { readonly type: 'new'; readonly taken: readonly Entry[] }
  | { readonly type: 'move' | 'access' | 'delete'; readonly stat?: Stat }
);

const KINDS = ['file', 'folder', 'link'] as const;
const VERBS = { new: 'Make', move: 'Rename', access: 'Change', delete: 'Delete' };

function firstForm(intent: FileIntent) {
  const stat = intent.type === 'new' ? undefined : intent.stat;
  return {
    kind: 'file' as (typeof KINDS)[number],
    name: intent.type === 'new' ? '' : (intent.place.path.at(-1) ?? ''),
    target: '',
    mode: stat?.mode.toString(8).padStart(3, '0') ?? '',
    owner: stat ? `${stat.uid}:${stat.gid}` : '',
    recursive: false,
  };
}
type Form = ReturnType<typeof firstForm>;

/** A name counts from the folder that the entry is in, unless it starts with a slash. */
const destinationOf = ({ path }: Place, name: string) =>
  [...(name.startsWith('/') ? [] : path.slice(0, -1)), ...name.split('/')].filter(Boolean);

function editOf(intent: FileIntent, form: Form): FileEdit {
  const { name, kind, target, recursive } = form;
  switch (intent.type) {
    case 'new': {
      if (name.includes('/')) throw new Error('A name cannot hold a slash.');
      if (intent.taken.some((entry) => entry.name === name)) throw new Error(`${name} exists already.`);
      const place = below(intent.place, name);
      if (kind === 'link') return { type: 'link', place, target };
      return kind === 'folder' ? { type: 'mkdir', place } : { type: 'create', place, data: new Blob() };
    }
    case 'move':
      return { type: 'move', place: intent.place, to: pathOf({ path: destinationOf(intent.place, name) }) };
    case 'access': {
      // What was left as it is must not spread to all that a folder holds.
      const changed = (field: 'mode' | 'owner') =>
        form[field] === firstForm(intent)[field] ? undefined : form[field].trim();
      const [mode, owner] = [changed('mode'), changed('owner')];
      if ((mode ?? owner) === undefined) throw new Error('Change the mode or the owner.');
      return { type: 'access', place: intent.place, mode, owner, recursive };
    }
    case 'delete':
      return { type: 'delete', place: intent.place };
  }
}

interface Props {
  intent: FileIntent;
  /** Hears where the result is to be seen. */
  onDone: (position: { path: readonly string[]; file?: string }) => void;
  onClose: () => void;
}

export function FileDialog({ intent, onDone, onClose }: Props) {
  const { session, edit } = useBench();
  const [form, setForm] = useState(() => firstForm(intent));
  const { type, place } = intent;
  const isFolder = type !== 'new' && intent.stat?.type === 'directory';
  const path = printableName(pathOf(place));

  const field = (name: 'name' | 'target' | 'mode' | 'owner', label: string, help?: string) => (
    <label class="field">
      {label}
      <input
        required
        autofocus={name === 'name'}
        autocapitalize="off"
        spellcheck={false}
        value={form[name]}
        onInput={({ currentTarget: { value } }) => setForm((last) => ({ ...last, [name]: value }))}
      />
      {help && <small>{help}</small>}
    </label>
  );

  async function submit(job: Job): Promise<void> {
    await edit(editOf(intent, form), job);
    if (type === 'new' && form.kind === 'file') onDone({ path: place.path, file: form.name });
    if (type !== 'move') return;
    const to = destinationOf(place, form.name);
    onDone(isFolder ? { path: to } : { path: to.slice(0, -1), file: to.at(-1) });
  }

  const titles = {
    new: `New in ${path}`,
    move: `Rename ${path}`,
    access: `Mode and owner of ${path}`,
    delete: `Delete ${path}`,
  };
  return (
    <FormDialog
      title={titles[type]}
      verb={VERBS[type]}
      isDangerous={type === 'delete'}
      onSubmit={submit}
      onClose={onClose}
    >
      {type === 'new' && (
        <Segments
          label="Kind"
          names={KINDS}
          current={form.kind}
          onPick={(kind) => setForm({ ...form, kind })}
        />
      )}
      {type === 'new' && field('name', 'Name')}
      {type === 'new' && form.kind === 'link' && field('target', 'Target')}
      {type === 'move' && field('name', 'Name', 'A path such as /etc/old/name moves it there.')}
      {type === 'access' && field('mode', 'Mode', 'As for chmod: 644, 4755 or u+x.')}
      {type === 'access' &&
        field('owner', 'Owner', "As for chown: 0:0, or names from the image's own /etc/passwd.")}
      {type === 'access' && isFolder && (
        <label class="check">
          <input
            type="checkbox"
            checked={form.recursive}
            onChange={() => setForm({ ...form, recursive: !form.recursive })}
          />
          Also for all that it holds
        </label>
      )}
      {type === 'delete' && (
        <p>
          {isFolder && 'The folder goes, with all that it holds. '}The bytes may stay on the flash until their
          blocks are erased.
        </p>
      )}
      <EditNote inPlace={session.kind === 'server'} />
    </FormDialog>
  );
}
