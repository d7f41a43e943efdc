import type { Extent } from '@ubi/ubifs';

/** Pieces in order of their offsets. What lies between them is zeros. */
export type Extents = AsyncIterable<Extent> | Iterable<Extent>;

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

async function* nonEmpty(extents: Extents): AsyncGenerator<Extent, undefined> {
  for await (const extent of extents) if (extent.bytes.length > 0) yield extent;
}

/** Takes no time for holes. Sizes are the caller's to compare, since a file may end in one. */
export async function sameContent(one: Extents, other: Extents): Promise<boolean> {
  const sides = [nonEmpty(one), nonEmpty(other)] as const;
  const after = async (side: 0 | 1, { offset, bytes }: Extent, length: number) =>
    length < bytes.length
      ? { offset: offset + length, bytes: bytes.subarray(length) }
      : (await sides[side].next()).value;
  try {
    const heads = [(await sides[0].next()).value, (await sides[1].next()).value];
    while (heads[0] ?? heads[1]) {
      const first = (heads[0]?.offset ?? Infinity) <= (heads[1]?.offset ?? Infinity) ? 0 : 1;
      const [early, late] = [heads[first]!, heads[1 - first]];
      const isAlone = late?.offset !== early.offset;
      const reach = isAlone ? (late?.offset ?? Infinity) - early.offset : late.bytes.length;
      const bytes = early.bytes.subarray(0, reach);
      if (isAlone ? bytes.some(Boolean) : !sameBytes(bytes, late.bytes.subarray(0, bytes.length)))
        return false;
      heads[first] = await after(first, early, bytes.length);
      if (!isAlone) heads[1] = await after(1, late, bytes.length);
    }
    return true;
  } finally {
    for (const side of sides) await side.return(undefined);
  }
}
