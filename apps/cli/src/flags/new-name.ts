import { UsageError } from '../frame/failure.ts';

/** Node turns a byte of an argument that is not UTF-8 into U+FFFD, so the volume would get another name. */
export function checkNewName(name: string): void {
  if (name.includes('\ufffd')) throw new UsageError(`The new name "${name}" is not valid UTF-8.`);
}
