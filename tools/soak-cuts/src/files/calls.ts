// Random calls on files, valid and not. Names are few, so that calls meet.
import { UbiError } from '@ubi/media';
import type { Stat } from '@ubi/ubifs';
import type { UbifsEditor } from '@ubi/ubifs/write';
import { pick, someBytes, type Random } from '../random.ts';

/** In the form that calls.c takes too. */
export interface Call {
  readonly kind: keyof typeof CALLS;
  readonly path: string;
  /** A second path, a link's target or an attribute's name. */
  readonly other: string;
  readonly data: Uint8Array;
  readonly numbers: readonly [number, number];
}

const NODE_TYPES = ['charDevice', 'blockDevice', 'fifo', 'socket'] as const;

const CALLS = {
  write: (fs, { path, data, numbers: [mode] }) =>
    fs.writeFile(path, data, mode & 1 ? { mode: mode & 0o7777 } : {}),
  mkdir: (fs, { path, numbers: [mode] }) => fs.mkdir(path, { mode: mode & 0o1777 }),
  rmdir: (fs, { path }) => fs.rmdir(path),
  unlink: (fs, { path }) => fs.unlink(path),
  rmtree: (fs, { path }) => fs.rm(path, { recursive: true }),
  rename: (fs, { path, other }) => fs.rename(path, other),
  link: (fs, { path, other }) => fs.link(path, other),
  symlink: (fs, { path, other }) => fs.symlink(path, other),
  mknod: (fs, { other, numbers: [type, minor] }) =>
    fs.mknod(other, NODE_TYPES[type % 4]!, { device: { major: type % 4096, minor: minor % 2 ** 20 } }),
  chmod: (fs, { path, numbers: [mode] }) => fs.chmod(path, mode & 0o7777),
  chown: (fs, { path, numbers }) => fs.chown(path, ...numbers),
  lchown: (fs, { path, numbers }) => fs.lchown(path, ...numbers),
  utimes: (fs, { path, numbers }) => fs.utimes(path, ...numbers),
  lutimes: (fs, { path, numbers }) => fs.lutimes(path, ...numbers),
  setxattr: (fs, { path, other, data }) => fs.setAttribute(path, other, data),
  removexattr: (fs, { path, other }) => fs.removeAttribute(path, other),
} satisfies Record<string, (fs: UbifsEditor, call: Omit<Call, 'kind'>) => Promise<void>>;

const KINDS = [
  ...(Object.keys(CALLS) as Call['kind'][]),
  ...(['write', 'write', 'write', 'mkdir', 'mkdir', 'rename', 'setxattr'] as const),
];
/** "same…" collide under the test hash. */
const NAMES = ['a', 'b', 'c', 'same1', 'same2', 'same3', 'caf\u00e9', 'raw\udcff', 'n'.repeat(255)];
const ODD_ENDS = ['/', '/.', '/..', '/a/b', '//a', '/../a', `/${'n'.repeat(256)}`];
const ATTRIBUTES = ['user.a', 'user.a', 'user.b', 'trusted.t', 'security.s', 'user.', 'other.x'];
/** Below every time that a clock gives. */
export const MAX_NUMBER = 1_000_000_000;

async function randomCall(fs: UbifsEditor, random: Random, mostBytes: number): Promise<Call> {
  const found: { path: string; stat: Stat }[] = [];
  for await (const visit of fs.walk()) if (visit.state === 'found') found.push(visit);
  const folders = found.filter(({ stat, path }) => /directory|symlink/.test(stat.type) && path.length < 600);
  const old = () => `/${pick(random, found).path}`;
  const fresh = () => `/${pick(random, folders).path}/${pick(random, NAMES)}`;
  const odd = (path: string) => (random(8) ? path : random(12) ? path + pick(random, ODD_ENDS) : '');
  let kind = pick(random, KINDS);
  const makes = kind === 'write' || kind === 'mkdir';
  let path = odd((makes ? random(3) === 0 : random(8) > 0) ? old() : fresh());
  let other = odd(random(4) ? fresh() : old());
  if (kind === 'symlink' && random(2)) path = pick(random, ['..', '../a', 'a', 'b/c', '.']);
  if (kind.endsWith('xattr')) other = pick(random, ATTRIBUTES);
  const stat = await fs.lstat(path).catch(() => undefined);
  // Linux 6.12 indexes a link or a device at a wrong offset when it loses an attribute.
  if (kind === 'removexattr' && stat && !/file|directory/.test(stat.type)) kind = 'setxattr';
  // It is no call of Linux's, so it gets only what a walk can remove.
  if (kind === 'rmtree' && !found.some((visit) => visit.path && `/${visit.path}` === path)) kind = 'unlink';
  const length =
    kind === 'write' ? random(random(3) ? 600 : mostBytes) : random(30) ? random(200) : 4090 + random(12);
  const data = someBytes(random, length);
  if (random(2)) data.fill(random(2) * 65, random(length + 1));
  return { kind, path, other, data, numbers: [random(MAX_NUMBER), random(MAX_NUMBER)] };
}

/** Makes `count` calls, and gives each with its outcome: `ok`, or the code of its refusal. */
export async function makeRandomCalls(fs: UbifsEditor, random: Random, count: number, mostBytes: number) {
  const made: { call: Call; code: string }[] = [];
  while (made.length < count) {
    const call = await randomCall(fs, random, mostBytes);
    const code = await CALLS[call.kind](fs, call).then(
      () => 'ok',
      (error: unknown) => {
        if (!(error instanceof UbiError)) throw error;
        return error.code;
      },
    );
    made.push({ call, code });
  }
  return made;
}
