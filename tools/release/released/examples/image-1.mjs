import { buildImage, checkImage, Draft, openImage, updateVolume } from '@ubi/image';

const text = (value) => new TextEncoder().encode(value);
const volumes = [{ name: 'config', type: 'static', lebs: 4, data: text('old') }];
const bytes = await buildImage({ pebSize: 131072, pageSize: 2048, volumes }).bytes();

const draft = new Draft(bytes); // takes the edits, and leaves `bytes` alone
await updateVolume(await openImage(draft), 'config', text('new'));

const image = await openImage(draft); // no geometry needed
console.log(new TextDecoder().decode(await image.volume('config').readLeb(0)));
console.log(image.info().pebSize, (await checkImage(image)).linuxAttaches);
