// Runs inside the kernel lab: `node guest.mjs STEP…` prints one line of JSON for each step.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { openBlockReader, scan } from '@ubi/attach';
import { attach } from '@ubi/device';
import { conformanceChecks } from '@ubi/mtd';
import koffi from 'koffi';
import { isMtdDevice, openLinuxMtd } from '../index.ts';

// The lab's kernel has no sockets, which Node's pipes are.
const sh = (command) => execSync(command, { stdio: ['ignore', 2, 2] });
const outcome = async (call) => {
  try {
    await call();
    return 'done';
  } catch (error) {
    return `${error.code} ${error.reason}`;
  }
};

async function using(path, options, job) {
  const mtd = await openLinuxMtd(path, options);
  try {
    return await job(mtd);
  } finally {
    await mtd.close();
  }
}

const badBlocks = (mtd) => [...Array(mtd.geometry.blockCount).keys()].filter((block) => mtd.isBad?.(block));

const steps = {
  // From here on MEMREAD is an unknown ioctl, as before Linux 6.1.
  oldKernel() {
    const libc = koffi.load(null);
    const func = (declaration) => {
      const real = libc.func(declaration);
      return (fd, request, ...rest) => real(fd, request % 256 === 26 ? request + 100 : request, ...rest);
    };
    koffi.load = () => ({ func });
    return 'old';
  },

  // One flipped bit in the EC header of a table's block, and one in the VID header of the other's.
  headerFlips: () =>
    using('/dev/mtd0', {}, async (mtd) => {
      const { blockSize, subPageSize } = mtd.geometry;
      const first = await attach(mtd, { background: false });
      const used = first.info().blocks.flatMap(({ state }, block) => (state === 'used' ? block : []));
      await first.detach();
      sh(`nandflipbits /dev/mtd0 0@${used[0] * blockSize + 9} 0@${used[1] * blockSize + subPageSize + 9}`);
      const again = [1, 2, 3].map(() => mtd.read(used[0], 0, new Uint8Array(64)));
      const { blocks } = await scan(await openBlockReader(mtd));
      const found = used.map((block) => blocks[block].needsScrub);
      await (await attach(mtd, { background: false })).detach();
      const after = used.map((block) => mtd.read(block, 0, new Uint8Array(blockSize)));
      return { again, found, after };
    }),

  writeEach: async () => {
    const outcomes = [];
    for (const index of [0, 1, 2, 3])
      outcomes.push(await outcome(() => using(`/dev/mtd${index}`, {}, () => {})));
    return outcomes;
  },

  describe: () =>
    using('/dev/mtd1ro', { readOnly: true }, (mtd) => ({
      ...mtd.geometry,
      bad: badBlocks(mtd),
      is: isMtdDevice('/dev/mtd1'),
    })),

  async conform() {
    const checks = conformanceChecks({
      eraseFlash: true,
      open: () => openLinuxMtd('/dev/mtd0'),
      close: (mtd) => mtd.close(),
      mayMarkBad: readFileSync('/sys/class/mtd/mtd0/type', 'utf8') === 'nand\n',
      failBackend: (mtd) => mtd.close(),
    });
    for (const { run } of checks) await run();
    return checks.length;
  },

  // The chip corrects 8 bits in 512 bytes, and the kernel scrubs from 6 on.
  ecc: () =>
    using('/dev/mtd0', {}, (mtd) => {
      const { blockSize } = mtd.geometry;
      const data = Buffer.alloc(blockSize, 'flash');
      const run = (count, page) => Array.from({ length: count }, (_, byte) => page * 2048 + byte);
      const twoSteps = [...run(4, 1), ...run(4, 1.5)];
      return [[], run(5, 1), [...run(4, 0), ...run(4, 1)], run(6, 1), run(20, 1), twoSteps].map(
        (flips, block) => {
          mtd.write(block, 0, data);
          if (flips.length)
            sh(`nandflipbits /dev/mtd0 ${flips.map((at) => `0@${block * blockSize + at}`).join(' ')}`);
          const back = Buffer.alloc(blockSize);
          return [mtd.read(block, 0, back), back.filter((byte, at) => byte !== data[at]).length];
        },
      );
    }),

  // Block 3 is bad, block 4 fails its erases, and the first page of block 5 its writes.
  failures: () =>
    using('/dev/mtd0', {}, async (mtd) => {
      const page = new Uint8Array(mtd.geometry.pageSize);
      return {
        writeBad: await outcome(() => mtd.write(3, 0, page)),
        eraseBad: await outcome(() => mtd.erase(3)),
        eraseWorn: await outcome(() => [1, 2].forEach(() => mtd.erase(4))),
        writeWorn: await outcome(() => [1, 2].forEach(() => (mtd.erase(5), mtd.write(5, 0, page)))),
        unaligned: await outcome(() => mtd.write(6, 1, page)),
        outside: await outcome(() => mtd.write(6, mtd.geometry.blockSize, page)),
        second: await outcome(() => openLinuxMtd('/dev/mtd0')),
      };
    }),

  attachedMeanwhile: () =>
    using('/dev/mtd0', {}, (mtd) => {
      sh('ubiattach -m 0');
      return outcome(() => mtd.erase(0));
    }),

  open: async () => ({
    write: await outcome(() => using('/dev/mtd0', {}, () => {})),
    read: await outcome(() =>
      using('/dev/mtd0', { readOnly: true }, (mtd) => mtd.read(0, 0, new Uint8Array(64))),
    ),
    erase: await outcome(() => using('/dev/mtd0', { readonly: true }, (mtd) => mtd.erase(0))),
  }),

  fill: () =>
    using('/dev/mtd0', {}, async (mtd) => {
      const data = readFileSync('ours');
      const ubi = await attach(mtd);
      await ubi.createVolume({ name: 'ours', type: 'static', bytes: data.length });
      const volume = await ubi.openVolume('ours', 'exclusive');
      await volume.update(data, { bytes: data.length });
      await volume.close();
      await ubi.detach();
      return badBlocks(mtd);
    }),

  readBack: () =>
    using('/dev/mtd0', { readOnly: true }, async (mtd) => {
      const ubi = await attach(mtd, { readOnly: true });
      const volume = await ubi.openVolume('theirs', 'readOnly');
      const lebs = [];
      for (let leb = 0; leb < 8; leb++) lebs.push(await volume.readLeb(leb));
      writeFileSync('theirs-back', Buffer.concat(lebs));
      await volume.close();
      await ubi.detach();
      return lebs.length;
    }),
};

for (const step of process.argv.slice(2)) console.log(JSON.stringify(await steps[step]()));
