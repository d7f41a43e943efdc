import { buildImageFromIni } from './from-ini.ts';

const BASE = '[a]\nmode=ubi\nvol_id=0\nvol_name=näme\n';
const sized = (line) => `${BASE}vol_size=1MiB\n${line}\n`;

async function read(ini, options) {
  const warnings = [];
  const reasons = [];
  const image = await buildImageFromIni(ini, {
    pebSize: 16384,
    pageSize: 512,
    fileName: 'x.ini',
    onWarning: (message, reason) => (warnings.push(message), reasons.push(reason)),
    open(size) {
      if (!/^\d+$/.test(size)) throw new Error('No such file.');
      return new Uint8Array(Number(size));
    },
    ...options,
  });
  return { volumes: image.volumes, warnings, reasons };
}

// Each answer is what ubinize 2.1.5 wrote.
test.each([
  ['VOL_NAME = Ab c ', { name: 'Ab c' }],
  ['vol_name="a;b" x', { name: 'a;b' }],
  ["vol_name=' a#b '", { name: ' a#b ' }],
  ['vol_name=a #b', { name: 'a' }],
  ['vol_name="ab', { name: 'ab' }],
  ['vol_name=""a', { name: '""a' }],
  ['vol_name=a\\\n  b', { name: 'a  b' }],
  ['#c\\\nvol_name=z', { name: 'näme' }],
  ['vol_name=a\\', { name: 'näme' }],
  ['[ A ]\nvol_name=q', { name: 'q' }],
  ['[b:c]\nvol_name=q', { name: 'näme' }],
  ['vol_id=010', { id: 8 }],
  ['vol_id=0xA', { id: 10 }],
  ['vol_id=08', { id: 0 }],
  ['vol_size=010MiB', { reservedLebs: 547 }],
  ['vol_size=0x10 KiB', { reservedLebs: 2 }],
  ['vol_size=4GiB', { reservedLebs: 279621 }],
  ['vol_alignment=-1', { alignment: 1 }],
  ['vol_alignment=4096', { reservedLebs: 69, dataPad: 3072 }],
])('reads %j as ubinize does', async (line, volume) => {
  expect((await read(sized(line))).volumes).toMatchObject([volume]);
});

const text = sized('vol_flags=autoresize');
test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
])('%s changes nothing', async (_, bytes) => {
  expect(await read(bytes)).toEqual({ volumes: (await read(text)).volumes, warnings: [], reasons: [] });
});

test('keeps a name that is not UTF-8 byte for byte, and says so', async () => {
  expect(await read(Buffer.from(text, 'latin1'))).toMatchObject({
    volumes: [{ name: 'n\udce4me' }],
    warnings: [expect.stringContaining('not UTF-8')],
    reasons: ['name-not-utf8'],
  });
});

test.each([
  ['vol_flag=autoresize', 'unknown-key', /^x.ini:6: unknown key "vol_flag".*"vol_flags"/],
  ['size=1', 'unknown-key', /"vol_size"/],
  ['vol_align=512', 'unknown-key', /"vol_alignment"/],
  ['imgae=x', 'unknown-key', /"image"/],
  ['vol_id=010', 'octal-number', /x.ini:6: vol_id=010: .*octal, so this is 8/],
  ['vol_id=08', 'odd-number', /x.ini:6: vol_id=08: .*read as 0/],
  ['vol_name=a#1', 'cut-value', /x.ini:6: .*value is "a"/],
  ['# c:\\\nvol_flags=autoresize', 'ignored-line', /x.ini:7: this line is ignored/],
  ['[A]', 'repeated-section', /x.ini:6: .*no new volume/],
  ['vol_alignment=4096', 'smaller-than-asked', /x.ini:5: .*holds only 847872 bytes.*vol_size=1320960/],
])('warns of %j, as %s', async (line, reason, warning) => {
  const { warnings, reasons } = await read(sized(line));
  expect(warnings[reasons.indexOf(reason)]).toMatch(warning);
});

test.each([
  ['', /^x.ini: .*no \[section\]/],
  ['UBI#\x01\0\0', /^x.ini: .*not text/],
  [BASE, /^x.ini:1: \[a\] has no vol_size/],
  [sized('junk'), /^x.ini:6: expected "key=value"/],
  [sized('mode=foo'), /^x.ini:6: mode=foo: .*"ubi"/],
  [sized('vol_size=1MB'), /^x.ini:6: vol_size=1MB: .*MiB/],
  [sized('vol_type=static'), /^x.ini:1: \[a\] has no image/],
  [sized('vol_name='), /^x.ini:6: vol_name=: /],
  [sized('image=gone'), /^x.ini:6: image=gone: No such file\.$/],
  [sized('image=0'), /^x.ini:6: image=0: the file is empty/],
  [sized('image=1048577'), /^x.ini:5: vol_size=1MiB: the image is larger/],
  [sized('vol_alignment=100'), /^x.ini:6: vol_alignment=100: .*multiple of the 512-byte page/],
  [
    `${BASE}image=20000\nvol_alignment=8192`,
    /vol_size: the data fills 3 LEBs.*vol_alignment=8192.*vol_size=46080/,
  ],
  [sized(BASE.replace('[a]', '[b]') + 'vol_size=1'), /^x.ini:8: vol_id=0: .*already/],
])('names the file, line and cause of fault %#', async (ini, message) => {
  await expect(read(ini)).rejects.toThrow(message);
});

describe('root=', () => {
  const makeRoot = jest.fn(() => ({ data: new Uint8Array(20000), leastLebs: 17 }));
  const rooted = (lines) => read(`${BASE}root=tree\n${lines}`, { makeRoot });

  test("asks for the volume's own page and LEB size, and reserves what the file system needs", async () => {
    const { volumes } = await rooted('vol_alignment=2048\nvol_flags=autoresize\nmkfs_flags=-x zstd');
    const request = { root: 'tree', flags: '-x zstd', pageSize: 512, lebSize: 14336, autoresize: true };
    expect(makeRoot).toHaveBeenLastCalledWith(request);
    expect(volumes).toMatchObject([{ reservedLebs: 17, usedLebs: 2 }]);
    expect((await rooted('vol_size=1MiB')).volumes).toMatchObject([{ reservedLebs: 69 }]);
    expect(makeRoot.mock.lastCall[0].lebs).toBe(69);
  });

  test('refuses a size that is too small with the one that would do, an image beside it, and no maker', async () => {
    await expect(rooted('vol_size=100KiB')).rejects.toThrow(/^x.ini:6: .* vol_size=261120\.$/);
    await expect(rooted('image=5')).rejects.toThrow(/^x.ini:5: .*either root or image/);
    await expect(read(`${BASE}root=tree`)).rejects.toMatchObject({ reason: 'unsupported' });
  });
});
