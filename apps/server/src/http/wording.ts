// The libraries name their own options and functions, in backticks. Here those become parameters and routes.
import { reword, type Wording } from '@ubi/dump';

/** These have the same names in the body of a request. */
const PARAMETERS = [
  'authKey',
  'bytes',
  'chipSize',
  'ecc',
  'fastmap',
  'flashKind',
  'flashSize',
  'force',
  'forceScan',
  'image',
  'keys',
  'lebs',
  'length',
  'member',
  'offset',
  'pageSize',
  'pebSize',
  'readOnly',
  'spareSize',
  'subPageSize',
  'volume',
];

export const WORDING: Wording = {
  ...Object.fromEntries(PARAMETERS.map((name) => [name, `"${name}"`])),
  maxUnpackedSize: 'the server\'s limit "unpackedBytes"',
  rebuild: '"force"',
  checkImage: 'GET /devices/{n}/check',
  resizeVolume: 'PATCH /devices/{n}/volumes/{volume}',
  unwrap: '"output"',
  updateVolume: 'PUT /devices/{n}/volumes/{volume}/content',
  // What only the command can do.
  buildImage: '"ubi build"',
  compact: '--compact',
  convertImage: '"ubi convert"',
  convertToRaw: '"ubi convert --raw --like"',
  extractVolumes: '"ubi extract"',
  formatFile: '"ubi format"',
  formatFlash: '"ubi format"',
  openSquashfs: '"ubi ls" or "ubi unpack"',
  openUbifs: '"ubi ls" or "ubi unpack"',
  like: '--like',
  overwrite: '--yes',
  repairImage: '"ubi repair"',
  salvageVolumes: '"ubi extract --salvage"',
  setFastmap: '"ubi fastmap"',
  size: '--size',
};

/** A library's message, or a result that holds some, in the API's words. */
export const inOurWords = <T>(value: T): T => reword(value, WORDING);
