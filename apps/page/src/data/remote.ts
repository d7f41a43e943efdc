// A device that the server has attached.
import type { Key, KeyOptions } from '@ubi/dump';
import type { BlockStateName } from '@ubi/image';
import { encodeName } from '@ubi/media';
import { hex } from '../format.ts';
import type { Api } from './api.ts';
import type { BlockMap, Chip, Entry, FileEdit, Folder, Job, Overview, Place, Session } from './chip.ts';
import { below, type Volume, type VolumeEdit } from './chip.ts';
import { openFile } from './local.ts';

export interface Device {
  readonly number: number;
  readonly source: 'file' | 'chip';
  readonly path?: string;
  readonly powered?: boolean;
  readonly readOnly: boolean;
  readonly readOnlyReason?: string;
  readonly editWarnings: readonly string[];
  readonly info: Overview['info'];
}

type WireMap = Omit<BlockMap, 'state'> & { states: BlockStateName[]; state: number[] };

export const deviceName = ({ path, number }: Device) => path ?? `Emulated chip ${number}`;

/** A key file may hold text already. */
function asText(key: Key): string {
  if (typeof key === 'string') return key;
  const text = new TextDecoder().decode(key);
  return /^[\s!-~]+$/.test(text) ? text : Array.from(key, (byte) => hex(byte, 2)).join('');
}

export const asJson = ({ keys, authKey }: KeyOptions) => ({
  keys: keys?.map(asText),
  authKey: authKey && asText(authKey),
});

/** Byte by byte, since a name need not be UTF-8. */
const escapeName = (name: string) =>
  Array.from(encodeName(name), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');

function chipOf(api: Api, root: string): Chip {
  const volumeUrl = (id: number, rest = '') => `${root}/volumes/${id}${rest}?by=id`;
  const fileUrl = ({ id, path }: Place) => volumeUrl(id, `/files/${path.map(escapeName).join('/')}`);
  const remove = (id: number) => api.fetch(volumeUrl(id), { method: 'DELETE' });

  async function editVolume(edit: VolumeEdit, job: Job): Promise<unknown> {
    switch (edit.type) {
      case 'add': {
        const { name, lebs, volumeType: type, data } = edit;
        const { id } = await api.send<Volume>('POST', `${root}/volumes`, { name, lebs, type });
        if (!data) return;
        return api.upload(volumeUrl(id, '/content'), data, job).catch(async (error: unknown) => {
          // The user asked for one thing, and is not left with half of it.
          await remove(id).catch(() => {});
          throw error;
        });
      }
      case 'replace':
        return api.upload(volumeUrl(edit.volumeId, '/content'), edit.data, job);
      case 'resize':
        return api.send('PATCH', volumeUrl(edit.volumeId), { lebs: edit.lebs, force: edit.force });
      case 'rename':
        return api.send('PATCH', volumeUrl(edit.volumeId), { name: edit.name });
      case 'remove':
        return remove(edit.volumeId);
    }
  }

  async function editFile(edit: FileEdit, job: Job): Promise<unknown> {
    const url = fileUrl(edit.place);
    const make = (path: string, query: string) => api.fetch(`${path}&${query}`, { method: 'PUT' });
    switch (edit.type) {
      case 'create':
      case 'write':
        return api.upload(url, edit.data, job);
      case 'upload':
        for (const { path, data } of edit.uploads) {
          const inner = fileUrl(below(edit.place, ...path));
          await (data
            ? api.upload(`${inner}&parents=true`, data, job)
            : make(inner, 'type=directory&parents=true'));
        }
        return;
      case 'mkdir':
        return make(url, 'type=directory');
      case 'link':
        return make(url, `type=symlink&target=${escapeName(edit.target)}`);
      case 'move':
        return api.send('PATCH', url, { path: edit.to });
      case 'access':
        return api.send('PATCH', url, { mode: edit.mode, owner: edit.owner, recursive: edit.recursive });
      case 'delete':
        return api.fetch(`${url}&recursive=true`, { method: 'DELETE' });
    }
  }

  const volumes = async () => (await api.get<{ volumes: Volume[] }>(`${root}/volumes`)).volumes;

  return {
    async overview() {
      const [device, map] = await Promise.all([api.get<Device>(root), api.get<WireMap>(`${root}/blocks`)]);
      const { info, powered = true } = device;
      const described = powered && !info.unreadable ? await volumes() : info.volumes;
      const blocks = { ...map, state: map.state.map((index) => map.states[index]!) };
      const reason = device.readOnly ? (device.readOnlyReason ?? 'It is attached read-only.') : undefined;
      const readOnlyReason = powered ? reason : 'The power is off.';
      return { info, volumes: described, blocks, readOnlyReason, changes: [] };
    },
    readBlock: async (block) =>
      new Uint8Array(await (await api.fetch(`${root}/blocks/${block}/content`)).arrayBuffer()),
    check: (job) => api.get(`${root}/check`, job),
    fileSystems: async () => (await volumes()).filter(({ hasFiles }) => hasFiles),
    async list(folder, job) {
      const entries: Entry[] = [];
      for (let offset = 0; ;) {
        const part = await api.get<Folder & { next?: number }>(`${fileUrl(folder)}&offset=${offset}`, job);
        entries.push(...part.entries);
        if (part.next === undefined) return { ...part, entries };
        offset = part.next;
      }
    },
    isFolder: (place) =>
      api.fetch(fileUrl(place), { headers: { range: 'bytes=0-0' } }).then(
        ({ headers }) => !!headers.get('content-type')?.includes('json'),
        () => false,
      ),
    readFile: (file, range, job) => api.download(fileUrl(file), job, range),
    async archive(folder, job) {
      const response = await api.fetch(`${fileUrl(folder)}&format=tar&partial=true`, { signal: job.signal });
      const reasons = response.headers.get('ubi-warning-reasons');
      const warnings = reasons ? [`The archive may lack files. The server says: ${reasons}.`] : [];
      return { blob: await api.receive(response, job), warnings };
    },
    readVolumePart: (id, range) => api.download(volumeUrl(id, '/content'), {}, range),
    readVolume: async (id, job) => ({
      blob: await api.download(volumeUrl(id, '/content'), job),
      warnings: (await api.get<{ warnings: string[] }>(volumeUrl(id))).warnings,
    }),
    async edit(edit, job) {
      await ('place' in edit ? editFile(edit, job) : editVolume(edit, job));
      return (await api.get<Device>(root)).editWarnings;
    },
    async save(job) {
      const [{ info }, blob] = [await api.get<Device>(root), await api.download(`${root}/image`, job)];
      if (!info.ecc) return { blob, flips: 0, warnings: [] };
      // The file on the server keeps its flips.
      const copy = await openFile(new File([blob], 'copy'), { ecc: info.ecc.layout }, job);
      return copy.chip.save(job).finally(() => copy.close());
    },
  };
}

export function openDevice(api: Api, device: Device): Session {
  const root = `/devices/${device.number}`;

  async function listen(onChange: () => void, signal: AbortSignal): Promise<void> {
    const reader = (await api.fetch(`${root}/events`, { signal })).body!.getReader();
    // Whatever the event, all is read again. A line that starts with a colon only keeps the stream open.
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (/^[^:\n]/m.test(new TextDecoder().decode(next.value))) onChange();
    }
  }

  return {
    kind: 'server',
    name: deviceName(device),
    number: device.number,
    copy: (job) => api.download(`${root}/image`, job),
    chip: chipOf(api, root),
    // If the stream breaks, reading again shows why.
    watch: (onChange, signal) => void listen(onChange, signal).catch(() => signal.aborted || onChange()),
    close() {},
  };
}
