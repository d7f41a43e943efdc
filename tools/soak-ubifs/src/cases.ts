// Each case returns a word for its outcome, and throws if that is neither a result nor a clear error.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decompressLzo } from '@ubi/lzo';
import { UbiError } from '@ubi/media';
import { bareImage, identify, openUbifs, toTar, type ByteSource, type Ubifs } from '@ubi/ubifs';
import { checkUbifs } from '@ubi/ubifs/check';
import { bareLebs, findDeletedFiles, planRepair, salvageUbifs } from '@ubi/ubifs/rescue';
import { editBareUbifs, makeUbifs, type EncryptionOptions, type NewEntry } from '@ubi/ubifs/write';
import { findNodes, mutateImage, mutateStream, pick, seeded } from './mutate.ts';

/** The seeds unpack to a few megabytes at most. */
const MAX_ARCHIVE_BYTES = 64 << 20;

const keys = [Uint8Array.from({ length: 64 }, (_, at) => at)];

function fixture(name: string): Buffer {
  const path = new URL(`../../../packages/ubifs/src/testing/fixtures/${name}.ubifs.gz`, import.meta.url);
  return gunzipSync(readFileSync(path));
}

async function encrypted(options: EncryptionOptions): Promise<Buffer> {
  const entries = Array.from({ length: 18 }, (_, n): NewEntry => {
    const path = `d${n % 3}/${'name'.repeat(n + 1)}`;
    return n % 4
      ? { path, type: 'file', content: 'text '.repeat(100 * n) }
      : { path, type: 'symlink', target: path };
  });
  const lebs: Uint8Array[] = [];
  const write = (position: number, bytes: Uint8Array) => void (lebs[position / bytes.length] = bytes.slice());
  await makeUbifs(
    entries,
    { write },
    { pageSize: 512, lebSize: 15872, maxLebCount: 40, compression: 'lzo', keys, ...options },
  );
  // A repair needs room.
  return Buffer.concat([...lebs, Buffer.alloc(8 * 15872, 0xff)]);
}

const seedOf = (image: Buffer) => ({
  image,
  copy: Buffer.from(image),
  nodes: findNodes(image),
  lebSize: image.readUInt32LE(36),
});
const plainSeeds = ['lzo', 'zlib', 'zstd', 'none'].map(fixture).map(seedOf);
const seeds = [
  ...plainSeeds,
  seedOf(await encrypted({ keyDescriptor: '0123456789abcdef' })),
  seedOf(await encrypted({ policyVersion: 2, cipher: 'Adiantum' })),
];
const streams = plainSeeds.flatMap(({ image, nodes }) =>
  nodes
    .flat()
    .filter(({ at, type }) => type === 1 && image[at + 44] === 1)
    .map(({ at, length }) => image.subarray(at + 48, at + length)),
);

export function refusal(error: unknown): string {
  if (!(error instanceof UbiError)) throw error;
  return `refused: ${error.reason}`;
}

function mutated(random: ReturnType<typeof seeded>): Buffer {
  const { image, copy, nodes, lebSize } = pick(random, seeds);
  copy.set(image);
  for (let count = 1 + random(6); count > 0; count--) mutateImage(random, copy, nodes, lebSize);
  return copy;
}

/** An edit that is not refused must give a file system that takes the next, with the first still in it. */
export async function editCase(seed: number): Promise<string> {
  const random = seeded(seed);
  let image: ByteSource;
  try {
    ({ image } = await editBareUbifs(mutated(random), (fs) => fs.writeFile('added', 'text'), {
      purge: !random(4),
      keys,
    }));
  } catch (error) {
    return refusal(error);
  }
  const { result } = await editBareUbifs(image, (fs) => fs.readFile('added'), { keys });
  assert.equal(Buffer.from(result).toString(), 'text');
  return 'edited';
}

/** Reads all of it, and gives the reasons of what is lost. */
export async function lossesIn(fs: Omit<Ubifs, 'superblock'>): Promise<string[]> {
  const reasons: string[] = [];
  let bytes = 0;
  for await (const piece of toTar(fs, { onLoss: ({ error }) => reasons.push(error.reason) }))
    assert((bytes += piece.length) < MAX_ARCHIVE_BYTES, 'the archive has no end');
  return reasons;
}

/** What a repair keeps on purpose, though it cannot be read. */
const KEPT = ['encrypted', 'undecryptable', 'bad-compressed-data', 'unknown-compressor', 'bad-size'];

/** A repair that is not refused must leave nothing for a reader to stumble over. */
export async function rescueCase(seed: number): Promise<string> {
  const image = mutated(seeded(seed));
  try {
    const volume = await bareLebs(image);
    const { healthy } = await checkUbifs(volume, { keys });
    await lossesIn((await salvageUbifs(volume, { keys })).fs);
    await lossesIn((await findDeletedFiles(volume, { keys })).fs);
    const plan = await planRepair(volume, { force: true, keys });
    if (plan.refusal) return `left: ${plan.refusal.reason}`;
    const changeLeb = (leb: number, data: Uint8Array) => {
      const start = leb * volume.lebSize;
      return Promise.resolve(image.fill(0xff, start, start + volume.lebSize).set(data, start));
    };
    await plan.apply({ changeLeb, eraseLeb: (leb) => changeLeb(leb, new Uint8Array(0)) });
    const losses = await lossesIn(await openUbifs(volume, { keys }));
    assert.deepEqual(
      losses.filter((reason) => !KEPT.includes(reason)),
      [],
    );
    return healthy ? 'sound' : 'repaired';
  } catch (error) {
    return refusal(error);
  }
}

export async function imageCase(seed: number): Promise<string> {
  const random = seeded(seed);
  const copy = mutated(random);
  try {
    const volume = await bareImage(random(50) ? copy : copy.subarray(0, random(copy.length)));
    await identify(volume);
    const fs = await openUbifs(volume, { keys });
    let outcome = 'read whole';
    let bytes = 0;
    for await (const piece of toTar(fs, { onLoss: () => (outcome = 'read with losses') })) {
      assert((bytes += piece.length) < MAX_ARCHIVE_BYTES, 'the archive has no end');
    }
    for (const path of ['d0/d1/../same1', 'a', 'd1/b']) await fs.stat(path).catch(refusal);
    return outcome;
  } catch (error) {
    return refusal(error);
  }
}

export function streamCase(seed: number): string {
  const random = seeded(seed);
  let stream: Buffer = pick(random, streams);
  for (let count = 1 + random(3); count > 0; count--) stream = mutateStream(random, stream);
  const guarded = Buffer.alloc(4096 + 32, 0xa5);
  let length: number;
  try {
    length = decompressLzo(stream, guarded.subarray(16, -16));
  } catch (error) {
    return refusal(error);
  } finally {
    assert([...guarded.subarray(0, 16), ...guarded.subarray(-16)].every((byte) => byte === 0xa5));
  }
  // The result owes nothing to what the output held before, nor to how much room there was.
  const exact = Buffer.alloc(length);
  assert.equal(decompressLzo(stream, exact), length);
  assert(exact.equals(guarded.subarray(16, 16 + length)));
  return 'decoded';
}
