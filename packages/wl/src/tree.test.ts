import fc from 'fast-check';
import { Entry } from './entry.ts';
import { Tree } from './tree.ts';

const depth = (node) => (node ? 1 + Math.max(depth(node.left), depth(node.right)) : 0);

test('ranks blocks by erase count, then by number, through any additions and removals', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(40), fc.nat(5)), { maxLength: 200, size: 'max' }), (steps) => {
      const tree = new Tree();
      const model = new Map();
      for (const [block, eraseCount] of steps) {
        if (model.has(block)) tree.delete(model.get(block));
        if (!model.delete(block)) tree.add(model.set(block, new Entry(block, eraseCount)).get(block));
      }
      const sorted = [...model.values()].sort((a, b) => a.eraseCount - b.eraseCount || a.block - b.block);
      expect([...tree].map(({ block }) => block)).toEqual(sorted.map(({ block }) => block));
      expect(tree.countBelow(3)).toBe(sorted.filter(({ eraseCount }) => eraseCount < 3).length);
    }),
    { seed: 1 },
  );
});

test('stays shallow when blocks come and go in order', () => {
  const tree = new Tree();
  for (let block = 0; block < 8192; block++) tree.add(new Entry(block, 0));
  for (let removed = 0; removed < 4096; removed++) tree.delete(tree.at(0));
  expect(depth([...tree].find(({ weight }) => weight === 4096))).toBeLessThan(25);
});
