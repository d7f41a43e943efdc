// The readers and their decompressors, apart: a program that only looks at images need not load them.
export { openSquashfs } from '@ubi/squashfs';
export { isVendorCompressed, openUbifs } from '@ubi/ubifs';
export { checkFileSystems } from './rescue/verdict.ts';
