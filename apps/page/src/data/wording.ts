// The libraries name their own options and functions, in backticks. Here those become the page's controls.
import { reword, type Wording } from '@ubi/dump';

/** The label of each setting on the start page. */
export const SETTINGS = {
  offset: 'Starts at',
  length: 'Length',
  pebSize: 'Block size',
  pageSize: 'Page size',
  subPageSize: 'Sub-page size',
  spareSize: 'Spare bytes a page',
  flashSize: 'Flash to fit',
  chipSize: 'Whole chip',
  image: 'Image, on the server',
  flashKind: 'Kind of flash',
  ecc: 'ECC',
  member: 'File in the archive',
} as const;

export const FORCE_LABEL = 'Shrink it even if data is lost';

export const WORDING: Wording = {
  ...Object.fromEntries(Object.entries(SETTINGS).map(([name, label]) => [name, `"${label}"`])),
  authKey: '"Authentication key"',
  bytes: '"Size"',
  checkImage: 'the Check tab',
  force: `"${FORCE_LABEL}"`,
  image: '"Image"',
  keys: '"Keys"',
  lebs: '"Size"',
  openSquashfs: 'The Files tab',
  openUbifs: 'The Files tab',
  resizeVolume: '"Resize"',
  unwrap: '"Save image"',
  updateVolume: '"Replace"',
  volume: '"Volume"',
  // What only the command can do.
  buildImage: '"ubi build"',
  compact: '--compact',
  convertImage: '"ubi convert"',
  convertToRaw: '"ubi convert --raw --like"',
  extractVolumes: '"ubi extract"',
  fastmap: '--fastmap',
  forceScan: '--scan',
  formatFile: '"ubi format"',
  formatFlash: '"ubi format"',
  like: '--like',
  maxUnpackedSize: '--max-unpacked',
  overwrite: '--yes',
  repairImage: '"ubi repair"',
  salvageVolumes: '"ubi extract --salvage"',
  setFastmap: '"ubi fastmap"',
  size: '--size',
};

/** A library's message, or a result that holds some, in the page's words. */
export const inOurWords = <T>(value: T): T => reword(value, WORDING);
