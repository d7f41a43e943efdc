import { UbiError, type Device, type Volume, type VolumeInfo } from '@ubi/device';
import { History } from './history.ts';
import { Contents, Model, type Leb, type VolumeModel } from './model.ts';

/** What reading a LEB gave. `lost` is the range of its unreadable pages. */
export interface SeenLeb {
  readonly bytes?: Uint8Array;
  readonly lost?: readonly [from: number, to: number];
}

/** A LEB that the model does not allow, and that has a page which ECC cannot correct. */
export class UnreadablePage extends Error {}

let slab = new Uint8Array(0);

/** A buffer of its own for every LEB that is read would take a fifth of a soak's time. */
function allocate(length: number): Uint8Array {
  if (slab.length < length) slab = new Uint8Array(32 * length);
  const bytes = slab.subarray(0, length);
  slab = slab.subarray(length);
  return bytes;
}

export async function readLeb(volume: Volume, leb: number): Promise<SeenLeb> {
  try {
    return { bytes: await volume.readLeb(leb, { into: allocate(volume.lebSize) }) };
  } catch (error) {
    if (!(error instanceof UbiError && error.reason === 'uncorrectable')) throw error;
  }
  const bytes = new Uint8Array(volume.lebSize);
  let lost: SeenLeb['lost'];
  for (let offset = 0; offset < bytes.length; offset += volume.pageSize) {
    const end = offset + volume.pageSize;
    await volume
      .readLeb(leb, { offset, into: bytes.subarray(offset, end) })
      .catch(() => (lost = [lost?.[0] ?? offset, end]));
  }
  return { bytes, lost };
}

export function matches(seen: SeenLeb, { bytes, torn }: Leb): boolean {
  if (!seen.bytes || !bytes) return seen.bytes === bytes;
  if (!torn) return !seen.lost && Buffer.compare(seen.bytes, bytes) === 0;
  const [from, to] = torn;
  if (seen.lost && (seen.lost[0] < from || seen.lost[1] > to)) return false;
  const same = (start: number, end?: number) =>
    Buffer.compare(seen.bytes!.subarray(start, end), bytes.subarray(start, end)) === 0;
  return same(0, from) && same(to);
}

async function readVolume(device: Device, info: VolumeInfo): Promise<SeenLeb[]> {
  if (info.corrupted) throw new Error(`Volume ${info.id} is corrupted.`);
  const volume = await device.openVolume(info.id);
  const lebs: SeenLeb[] = [];
  while (lebs.length * info.lebSize < info.size)
    lebs.push((await volume.isMapped(lebs.length)) ? await readLeb(volume, lebs.length) : {});
  await volume.close();
  return lebs;
}

const sketch = ({ bytes, lost, torn }: SeenLeb & Partial<Leb>) =>
  bytes
    ? `${Buffer.from(bytes.subarray(0, 6)).toString('hex')}…${(lost ?? torn) ? ` torn at ${(lost ?? torn)!.join('-')}` : ''}`
    : 'unmapped';

/** What the LEB may hold from now on, given that it was seen so. */
function narrow(seen: SeenLeb, allowed: Leb[]): Leb[] {
  const fitting = allowed.filter((leb) => matches(seen, leb));
  // An unmapped LEB can still come back at a later attach.
  if (!seen.bytes) return allowed.slice(0, allowed.lastIndexOf(fitting.at(-1)!) + 1);
  return [{ bytes: seen.bytes, torn: seen.lost, tail: Math.max(...fitting.map(({ tail }) => tail)) }];
}

async function adoptVolume(device: Device, info: VolumeInfo, allowed: Contents[], time: number) {
  const staticBytes = info.type === 'static' ? info.size : 0;
  const marked = info.updateMarker;
  let left = allowed.filter((one) => one.marked === marked && (marked || one.staticBytes === staticBytes));
  if (!left.length)
    throw new Error(`Volume ${info.id} must not be ${marked ? 'marked' : `whole, at ${info.size} bytes`}.`);
  if (marked) return new Contents({ marked });
  const lebs = await readVolume(device, info);
  for (const [leb, seen] of lebs.entries()) {
    const before = left;
    left = left.filter((one) =>
      one
        .leb(leb)
        .at(time)
        .some((version) => matches(seen, version)),
    );
    if (left.length) continue;
    const expected = before.flatMap((one) => one.leb(leb).at(time).map(sketch)).join(' or ');
    const Fault = seen.lost ? UnreadablePage : Error;
    throw new Fault(`LEB ${leb} of volume ${info.id} is ${sketch(seen)}, and must be ${expected}.`);
  }
  return new Contents(
    { staticBytes },
    lebs.map((seen, leb) =>
      narrow(
        seen,
        left.flatMap((one) => one.leb(leb).at(time)),
      ),
    ),
  );
}

const outline = (volumes: readonly Omit<VolumeModel, 'contents'>[]) =>
  volumes
    .map(({ id, name, type, lebCount, lebSize }) => `${id}:${name}:${type}:${lebCount}x${lebSize}`)
    .join();

/** Reads everything. Throws unless `model` allows it for that time; returns a model of just what was read. */
export async function observe(device: Device, model: Model, time = model.time): Promise<Model> {
  const { volumes, corruptBlocks } = device.info();
  if (corruptBlocks) throw new Error(`${corruptBlocks} blocks are lost as corrupt.`);
  const seen = outline(volumes.map((info) => ({ ...info, lebCount: info.reservedLebs })));
  const allowed = model.tables.at(time);
  const table = allowed.find((one) => outline(one) === seen);
  if (!table)
    throw new Error(`The table is [${seen}], and must be [${allowed.map(outline).join('] or [')}].`);

  const adopted: VolumeModel[] = [];
  for (const [index, volume] of table.entries()) {
    const contents = await adoptVolume(device, volumes[index]!, volume.contents.at(time), time);
    adopted.push({ ...volume, contents: new History(contents) });
  }
  const next = new Model(adopted);
  for (const { contents, lebCount } of adopted) {
    for (let leb = 0; leb < lebCount; leb++) {
      const history = contents.latest.value.leb(leb);
      if (!history.latest.value.bytes) next.unmaps.push([history, history.latest]);
    }
  }
  return next;
}
