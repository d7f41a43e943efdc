import { EmulatedFlash } from '@ubi/mtd-emu';
import { buildImage, convertImage, formatFlash, openImage } from '../index.ts';

const chip = () => new EmulatedFlash({ kind: 'nand', blockSize: 8192, blockCount: 80, pageSize: 512 });
const imageOf = async (volumes) =>
  openImage(await buildImage({ pebSize: 8192, pageSize: 512, volumes }).bytes());

test.each([{}, { compact: true }])('does not convert, with %j, data that ECC rejects', async (options) => {
  const flash = chip();
  await formatFlash(flash, { image: await imageOf([{ name: 'a', lebs: 1, data: new Uint8Array(999) }]) });
  flash.flipBits(2, 1500, { correctable: false });
  const conversion = await convertImage(await openImage(flash), options);
  await expect(conversion.writeTo(() => {})).rejects.toMatchObject({ code: 'EBADMSG' });
});

test('says so when a format cannot add the fastmap that was asked for', async () => {
  const image = await imageOf(Array.from({ length: 30 }, (_, id) => ({ name: `v${id}`, lebs: 1 })));
  const { warnings } = await formatFlash(chip(), { image, fastmap: true });
  expect(warnings).toEqual([expect.stringMatching(/no fastmap: Linux cannot attach/)]);
});
