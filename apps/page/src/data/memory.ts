// What survives a reload: the theme, and where the user was. No byte of a dump and no key is ever stored.
import type { Session } from './chip.ts';

export interface Whereabouts {
  readonly kind: Session['kind'];
  readonly name: string;
  /** Of a device on the server. */
  readonly number?: number;
  readonly view?: string;
  readonly volume?: string;
  readonly path?: readonly string[];
  readonly file?: string;
}

/** A browser may forbid storage. The page then forgets. */
function stored<T>(storage: () => Storage, key: string) {
  return {
    get(): T | undefined {
      try {
        return (JSON.parse(storage().getItem(key) ?? 'null') as T | null) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value: T | undefined): void {
      try {
        storage().setItem(key, JSON.stringify(value ?? null));
      } catch {
        // As above.
      }
    },
  };
}

export const theme = stored<'light' | 'dark'>(() => localStorage, 'ubi-theme');
export const whereabouts = stored<Whereabouts>(() => sessionStorage, 'ubi-whereabouts');

/** Starts anew unless it is the session that was open last. */
export function arriveAt(session: Session): void {
  const { kind, name } = session;
  const last = whereabouts.get();
  const number = kind === 'server' ? session.number : undefined;
  whereabouts.set({ ...(last?.kind === kind && last.name === name && last), kind, name, number });
}

export function remember(change: Partial<Whereabouts>): void {
  const last = whereabouts.get();
  if (last) whereabouts.set({ ...last, ...change });
}
