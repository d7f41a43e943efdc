import { mountInLab } from '../testing/lab-volumes.ts';
import { repairUbifs } from './index.ts';
import { KINDS } from './testing/kinds.ts';
import { LEBS, sample } from './testing/sample.ts';

test('Linux mounts the repair of each kind of damage with its self-checks on, and writes to it', async () => {
  const cases = [];
  for (const [damage] of Object.values(KINDS)) {
    const s = await sample();
    damage(s);
    await repairUbifs(s.volume, { force: true });
    cases.push({ image: s.bytes, chip: 'nand-512 64', attachFlags: '-O 512', lebCount: LEBS });
  }
  const { results, alarms } = mountInLab(cases);
  expect(alarms).toEqual([]);
  for (const { tree } of results) expect(tree.length).toBeGreaterThan(3);
}, 600_000);
