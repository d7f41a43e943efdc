import { unlockAll } from '../../crypt/unlocker.ts';
import { InodeFlag } from '../../format/inode.ts';
import type { Draft } from './draft.ts';
import { fieldOf, filedName } from './files.ts';
import type { EditOptions } from './types.ts';

/** Gives each encrypted file its lock. A folder whose key is there then files its entries under their plain names. */
export async function unlockDraft(draft: Draft, options: EditOptions): Promise<void> {
  const held = new Map<number, number[]>();
  for (const [inode, file] of draft.files) {
    if (fieldOf(file, 'flags') & InodeFlag.encrypted)
      held.set(
        inode,
        Array.from(file.entries.values(), (entry) => entry.inode),
      );
  }
  for (const [inode, lock] of await unlockAll(draft, held, options)) {
    const file = draft.file(inode);
    draft.setLock(file, lock);
    if (typeof lock === 'string') continue;
    const entries = [...file.entries.values()];
    file.entries.clear();
    for (const entry of entries) {
      const name = filedName(file, entry.name);
      file.entries.set(name, { ...entry, name });
    }
  }
}
