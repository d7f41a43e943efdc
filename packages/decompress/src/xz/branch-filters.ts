// Before compressing machine code, xz may turn the relative target of each call into an absolute one, so that calls
// of one function look alike. These turn them back, in place.

type Filter = (bytes: Uint8Array, view: DataView) => void;

/** For a processor whose instructions all have four bytes. */
function wordFilter(littleEndian: boolean, undo: (word: number, at: number) => number): Filter {
  return (bytes, view) => {
    for (let at = 0; at + 4 <= bytes.length; at += 4)
      view.setInt32(at, undo(view.getInt32(at, littleEndian), at), littleEndian);
  };
}

/** `word`, with the bits of `mask` taken from `value`. */
const replaced = (word: number, mask: number, value: number) => (word & ~mask) | (value & mask);
const signExtended = (value: number, bits: number) => (value << (32 - bits)) >> (32 - bits);

const powerPc = wordFilter(false, (word, at) =>
  (word & 0xfc000003) === 0x48000001 ? replaced(word, 0x03fffffc, word - at) : word,
);

const arm = wordFilter(true, (word, at) =>
  word >>> 24 === 0xeb ? replaced(word, 0xffffff, word - (at + 8) / 4) : word,
);

const sparc = wordFilter(false, (word, at) =>
  word >>> 22 === 0x100 || word >>> 22 === 0x1ff
    ? replaced(word, 0x3fffffff, signExtended(word - at / 4, 23))
    : word,
);

const arm64 = wordFilter(true, (word, at) => {
  const isCall = word >>> 26 === 0x25;
  if (isCall) return replaced(word, 0x03ffffff, word - at / 4);
  const isPageAddress = (word & 0x9f000000) >>> 0 === 0x90000000;
  const page = signExtended(((word >>> 29) & 3) | ((word >>> 3) & 0x1ffffc), 21);
  if (!isPageAddress || page !== signExtended(page, 18)) return word;
  const relative = signExtended(page - (at >>> 12), 18);
  return replaced(replaced(word, 0x60000000, relative << 29), 0xffffe0, relative << 3);
});

const armThumb: Filter = (bytes, view) => {
  for (let at = 0; at + 4 <= bytes.length; at += 2) {
    const high = view.getUint16(at, true);
    const low = view.getUint16(at + 2, true);
    if (high >> 11 !== 0x1e || low >> 11 !== 0x1f) continue;
    const target = (((high & 0x7ff) << 11) | (low & 0x7ff)) - (at + 4) / 2;
    view.setUint16(at, replaced(high, 0x7ff, target >> 11), true);
    view.setUint16(at + 2, replaced(low, 0x7ff, target), true);
    at += 2;
  }
};

/** By a bundle's template: which of its three slots may hold a branch. */
const BRANCH_SLOTS: Record<number, number> = {
  16: 4,
  17: 4,
  18: 6,
  19: 6,
  22: 7,
  23: 7,
  24: 4,
  25: 4,
  28: 4,
  29: 4,
};

const ia64: Filter = (bytes, view) => {
  for (let at = 0; at + 16 <= bytes.length; at += 16) {
    const slots = BRANCH_SLOTS[bytes[at]! & 31] ?? 0;
    for (let slot = 0; slot < 3; slot++) {
      if (!(slots & (1 << slot))) continue;
      // A slot has 41 bits. These eight bytes hold them all, from `shift` on.
      const start = at + 4 * slot;
      const shift = BigInt(5 + 9 * slot);
      let bits = view.getBigUint64(start, true);
      const field = (from: bigint, count: number) => Number(BigInt.asUintN(count, bits >> (shift + from)));
      if (field(37n, 4) !== 5 || field(9n, 3) !== 0) continue;
      const target = (field(13n, 20) | (field(36n, 1) << 20)) - at / 16;
      bits &= ~(0x8fffffn << (shift + 13n));
      bits |= BigInt((target & 0xfffff) | ((target & 0x100000) << 3)) << (shift + 13n);
      view.setBigUint64(start, bits, true);
    }
  }
};

/** The top byte of a target within 16 MiB. */
const isNear = (byte: number) => byte === 0 || byte === 0xff;

/** Instructions vary in length, so a byte that looks like a call may lie within the target of one just before. */
const x86: Filter = (bytes, view) => {
  // How far back such a call lies that was left as it is: 0 for none, or -1 for several.
  const passedBefore = (passed: number[], at: number) => {
    const near = passed.filter((position) => at - position <= 3);
    return near.length > 1 ? -1 : at - (near[0] ?? at);
  };
  let passed: number[] = [];
  for (let at = 0; at + 5 <= bytes.length; at++) {
    if ((bytes[at]! & 0xfe) !== 0xe8) continue;
    const back = passedBefore(passed, at);
    if (back < 0 || (back > 0 && isNear(bytes[at + 4 - back]!)) || !isNear(bytes[at + 4]!)) {
      passed = [...passed.slice(-2), at];
      continue;
    }
    let target = view.getInt32(at + 1, true) - (at + 5);
    // The earlier call must go on looking far.
    if (back > 0 && isNear((target >>> (24 - 8 * back)) & 0xff))
      target = (target ^ ((1 << (32 - 8 * back)) - 1)) - (at + 5);
    view.setInt32(at + 1, signExtended(target, 25), true);
    at += 4;
  }
};

/** By their number in a block's header. */
export const BRANCH_FILTERS: Record<number, Filter> = {
  4: x86,
  5: powerPc,
  6: ia64,
  7: arm,
  8: armThumb,
  9: sparc,
  10: arm64,
};
