import { textLines, UbiError, type Layout } from '@ubi/media';
import type { MaybePromise } from '@ubi/mtd';
import { imageBuild, type ImageBuild } from './build.ts';
import { planSection, type MakeRoot } from './ini-section.ts';
import { parseIni, type IniReporter } from './ini.ts';
import { planLayout, type BuildSettings, type BuiltVolume } from './plan.ts';
import type { VolumeData } from './volume-data.ts';

/** 128 volumes with the longest names and paths take far less. */
const MAX_INI_BYTES = 1024 * 1024;

export interface IniBuildOptions extends BuildSettings {
  /** Gives the data that an `image=` key names. Whoever opened it closes it. */
  readonly open: (path: string) => MaybePromise<VolumeData>;
  /** Makes the file system that a `root=` key asks for. Without it, that key is refused. */
  readonly makeRoot?: MakeRoot;
  /** What messages call the INI file. */
  readonly fileName?: string;
  /** Hears of each volume that has data, before any of that is read. */
  readonly onVolume?: (volume: BuiltVolume, data: VolumeData, layout: Layout) => MaybePromise<void>;
  /** `reason` is a stable word for the cause. */
  readonly onWarning?: (message: string, reason: string) => void;
}

/** Lays out the image that ubinize makes of this INI file. */
export async function buildImageFromIni(
  ini: Uint8Array | string,
  options: IniBuildOptions,
): Promise<ImageBuild> {
  const { open, makeRoot, fileName = 'INI', onWarning } = options;
  const locate = (line: number | undefined, clause: string) =>
    `${fileName}${line ? `:${line}` : ''}: ${clause}.`;
  const report: IniReporter = {
    warn: (line, reason, clause) => onWarning?.(locate(line, clause), reason),
    error: (line, reason, clause) => new UbiError('EINVAL', reason, locate(line, clause)),
  };
  const layout = planLayout(options);
  const notIni = (why: string) => report.error(undefined, 'bad-syntax', `this is no INI file: ${why}`);
  if (ini.length > MAX_INI_BYTES) throw notIni(`it is larger than ${MAX_INI_BYTES} bytes`);
  const lines = textLines(ini);
  if (lines.some((line) => line.includes('\0'))) throw notIni('it is not text in UTF-8 or UTF-16');
  const sections = parseIni(lines, report);
  if (sections.length === 0) throw notIni('it has no [section], and each volume needs one');

  const volumes: BuiltVolume[] = [];
  const contents = [];
  for (const section of sections) {
    const { volume, data } = await planSection(section, { layout, earlier: volumes, report, open, makeRoot });
    volumes.push(volume);
    contents.push(data);
    if (data) await options.onVolume?.(volume, data, layout);
  }
  return imageBuild(options, layout, volumes, contents);
}
