import { readFileSync } from 'node:fs';

/** All of the tree that `fixtures/make` describes. In `plain`, nothing is compressed. */
export const IMAGES = ['gzip', 'lzo', 'xz', 'lz4', 'zstd', 'plain'];

export const squashfsImage = (name) => readFileSync(new URL(`fixtures/${name}.sqfs`, import.meta.url));

/** What `/etc/deep/numbers` holds. */
export const NUMBERS = Buffer.from(Array.from({ length: 3000 }, (_, at) => `${at + 1}\n`).join(''));
