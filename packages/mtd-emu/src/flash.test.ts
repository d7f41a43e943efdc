import { EmulatedFlash } from './index.ts';

const nand = { kind: 'nand', blockSize: 2048, blockCount: 8, pageSize: 512, subPageSize: 128 };
const nor = { kind: 'nor', blockSize: 2048, blockCount: 8, pageSize: 1 };
const filled = (length, value) => new Uint8Array(length).fill(value);
const failure = (fields) => expect.objectContaining(fields);
function read(flash, block, offset = 0, length = 2048) {
  const bytes = new Uint8Array(length);
  return { health: flash.read(block, offset, bytes), bytes };
}

test('reads back what was written, and 0xFF elsewhere and after an erase', () => {
  const flash = new EmulatedFlash(nand);
  flash.write(1, 512, filled(512, 7));
  expect(read(flash, 1).bytes).toEqualBytes(filled(2048, 0xff).fill(7, 512, 1024));
  flash.erase(1);
  flash.write(1, 1024, filled(128, 9));
  expect(read(flash, 1).bytes).toEqualBytes(filled(2048, 0xff).fill(9, 1024, 1152));
  expect(flash.counters).toEqual({ reads: 2, writes: 2, erases: 1, bytesRead: 4096, bytesWritten: 640 });
  expect(flash.eraseCount(1)).toBe(1);
});

test.each([
  ['unaligned', (flash) => flash.write(0, 1025, filled(128, 0))],
  ['unaligned', (flash) => flash.write(0, 1024, filled(100, 0))],
  ['rewritten', (flash) => flash.write(0, 512, filled(512, 0))],
  ['out-of-order', (flash) => flash.write(0, 0, filled(512, 0))],
  ['out-of-range', (flash) => flash.write(0, 2048, filled(512, 0))],
  ['out-of-range', (flash) => flash.erase(8)],
  ['bad-block-used', (flash) => read(flash, 3)],
  ['bad-block-used', (flash) => flash.write(3, 0, filled(512, 0))],
  ['bad-block-used', (flash) => flash.erase(3)],
])('refuses misuse as %s, even of a page written with 0xFF', (reason, misuse) => {
  const flash = new EmulatedFlash(nand, { badBlocks: [3] });
  flash.write(0, 512, filled(512, 0xff));
  expect(() => misuse(flash)).toThrow(failure({ code: 'EINVAL', reason }));
});

test('lets NOR clear more bits, but not raise any, and gives it no bad blocks', () => {
  const flash = new EmulatedFlash(nor);
  flash.write(0, 9, Uint8Array.of(0x0f));
  flash.write(0, 9, Uint8Array.of(0x03));
  expect(() => flash.write(0, 9, Uint8Array.of(0x07))).toThrow(failure({ reason: 'rewritten' }));
  expect(flash.isBad).toBeUndefined();
});

test('spends no memory on the blocks of an empty 4 GiB chip, or on snapshots', () => {
  const before = process.memoryUsage().arrayBuffers;
  const flash = new EmulatedFlash({ ...nand, blockSize: 131072, blockCount: 32768 });
  flash.write(32767, 0, filled(131072, 1));
  const snapshots = Array.from({ length: 50 }, () => flash.snapshot());
  expect(read(snapshots[49], 32767).bytes[0]).toBe(1);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 20);
});

test('keeps a snapshot and its origin apart', () => {
  const flash = new EmulatedFlash(nand);
  flash.write(0, 0, filled(512, 1));
  const copy = flash.snapshot();
  flash.erase(0);
  flash.write(0, 0, filled(512, 2));
  copy.write(0, 512, filled(512, 3));
  expect([read(flash, 0).bytes[0], read(flash, 0).bytes[512]]).toEqual([2, 0xff]);
  expect([read(copy, 0).bytes[0], read(copy, 0).bytes[512]]).toEqual([1, 3]);
  expect(new EmulatedFlash(nand, { contents: copy.dump() }).dump()).toEqualBytes(copy.dump());
});

