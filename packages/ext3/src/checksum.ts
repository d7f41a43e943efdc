/** A reflected CRC with no inversion at either end, which is how ext4 chains both of its own. */
function reflectedCrc(polynomial: number): (seed: number, ...parts: Uint8Array[]) => number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? polynomial : 0);
    return value;
  });
  return (crc, ...parts) => {
    for (const bytes of parts) {
      for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]!) & 0xff]!;
    }
    return crc >>> 0;
  };
}

export const crc32c = /* @__PURE__ */ reflectedCrc(0x82f63b78);
export const crc16 = /* @__PURE__ */ reflectedCrc(0xa001);
