// Which of the blocks on a grid are one image's, and which are the next image's or left from an older one.
import { LAYOUT_VOLUME_ID, type EcHeader } from '@ubi/media';
import { sameImage } from './grid.ts';
import { isUbi, tableIn, type Slot } from './survey.ts';

export interface Extent {
  /** The first header, with the image sequence of the first block that has one. */
  readonly identity: EcHeader;
  /** Up to the image's last block that has a header. */
  readonly count: number;
  /** OpenWrt's end marker, if the image has one. */
  readonly markerAt?: number;
  /** The image has no table before an end marker, but one follows. It is `joined` if it is surely the image's. */
  readonly tablePastMarker?: 'joined' | 'apart';
}

export const isFreshTable = (slot: Slot | undefined, copy: number) =>
  tableIn(slot)?.leb === copy && slot!.vid!.sequence === 0n;

/** ubinize starts each image with both tables at sequence 0, which Linux never writes. */
const startsAfresh = (slots: readonly Slot[], at: number) =>
  [0, 1].every((copy) => isFreshTable(slots[at + copy], copy));

/** A table past the marker is the image's own if no data of another image comes with it. */
function lookPastMarker(slots: readonly Slot[], at: number, identity: EcHeader): Extent['tablePastMarker'] {
  const past = slots.slice(at).filter(({ ec, vid }) => ec && vid && sameImage(ec, identity));
  if (!past.some(tableIn) || !slots.slice(0, at).some(({ vid }) => vid)) return undefined;
  return past.every(tableIn) ? 'joined' : 'apart';
}

export function measureExtent(slots: readonly Slot[], first: EcHeader): Extent {
  let identity = first;
  let count = 0;
  let ownTables = 0;
  let otherTables = 0;
  let amidOthers = false;
  let junk = 0;
  let tablePastMarker: Extent['tablePastMarker'];
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at]!;
    const { state, ec, vid } = slot;
    if (state === 'end-marker') {
      if (amidOthers) break;
      if (ownTables === 0) tablePastMarker ??= lookPastMarker(slots, at, identity);
      if (ownTables === 0 && tablePastMarker === 'joined') continue;
      return { identity, count, markerAt: at, tablePastMarker };
    }
    // Most slots are used, and get through this loop without a call.
    if (state !== 'used' && !isUbi(slot)) {
      if (state === 'junk' || state === 'bad-junk') junk++;
      continue;
    }
    const table = vid?.volumeId === LAYOUT_VOLUME_ID;
    const exact = ec?.imageSequence === identity.imageSequence;
    // Past other data, only the very same image sequence is no coincidence.
    if (junk > 2 && !exact) continue;
    if (table && ownTables > 0 && startsAfresh(slots, at)) break;
    if (ownTables > 1 && ec && !exact && isFreshTable(slot, 0)) break;
    if (ec ? ec === identity || sameImage(ec, identity) : !amidOthers) {
      // Sequence 0 matches any, so this may be the start of an image of another shape. If not, it is taken in later.
      if (ec && !exact && ((state === 'odd' && !vid) || slots[at + 1]?.state === 'junk')) continue;
      if (identity.imageSequence === 0 && ec) identity = ec;
      if (table) ownTables++;
      count = at + 1;
      otherTables = junk = 0;
      amidOthers = false;
    } else {
      amidOthers = true;
      // One stray table can be a leftover. Two, with no block of ours between, are another image.
      if (table && ++otherTables === 2) break;
    }
  }
  return { identity, count, tablePastMarker };
}
