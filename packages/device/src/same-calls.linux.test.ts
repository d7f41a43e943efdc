import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chips, runInLab } from '@ubi/kernel-lab';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { attach, UbiError } from './index.ts';
import { filled } from './testing/chips.ts';

function compileCalls() {
  const folder = mkdtempSync(join(tmpdir(), 'ubi-calls-'));
  execFileSync('cc', ['-O2', '-o', join(folder, 'calls'), join(import.meta.dirname, 'testing/calls.c')]);
  const program = readFileSync(join(folder, 'calls'));
  rmSync(folder, { recursive: true });
  return program;
}

/**
 * Makes random calls on our device, valid or not, and notes each in the language of calls.c. Where we are
 * safer on purpose, it passes `force`. It makes no call that ruins NAND, and none that Linux's character
 * device refuses for reasons of its own: a change while others have the volume open, a write on a read-only file.
 */
async function record(ubi, seed, count) {
  const below = (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (...choices) => choices[below(choices.length)];
  const { lebSize, pageSize, availableLebs } = ubi.info();
  const handles = [];
  const someId = () => (below(30) ? below(7) : 128);
  const someName = () => pick(...'abcdefghi');
  const someBytes = () =>
    pick(0, 1, lebSize, 1 + below(5 * lebSize), below(5 * lebSize), below(availableLebs * lebSize));

  function onDevice() {
    const [id, bytes] = [someId(), someBytes()];
    const [name, isStatic] = [below(30) ? someName() : 'n'.repeat(128), below(3) === 0];
    const alignment = pick(1, 1, 1, 1, 4 * pageSize, 7 * pageSize, 100, 0, lebSize + pageSize);
    const chosen = pick(id, undefined);
    const create = [
      ['create', chosen ?? -1, +isStatic, bytes, alignment, name],
      async () =>
        (
          await ubi.createVolume({
            id: chosen,
            name,
            bytes,
            alignment,
            type: isStatic ? 'static' : 'dynamic',
          })
        ).id,
    ];
    const renames = Array.from({ length: 1 + below(2) }, () => ({ from: someId(), to: someName() }));
    return pick(
      create,
      create,
      create,
      [['remove', id], () => ubi.removeVolume(id)],
      [['resize', id, bytes], async () => void (await ubi.resizeVolume(id, { bytes, force: true }))],
      [
        ['rename', renames.length, ...renames.flatMap(({ from, to }) => [from, to])],
        () => ubi.renameVolumes(renames, { force: true }),
      ],
    );
  }

  async function onVolume(slot) {
    const volume = handles[slot];
    if (!volume) {
      const [id, writable] = [below(7), +(below(5) > 0)];
      return [
        ['open', slot, id, writable],
        async () => void (handles[slot] = await ubi.openVolume(id, writable ? 'readWrite' : 'readOnly')),
      ];
    }
    const [leb, value] = [below(Math.min(volume.lebCount, 6) + 1), pick(below(256), below(256), 0xff)];
    const [bytes, updateBytes] = [
      pick(0, below(volume.lebSize), volume.lebSize, volume.lebSize + 1),
      below(6 * lebSize) * pick(0, 1, 1),
    ];
    const choices = [
      [['close', slot], () => volume.close().then(() => void delete handles[slot])],
      [
        ['read', slot],
        async () => (await volume.read()).reduce((sum, byte) => (sum * 31 + byte + 1) % 1000003, 0),
      ],
      [['update', slot, updateBytes, value], () => volume.update(filled(updateBytes, value))],
      [['mapped', slot, leb], async () => +(await volume.isMapped(leb))],
      ...['map', 'unmap', 'erase'].map((verb) => [[verb, slot, leb], () => volume[`${verb}Leb`](leb)]),
    ];
    if (handles.filter((other) => other?.id === volume.id).length === 1) {
      choices.push([['change', slot, leb, bytes, value], () => volume.changeLeb(leb, filled(bytes, value))]);
    }
    if (volume.mode === 'readWrite' && leb < volume.lebCount && !(await volume.isMapped(leb))) {
      const [offset, length] = [pick(0, pageSize, 3), pick(pageSize, 2 * pageSize, 5)];
      choices.push([
        ['write', slot, leb * volume.lebSize + offset, length, value],
        () => volume.writeLeb(leb, filled(length, value), { offset }),
      ]);
    }
    return pick(...choices);
  }

  const steps = [];
  while (steps.length < count) {
    const [words, run] = below(3) ? await onVolume(below(3)) : onDevice();
    const result = await run().catch((error) =>
      error instanceof UbiError ? error.code : Promise.reject(error),
    );
    steps.push({ line: words.join(' '), result: `${result ?? 0} ${ubi.info().availableLebs}` });
  }
  return steps;
}

test.each([
  ['nand-512', 128, 1, []],
  ['nand-512', 256, 2, [3, 70]],
  ['nand-2k', 64, 3, [5, 6, 7]],
  ['ram-16', 60, 4, []],
])(
  'gives the error codes, contents and free LEBs that Linux gives, on %s with %i blocks',
  async (kind, blockCount, seed, badBlocks) => {
    const ubi = await attach(new EmulatedFlash({ ...chips[kind], blockCount }, { badBlocks }), {
      background: false,
    });
    const steps = await record(ubi, seed, 2500);
    await ubi.selfCheck();
    const { stdout } = runInLab(
      `chip ${kind} ${blockCount} ${badBlocks.length ? `badblocks=${badBlocks}` : ''}; ubiattach -m 0 >/dev/null; chmod +x calls; ./calls <script`,
      { calls: compileCalls(), script: steps.map(({ line }) => `${line}\n`).join('') },
    );
    const linux = stdout.trimEnd().split('\n');
    const compared = steps.map((step, index) => ({ ...step, linux: linux[index] }));
    expect(compared.filter(({ result, linux }) => result !== linux).slice(0, 5)).toEqual([]);
    const codes = ['EINVAL', 'ENODEV', 'EEXIST', 'EBUSY', 'ENOSPC', 'EROFS', 'EBADMSG', 'ENAMETOOLONG'];
    expect(codes.filter((code) => !stdout.includes(code))).toEqual([]);
  },
);
