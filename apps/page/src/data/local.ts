// Chips that live in a worker.
import type { DemoChip, FileChip, Job, LocalChip, Session, Settings } from './chip.ts';
import { connect, type Connection } from './connection.ts';

/** The file is an archive, and the user has to say which of its members is meant. */
export class ChooseMember extends Error {
  readonly members: readonly string[];

  constructor(members: readonly string[]) {
    super('The archive holds several dumps.');
    this.members = members;
  }
}

function chipOver({ call }: Connection): LocalChip {
  return {
    overview: () => call('overview'),
    readBlock: (block) => call('readBlock', [block]),
    check: (job) => call('check', [], job),
    flips: (job) => call('flips', [], job),
    fileSystems: (tree, job) => call('fileSystems', [tree], job),
    list: (folder, job) => call('list', [folder], job),
    isFolder: (place) => call('isFolder', [place]),
    readFile: (file, range, job) => call('readFile', [file, range], job),
    archive: (folder, job) => call('archive', [folder], job),
    archiveAll: (tree, job) => call('archiveAll', [tree], job),
    readVolume: (volumeId, job) => call('readVolume', [volumeId], job),
    readVolumePart: (volumeId, range) => call('readVolumePart', [volumeId, range]),
    findFileRefusal: (volumeId) => call('findFileRefusal', [volumeId]),
    edit: (edit, job) => call('edit', [edit], job),
    undo: (kept, job) => call('undo', [kept], job),
    save: (job) => call('save', [], job),
  };
}

export async function openFile(file: File, settings: Settings, job: Job): Promise<Session> {
  const connection = await connect('file');
  const { call, close } = connection;
  const chip: FileChip = {
    ...chipOver(connection),
    open: (blob, settings, job) => call('open', [blob, settings], job),
    pick: (image) => call('pick', [image]),
    setKeys: (keys, job) => call('setKeys', [keys], job),
  };
  // Unpacking may keep the worker too busy to hear of a cancel.
  job.signal?.addEventListener('abort', close);
  try {
    const opened = await chip.open(file, settings, job);
    if (opened.state === 'choose') throw new ChooseMember(opened.members);
    return { kind: 'file', name: file.name, chip, ...opened, close };
  } catch (error) {
    close();
    throw error;
  } finally {
    job.signal?.removeEventListener('abort', close);
  }
}

export async function openDemo(): Promise<Session> {
  const connection = await connect('demo');
  const { call, close } = connection;
  const chip: DemoChip = {
    ...chipOver(connection),
    start: () => call('start'),
    step: (changes) => call('step', [changes]),
    setLevelling: (on) => call('setLevelling', [on]),
    pullPlug: () => call('pullPlug'),
    powerOn: () => call('powerOn'),
    readRaw: () => call('readRaw'),
  };
  return { kind: 'demo', name: 'Demo chip', chip, first: await chip.start(), close };
}
