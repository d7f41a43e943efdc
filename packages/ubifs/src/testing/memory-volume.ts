/** A volume that holds `image`. `states` has what it held before each change: what a power cut would leave. */
export function memoryVolume(image, lebSize, lebCount = image.length / lebSize) {
  const lebs = Array.from({ length: lebCount }, (_, leb) =>
    image.subarray(leb * lebSize, (leb + 1) * lebSize),
  );
  const join = (parts) => {
    const bytes = Buffer.alloc(parts.length * lebSize, 0xff);
    parts.forEach((part, leb) => bytes.set(part, leb * lebSize));
    return bytes;
  };
  const states = [];
  async function put(leb, data = new Uint8Array(0)) {
    if (leb >= lebCount || data.length > lebSize) throw new Error(`LEB ${leb} is out of range`);
    const before = [...lebs];
    states.push(() => join(before));
    lebs[leb] = data.slice();
  }
  return {
    lebSize,
    lebCount,
    states,
    bytes: () => join(lebs),
    readLeb: async (leb, { offset, length }) => lebs[leb].subarray(offset, offset + length),
    changeLeb: put,
    eraseLeb: put,
    async writeLeb(leb, data) {
      if (lebs[leb].length > 0) throw new Error(`LEB ${leb} was not erased`);
      await put(leb, data);
    },
  };
}
