// The root file system of the demo chip: a small weather station.
import type { Volume } from '@ubi/device';
import { Draft } from '@ubi/image';
import { editUbifs, formatForVolume, makeUbifs, type NewEntry } from '@ubi/ubifs/write';

const BUILT = { seconds: Date.UTC(2025, 2, 14, 9, 30) / 1000, nanoseconds: 0 };

const TEXTS: Record<string, string> = {
  'README.txt': `This is the root file system of the demo chip, a UBIFS.

Things to try:
- Open etc/init.d/sensors and press Edit.
- Drop a file on the list of files.
- Switch to "Deleted", where somebody left a password.
- Undo your changes, or save the image.
`,
  'etc/config/station.conf': `# Read at boot by /etc/init.d/sensors
[station]
name = Rooftop
altitude = 412
interval = 60

[upload]
server = weather.example.org
port = 443
`,
  'etc/fstab': 'ubi0:rootfs  /      ubifs  defaults  0  0\nproc         /proc  proc   defaults  0  0\n',
  'etc/group': 'root:x:0:\nweather:x:100:\n',
  'etc/hostname': 'weather-station\n',
  'etc/init.d/sensors': `#!/bin/sh
# Starts and stops the sensors.

CONFIG=/etc/config/station.conf
LOG=/dev/ubi0_3

case "$1" in
  start)
    echo "Starting the sensors"
    /usr/bin/sensors --config "$CONFIG" --log "$LOG" &
    ;;
  stop)
    killall sensors
    ;;
  *)
    echo "Usage: $0 start|stop"
    exit 1
esac
`,
  'etc/init.d/network': '#!/bin/sh\nip link set eth0 up\nudhcpc -i eth0 -b\n',
  'etc/init.d/httpd': '#!/bin/sh\nhttpd -h /www -u weather\n',
  'etc/passwd': 'root:x:0:0:root:/root:/bin/sh\nweather:x:100:100::/www:/bin/false\n',
  'www/index.html':
    '<!doctype html>\n<title>Rooftop</title>\n<h1>Rooftop weather</h1>\n<p id="now">12 °C</p>\n',
};
const FOLDERS = ['bin', 'dev', 'etc', 'etc/config', 'etc/init.d', 'root', 'usr', 'usr/bin', 'www'];
const LINKS = { 'bin/ls': 'busybox', 'bin/sh': 'busybox', 'etc/rc.d': 'init.d', sbin: 'bin' };

/** It only looks like a program. */
function program(size: number): Uint8Array {
  const bytes = Uint8Array.from({ length: size }, (_, at) => Math.imul(at, at ^ size) >>> 7);
  bytes.fill(0, 0, 64).set([0x7f, 0x45, 0x4c, 0x46, 1, 1, 1]);
  return bytes;
}

function* entries(): Generator<NewEntry> {
  const mtime = BUILT;
  for (const path of FOLDERS) yield { type: 'directory', path, mtime };
  for (const [path, content] of Object.entries(TEXTS))
    yield { type: 'file', path, content, mode: content.startsWith('#!') ? 0o755 : 0o644, mtime };
  for (const [path, target] of Object.entries(LINKS)) yield { type: 'symlink', path, target, mtime };
  yield { type: 'file', path: 'bin/busybox', content: program(150_000), mode: 0o755, mtime };
  yield { type: 'file', path: 'usr/bin/sensors', content: program(24_000), mode: 0o755, mtime };
  yield { type: 'charDevice', path: 'dev/console', device: { major: 5, minor: 1 }, mode: 0o600, mtime };
}

export async function installFiles(volume: Volume): Promise<void> {
  const { pageSize, lebSize, lebCount: lebs } = volume;
  const image = new Draft();
  await makeUbifs(entries(), image, formatForVolume({ pageSize, lebSize, lebs }));
  await volume.update(new Uint8Array(await (await image.toBlob()).arrayBuffer()));
  await editUbifs(volume, (fs) => fs.writeFile('/root/notes.txt', 'The admin password is "drizzle".\n'));
  await editUbifs(volume, (fs) => fs.unlink('/root/notes.txt'));
}
