import type { Device } from '@ubi/device';
import { makeUbifs } from '@ubi/ubifs/write';

const LEBS = 24;
const ENTRIES = [
  { path: 'etc/hostname', type: 'file', content: 'router\n' },
  { path: 'etc/passwd', type: 'file', content: 'root:x:0:0:root:/root:/bin/sh\n' },
  { path: 'etc/shadow', type: 'file', content: 'root:*:19783::::::\n', mode: 0o600 },
  { path: 'bin/busybox', type: 'file', content: 'A stand-in for a program.\n'.repeat(999), mode: 0o755 },
  { path: 'bin/sh', type: 'symlink', target: 'busybox' },
] as const;
const MADE_AT = { seconds: Date.UTC(2024, 2, 1) / 1000, nanoseconds: 0 };

/** A volume "rootfs" with a small UBIFS. */
export async function addFiles(ubi: Device): Promise<void> {
  await ubi.createVolume({ name: 'rootfs', lebs: LEBS });
  const volume = await ubi.openVolume('rootfs', 'readWrite');
  const { pageSize, lebSize } = volume;
  const write = (position: number, data: Uint8Array) => volume.changeLeb(position / lebSize, data);
  await makeUbifs(ENTRIES, { write }, { pageSize, lebSize, maxLebCount: LEBS, latestTime: MADE_AT });
  await volume.close();
}
