/** The platform's own CRC-32. Browsers have none. */
export const nativeCrc: ((bytes: Uint8Array, seed: number) => number) | undefined = undefined;
