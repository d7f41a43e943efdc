import { printableName, UbiError } from '@ubi/media';
import { mkfsFlags, openSquashfs, type LebSource } from '@ubi/squashfs';

/** Says how to rebuild it instead. A bare one has no `volume`. */
export async function refuseSquashfs(source: LebSource, volume?: { readonly name: string }): Promise<never> {
  const flags = mkfsFlags((await openSquashfs(source)).superblock).join(' ');
  const rebuild = `run "unsquashfs FILE" as root, edit the folder squashfs-root, and run "mksquashfs squashfs-root NEW ${flags}"`;
  const message = volume
    ? `Volume "${printableName(volume.name)}" holds SquashFS, which can only be rebuilt whole. Save it as a file with \`extractVolumes\`, ${rebuild}. Then write NEW back with \`updateVolume\`.`
    : `This is SquashFS, which can only be rebuilt whole: ${rebuild}.`;
  throw new UbiError('EROFS', 'squashfs-read-only', message);
}
