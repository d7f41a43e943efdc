// Users pay only for what they pick. Each check is also given a choice that it must refuse.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const LIMIT_BYTES = 40 * 1024;

/** A minified browser bundle of every export of these packages, or of `{ name } from 'package'`. */
async function bundle(resolveDir, picks) {
  const contents = picks
    .map((pick, index) =>
      pick.startsWith('{') ? `export ${pick};` : `export * as p${index} from '${pick}';`,
    )
    .join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    ...{ bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, logLevel: 'silent' },
  });
  return outputFiles[0].text;
}

export async function checkReadOnlyBundle(project) {
  // Flash changes only through these calls of a backend, and minifying keeps their names.
  const writes = async (picks) =>
    (await bundle(project, picks)).match(/\.(write|erase|markBad)\b(\?\.)?\(/g) ?? [];
  const reading = ['@ubi/media', '@ubi/attach'];
  assert.deepEqual(await writes(reading), [], '@ubi/media with @ubi/attach bundles code that writes.');
  const planted = await writes([...reading, "{ openBlockIo } from '@ubi/io'"]);
  assert.equal(
    new Set(planted).size,
    3,
    `The check overlooks writes: of those planted, it saw only ${planted}.`,
  );
}

export async function checkBundleSize(project) {
  async function fits(picks) {
    const { length } = gzipSync(await bundle(project, picks));
    assert(length <= LIMIT_BYTES, `${picks.join(' with ')} takes ${length} bytes, over ${LIMIT_BYTES}.`);
    return length;
  }
  const picks = ['@ubi/device', '@ubi/mtd-emu'];
  await assert.rejects(fits([...picks, '@ubi/image', '@ubi/ubifs']), /bytes, over/);
  return `${await fits(picks)} of ${LIMIT_BYTES} bytes`;
}

const WRITER_OR_COMPRESSOR = /ubifs\/dist\/write\/|lzo\/dist\/compress|zstd-wasm|foras/;
const CIPHER = /@noble\/ciphers|ubifs\/dist\/crypt\/(adiantum|modes|primitives)/;

/** The source files in all of a split bundle, and those in the part that loads at once. */
async function sourcesOf(resolveDir, specifier) {
  const { metafile } = await build({
    stdin: { contents: `export * from '${specifier}';`, resolveDir },
    ...{ bundle: true, splitting: true, format: 'esm', platform: 'browser', outdir: 'out' },
    ...{ write: false, metafile: true, logLevel: 'silent' },
  });
  const { outputs } = metafile;
  const eager = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === '<stdin>'));
  for (const path of eager)
    for (const { kind, path: next } of outputs[path].imports)
      if (kind === 'import-statement') eager.add(next);
  const inside = (paths) =>
    paths.flatMap((path) =>
      Object.entries(outputs[path].inputs).flatMap(([name, { bytesInOutput }]) =>
        bytesInOutput ? name : [],
      ),
    );
  return { all: inside(Object.keys(outputs)), eager: inside([...eager]) };
}

/** Ciphers lie in a chunk of their own, which only an encrypted folder loads. */
export async function checkReaderBundle(project) {
  const matching = (names, pattern) => names.filter((name) => pattern.test(name));
  const { all, eager } = await sourcesOf(project, '@ubi/ubifs');
  assert(matching(eager, /ubifs\/dist\/read\//).length > 0, 'The check does not find the reader.');
  assert.deepEqual(matching(all, WRITER_OR_COMPRESSOR), []);
  assert.deepEqual(matching(eager, CIPHER), []);
  assert(matching(all, CIPHER).length > 0, 'The check overlooks ciphers.');
  const writer = await sourcesOf(project, '@ubi/ubifs/write');
  assert(matching(writer.all, WRITER_OR_COMPRESSOR).length > 0, 'The check overlooks writers.');
}
