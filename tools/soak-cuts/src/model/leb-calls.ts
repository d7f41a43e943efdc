import type { Volume } from '@ubi/device';
import { programmedLength } from '@ubi/media';
import { someBytes, type Random } from '../random.ts';
import type { Action, Subject } from './action.ts';
import { UNMAPPED, type Contents, type Leb } from './model.ts';
import { matches, readLeb } from './observe.ts';

export const LEB_CALLS = ['change', 'write', 'map', 'unmap', 'erase', 'read'] as const;
export type LebCall = (typeof LEB_CALLS)[number];

/** A dynamic LEB that starts with `data`. */
export function lebOf(data: Uint8Array, { lebSize, pageSize }: Pick<Volume, 'lebSize' | 'pageSize'>): Leb {
  const bytes = new Uint8Array(lebSize).fill(0xff);
  bytes.set(data);
  return { bytes, tail: programmedLength(data, pageSize) };
}

/** NAND is appended to. NOR may be written wherever it is erased, holes included. */
function findRoom(leb: Leb, volume: Volume, isNand: boolean, random: Random): [number, number] {
  const { lebSize, pageSize } = volume;
  if (isNand) {
    const from = leb.tail + (random(5) ? 0 : pageSize);
    return [from, leb.torn ? from : Math.min(lebSize, from + pageSize * (1 + random(3)))];
  }
  const from = leb.bytes!.indexOf(0xff, random(random(2) ? lebSize : programmedLength(leb.bytes!) + 1));
  const most = from + 1 + random(200);
  let to = from;
  while (to < most && leb.bytes![to] === 0xff) to++;
  return [from, to];
}

export function startLebCall(
  { model }: Subject,
  kind: LebCall,
  volume: Volume,
  contents: Contents,
  random: Random,
): Action | undefined {
  // Most calls go to a few LEBs, so that they meet each other and leave the rest cold.
  const leb = random(random(4) ? Math.min(2, volume.lebCount) : volume.lebCount);
  const history = contents.leb(leb);
  const old = history.latest.value;
  const empty = () => lebOf(new Uint8Array(0), volume);
  const durably = (label: string, next: Leb, result: Promise<void>): Action => {
    const version = history.add(next, model.time);
    return { label, result, returned: () => history.settle(version, model.time) };
  };

  switch (kind) {
    case 'change': {
      const data = someBytes(random, random(8) ? random(volume.lebSize >> 2) : random(2) * volume.lebSize);
      if (!old.bytes) history.add(empty(), model.time);
      return durably(old.bytes ? kind : 'first change', lebOf(data, volume), volume.changeLeb(leb, data));
    }
    case 'write': {
      const base = old.bytes ? old : empty();
      const [from, to] = findRoom(base, volume, volume.pageSize > 1, random);
      if (to <= from) return undefined;
      const data = someBytes(random, to - from);
      const bytes = base.bytes!.slice();
      bytes.set(data, from);
      history.add({ bytes: base.bytes, tail: to, torn: [from, to] }, model.time);
      return durably(kind, { bytes, tail: to }, volume.writeLeb(leb, data, { offset: from }));
    }
    case 'map':
      return old.bytes ? undefined : durably(kind, empty(), volume.mapLeb(leb));
    case 'erase':
      return durably(kind, UNMAPPED, volume.eraseLeb(leb));
    case 'unmap': {
      const version = history.add(UNMAPPED, model.time);
      return {
        label: kind,
        result: volume.unmapLeb(leb),
        returned: () => model.unmaps.push([history, version]),
      };
    }
    case 'read': {
      // Reading around a torn page takes several calls, which later ones could overtake.
      if (old.torn) return undefined;
      const result = readLeb(volume, leb).then((seen) => {
        if (!matches(seen, old.bytes ? old : empty())) throw new Error(`LEB ${volume.id}:${leb} read wrong.`);
      });
      return { label: kind, result };
    }
  }
}
