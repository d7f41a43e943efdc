export { openFileMtd, type FileMtd, type FileMtdOptions } from './file-mtd.ts';
export { openFile, type ImageFile, type OpenFileOptions } from './image-file.ts';
