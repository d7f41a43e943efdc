// The libraries name their own options and functions, in backticks. Here those become flags and subcommands.

export const WORDING: Readonly<Record<string, string>> = {
  // Options
  chipSize: '--chip-size',
  compact: '--compact',
  fastmap: '--fastmap',
  flashKind: '--flash',
  flashSize: '--flash-size',
  force: '--force',
  forceScan: '--scan',
  image: '--image',
  length: '--length',
  offset: '--offset',
  overwrite: '--yes',
  pageSize: '-m',
  pebSize: '-p',
  size: '--size',
  spareSize: '--spare',
  subPageSize: '-s',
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

/** A library's message in the command's words. Names in double quotes are the user's own, and stay. */
export function inOurWords(message: string): string {
  if (!message.includes('`')) return message;
  return message.replace(/(?<![^\s(])(?:".*?"(?![^\s.,:;)'])|`(\w+)`)/g, (text, name?: string) =>
    name !== undefined && Object.hasOwn(WORDING, name) ? WORDING[name]! : text,
  );
}
