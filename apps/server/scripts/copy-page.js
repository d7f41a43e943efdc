// The page is a private package, so its build is published as a part of this one.
import { cpSync, rmSync } from 'node:fs';

const target = new URL('../dist/page', import.meta.url);
rmSync(target, { recursive: true, force: true });
cpSync(new URL('../../page/dist', import.meta.url), target, { recursive: true });
