// Chips that live in a worker.
import type { Chip, DemoChip, FileChip, Job, Session, Settings } from './chip.ts';
import { connect, type Connection } from './connection.ts';

function chipOver({ call }: Connection): Chip {
  return {
    overview: () => call('overview'),
    readBlock: (block) => call('readBlock', [block]),
    check: (job) => call('check', [], job),
    list: (folder) => call('list', [folder]),
    readFile: (file, length, job) => call('readFile', [file, length], job),
    readVolume: (volumeId, job) => call('readVolume', [volumeId], job),
    edit: (edit, job) => call('edit', [edit], job),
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
    undo: (job) => call('undo', [], job),
  };
  try {
    return { kind: 'file', name: file.name, chip, offsets: await chip.open(file, settings, job), close };
  } catch (error) {
    close();
    throw error;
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
  };
  return { kind: 'demo', name: 'Demo chip', chip, first: await chip.start(), close };
}
