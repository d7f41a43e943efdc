import { Entry } from './entry.ts';
import { endurancePolicy, thresholdPolicy } from './index.ts';
import { Tree } from './tree.ts';

function free(...eraseCounts) {
  const tree = new Tree();
  eraseCounts.forEach((eraseCount, block) => tree.add(new Entry(block, eraseCount)));
  return tree;
}

function gapAt(policy, source) {
  let gap = 0;
  while (!policy.shouldMove(source, source + gap, source + gap)) gap++;
  return gap;
}

describe("Linux's rule", () => {
  test('moves at a difference of 4096 by default, whatever the wear', () => {
    expect([0, 50000].map((source) => gapAt(thresholdPolicy(), source))).toEqual([4096, 4096]);
    expect(gapAt(thresholdPolicy(100), 7)).toBe(100);
  });

  test('writes to a block of middling wear, but near the least worn once counts are far apart', () => {
    expect(thresholdPolicy(100).pickForWrite(free(0, 10, 20, 30, 40, 50)).eraseCount).toBe(20);
    expect(thresholdPolicy(100).pickForWrite(free(0, 99, 100, 150, 150, 200)).eraseCount).toBe(99);
  });

  test('moves to the most worn block within twice the threshold', () => {
    expect(thresholdPolicy(100).pickForMove(free(5, 204, 205)).eraseCount).toBe(204);
  });
});

describe('levelling for a rating', () => {
  const policy = endurancePolicy(3000);

  test('writes to the least worn block', () => {
    expect(policy.pickForWrite(free(9, 3, 7)).block).toBe(1);
  });

  test('narrows the gap towards the rating, and widens it again past it', () => {
    const sources = [0, 1500, 2900, 2995, 3000, 3100, 6000];
    expect(sources.map((source) => gapAt(policy, source))).toEqual([1000, 500, 34, 6, 6, 34, 600]);
  });

  test('leaves data where it is while a spare block is nearly as young as its own', () => {
    expect([333, 334].map((spare) => policy.shouldMove(0, 2000, spare))).toEqual([false, true]);
  });

  test('spares a block with one erase left while another has more', () => {
    expect(policy.pickForMove(free(10, 2998, 2999, 5000)).eraseCount).toBe(2998);
    expect(policy.pickForMove(free(2999, 3005, 5000)).eraseCount).toBe(3005);
  });

  test.each([1, 2, 3, 3000, 0xffffffff])(
    'always picks a block, and never moves between equals, at %i',
    (rating) => {
      const rated = endurancePolicy(rating);
      for (const count of [0, 1, 2, rating - 1, rating, rating + 1]) {
        expect(rated.pickForMove(free(count)).block).toBe(0);
        expect(rated.shouldMove(count, count + 1, count + 1)).toBe(false);
      }
    },
  );
});
