import { printableName } from '@ubi/media';
import { useState } from 'preact/hooks';
import { volumeColour } from '../colouring.ts';
import type { Overview, Volume } from '../data/chip.ts';
import { count, formatSize, plural } from '../format.ts';
import { useBench } from './bench.ts';
import { EditDialog, type Intent } from './edit-dialog.tsx';
import { HexView } from './hex-view.tsx';
import { Dialog, Notice, Swatch } from './parts.tsx';
import { useTask } from './tasks.tsx';

const ACTIONS = { replace: 'Replace', resize: 'Resize', rename: 'Rename', remove: 'Remove' } as const;

function SpaceBar({ overview }: { overview: Overview }) {
  const { volumes, info } = overview;
  return (
    <div class="space-bar" aria-hidden="true">
      {volumes.map(({ id, name, reservedLebs }) => (
        <span
          title={printableName(name)}
          style={{ flexGrow: reservedLebs, background: volumeColour(overview, id) }}
        />
      ))}
      {!!info.availableLebs && <span title="Unreserved" style={{ flexGrow: info.availableLebs }} />}
    </div>
  );
}

function Cells({ overview, volume }: { overview: Overview; volume: Volume }) {
  const { id, name, type, reservedLebs, mappedLebs, lebSize, content, damage } = volume;
  const traits = [`id ${id}`, type, volume.autoresize && 'autoresize', volume.skipCheck && 'skip-check'];
  return (
    <>
      <th scope="row">
        <Swatch colour={volumeColour(overview, id)} /> {printableName(name)}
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

export function Volumes({ overview, onBrowse }: { overview: Overview; onBrowse: (name: string) => void }) {
  const { session, deliver } = useBench();
  const { chip } = session;
  const { volumes, info } = overview;
  const readOnlyReason = overview.readOnlyReason ?? overview.fixedVolumesReason;
  const [inspected, setInspected] = useState<Volume>();
  const run = useTask();
  const [intent, setIntent] = useState<Intent>();

  const fetchVolume = ({ id, name }: Volume) =>
    run(`Reading ${printableName(name)}`, async (job) =>
      deliver(await chip.readVolume(id, job), `${name}.bin`),
    );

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
          <table class="volumes">
            <thead>
              <tr>
                <th>Name</th>
                <th>Holds</th>
                <th>Size</th>
                <th>
                  <span class="unseen">Actions</span>
                </th>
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
                    <Cells overview={overview} volume={volume} />
                    <td class="row-actions">
                      {volume.hasFiles && action('Browse', () => onBrowse(volume.name))}
                      {!volume.damage && volume.size > 0 && action('Bytes', () => setInspected(volume))}
                      {!volume.damage && action('Download', () => fetchVolume(volume))}
                      {edits.map((type) => action(ACTIONS[type], () => setIntent({ type, volume })))}
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
      </section>
      {intent && <EditDialog {...{ intent, info }} onClose={() => setIntent(undefined)} />}
      {inspected && (
        <Dialog
          title={`Bytes of "${printableName(inspected.name)}"`}
          class="wide"
          onCancel={() => setInspected(undefined)}
        >
          <HexView
            size={inspected.size}
            version={overview}
            read={(range) => chip.readVolumePart(inspected.id, range)}
          />
          <div class="actions">
            <button onClick={() => setInspected(undefined)}>Done</button>
          </div>
        </Dialog>
      )}
    </>
  );
}
