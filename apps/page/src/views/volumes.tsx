import { printableName } from '@ubi/media';
import { useState } from 'preact/hooks';
import { volumeColour } from '../colouring.ts';
import type { Chip, Edit, Job, Overview, Volume } from '../data/chip.ts';
import { count, formatSize, plural } from '../format.ts';
import { EditDialog, type Intent } from './edit-dialog.tsx';
import { Notice, Swatch } from './parts.tsx';
import { download, useTask } from './tasks.tsx';

const ACTIONS = { replace: 'Replace', resize: 'Resize', rename: 'Rename', remove: 'Remove' } as const;

interface Props {
  chip: Chip;
  overview: Overview;
  /** Edits go straight to the file or chip. */
  inPlace: boolean;
  onEdit: (edit: Edit, job: Job) => Promise<void>;
  onBrowse: (volumeId: number) => void;
  onWarnings: (warnings: readonly string[]) => void;
}

function SpaceBar({ overview: { volumes, info } }: { overview: Overview }) {
  return (
    <div class="space-bar" aria-hidden="true">
      {volumes.map(({ id, name, reservedLebs }) => (
        <span title={printableName(name)} style={{ flexGrow: reservedLebs, background: volumeColour(id) }} />
      ))}
      {!!info.availableLebs && <span title="Unreserved" style={{ flexGrow: info.availableLebs }} />}
    </div>
  );
}

function Cells({ volume }: { volume: Volume }) {
  const { id, name, type, reservedLebs, mappedLebs, lebSize, content, damage } = volume;
  const traits = [`id ${id}`, type, volume.autoresize && 'autoresize', volume.skipCheck && 'skip-check'];
  return (
    <>
      <th scope="row">
        <Swatch colour={volumeColour(id)} /> {printableName(name)}
        <small>{traits.filter(Boolean).join(' · ')}</small>
      </th>
      <td>
        {damage ? <span class="badge damage">damaged</span> : printableName(content?.description ?? '')}
        <small>{damage ?? (type === 'static' && `${formatSize(volume.size)} of data`)}</small>
      </td>
      <td class="unbroken">
        {formatSize(reservedLebs * lebSize)}
        <small>
          {count(mappedLebs)} of {plural(reservedLebs, 'LEB')} in use
        </small>
      </td>
    </>
  );
}

export function Volumes({ chip, overview, inPlace, onEdit, onBrowse, onWarnings }: Props) {
  const { volumes, info, readOnlyReason } = overview;
  const run = useTask();
  const [intent, setIntent] = useState<Intent>();

  const fetchVolume = ({ id, name }: Volume) =>
    run(`Reading ${printableName(name)}`, async (job) => {
      const { blob, warnings } = await chip.readVolume(id, job);
      download(blob, `${name}.bin`);
      if (warnings.length) onWarnings(warnings);
    });

  return (
    <>
      {readOnlyReason && (
        <Notice tone="note" title="Read-only">
          {readOnlyReason}
        </Notice>
      )}
      <section class="card stack">
        <div class="row">
          <h2 class="grow">Volumes</h2>
          {info.availableLebs !== undefined && (
            <span class="muted">{formatSize(info.availableLebs * info.lebSize)} unreserved</span>
          )}
          {!readOnlyReason && <button onClick={() => setIntent({ type: 'add' })}>Add a volume</button>}
        </div>
        <SpaceBar overview={overview} />
        {volumes.length === 0 ? (
          <p class="empty">There are no volumes.</p>
        ) : (
          <div class="scrolls">
            <table>
              <thead>
                <tr>
                  <th>Name</th>
                  <th>Holds</th>
                  <th>Size</th>
                  <th aria-label="Actions" />
                </tr>
              </thead>
              <tbody>
                {volumes.map((volume) => {
                  const action = (label: string, onClick: () => unknown) => (
                    <button
                      key={label}
                      class="quiet small"
                      aria-label={`${label} ${printableName(volume.name)}`}
                      onClick={onClick}
                    >
                      {label}
                    </button>
                  );
                  const edits = readOnlyReason ? [] : (Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]);
                  return (
                    <tr key={volume.id}>
                      <Cells volume={volume} />
                      <td class="row-actions">
                        {volume.hasFiles && action('Browse', () => onBrowse(volume.id))}
                        {!volume.damage && action('Download', () => fetchVolume(volume))}
                        {edits.map((type) => action(ACTIONS[type], () => setIntent({ type, volume })))}
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          </div>
        )}
      </section>
      {intent && <EditDialog {...{ intent, info, inPlace, onEdit }} onClose={() => setIntent(undefined)} />}
    </>
  );
}