function cut(geometry, tear, operation, seed = 5) {
  const flash = new EmulatedFlash(geometry, { seed });
  flash.cutPower({ after: 1, tear });
  flash.write(0, 0, filled(2048, 1));
  expect(() => (operation === 'erase' ? flash.erase(0) : flash.write(1, 0, filled(2048, 1)))).toThrow(
    failure({ code: 'EIO', reason: 'power-cut' }),
  );
  expect(() => read(flash, 0)).toThrow(failure({ reason: 'power-cut' }));
  flash.restorePower();
  const { health, bytes } = read(flash, operation === 'erase' ? 0 : 1);
  const runs = [...bytes].filter((byte, at) => byte !== bytes[at - 1]);
  return health === 'clean' ? runs : health;
}

test.each(
  [
    [nand, 'undone', 'write', [0xff]],
    [nand, 'done', 'write', [1]],
    [nand, 'partial', 'write', [1, 0xff]],
    [nand, 'garbage', 'write', 'uncorrectable'],
    [nand, 'undone', 'erase', [1]],
    [nand, 'done', 'erase', [0xff]],
    [nand, 'partial', 'erase', [0xff, 1]],
    [nand, 'garbage', 'erase', 'uncorrectable'],
    [nor, 'partial', 'erase', [1, 0xff]],
    [nor, 'garbage', 'erase', [0, 1]],
  ].map(([geometry, ...rest]) => [geometry.kind, ...rest, geometry]),
)('on %s, a cut that leaves a %s %s leaves %j', (_, tear, operation, left, geometry) => {
  expect(cut(geometry, tear, operation)).toEqual(left);
});

test('flips bits until the next erase, visibly only past what ECC corrects', () => {
  const flash = new EmulatedFlash(nand);
  flash.write(0, 0, filled(2048, 1));
  flash.flipBits(0, 10);
  flash.flipBits(0, 1030, { correctable: false });
  expect(read(flash, 0, 0, 512)).toEqual({ health: 'corrected', bytes: filled(512, 1) });
  expect(read(flash, 0, 512, 512).health).toBe('clean');
  expect(read(flash, 0).health).toBe('uncorrectable');
  expect(read(flash, 0).bytes[1030]).not.toBe(1);
  flash.erase(0);
  expect(read(flash, 0).health).toBe('clean');
});

test('wears out, and is disturbed by reads', () => {
  const flash = new EmulatedFlash(nand, { faults: { endurance: 2, readDisturb: 2 } });
  flash.erase(0);
  flash.erase(0);
  expect(() => flash.erase(0)).toThrow(failure({ code: 'EBADBLOCK' }));
  const healths = Array.from({ length: 17 }, () => read(flash, 1).health);
  expect([healths[1], healths[2], healths[15], healths[16]]).toEqual([
    'clean',
    'corrected',
    'corrected',
    'uncorrectable',
  ]);
});

test('lets one seed fix every fault', () => {
  const history = (seed) => {
    const faults = {
      writeFailureRate: 0.2,
      eraseFailureRate: 0.05,
      bitFlipRate: 0.2,
      uncorrectableRate: 0.1,
    };
    const flash = new EmulatedFlash(nand, { seed, badBlocks: 2, faults });
    return Array.from({ length: 80 }, (_, step) => {
      try {
        flash.erase(step % 8);
        flash.write(step % 8, 0, filled(512, step));
        return read(flash, step % 8).health;
      } catch (error) {
        return error.reason;
      }
    });
  };
  expect(history(1)).toEqual(history(1));
  expect(history(1)).not.toEqual(history(2));
  expect(new Set(history(1))).toEqual(
    new Set(['clean', 'corrected', 'uncorrectable', 'write-failed', 'erase-failed', 'bad-block-used']),
  );
});

test.each(['partial', 'garbage'])("a %s write leaves the caller's Buffer alone", (tear) => {
  const flash = new EmulatedFlash({ kind: 'nand', blockSize: 4096, blockCount: 1, pageSize: 512 });
  const data = Buffer.alloc(1024, 7);
  flash.cutPower({ after: 0, tear });
  expect(() => flash.write(0, 0, data)).toThrow('power');
  expect(data).toEqualBytes(Buffer.alloc(1024, 7));
});
