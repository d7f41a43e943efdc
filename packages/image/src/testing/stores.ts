import { Draft } from '../draft.ts';
import { seeded } from './images.ts';

/** A store whose calls take effect late, and end in any order. */
export function slowStore(bytes: Uint8Array, seed = 1) {
  const [draft, random] = [new Draft(bytes), seeded(seed)];
  async function late(call) {
    for (let turns = random.int(0, 30); turns > 0; turns--) await Promise.resolve();
    return call();
  }
  return {
    get size() {
      return draft.size;
    },
    read: (position, into) => late(() => draft.read(position, into)),
    write: (position, data) => late(() => draft.write(position, data)),
    resize: (size) => late(() => draft.resize(size)),
  };
}
