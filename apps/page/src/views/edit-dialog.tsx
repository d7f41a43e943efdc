import type { ImageInfo } from '@ubi/image';
import { printableName, type VolumeType } from '@ubi/media';
import { useState } from 'preact/hooks';
import type { Job, Volume, VolumeEdit } from '../data/chip.ts';
import { FORCE_LABEL } from '../data/wording.ts';
import { formatSize, parseLebs, plural } from '../format.ts';
import { useBench } from './bench.ts';
import { EditNote, FormDialog } from './form-dialog.tsx';

export type Intent =
  | { readonly type: 'add'; readonly volume?: undefined }
  | { readonly type: Exclude<VolumeEdit['type'], 'add'>; readonly volume: Volume };

interface Props {
  intent: Intent;
  info: ImageInfo;
  onClose: () => void;
}

interface Form {
  readonly name: string;
  readonly volumeType: VolumeType;
  readonly size: string;
  readonly force: boolean;
  readonly data?: File;
}

const VERBS = { add: 'Add', replace: 'Replace', resize: 'Resize', rename: 'Rename', remove: 'Remove' };

/** The edit that the form asks for, or what is wrong with it. */
function editOf(
  { type, volume }: Intent,
  form: Form,
  lebs: number | undefined,
  lebSize: number,
): VolumeEdit | string {
  const { name, volumeType, force, data } = form;
  if (type === 'remove') return { type, volumeId: volume.id };
  if (type === 'rename') return { type, volumeId: volume.id, name };
  if (!lebs) return 'Give a size, such as "4 MiB" or "32 LEBs".';
  if (data && data.size > lebs * lebSize) {
    const [needed, cure] = [Math.ceil(data.size / lebSize), volume ? 'Resize it first' : 'Make it larger'];
    return `${data.name} needs ${plural(needed, 'LEB')}, and the volume has ${lebs}. ${cure}.`;
  }
  if (type === 'add') return { type, name, volumeType, lebs, data };
  if (type === 'replace') return data ? { type, volumeId: volume.id, data } : 'Choose a file.';
  return { type, volumeId: volume.id, lebs, force };
}

export function EditDialog({ intent, info, onClose }: Props) {
  const { type, volume } = intent;
  const { session, edit } = useBench();
  const [form, setForm] = useState<Form>({
    name: volume?.name ?? '',
    volumeType: 'dynamic',
    size: volume ? `${volume.reservedLebs} LEBs` : '',
    force: false,
  });
  const set = (change: Partial<Form>) => setForm((last) => ({ ...last, ...change }));
  const { lebSize } = volume ?? info;
  const lebs = parseLebs(form.size || `${form.data?.size}`, lebSize);
  const most =
    info.availableLebs === undefined ? undefined : info.availableLebs + (volume?.reservedLebs ?? 0);
  const inLebs = (value: number) => `${plural(value, 'LEB')} (${formatSize(value * lebSize)})`;

  async function submit(job: Job): Promise<void> {
    const wanted = editOf(intent, form, lebs, lebSize);
    if (typeof wanted === 'string') throw new Error(wanted);
    await edit(wanted, job);
  }

  return (
    <FormDialog
      title={`${VERBS[type]} ${volume ? `"${printableName(volume.name)}"` : 'a volume'}`}
      verb={VERBS[type]}
      isDangerous={type === 'remove'}
      onSubmit={submit}
      onClose={onClose}
    >
      {(type === 'add' || type === 'rename') && (
        <label class="field">
          Name
          <input required value={form.name} onInput={(event) => set({ name: event.currentTarget.value })} />
        </label>
      )}
      {type === 'add' && (
        <label class="field">
          Type
          <select
            value={form.volumeType}
            onChange={(event) => set({ volumeType: event.currentTarget.value as VolumeType })}
          >
            <option value="dynamic">Dynamic: for file systems</option>
            <option value="static">Static: written whole, guarded by CRCs</option>
          </select>
        </label>
      )}
      {(type === 'add' || type === 'replace') && (
        <label class="field">
          {volume ? 'New content' : 'Content (optional)'}
          <input type="file" onChange={(event) => set({ data: event.currentTarget.files?.[0] })} />
          {volume && <small>There is room for {formatSize(volume.reservedLebs * lebSize)}.</small>}
        </label>
      )}
      {(type === 'add' || type === 'resize') && (
        <label class="field">
          Size
          <input
            placeholder={form.data ? 'As large as the content' : '4 MiB, or 32 LEBs'}
            value={form.size}
            onInput={(event) => set({ size: event.currentTarget.value })}
          />
          <small>
            {lebs && `That is ${inLebs(lebs)}. `}
            {most !== undefined && `There is room for ${inLebs(most)}.`}
          </small>
        </label>
      )}
      {type === 'resize' && lebs && lebs < volume.reservedLebs && (
        <label class="check">
          <input type="checkbox" checked={form.force} onChange={() => set({ force: !form.force })} />
          {FORCE_LABEL}
        </label>
      )}
      {type === 'remove' && <p>The volume goes, with all that it holds.</p>}
      <EditNote inPlace={session.kind === 'server'} />
    </FormDialog>
  );
}
