// The pending changes against a model: a list of trees, one for each change that was acknowledged and not undone.
import { openDump } from '@ubi/dump';
import fc from 'fast-check';
import { imageWith } from '../../../../packages/dump/src/testing/dumps.ts';
import { ubifsOf } from '../../../../packages/dump/src/testing/files.ts';
import { blobScratch } from './blob-scratch.ts';
import { demoChip } from './demo-chip.ts';
import { fileChip } from './file-chip.ts';

const RUNS = Number(process.env.UBI_HISTORY_RUNS ?? 6);
const name = fc.constantFrom('a', 'b', 'c');
const step = fc.record({
  call: fc.oneof(
    fc.record({ type: fc.constantFrom('write', 'create'), name, text: fc.string({ minLength: 1 }) }),
    fc.record({
      type: fc.constantFrom('upload'),
      name,
      text: fc.string({ minLength: 1 }),
      fails: fc.boolean(),
    }),
    fc.record({ type: fc.constantFrom('move', 'delete', 'access'), name, to: name }),
    fc.record({ type: fc.constant('undo'), kept: fc.nat(3) }),
    fc.record({ type: fc.constant('save') }),
  ),
  /** The call is cancelled when it has asked this often whether it is. */
  cutAfter: fc.option(fc.nat(150), { freq: 2 }),
});

/** The tree after the call, or undefined if it has to be refused. */
function expected(tree, { type, name, to, text, fails }) {
  const { [name]: file, ...others } = tree;
  if (type === 'write' || (type === 'create' && !file) || (type === 'upload' && !fails))
    return { ...tree, [name]: { mode: 0o644, ...file, text } };
  if (!file) return undefined;
  if (type === 'move') return tree[to] ? undefined : { ...others, [to]: file };
  if (type === 'access') return { ...tree, [name]: { ...file, mode: 0o600 } };
  return type === 'delete' ? others : undefined;
}

function start(chip, root, { call: { type, name, to, text, fails, kept }, cutAfter }) {
  let asked = 0;
  const throwIfAborted = () => {
    if (asked++ === cutAfter) throw new Error('cut');
  };
  const job = { signal: { throwIfAborted } };
  if (type === 'undo') return chip.undo(kept, job);
  if (type === 'save') return chip.save(job);
  const data = new Blob([text]);
  // The second of these takes the first for a folder, and so fails when that is already written.
  const uploads = [{ path: [name], data }, ...(fails ? [{ path: [name, 'inner'], data }] : [])];
  const place = { ...root, path: type === 'upload' ? root.path : [...root.path, name] };
  return chip.edit({ type, place, data, uploads, to: `/root/${to}`, mode: '600' }, job);
}

async function savedTree({ blob }) {
  const fs = await (await openDump(blob)).fileSystem();
  const tree = {};
  for (const { name } of await fs.readdir('/root')) {
    const [{ mode }, bytes] = [await fs.stat(`/root/${name}`), await fs.readFile(`/root/${name}`)];
    tree[name] = { mode, text: new TextDecoder().decode(bytes) };
  }
  return tree;
}

async function shownTree(chip, root) {
  const tree = {};
  for (const { name, stat } of (await chip.list(root, {})).entries) {
    const blob = await chip.readFile({ ...root, path: ['root', name] }, { offset: 0, length: stat.size }, {});
    tree[name] = { mode: stat.mode, text: await blob.text() };
  }
  return tree;
}

let original;
async function openedFile() {
  original ??= await imageWith([
    { name: 'rootfs', lebs: 30, data: await ubifsOf([{ type: 'directory', path: 'root' }]) },
  ]);
  const chip = fileChip();
  await chip.open(new File([original], 'chip.bin'), {}, {});
  return { chip, id: 0 };
}

async function startedDemo() {
  const chip = demoChip();
  await chip.start();
  return { chip, id: 4 };
}

test.each([
  ['a file', openedFile, RUNS],
  ['the demo chip', startedDemo, Math.ceil(RUNS / 6)],
])(
  'on %s, overlapping edits, undos and saves act in order, and a cut or refused one leaves nothing',
  async (_, open, numRuns) => {
    const batches = fc.array(fc.array(step, { minLength: 2, maxLength: 5 }), { minLength: 3, maxLength: 4 });
    const property = fc.asyncProperty(batches, async (batches) => {
      const { chip, id } = await open();
      const root = { tree: 'current', id, path: ['root'] };
      const first = Buffer.from(await (await chip.save({})).blob.arrayBuffer());
      const trees = [{}];
      for (const batch of batches) {
        const outcomes = await Promise.allSettled(batch.map((step) => start(chip, root, step)));
        for (const [index, { call }] of batch.entries()) {
          const { status, value, reason } = outcomes[index];
          if (reason?.message === 'cut') continue;
          const next = ['undo', 'save'].includes(call.type) ? trees.at(-1) : expected(trees.at(-1), call);
          expect({ status, reason }).toMatchObject({ status: next ? 'fulfilled' : 'rejected' });
          const isAsItWas = call.type === 'access' && trees.at(-1)[call.name]?.mode === 0o600;
          if (call.type === 'undo') trees.splice(call.kept + 1);
          else if (call.type === 'save') expect(await savedTree(value)).toEqual(next);
          else if (next && !isAsItWas) trees.push(next);
        }
        expect(await shownTree(chip, root)).toEqual(trees.at(-1));
        expect((await chip.overview()).changes).toHaveLength(trees.length - 1);
      }
      expect(await savedTree(await chip.save({}))).toEqual(trees.at(-1));
      expect((await chip.check({})).healthy).toBe(true);
      await chip.undo(0, {});
      const last = await chip.save({});
      expect(await savedTree(last)).toEqual({});
      if (id === 0) expect(Buffer.from(await last.blob.arrayBuffer())).toEqualBytes(first);
    });
    await fc.assert(property, { numRuns, endOnFailure: true });
  },
);

test('the scratch gives back what was last written, to overlapping reads, though it holds one page', async () => {
  const [scratch, model] = [blobScratch(1), Buffer.alloc(4 << 20)];
  for (const [index, position] of [0, 900_000, 2_500_000, 1_000_000, 10].entries()) {
    model.fill(index + 1, position, position + 1_300_000);
    await scratch.write(position, model.subarray(position, position + 1_300_000));
  }
  const read = async (position) => {
    const into = new Uint8Array(1_200_000);
    await scratch.read(position, into);
    expect(into).toEqualBytes(model.subarray(position, position + into.length));
  };
  await Promise.all([2_400_000, 0, 1_000_000, 2_000_000].map(read));
});
