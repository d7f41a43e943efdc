export type Crc = (bytes: Uint8Array, seed: number) => number;

/** The platform's own CRC-32. Browsers have none. */
export function loadNativeCrc(): Crc | undefined {
  return undefined;
}
