// The readers and their decompressors, apart: a program that only looks at images need not load them.
export { openUbifs } from '@ubi/ubifs';
export { checkFileSystems } from './rescue/verdict.ts';
