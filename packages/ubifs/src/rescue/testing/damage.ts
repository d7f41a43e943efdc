import { takeInventory } from '../../check/inventory.ts';
import { cutIntoLebs } from '../../read/bare-image.ts';
import { Flash } from '../../read/flash.ts';

/** A volume that lies in `bytes`. `beforeChange` may throw, as a power cut would. */
export function volumeIn(bytes, lebSize, pageSize, beforeChange = () => {}) {
  async function changeLeb(leb, data) {
    beforeChange();
    bytes.fill(0xff, leb * lebSize, (leb + 1) * lebSize).set(data, leb * lebSize);
  }
  const eraseLeb = (leb) => changeLeb(leb, []);
  return { ...cutIntoLebs(bytes, lebSize), pageSize, changeLeb, writeLeb: changeLeb, eraseLeb };
}

export const inventoryOf = (bytes, lebSize) => takeInventory(new Flash(cutIntoLebs(bytes, lebSize)));

/** Gives whole numbers below a limit. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x735a2d97) >>> 0) / 2 ** 32) * limit);
  };
}

/** Loses a LEB, flips a bit or tears a page, in place. Returns what it did, and to which bytes of which LEB. */
export function damageAtRandom(bytes, { lebSize, pageSize, inventory }, seed) {
  const random = seeded(seed);
  const written = inventory.lebs.flatMap(({ written, nodes }, leb) =>
    written ? [{ leb, written, nodes }] : [],
  );
  // Most LEBs hold files, but most rules are about the others.
  const special = written.filter(({ nodes }) => !(nodes[0]?.type <= 4));
  const newest = written.toSorted(
    (a, b) => (b.nodes.at(-1)?.sequence ?? 0) - (a.nodes.at(-1)?.sequence ?? 0),
  );
  const among = [written, written, special, special, newest.slice(0, 6)][random(5)];
  const { leb, written: end } = among[random(among.length)];
  const kind = ['lost LEB', 'flipped bit', 'torn page'][seed % 3];
  const page = Math.max(pageSize, 64);
  // The newest part of a LEB is the likeliest to count.
  let from = random(2) ? random(end) : Math.max(end - 1 - random(3 * page), 0);
  let to = Math.min(from - (from % page) + page, lebSize);
  if (kind === 'lost LEB') [from, to] = [0, lebSize];
  if (kind === 'flipped bit') to = from + 1;
  const range = bytes.subarray(leb * lebSize + from, leb * lebSize + to);
  if (kind === 'flipped bit') range[0] ^= 1 << random(8);
  else if (kind === 'lost LEB' || random(2)) range.fill(0xff);
  else range.forEach((byte, at) => (range[at] = byte | random(256)));
  return { kind, leb, from, to };
}
