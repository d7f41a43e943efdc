export {
  serveCompression,
  threadedCompressor,
  type ThreadedCompressor,
  type ThreadOptions,
} from './compress/threads.node.ts';
export type { FolderOptions } from './sources/folder.node.ts';
export { TemporaryFile } from './sources/host-file.node.ts';
export { openRoot, type Root } from './sources/root.node.ts';
