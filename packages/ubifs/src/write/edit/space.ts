import { footprint, type Place } from '../../format/node.ts';
import type { LebUse } from '../../format/space-table.ts';
import { firstMainLeb } from '../../format/superblock.ts';
import type { Geometry } from '../../format/geometry.ts';
import { NOWHERE, type Leaf } from './files.ts';

export interface Leb {
  readonly kind: 'empty' | 'data' | 'index';
  /** Where its free space starts. */
  readonly end: number;
  /** A replay of the journal reads more of it than its live nodes, so it must stay as it is. */
  readonly held?: boolean;
}

export const EMPTY: Leb = { kind: 'empty', end: 0 };

/** The main area as one commit leaves it, be that commit on flash or only planned. */
export class Space {
  readonly geometry: Geometry;
  /** By LEB number, up to the file system's size. Those before the main area mean nothing. */
  readonly lebs: readonly Leb[];
  readonly leaves: readonly Leaf[];
  /** Where leaves lie that planned commits have placed or moved. */
  readonly moved: ReadonlyMap<Leaf, Place>;
  /** For each LEB that has any, the nodes that count. */
  readonly live = new Map<number, { readonly places: Place[]; bytes: number }>();

  constructor(
    geometry: Geometry,
    lebs: readonly Leb[],
    leaves: readonly Leaf[],
    index: readonly Place[],
    moved: ReadonlyMap<Leaf, Place> = new Map(),
  ) {
    this.geometry = geometry;
    this.lebs = lebs;
    this.leaves = leaves;
    this.moved = moved;
    for (const leaf of leaves) this.#count(this.placeOf(leaf));
    for (const place of index) this.#count(place);
  }

  placeOf(leaf: Leaf): Place {
    return this.moved.get(leaf) ?? leaf;
  }

  liveBytes(leb: number): number {
    return this.live.get(leb)?.bytes ?? 0;
  }

  /** The LEBs of the main area that pass `test`. */
  find(test: (state: Leb, leb: number) => boolean | undefined): number[] {
    const first = firstMainLeb(this.geometry);
    return this.lebs.flatMap((state, leb) => (leb >= first && test(state, leb) ? [leb] : []));
  }

  /** As the space table says it. */
  uses(): LebUse[] {
    return this.find(() => true).map((leb) => {
      const { kind, end } = this.lebs[leb]!;
      return { free: this.geometry.lebSize - end, dirty: end - this.liveBytes(leb), index: kind === 'index' };
    });
  }

  #count(place: Place): void {
    if (place.leb === NOWHERE) return;
    let own = this.live.get(place.leb);
    if (!own) this.live.set(place.leb, (own = { places: [], bytes: 0 }));
    own.places.push(place);
    own.bytes += footprint(place.length);
  }
}
