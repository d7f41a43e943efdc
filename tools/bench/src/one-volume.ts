import { writeFileSync } from 'node:fs';

/** Describes the file `data` as one volume, "data", and returns the arguments that build it into `output`. */
export function oneVolume(type: 'static' | 'dynamic', data: string, output: string): string[] {
  const config = `${data}-${type}.ini`;
  writeFileSync(config, `[data]\nmode=ubi\nvol_id=0\nvol_name=data\nvol_type=${type}\nimage=${data}\n`);
  return [config, '-o', output, '-p', '128KiB', '-m', '2048', '-Q', '1'];
}
