// Checks the nodes that the index and the journal point to against the flash, each LEB in one reading.
import { inodeOf, slotIn, slotType } from '../../format/key.ts';
import { NodeType, sequenceOf, typeOf, type Place } from '../../format/node.ts';
import { scanLeb } from '../../format/scan.ts';
import type { Flash } from '../../read/flash.ts';
import type { Leaf } from './files.ts';

/** A leaf, if it proves intact. One that the journal did away with need not be. */
export interface Candidate extends Leaf {
  intact: boolean;
  /** It is not intact, though its CRC is right. */
  altered?: boolean;
  bytes: Uint8Array | undefined;
}

export interface ScannedLeb {
  readonly end: number;
  /** Where it is damaged or torn, if it is. */
  readonly badAt: number | undefined;
}

export class Candidates {
  /** Of all nodes that were seen. */
  lastSequence = 0;
  readonly #byLeb: Map<number, Candidate[]>;

  /** `lebs` are scanned even if nothing points into them. */
  constructor(lebs: readonly number[]) {
    this.#byLeb = new Map(lebs.map((leb) => [leb, []]));
  }

  get lebs(): number[] {
    return [...this.#byLeb.keys()].sort((a, b) => a - b);
  }

  add({ leb, offset, length, hash }: Place, inode: number, slot: number): Candidate {
    const candidate = { inode, slot, leb, offset, length, hash, bytes: undefined, intact: false };
    const own = this.#byLeb.get(leb);
    if (own) own.push(candidate);
    else this.#byLeb.set(leb, [candidate]);
    return candidate;
  }

  /** Marks those that are intact, and gives all but blocks their bytes. */
  async scan(flash: Flash, pageSize: number): Promise<Map<number, ScannedLeb>> {
    const scans = new Map<number, ScannedLeb>();
    const buffer = new Uint8Array(flash.lebSize);
    for (const leb of this.lebs) {
      const { nodes, gaps, end, torn } = scanLeb(await flash.fill(leb, 0, buffer), 0, pageSize);
      for (const { bytes } of nodes) this.lastSequence = Math.max(this.lastSequence, sequenceOf(bytes));
      const own = this.#byLeb.get(leb)!.sort((a, b) => a.offset - b.offset);
      let at = 0;
      for (const candidate of own) {
        while (at < nodes.length && nodes[at]!.offset < candidate.offset) at++;
        candidate.intact = nodes[at]?.offset === candidate.offset && matches(nodes[at]!.bytes, candidate);
        if (candidate.intact && flash.auth?.matches(candidate.hash, nodes[at]!.bytes) === false)
          [candidate.intact, candidate.altered] = [false, true];
      }
      keepBytes(
        own.filter(({ intact, slot }) => intact && slotType(slot) !== NodeType.data),
        buffer,
      );
      const unclean = torn || end % pageSize !== 0 || end > flash.lebSize;
      scans.set(leb, { end, badAt: gaps[0]?.offset ?? (unclean ? end : undefined) });
    }
    return scans;
  }
}

function matches(node: Uint8Array, { inode, slot, length }: Leaf): boolean {
  const type = typeOf(node);
  return (
    node.length === length &&
    inodeOf(node) === inode &&
    slotIn(node) === slot &&
    type === slotType(slot) &&
    type <= NodeType.attribute
  );
}

/** In one buffer: one for each would take longer than reading them. */
function keepBytes(candidates: readonly Candidate[], lebBytes: Uint8Array): void {
  const kept = new Uint8Array(candidates.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const candidate of candidates) {
    kept.set(lebBytes.subarray(candidate.offset, candidate.offset + candidate.length), at);
    candidate.bytes = kept.subarray(at, (at += candidate.length));
  }
}
