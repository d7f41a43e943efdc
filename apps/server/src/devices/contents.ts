// A session's volumes, in the form that @ubi/dump reads.
import { describeVolume, openFileSystem, type VolumeDescription, type VolumeSource } from '@ubi/dump';
import type { VolumeInfo } from '@ubi/image';
import { UbiError, warned, type Warned } from '@ubi/media';
import type { Session, VolumeName, VolumeReader } from './session.ts';

function asSource(reader: VolumeReader): VolumeSource {
  const { lebSize, reservedLebs } = reader.info;
  return {
    lebSize,
    lebCount: reservedLebs,
    info: () => reader.info,
    warnings: async () => (await reader.doubts()).warnings,
    warningReasons: async () => (await reader.doubts()).warningReasons,
    async readLeb(leb, { offset, length, into = new Uint8Array(length) }) {
      const position = leb * lebSize + offset;
      const held = into.subarray(0, Math.max(Math.min(length, reader.size - position), 0));
      if (held.length) await reader.read(position, held);
      return held;
    },
  };
}

/** A volume that cannot be reached just now is still listed, without its content. */
export async function describe(session: Session, volume: VolumeInfo): Promise<VolumeDescription & Warned> {
  try {
    const reader = await session.read({ volume: String(volume.id), byId: true });
    return { ...(await describeVolume(volume, asSource(reader))), ...(await reader.doubts()) };
  } catch (error) {
    if (error instanceof UbiError) return { ...(await describeVolume(volume)), ...warned([]) };
    throw error;
  }
}

type Opened = Awaited<ReturnType<typeof openFileSystem>>;

/** Opening replays the journal, so each device keeps the file system that was used last. */
const lastOpened = new WeakMap<Session, { reader: VolumeReader; opened: Opened }>();

export async function fileSystemIn(session: Session, name: VolumeName): Promise<Opened> {
  const reader = await session.read(name, { frozen: true });
  const last = lastOpened.get(session);
  if (last?.reader.info.id === reader.info.id && last.reader.isCurrent()) return last.opened;
  const opened = await openFileSystem(asSource(reader), session.backend.keys());
  lastOpened.set(session, { reader, opened });
  return opened;
}
