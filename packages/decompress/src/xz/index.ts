export { loadXz } from './block.ts';
export { unxz } from './stream.ts';
