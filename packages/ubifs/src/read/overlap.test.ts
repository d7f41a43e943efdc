import { openUbifs } from '../index.ts';
import { makeImage } from '../testing/sample-tree.ts';

test('lookups that overlap on a file system just opened all find their files', async () => {
  const names = Array.from({ length: 300 }, (_, index) => `file-${index}`);
  const entries = names.map((path) => ({ type: 'file', path, content: path.repeat(40) }));
  const { image } = await makeImage(entries, { pageSize: 512, lebSize: 15360, maxLebCount: 200 });
  let reads = 0;
  async function read(position, into) {
    for (let turn = reads++ % 5; turn > 0; turn--) await new Promise(setImmediate);
    into.set(image.subarray(position, position + into.length));
  }
  const fs = await openUbifs({ size: image.length, read });
  const contents = await Promise.all(names.map((name) => fs.readFile(name)));
  expect(contents.map((bytes) => new TextDecoder().decode(bytes))).toEqual(
    entries.map(({ content }) => content),
  );
});
