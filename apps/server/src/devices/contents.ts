// What volumes hold.
import type { VolumeInfo } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { identify, openUbifs, type Content, type LebSource, type Ubifs } from '@ubi/ubifs';
import type { Session, VolumeName, VolumeReader } from './session.ts';

function asLebs(reader: VolumeReader): LebSource {
  const { lebSize, reservedLebs } = reader.info;
  return {
    lebSize,
    lebCount: reservedLebs,
    async readLeb(leb, { offset, length, into = new Uint8Array(length) }) {
      const position = leb * lebSize + offset;
      const held = into.subarray(0, Math.max(Math.min(length, reader.size - position), 0));
      if (held.length) await reader.read(position, held);
      return held;
    },
  };
}

/** Undefined if the volume cannot be read, which must not hide it from a list. */
export async function identifyVolume(session: Session, { id }: VolumeInfo): Promise<Content | undefined> {
  try {
    return await identify(asLebs(await session.read({ volume: String(id), byId: true })));
  } catch (error) {
    if (error instanceof UbiError) return undefined;
    throw error;
  }
}

/** Opening replays the journal, so each device keeps the file system that was used last. */
const lastOpened = new WeakMap<Session, { reader: VolumeReader; fs: Ubifs }>();

export async function fileSystemIn(session: Session, name: VolumeName): Promise<Ubifs> {
  const reader = await session.read(name, { frozen: true });
  const last = lastOpened.get(session);
  if (last?.reader.info.id === reader.info.id && last.reader.isCurrent()) return last.fs;
  const fs = await openUbifs(asLebs(reader));
  lastOpened.set(session, { reader, fs });
  return fs;
}
