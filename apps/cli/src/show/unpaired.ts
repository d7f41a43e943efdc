import { warn } from '../frame/print.ts';

/** For an image that is made from a dump with paired blocks. */
export function warnOfUnpaired(): void {
  warn(
    "The output's blocks are not paired: it is for the vendor's driver to write, and not for a chip programmer.",
    'unpaired',
  );
}
