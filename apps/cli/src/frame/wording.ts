// The libraries name their own options and functions, in backticks. Here those become flags and subcommands.
import { reword, type Wording } from '@ubi/dump';

export const WORDING: Wording = {
  // Options
  bytes: '--size',
  chipSize: '--chip-size',
  compact: '--compact',
  fastmap: '--fastmap',
  flashKind: '--flash',
  flashSize: '--flash-size',
  force: '--force',
  forceScan: '--scan',
  image: '--image',
  latestTime: 'SOURCE_DATE_EPOCH',
  lebSize: '-e',
  lebs: '--lebs',
  length: '--length',
  maxLebCount: '-c',
  offset: '--offset',
  overwrite: '--yes',
  pageSize: '-m',
  pebSize: '-p',
  size: '--size',
  spareSize: '--spare',
  subPageSize: '-s',
  threads: '--threads',
  uuid: '--uuid',
  vidHeaderOffset: '-O',
  volume: '--volume',
  // Functions
  buildImage: '"ubi build"',
  checkImage: '"ubi check"',
  convertImage: '"ubi convert"',
  extractVolumes: '"ubi extract"',
  formatFile: '"ubi format"',
  formatFlash: '"ubi format"',
  openUbifs: '"ubi ls" or "ubi unpack"',
  repairImage: '"ubi repair"',
  resizeVolume: '"ubi rsvol"',
  salvageVolumes: '"ubi extract --salvage"',
  setFastmap: '"ubi fastmap"',
  updateVolume: '"ubi update"',
};

/** A library's message, or a result that holds some, in the command's words. */
export const inOurWords = <T>(value: T): T => reword(value, WORDING);
