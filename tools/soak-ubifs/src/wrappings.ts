// A mutated wrapping gives a clear error or a result, and where it has a checksum, the result is the right one.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDump, unwrap } from '@ubi/dump';
import { buildImage } from '@ubi/image';
import { UbiError } from '@ubi/media';
import { EDGES, mutateStream, pick, seeded, type Random } from './mutate.ts';

const MAX_UNPACKED_BYTES = 16 << 20;
/** Headers and directories lie this near to the ends. */
const NEAR_BYTES = 200;

const SCRIPTS = [
  'gzip -c dump',
  'xz -1 -c dump',
  'xz -1 -c --check=crc32 --block-size=20000 dump',
  'zstd -c dump',
  'zstd -19 <dump',
  'zip -q a.zip notes dump && cat a.zip',
  'zip -q -0 -fz b.zip dump && cat b.zip',
  'xz -1 -k dump && zip -q - notes dump.xz | gzip',
];

const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

/** Android's sparse form: the dump as it is, then a fill and a skip. */
const toSparse = (dump: Uint8Array, blocks = dump.length / 4096) =>
  Buffer.concat([
    words(0xed26ff3a, 1, 28 | (12 << 16), 4096, blocks + 8, 3, 0),
    words(0xcac1, blocks, 12 + dump.length),
    dump,
    words(0xcac2, 4, 16, 0xffffffff, 0xcac3, 4, 12),
  ]);

async function makeSeeds() {
  const random = seeded(0);
  const data = Buffer.from(Array.from({ length: 5000 }, () => `${random(300)} words`).join(' '));
  const dump = await buildImage({ pebSize: 16384, pageSize: 512, volumes: [{ name: 'a', data }] }).bytes();
  const cwd = mkdtempSync(join(tmpdir(), 'ubi-soak-'));
  try {
    writeFileSync(join(cwd, 'dump'), dump);
    writeFileSync(join(cwd, 'notes'), 'No UBI here.');
    const files = SCRIPTS.map((script) => execFileSync('sh', ['-c', script], { cwd }));
    return { dump, files: [...files, toSparse(dump)] };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function mutateField(random: Random, file: Buffer): Buffer {
  if (file.length < NEAR_BYTES + 4) return file;
  const at = random(2) ? random(NEAR_BYTES) : file.length - 4 - random(NEAR_BYTES);
  const copy = Buffer.from(file);
  if (random(2)) copy.writeUInt32LE(pick(random, EDGES), at);
  else copy[at]! ^= 1 << random(8);
  return copy;
}

let making: ReturnType<typeof makeSeeds> | undefined;

export async function wrappingCase(seed: number): Promise<string> {
  const { dump, files } = await (making ??= makeSeeds());
  const random = seeded(seed);
  let file: Buffer = pick(random, files);
  for (let count = 1 + random(2); count > 0; count--)
    file = pick(random, [mutateStream, mutateField])(random, file);
  try {
    const { source, wrappings } = await unwrap(file, { maxUnpackedSize: MAX_UNPACKED_BYTES });
    await (await (await openDump(source)).image()).describe();
    if (wrappings.length === 0) return 'read as it is';
    if (wrappings[0]!.kind === 'sparse') return 'unpacked, with no checksum';
    const bytes = Buffer.alloc(source.size);
    await source.read(0, bytes);
    assert(bytes.equals(dump), 'It unpacked to other bytes.');
    return 'unpacked rightly';
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
    return `refused: ${error.reason}`;
  }
}
