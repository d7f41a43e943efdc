import { checkUbifs } from '../check/index.ts';
import { salvageUbifs } from '../rescue/index.ts';
import { sample } from '../rescue/testing/sample.ts';
import { VENDOR_BLOCKS, VENDOR_TEXT, vendorUbifs } from '../testing/vendor-ubifs.ts';
import { editBareUbifs } from '../write/index.ts';
import { openUbifs } from './ubifs.ts';

const addFile = (image) => editBareUbifs(image, (fs) => fs.writeFile('new', VENDOR_TEXT));
async function holdsPlainText({ size, read }) {
  const bytes = Buffer.alloc(size);
  await read(0, bytes);
  return bytes.includes(VENDOR_TEXT);
}

test('blocks of XZ are read, checked and salvaged, though they are marked as zstd', async () => {
  const image = await vendorUbifs(VENDOR_BLOCKS.xz);
  expect(await (await openUbifs(image)).readFile('a')).toEqualBytes(VENDOR_TEXT);
  expect(await (await salvageUbifs(image)).fs.readFile('b')).toEqualBytes(VENDOR_TEXT);
  expect(await checkUbifs(image)).toMatchObject({
    healthy: true,
    findings: [{ severity: 'note', reason: 'vendor-xz' }],
    unchecked: [],
  });
});

test("blocks that have right CRCs and never decompress are called a vendor's, and no damage", async () => {
  const image = await vendorUbifs(VENDOR_BLOCKS.opaque);
  const fs = await openUbifs(image);
  await expect(fs.readFile('a')).rejects.toMatchObject({ reason: 'vendor-format' });
  await expect((await salvageUbifs(image)).fs.readFile('a')).rejects.toMatchObject({
    reason: 'vendor-format',
  });
  expect(await fs.readFile('plain')).toEqualBytes(Buffer.from('text'));
  expect(await checkUbifs(image)).toMatchObject({
    healthy: true,
    unchecked: [expect.stringMatching(/vendor/)],
  });
});

test('blocks that do not decompress beside one that does are damage', async () => {
  const entries = ['a', 'b', 'c'].map((path) => ({ path, type: 'file', content: VENDOR_TEXT }));
  const { bytes, set, ofType } = await sample(entries, { compression: 'zstd' });
  set([...ofType(1, 'a'), ...ofType(1, 'b')], 48, 0, 2);
  await expect((await openUbifs(bytes)).readFile('a')).rejects.toMatchObject({
    reason: 'bad-compressed-data',
  });
  const { image, warnings } = await addFile(bytes);
  expect([await holdsPlainText(image), warnings]).toEqual([false, []]);
});

test.each(['xz', 'opaque'])(
  "an edit beside %s blocks writes no zstd, which the vendor's kernel lacks",
  async (form) => {
    const { image, warningReasons } = await addFile(await vendorUbifs(VENDOR_BLOCKS[form]));
    expect([await holdsPlainText(image), warningReasons]).toEqual([true, ['vendor-compression']]);
  },
);
