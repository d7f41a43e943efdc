// The pages that a code is found from. All come from UBI's own blocks, since a boot loader often has another code.
import type { Evidence } from '@ubi/ecc';
import type { ByteSource } from '@ubi/image';
import {
  decodeVidHeader,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  MAX_VOLUMES,
  VID_MAGIC,
  VOLUME_RECORD_BYTES,
} from '@ubi/media';
import { judgeBy, type Witness } from './judge.ts';
import { startsLikeHeader, type RawGrid } from './sight.ts';

const ENOUGH_PAGES = 160;
const MAX_BLOCKS = 16384;
/** How much of a block is read. A static LEB that is longer proves nothing. */
const MAX_BLOCK_BYTES = 300 * 1024;
const PAGES_OF_A_BLOCK = 48;
const WITNESS_BYTES = MAX_VOLUMES * VOLUME_RECORD_BYTES;
const MAX_TABLES = 2;
const MAX_OTHER_WITNESSES = 3;
/** Pages that differ in fewer bytes than a hundredth are taken to differ by flips alone. */
const FLIP_SHARE = 100;

function isLike(page: Uint8Array, other: Uint8Array): boolean {
  let allowed = page.length / FLIP_SHARE;
  for (let at = 0; at < page.length; at++) if (page[at] !== other[at] && --allowed < 0) return false;
  return true;
}

function countVaried(page: Uint8Array): number {
  let count = 0;
  for (let at = 1; at < page.length; at++) if (page[at] !== page[at - 1]) count++;
  return count;
}

/** With sub-pages its place depends on the layout, so it is searched for. */
function findVid(head: Uint8Array): Omit<Witness, 'pages'> {
  const view = new DataView(head.buffer);
  for (let at = -1; (at = head.indexOf(VID_MAGIC >>> 24, at + 1)) >= 0 && at + HEADER_BYTES <= head.length;) {
    if (view.getUint32(at) !== VID_MAGIC) continue;
    const decoded = decodeVidHeader(head.subarray(at, at + HEADER_BYTES));
    return {
      isTable: view.getUint32(at + 8) === LAYOUT_VOLUME_ID,
      vid: decoded.state === 'valid' ? decoded.header : undefined,
    };
  }
  return { isTable: false };
}

/** A table's first records lie in its first step under any layout. An unused one ends in this CRC. */
function looksLikeTable(data: Uint8Array): boolean {
  const view = new DataView(data.buffer, data.byteOffset);
  return view.getUint32(2 * VOLUME_RECORD_BYTES - 4) === 0xf116c36b;
}

/** `lead` is how many bytes of a page come before its data. */
export async function gatherEvidence(file: ByteSource, grid: RawGrid, lead: number): Promise<Evidence> {
  const { pageSize, spareSize, stride, end } = grid;
  const rawSize = pageSize + spareSize;
  const split = (bytes: Uint8Array) =>
    Array.from({ length: Math.floor(bytes.length / rawSize) }, (_, page) =>
      bytes.subarray(page * rawSize, (page + 1) * rawSize),
    );
  const headBytes = (grid.dataOffset / pageSize) * rawSize;
  const head = new Uint8Array(headBytes + rawSize);
  const first = head.subarray(headBytes);
  const erased = new Uint8Array(rawSize).fill(0xff);
  const pages: Uint8Array[] = [];
  const isNew = (page: Uint8Array) => !isLike(page, erased) && !pages.some((old) => isLike(page, old));
  const [tables, others]: [Witness[], Witness[]] = [[], []];

  const last = Math.min(end - head.length, grid.position + MAX_BLOCKS * stride);
  for (
    let start = grid.position - lead;
    start <= last && (pages.length < ENOUGH_PAGES || tables.length === 0);
    start += stride
  ) {
    await file.read(start, head);
    if (!startsLikeHeader(head, lead) || isLike(first, erased)) continue;
    const { vid, ...header } = findVid(head.subarray(0, headBytes));
    const isTable = header.isTable || looksLikeTable(first.subarray(lead));
    if (isTable ? tables.length === MAX_TABLES : pages.length >= ENOUGH_PAGES || !isNew(first)) continue;
    const block = new Uint8Array(Math.min(stride, end - start, headBytes + MAX_BLOCK_BYTES));
    await file.read(start, block);
    const data = split(block.subarray(headBytes));
    for (const page of split(block).slice(0, PAGES_OF_A_BLOCK)) if (isNew(page)) pages.push(page.slice());
    // Each witness is read again for every layout that is weighed, so only the first may be long.
    const bytes = Math.max(WITNESS_BYTES, isTable || others.length > 0 ? 0 : (vid?.dataBytes ?? 0));
    const witness = { pages: data.slice(0, Math.ceil(bytes / pageSize)), isTable, vid };
    if (isTable) tables.push(witness);
    else if (others.length < MAX_OTHER_WITNESSES) others.push(witness);
  }
  const ranked = pages
    .map((page) => ({ page, varied: countVaried(page) }))
    .sort((a, b) => b.varied - a.varied);
  return {
    pageSize,
    spareSize,
    lead,
    pages: ranked.map(({ page }) => page),
    judge: judgeBy([...tables, ...others], pageSize),
  };
}
