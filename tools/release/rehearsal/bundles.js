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
