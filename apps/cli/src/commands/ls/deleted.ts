import { findDeleted, type OldVersion } from '@ubi/dump';
import { printableName } from '@ubi/media';
import type { VolumeFlags } from '../../flags/image-flags.ts';
import { printData, printJson, warn, warningsGiven } from '../../frame/print.ts';
import { withDump } from '../../open/dump.ts';
import { versionLine } from '../../show/rescue.ts';

/** Lists the versions at or below `typedPath`. With several file systems, each path starts with its folder. */
export function run(file: string, typedPath: string, flags: VolumeFlags & { json?: boolean }): Promise<void> {
  const top = typedPath
    .split('/')
    .filter((name) => name !== '' && name !== '.')
    .join('/');
  const isAsked = (path: string) =>
    top === '' || [`${top}/`, `${top}.~`].some((start) => `${path}/`.startsWith(start));
  return withDump(file, flags, async (dump) => {
    const found = await findDeleted(dump, { volume: flags.volume, onWarning: warn });
    const versions: OldVersion[] = [];
    for (const { folder, open } of found) {
      for (const version of (await open()).versions) {
        if (!isAsked(version.path) && !isAsked(printableName(version.path))) continue;
        versions.push(found.length > 1 ? { ...version, path: `${folder}/${version.path}` } : version);
      }
    }
    if (flags.json) printJson({ versions, ...warningsGiven() });
    else for (const version of versions) printData(versionLine(version));
  });
}
