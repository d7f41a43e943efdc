import { trimVolume } from '@ubi/ext3';
declare const ubi: import('@ubi/device').Device;
await using volume = await ubi.openVolume('rootfs', 'exclusive');
const { trimmedLebs, trimmedBytes } = await trimVolume(volume);
