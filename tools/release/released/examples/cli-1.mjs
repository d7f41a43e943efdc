import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

writeFileSync('volumes.ini', '[data]\nmode=ubi\nvol_id=0\nvol_name=data\nvol_size=1MiB\n');
execSync('npx ubi build volumes.ini -o ubi.img -p 128KiB -m 2048');
console.log(execSync('npx ubi info ubi.img', { encoding: 'utf8' }));
