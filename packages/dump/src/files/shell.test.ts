import { folderOf, sampleTree, textOf, tryOn } from '../testing/files.ts';
import {
  changeMode,
  changeOwner,
  findOwner,
  makeLink,
  move,
  parseMode,
  putFile,
  putFolder,
} from './index.ts';

const edit = (change) => tryOn(sampleTree(), change);

test.each([
  ['644', 'file', 0o4755, 0o644],
  ['755', 'directory', 0o2700, 0o2755],
  ['00755', 'directory', 0o2700, 0o755],
  ['+x', 'file', 0o644, 0o755],
  ['+w', 'file', 0o444, 0o644],
  ['u+s,go-rwx', 'file', 0o755, 0o4700],
  ['a=rX', 'file', 0o4700, 0o555],
  ['a=rX', 'file', 0o600, 0o444],
  ['go=u-w', 'directory', 0o2700, 0o2755],
  ['o=', 'directory', 0o1777, 0o770],
  ['+t', 'directory', 0o777, 0o1777],
])('the mode %s does to a %s what chmod does', (text, type, mode, wanted) => {
  expect(parseMode(text)({ type, mode }).toString(8)).toBe(wanted.toString(8));
});

test.each(['', '8', '17777', 'u', 'u+z', 'u+x,', 'rwx'])('"%s" is no mode', (text) => {
  expect(() => parseMode(text)).toThrow(/is no mode/);
});

test("owners' names are those of the image", async () => {
  const tables = [{ path: 'etc/passwd', type: 'file', content: 'root:x:0:0\nwww:x:81:82\n' }];
  const { before: fs } = await tryOn(tables, () => {});
  expect([await findOwner(fs, 'www:5'), await findOwner(fs, ':7')]).toEqual([
    { uid: 81, gid: 5 },
    { gid: 7 },
  ]);
  for (const text of ['', ':', '1:', '1:2:3', 'nobody', '0:root', '4294967295'])
    await expect(findOwner(fs, text)).rejects.toMatchObject({ reason: 'bad-owner' });
});

test('a file that is put keeps what it had, and a link is followed inside the image', async () => {
  const { result, before, after } = await edit((fs) =>
    putFile(fs, { content: 'new', mode: 0o600 }, '/etc/link'),
  );
  const { inode } = await before.stat('/bin/tool');
  expect(result).toMatchObject({ replaced: true, warningReasons: ['written-through-link'] });
  expect(await after.stat('/bin/twin')).toMatchObject({ inode, mode: 0o4755, links: 2, size: 3 });
});

test('a new file is 644 or 755, and goes into a folder under its own name', async () => {
  const { after } = await edit(async (fs) => {
    await putFile(fs, { name: 'plain', mode: 0o600, content: '' }, '/etc');
    await putFile(fs, { name: 'run', mode: 0o4700, content: '' }, '/etc/');
  });
  expect([(await after.stat('/etc/plain')).mode, (await after.stat('/etc/run')).mode]).toEqual([
    0o644, 0o755,
  ]);
});

test('a folder that is put is merged with the one that is there', async () => {
  const twin = { text: 'x', identity: '1' };
  const folder = folderOf({
    text: 'new',
    link: { target: 'text' },
    'a/b': twin,
    'a/c': twin,
    pipe: { type: 'fifo' },
  });
  const { result, after } = await edit((fs) => putFolder(fs, folder, '/etc', { gid: 9 }));
  expect(result.warningReasons).toEqual(['special-files-skipped']);
  expect([await textOf(after, '/etc/link'), await textOf(after, '/etc/empty')]).toEqual(['new', '']);
  expect(await after.stat('/etc/text')).toMatchObject({ uid: 5, gid: 9 });
  expect(await after.stat('/etc/a/c')).toMatchObject({ links: 2, uid: 0, gid: 9, mode: 0o644 });
});

test('mv and ln go into a folder, and never put a file in its own place', async () => {
  const { result } = await edit(async (fs) => [
    await move(fs, '/many/', '/etc'),
    await makeLink(fs, '/bin/tool', '/dev/'),
    await makeLink(fs, 'text', '/etc/link', { symbolic: true, replace: true }),
  ]);
  expect(result).toEqual(['/etc/many', '/dev/tool', '/etc/link']);
  for (const change of [
    (fs) => move(fs, '/bin/tool', '/bin/twin'),
    (fs) => move(fs, '/etc/link', '/bin/tool'),
    (fs) => makeLink(fs, '/sparse', '/sparse', { replace: true }),
  ])
    await expect(edit(change)).rejects.toMatchObject({ reason: 'same-file' });
});

test('a symbolic link never takes the place of what it leads to, but may take that of a hard link to it', async () => {
  const link = (target, path) => edit((fs) => makeLink(fs, target, path, { symbolic: true, replace: true }));
  for (const [target, path] of [
    ['/etc/text', '/etc'],
    ['text', 'etc/text'],
    ['../etc/link', '/bin/tool'],
  ])
    await expect(link(target, path)).rejects.toMatchObject({ reason: 'same-file' });
  expect(await (await link('tool', '/bin/twin')).after.stat('/bin/twin')).toMatchObject({ links: 1 });
});

test('files of a folder that differ are never put into one file of the image', async () => {
  const put = (files) => edit((fs) => putFolder(fs, folderOf(files), '/'));
  for (const files of [
    { 'bin/tool': 'one', 'bin/twin': 'two' },
    { 'bin/tool': 'one', 'etc/link': 'one\0' },
  ])
    await expect(put(files)).rejects.toMatchObject({ reason: 'same-file' });
  const { after } = await put({ 'bin/tool': 'same', 'bin/twin': 'same' });
  expect([await textOf(after, '/bin/tool'), (await after.stat('/bin/tool')).links]).toEqual(['same', 2]);
});

test('a recursive chmod or chown follows no link below its start', async () => {
  const { before, after } = await edit(async (fs) => {
    await changeMode(fs, '/etc', parseMode('go='), { recursive: true });
    await changeOwner(fs, '/etc', { uid: 7 }, { recursive: true });
  });
  expect(await after.stat('/bin/tool')).toEqual(await before.stat('/bin/tool'));
  expect(await after.stat('/etc/text')).toMatchObject({ mode: 0o600, uid: 7, gid: 70000 });
  expect(await after.lstat('/etc/link')).toMatchObject({ mode: 0o777, uid: 7 });
});
