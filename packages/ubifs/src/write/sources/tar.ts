import { decodeName, encodeName, printableName } from '@ubi/media';
import type { ByteSource } from '../../source.ts';
import { partsOf } from '../make/tree.ts';
import type { Metadata, NewEntry } from '../new-entry.ts';
import { tarContent } from './tar-content.ts';
import { badTar, decimal, numberIn, paxTime, textIn, type Field } from './tar-fields.ts';
import { tarMembers, type TarMember } from './tar-members.ts';

const VOLUME_LABEL = 'V';
const ACL_ATTRIBUTES: Readonly<Record<string, string>> = {
  'SCHILY.acl.access': 'system.posix_acl_access',
  'SCHILY.acl.default': 'system.posix_acl_default',
};

const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** Undoes `%3D` and the like, in bytes. */
function unescaped(name: string, escapes: RegExp): string {
  const bytes = Array.from(encodeName(name), (byte) => String.fromCharCode(byte)).join('');
  return decodeName(
    latin1(bytes.replace(escapes, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16)))),
  );
}

/** As GNU tar and star write them, as libarchive does, and as `tar --selinux` and `tar --acls` do. */
function attributesOf({ path, records }: TarMember): Metadata['attributes'] {
  const attributes = new Map<string, Uint8Array>();
  const keys = new Set(records.map(([key]) => key));
  for (const [key, value] of records) {
    const [, vendor, name = ''] = /^(SCHILY|LIBARCHIVE)\.xattr\.(.+)$/s.exec(key) ?? [];
    // libarchive writes both kinds of record, and escapes more than GNU tar in each.
    if (vendor === 'SCHILY' && !keys.has(`LIBARCHIVE.xattr.${name}`)) {
      attributes.set(unescaped(name, /%(25|3D|00)/g), value);
    } else if (vendor === 'LIBARCHIVE') {
      const base64 = decodeName(value).replace(/=+$/, '');
      if (!/^[A-Za-z\d+/]*$/.test(base64) || base64.length % 4 === 1) {
        throw badTar(`has a damaged attribute of "${printableName(path)}"`);
      }
      attributes.set(unescaped(name, /%[\dA-F]{2}/gi), latin1(atob(base64)));
    } else if (key === 'RHT.security.selinux' && !attributes.has('security.selinux')) {
      attributes.set('security.selinux', Uint8Array.from([...value, 0]));
    } else if (Object.hasOwn(ACL_ATTRIBUTES, key) && value.length > 0)
      attributes.set(ACL_ATTRIBUTES[key]!, value);
  }
  return attributes.size > 0 ? attributes : undefined;
}

async function entryOf(archive: ByteSource, member: TarMember): Promise<NewEntry> {
  const { path, type, header, pax } = member;
  const checked = (what: string, value: number) => {
    if (Number.isSafeInteger(value)) return value;
    throw badTar(`gives "${printableName(path)}" a ${what} that is no number`);
  };
  const number = (field: Field, key: string = field) =>
    checked(field, pax(key) ? decimal(pax(key)) : numberIn(header, field));
  const target = pax('linkpath') ?? textIn(header, 'linkname');
  if (type === '1') return { path, type: 'hardLink', target };

  const mtime = pax('mtime')
    ? paxTime(pax('mtime')!)
    : { seconds: numberIn(header, 'mtime'), nanoseconds: 0 };
  checked('time', mtime.seconds);
  const common = {
    path,
    mode: number('mode') & 0o7777,
    uid: number('uid'),
    gid: number('gid'),
    mtime,
    attributes: attributesOf(member),
  };
  // D is a folder of an incremental archive. Before ustar, only a last slash marked one.
  if (type === '5' || type === 'D' || (type === '0' && path.endsWith('/')))
    return { type: 'directory', ...common };
  if ('07S'.includes(type)) {
    const { size, content } = await tarContent(archive, member);
    return { type: 'file', size, content, ...common };
  }
  if (type === '2') return { type: 'symlink', target, ...common };
  if (type === '6') return { type: 'fifo', ...common };
  if (type === '3' || type === '4') {
    const device = {
      major: number('devmajor', 'SCHILY.devmajor'),
      minor: number('devminor', 'SCHILY.devminor'),
    };
    return { type: type === '3' ? 'charDevice' : 'blockDevice', device, ...common };
  }
  if (type === 'M')
    throw badTar(`is one volume of several, and holds only a part of "${printableName(path)}"`);
  throw badTar(`gives "${printableName(path)}" the unknown type "${printableName(type)}"`);
}

/**
 * The entries of a ustar, GNU or pax archive, for `makeUbifs`. Only headers are read now, so `archive` must stay
 * readable until the file system is made.
 */
export async function* tarEntries(archive: ByteSource | Uint8Array): AsyncGenerator<NewEntry> {
  const source: ByteSource =
    'read' in archive
      ? archive
      : { size: archive.length, read: (at, into) => into.set(archive.subarray(at, at + into.length)) };
  // A later member replaces an earlier one of its path, but not under the names that were linked to that before.
  const byPath = new Map<string, NewEntry>();
  for await (const member of tarMembers(source)) {
    if (member.type === VOLUME_LABEL) continue;
    const entry = await entryOf(source, member);
    const linked = entry.type === 'hardLink' ? byPath.get(partsOf(entry.target).join('/')) : undefined;
    byPath.set(partsOf(entry.path).join('/'), linked && linked.type !== 'directory' ? linked : entry);
  }
  const firstNames = new Map<NewEntry, string>();
  for (const [path, entry] of byPath) {
    const target = firstNames.get(entry);
    if (target === undefined) firstNames.set(entry, path);
    yield target === undefined ? Object.assign(entry, { path }) : { path, type: 'hardLink', target };
  }
}
