// `node tools/scripts/check-ecc-vectors.js CORPUS`, after a build: our encoders against other people's.
// The vectors and the second encoder lie beside the checkout, so this is no jest test.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { namedLayout, PageCodec } from '../../packages/ecc/dist/index.js';

const [corpus] = process.argv.slice(2);
const QUALCOMM_VECTORS = 42;

/** Our name, the page and spare size, and the same layout in the corpus's nand.py. */
const LAYOUTS = [
  ...[4, 8, 16].flatMap((t) => [
    [`linux-bch${t}`, 4096, 224, `linux_bch(${t}, 224)`],
    [`omap-bch${t}`, 4096, 224, `omap(${t}, 224)`],
    [`gpmi-bch${t}`, 4096, 224, `gpmi(${t}, 224)`],
    [`pmecc-bch${t}`, 4096, 224, `pmecc(${t}, 224)`],
    [`pmecc-1024-bch${t}`, 4096, 224, `pmecc(${t}, 224, 1024)`],
    [`broadcom-bch${t}`, 4096, 224, `broadcom(${t}, 224)`],
    [`broadcom-v4-bch${t}`, 4096, 224, `broadcom(${t}, 224, 0x201b)`],
  ]),
  ['gpmi-bch4', 2048, 64, 'gpmi(4, 64)'],
  ['gpmi-bch18', 2048, 128, 'gpmi(18, 128)'],
  ['qualcomm-bch8', 8192, 448, 'qualcomm(8, 448)'],
  ['marvell-bch16', 2048, 64, 'marvell()'],
];

let passed = 0;

function compare(label, name, data, raw) {
  const codec = new PageCodec(
    namedLayout(name, { pageSize: data.length, spareSize: raw.length - data.length }),
  );
  // The vectors have a page of 0xFF that was written.
  if (raw.equals(codec.encode(data, { erased: [] }))) return void passed++;
  console.error(`${label}: ${name} gives other bytes`);
  process.exitCode = 1;
}

const folder = mkdtempSync(join(tmpdir(), 'ubi-vectors-'));
try {
  execFileSync('tar', ['-xzf', join(corpus, 'vectors/qualcomm.tar.gz'), '-C', folder]);
  const outputs = readdirSync(folder).filter((file) => file.startsWith('out-'));
  if (outputs.length !== QUALCOMM_VECTORS)
    throw new Error(`There are ${outputs.length} vectors, not ${QUALCOMM_VECTORS}.`);
  for (const file of outputs) {
    const [, input, code] = /^out-(.+)_(bch\d+)-/.exec(file);
    compare(
      file,
      `qualcomm-${code}`,
      readFileSync(join(folder, `in-${input}.bin`)),
      readFileSync(join(folder, file)),
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}

for (const [name, pageSize, spareSize, theirs] of LAYOUTS) {
  const data = randomBytes(pageSize);
  const script = `import sys; from nand import *; sys.stdout.buffer.write(${theirs}(sys.stdin.buffer.read()))`;
  const raw = execFileSync('python3', ['-B', '-c', script], { cwd: corpus, input: data });
  if (raw.length !== pageSize + spareSize) throw new Error(`${theirs} gave ${raw.length} bytes.`);
  compare(theirs, name, data, raw);
}
console.log(`${passed} of ${QUALCOMM_VECTORS + LAYOUTS.length} pages are as others encode them`);
