// The flash that an edit of an image works on. Its rehearsal gets the same, over a draft.
import {
  alignUp,
  decodeEcHeader,
  encodeEcHeader,
  fastmapBlockCount,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
} from '@ubi/media';
import { MAX_BLOCK_COUNT, type Mtd } from '@ubi/mtd';
import { blockSourceOf } from '../correction.ts';
import { Draft } from '../draft.ts';
import { fileFlash, geometryOf } from '../file-flash.ts';
import { reservedLebs, type ImageState, type Placement } from '../read/state.ts';
import type { ByteStore } from '../source.ts';
import type { Turn } from '../write-count.ts';
import { fence, guardChanges } from './fence.ts';
import { overlay } from './overlay.ts';
import { PackedFlash } from './packed-flash.ts';
import { Slots } from './slots.ts';
import type { Terms } from './terms.ts';

export interface Target {
  readonly mtd: Mtd;
  /** Set for a compact image. */
  readonly packed?: PackedFlash;
}

function wholeFlash({ io, survey, census }: ImageState, terms: Terms, mtd: Mtd): Target {
  const ec = { ...io.layout, imageSequence: survey.imageSequence, eraseCount: census.eraseCounts.mean };
  return { mtd: fence(mtd, terms.strays, ec) };
}

function inStore(
  state: ImageState,
  file: Placement,
  terms: Terms,
  store: ByteStore,
  mayOverflow: boolean,
): Target {
  const { io, survey } = state;
  const { chip } = file;
  const { found, isDamaged } = blockSourceOf(file.source, file.found);
  if (!state.compact) {
    const mtd = fileFlash(store, found, chip, {
      bad: terms.bad,
      chipBlockCount: state.chipBlocks,
      isDamaged,
    });
    return wholeFlash(state, terms, mtd);
  }
  const lebs = Math.min(found.blocks.length + reservedLebs(state) + terms.extraLebs, MAX_BLOCK_COUNT);
  const blockCount = Math.min(lebs + 8 + 2 * fastmapBlockCount(io.layout, 2 * lebs + 1024), MAX_BLOCK_COUNT);
  const tables = survey.volumes.get(LAYOUT_VOLUME_ID)?.lebs;
  const strays = new Set(terms.strays);
  const packed = new PackedFlash(new Slots(store, found), {
    geometry: geometryOf(chip, blockCount),
    slots: found.blocks.map((kind, slot) => {
      if (terms.bad.includes(kind) || strays.has(slot)) return 'barred';
      return kind === 'written' ? 'taken' : kind === 'free' ? 'free' : 'empty';
    }),
    resizable: terms.resizable,
    mayOverflow,
    tableSlots: [0, 1].map((copy) => tables?.get(copy)?.block),
    maxSequence: survey.maxSequence,
  });
  return { mtd: packed, packed };
}

/** Its writes go to memory. A compact image may outgrow its place there, which shows how much room it lacks. */
export function draftTarget(state: ImageState, terms: Terms): Target {
  const { file } = state;
  if (!file) return wholeFlash(state, terms, overlay(state.mtd));
  return inStore(state, file, terms, new Draft(blockSourceOf(file.source, file.found).source), true);
}

export function realTarget(state: ImageState, terms: Terms, turn: Turn): Target {
  const { file } = state;
  if (!file)
    return wholeFlash(
      state,
      terms,
      guardChanges(state.mtd, () => turn.take()),
    );
  const store = blockSourceOf(file.source, file.found).source as ByteStore;
  const guarded: ByteStore = {
    get size() {
      return store.size;
    },
    read: (position, into) => store.read(position, into),
    write: (position, data) => (turn.take(), store.write(position, data)),
    resize: (size) => (turn.take(), store.resize(size)),
    sync: () => store.sync?.(),
  };
  return inStore(state, file, terms, guarded, false);
}

/** What UBI cannot do for itself in a file: it refuses leftovers, and a compact image has no block to spare. */
export async function prepare(state: ImageState, { strays }: Terms, mtd: Mtd): Promise<void> {
  const { file, survey, compact } = state;
  if (!file) return;
  const { identity, blocks } = file.found;
  const bytes = new Uint8Array(HEADER_BYTES);
  for (const { block, state: blockState, ec, eraseCount } of survey.blocks) {
    if (compact && blockState === 'erase' && !strays.includes(block)) {
      // Now, not later: the attach may need the slot, and an old table must be gone before a new one replaces its successor.
      await mtd.erase(block);
    } else if (compact && blockState === 'used' && !ec) {
      // The whole sub-page, since under ECC a torn one cannot be mended in part.
      const subPage = new Uint8Array(alignUp(HEADER_BYTES, state.io.layout.subPageSize)).fill(0xff);
      await mtd.write(block, 0, encodeEcHeader({ ...identity, eraseCount }, subPage));
    } else if (!compact && blocks[block] === 'leftover') {
      await mtd.read(block, 0, bytes);
      const old = decodeEcHeader(bytes);
      await mtd.erase(block);
      await mtd.write(
        block,
        0,
        encodeEcHeader({ ...identity, eraseCount: old.state === 'valid' ? old.header.eraseCount : 0 }),
      );
    }
  }
}
