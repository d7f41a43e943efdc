// A bundle apart, since the command's own runs precompiled, and precompiled code cannot import().
import { pathToFileURL } from 'node:url';

export const importFile = (path: string): Promise<unknown> => import(pathToFileURL(path).href);
