export const u16 = (bytes: Uint8Array, at: number): number => bytes[at]! | (bytes[at + 1]! << 8);

export const i32 = (bytes: Uint8Array, at: number): number =>
  bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);

export const u32 = (bytes: Uint8Array, at: number): number => i32(bytes, at) >>> 0;

/** Exact below 2^53, which no honest size or sequence number reaches. */
export const u64 = (bytes: Uint8Array, at: number): number => u32(bytes, at + 4) * 2 ** 32 + u32(bytes, at);

export const i64 = (bytes: Uint8Array, at: number): number => i32(bytes, at + 4) * 2 ** 32 + u32(bytes, at);
