import { printableName, UbiError } from '@ubi/media';
import type { Wrapping } from './types.ts';

export const KIND_WORDS: Record<Wrapping['kind'], string> = {
  gzip: 'gzip file',
  xz: 'xz file',
  zstd: 'zstd file',
  zip: 'zip archive',
  sparse: 'Android sparse image',
};

export const damaged = (kind: Wrapping['kind'], why: string) =>
  new UbiError('EINVAL', 'bad-wrapping', `The ${KIND_WORDS[kind]} is damaged: ${why}.`);

export const unsupported = (kind: Wrapping['kind'], what: string) =>
  new UbiError('ENOTSUP', 'unsupported-wrapping', `The ${KIND_WORDS[kind]} ${what}. Unpack it first.`);

/** The file only starts like a wrapping. It may be a dump all the same, with a packed kernel in front. */
export class NotWhole extends UbiError {
  /** What lies in front of this belongs to the wrapping. */
  readonly end: number;

  constructor(kind: Wrapping['kind'], end: number, why = 'is cut short, or other data follows it') {
    super('EINVAL', 'bad-wrapping', `The ${KIND_WORDS[kind]} ${why}.`);
    this.end = end;
  }
}

export const followed = (kind: Wrapping['kind'], end: number) =>
  new NotWhole(
    kind,
    end,
    `ends at byte ${end}, and what follows is no UBI. If the dump is inside, unpack it first`,
  );

const MAX_LISTED = 20;

export function listNames(names: readonly string[]): string {
  const listed = names.slice(0, MAX_LISTED).map((name) => `"${printableName(name)}"`);
  return `${listed.join(', ')}${names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : ''}`;
}

/** An archive has several files that could be the dump. */
export class SeveralMembers extends UbiError {
  /** What the option `member` takes. */
  readonly members: readonly string[];

  constructor(members: readonly string[]) {
    const message = `The archive holds several dumps. Pick one with \`member\`: ${listNames(members)}.`;
    super('EINVAL', 'several-members', message);
    this.members = members;
  }
}

/** They lie in the file uncompressed, so it is also a file with several images. */
export class SeveralStored extends SeveralMembers {}

export function refuseWrappedEdit([outer]: readonly Wrapping[]): UbiError {
  const message = `The dump cannot be edited inside its ${KIND_WORDS[outer!.kind]}. Edit an unpacked copy, which \`unwrap\` makes.`;
  return new UbiError('EROFS', 'wrapped', message);
}
