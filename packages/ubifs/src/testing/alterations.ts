// Changes that keep every CRC right, so that only a hash or an HMAC can tell.
import { takeInventory } from '../check/inventory.ts';
import { lebsOf } from '../check/lebs-of.ts';
import { MASTER_LEBS } from '../format/master-node.ts';
import { NodeType } from '../format/node.ts';
import { packTableNode, tableShape, unpackTableNode } from '../format/space-table.ts';
import { geometryOf } from '../format/geometry.ts';
import { seal } from './build-ubifs.ts';

/** A copy of `image`, with the lowest bit flipped at `at` in the nodes that `pick` chooses from those of `type`. */
export async function withAltered(image, type, at, pick = (nodes) => [nodes.at(-1)]) {
  const { flash } = await lebsOf(image, {});
  const nodes = (await takeInventory(flash)).filter((node) => node.type === type);
  const copy = Buffer.from(image);
  for (const { leb, offset } of pick(nodes)) {
    copy[leb * flash.lebSize + offset + at] ^= 1;
    seal(copy, leb * flash.lebSize + offset);
  }
  return copy;
}

function withAlteredTable(image) {
  const geometry = geometryOf(image);
  const { leaf, firstLeb } = tableShape(geometry);
  const [copy, at] = [Buffer.from(image), firstLeb * geometry.lebSize];
  const records = unpackTableNode(leaf, 0, copy.subarray(at, at + leaf.bytes));
  records[0][1] ^= 1;
  copy.set(packTableNode(leaf, 0, records), at);
  return copy;
}

const lastMasters = (nodes) => MASTER_LEBS.map((leb) => nodes.findLast((node) => node.leb === leb));
const first = (nodes) => [nodes[0]];
const toolsBlock = (nodes) => [nodes.find(({ length }) => length === 48 + 4096)];
const named = (name) => (nodes) => nodes.filter(({ bytes }) => Buffer.from(bytes).includes(name));

/** For a new image of `sampleTree`. Most change a byte that nothing reads. */
export const ALTERATIONS = {
  superblock: (image) => withAltered(image, NodeType.superblock, 1000),
  master: (image) => withAltered(image, NodeType.master, 500, lastMasters),
  'space table': withAlteredTable,
  'index root': (image) => withAltered(image, NodeType.index, 22),
  'root folder': (image) => withAltered(image, NodeType.inode, 22, first),
  block: (image) => withAltered(image, NodeType.data, 100, toolsBlock),
  name: (image) => withAltered(image, NodeType.entry, 22, named('name59')),
};
