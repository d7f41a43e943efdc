export { temporaryFile } from './wrap/temporary-file.node.ts';
