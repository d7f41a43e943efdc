// `npm run pack [FOLDER]` writes a tarball of each package, by default to tarballs/.
import { resolve } from 'node:path';
import { checkout, pack } from './workspace.js';

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? resolve(checkout, 'tarballs'));
for (const { path } of await pack(checkout, folder)) console.log(path);
console.error(`Install them all with: npm install ${folder}/*.tgz`);
