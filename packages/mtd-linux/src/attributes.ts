// The files in an MTD device's folder in sysfs.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export const text = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8').trim();
export const number = (folder: string, name: string) => Number(text(folder, name));
export const isMtdFolder = (folder: string) => /^mtd\d+$/.test(basename(folder));
export const isPartition = (folder: string) => existsSync(join(folder, 'offset'));
