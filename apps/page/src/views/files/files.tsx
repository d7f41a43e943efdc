// The Files view: which file system, and which of its trees.
import { printableName } from '@ubi/media';
import { useState } from 'preact/hooks';
import { TREES, type Tree } from '../../data/chip.ts';
import { mayDropTyping, useBench } from '../bench.ts';
import { useLoaded } from '../loading.ts';
import { Notice, Pending, Segments } from '../parts.tsx';
import { useTask } from '../tasks.tsx';
import { Browser } from './browser.tsx';

const ABOUT = {
  salvaged: 'All that a search of every node finds, with no need of the index.',
  deleted: 'Deleted files and earlier versions that the flash still holds.',
};

/** `volume` is the name of the one that the user wants. */
export function Files({ volume, onVolume }: { volume?: string; onVolume: (name: string) => void }) {
  const { session, contents, version, deliver, askForKeys, typing } = useBench();
  const run = useTask();
  const [tree, setTree] = useState<Tree>('current');
  const local = session.kind === 'server' ? undefined : session.chip;
  const loaded = useLoaded(
    async (job) => ({ tree, found: await session.chip.fileSystems(tree, job) }),
    [tree, version],
  );
  const found = loaded.value?.tree === tree ? loaded.value.found : undefined;
  const chosen = found?.find(({ name }) => name === volume) ?? found?.[0];

  const { value: refusal } = useLoaded(async () => {
    const id = tree === 'current' ? chosen?.id : undefined;
    return {
      id,
      why: id === undefined || contents.readOnlyReason ? undefined : await local?.findFileRefusal(id),
    };
  }, [chosen?.id, tree, version]);
  const readOnlyReason = contents.readOnlyReason ?? (refusal?.id === chosen?.id ? refusal?.why : undefined);

  const downloadAll = () =>
    run('Packing the files', async (job) => deliver(await local!.archiveAll(tree, job), 'files.tar'));

  return (
    <>
      <div class="row">
        {found && found.length > 1 && (
          <select
            aria-label="Volume"
            value={chosen!.name}
            onChange={({ currentTarget: select }) =>
              mayDropTyping(typing) ? onVolume(select.value) : (select.value = chosen!.name)
            }
          >
            {found.map(({ name }) => (
              <option value={name}>{printableName(name)}</option>
            ))}
          </select>
        )}
        {local && (
          <Segments
            label="Which files"
            names={TREES}
            current={tree}
            onPick={(next) => mayDropTyping(typing) && (setTree(next), true)}
          />
        )}
        <span class="grow muted about">{tree !== 'current' && ABOUT[tree]}</span>
        {local && found && found.length > 1 && (
          <button class="quiet" onClick={() => void downloadAll()}>
            Download all volumes' files
          </button>
        )}
        {askForKeys && (
          <button class="quiet" onClick={askForKeys}>
            Keys
          </button>
        )}
      </div>
      {chosen && tree === 'current' && readOnlyReason && (
        <Notice tone="note" title="Read-only">
          {readOnlyReason}
        </Notice>
      )}
      {!found && <Pending label="Looking for files" {...loaded} />}
      {found?.length === 0 && (
        <p class="card empty">
          No volume holds a file system that can be read.{' '}
          {local && '"Salvaged" looks for the remains of one. '}
          Under Volumes, you can download any whole.
        </p>
      )}
      {chosen && (
        <Browser
          key={`${tree} ${chosen.id}`}
          root={{ tree, id: chosen.id, path: [] }}
          volume={chosen.name}
          canEdit={tree === 'current' && !readOnlyReason}
        />
      )}
    </>
  );
}
