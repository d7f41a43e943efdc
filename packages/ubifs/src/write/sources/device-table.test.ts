import { parseDeviceTable } from './device-table.ts';

const TABLE = `# path type mode uid gid major minor start inc count
/dev d 755 0 0 - - - - -

/dev/tty c 620 0 5 4 64 1 2 2  # serial ports
/bin/süd f 4755 10 20
`;

test('numbers a series from its start, and its minors from the first', () => {
  const tty = { type: 'charDevice', mode: 0o620, uid: 0, gid: 5, origin: 'table:4' };
  expect(parseDeviceTable(TABLE, 'table')).toMatchObject([
    { path: '/dev', type: 'directory', mode: 0o755 },
    { ...tty, path: '/dev/tty1', device: { major: 4, minor: 64 } },
    { ...tty, path: '/dev/tty2', device: { major: 4, minor: 66 } },
    { path: '/bin/süd', type: 'file', mode: 0o4755, uid: 10, gid: 20 },
  ]);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TABLE}`)],
  ['CRLF', Buffer.from(TABLE.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TABLE.replaceAll('\n', '\r'))],
  ['tabs', Buffer.from(TABLE.replaceAll(' ', '\t'))],
  ['no last newline', Buffer.from(TABLE.trimEnd())],
  ['UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TABLE, 'utf16le').swap16()],
])('reads the same with %s', (_, bytes) => {
  expect(parseDeviceTable(bytes)).toEqual(parseDeviceTable(TABLE));
});

test.each([
  ['dev/null c 666 0 0 1 3', /must start with "\/"/],
  ['/a/../b d 755 0 0', /may not hold/],
  ['/a r 755 0 0', /type is "r"/],
  ['/a', /type is missing/],
  ['/a d 789 0 0', /mode is "789", not an octal number/],
  ['/a d 755 root 0', /uid is "root"/],
  ['/a c 600 0 0 1 -', /minor is missing/],
  ['/a c 600 0 0 4096 0', /major .* to 4095/],
  ['/a c 600 0 0 1 1048575 0 1 2', /last minor would be 1048576/],
  ['/a c 600 0 0 1 1 0 1 0', /needs a count/],
  ['/a l 755 0 0', /must be 777/],
  ['/a d 755 0 0 - - - - - x', /"x" follows/],
  ['/a\0 d 755 0 0', /not text/],
])('names the line of %j', (line, why) => {
  const parse = () => parseDeviceTable(`# first\r\n\r\n${line}\r\n`, 'table');
  expect(parse).toThrow(/^table:3: /);
  expect(parse).toThrow(why);
});
