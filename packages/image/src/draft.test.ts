import fc from 'fast-check';
import { Draft } from './index.ts';
import { bytesOf } from './testing/content.ts';
import { erased, padTo, seeded } from './testing/images.ts';

const SIZE = 200_000;

test('is like an array under overlapping writes and cuts of its end, however slow its base', async () => {
  const step = fc.record({
    at: fc.nat(SIZE),
    length: fc.oneof(fc.nat(600), fc.nat(90_000)),
    seed: fc.nat(999),
  });
  const original = seeded(1).bytes(SIZE / 2);
  const base = {
    size: original.length,
    async read(position, into) {
      await new Promise((resolve) => setImmediate(resolve));
      into.set(original.subarray(position, position + into.length));
    },
  };
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const draft = new Draft(base);
      let model = original.slice();
      const calls = steps.map(({ at, length, seed }) => {
        const random = seeded(seed);
        const position = Math.min(at, model.length);
        if (random.chance(15)) {
          model = padTo(model.subarray(0, at), at);
          return draft.resize(at);
        }
        const data = random.bytes(length).fill(0xff, random.int(0, length), random.int(0, 2 * length));
        model = padTo(model, Math.max(model.length, position + length));
        model.set(data, position);
        return draft.write(position, data).then(() => data.fill(0));
      });
      await Promise.all(calls);
      expect(await bytesOf(draft)).toEqualBytes(model);
      for (const blob of [undefined, new Blob([original])])
        expect(new Uint8Array(await (await draft.toBlob(blob)).arrayBuffer())).toEqualBytes(model);
    }),
    { numRuns: 60 },
  );
});

test('does not read its base where it has been written', async () => {
  const draft = new Draft({ size: SIZE, read: () => Promise.reject(new Error('read')) });
  await draft.write(5, erased(1000));
  const into = new Uint8Array(900);
  await draft.read(50, into);
  expect(into).toEqualBytes(erased(900));
});
