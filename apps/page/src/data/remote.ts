// A device that the server has attached.
import type { BlockStateName, ImageInfo } from '@ubi/image';
import { encodeName } from '@ubi/media';
import type { Api } from './api.ts';
import type { BlockMap, Chip, Edit, Entry, Folder, Job, Session, Volume } from './chip.ts';

export interface Device {
  readonly number: number;
  readonly source: 'file' | 'chip';
  readonly path?: string;
  readonly powered?: boolean;
  readonly readOnly: boolean;
  readonly readOnlyReason?: string;
  readonly editWarnings: readonly string[];
  readonly info: ImageInfo;
}

type WireMap = Omit<BlockMap, 'state'> & { states: BlockStateName[]; state: number[] };

export const deviceName = ({ path, number }: Device) => path ?? `Emulated chip ${number}`;

/** Byte by byte, since a name need not be UTF-8. */
const escapeName = (name: string) =>
  Array.from(encodeName(name), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');

function chipOf(api: Api, root: string): Chip {
  const volumeUrl = (id: number, rest = '') => `${root}/volumes/${id}${rest}?by=id`;
  const fileUrl = (id: number, path: readonly string[]) =>
    volumeUrl(id, `/files/${path.map(escapeName).join('/')}`);
  const remove = (id: number) => api.fetch(volumeUrl(id), { method: 'DELETE' });

  async function apply(edit: Edit, job: Job): Promise<unknown> {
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

  return {
    async overview() {
      const [device, map] = await Promise.all([api.get<Device>(root), api.get<WireMap>(`${root}/blocks`)]);
      const { info, powered = true } = device;
      const { volumes } =
        powered && !info.unreadable ? await api.get<{ volumes: Volume[] }>(`${root}/volumes`) : info;
      const blocks = { ...map, state: map.state.map((index) => map.states[index]!) };
      const reason = device.readOnly ? (device.readOnlyReason ?? 'It is attached read-only.') : undefined;
      return { info, volumes, blocks, readOnlyReason: powered ? reason : 'The power is off.' };
    },
    readBlock: async (block) =>
      new Uint8Array(await (await api.fetch(`${root}/blocks/${block}/content`)).arrayBuffer()),
    check: (job) => api.get(`${root}/check`, job),
    async list({ volumeId, path }) {
      const entries: Entry[] = [];
      for (let offset = 0; ;) {
        const part = await api.get<Folder & { next?: number }>(`${fileUrl(volumeId, path)}&offset=${offset}`);
        entries.push(...part.entries);
        if (part.next === undefined) return { entries, damage: part.damage, warnings: part.warnings };
        offset = part.next;
      }
    },
    readFile: ({ volumeId, path }, length, job) => api.download(fileUrl(volumeId, path), job, length),
    readVolume: async (id, job) => ({
      blob: await api.download(volumeUrl(id, '/content'), job),
      warnings: (await api.get<{ warnings: string[] }>(volumeUrl(id))).warnings,
    }),
    async edit(edit, job) {
      await apply(edit, job);
      return (await api.get<Device>(root)).editWarnings;
    },
    save: (job) => api.download(`${root}/image`, job),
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
    chip: chipOf(api, root),
    // If the stream breaks, reading again shows why.
    watch: (onChange, signal) => void listen(onChange, signal).catch(() => signal.aborted || onChange()),
    close() {},
  };
}
