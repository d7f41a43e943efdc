import { printableName, UbiError } from '@ubi/media';

export type OpenMode = 'readOnly' | 'readWrite' | 'exclusive' | 'metaOnly';

/** Which modes keep out each. Readers bear one writer; a rename needs `metaOnly`, so it bears both. */
const RIVALS: Record<OpenMode, readonly OpenMode[]> = {
  readOnly: ['exclusive'],
  readWrite: ['exclusive', 'readWrite'],
  metaOnly: ['exclusive', 'metaOnly'],
  exclusive: ['exclusive', 'readWrite', 'metaOnly', 'readOnly'],
};

export interface Claim {
  readonly volumeId: number;
  readonly mode: OpenMode;
}

/** Who is using which volume. */
export class Claims {
  readonly #claims = new Set<Claim>();
  readonly #nameOf: (volumeId: number) => string;

  constructor(nameOf: (volumeId: number) => string) {
    this.#nameOf = nameOf;
  }

  /** `own` is a claim that the caller has already, and that is not in its way. */
  check(volumeId: number, mode: OpenMode, own?: Claim): void {
    if (!Object.hasOwn(RIVALS, mode)) {
      throw new UbiError(
        'EINVAL',
        'bad-mode',
        `The mode must be one of ${Object.keys(RIVALS).join(', ')}, not ${mode}.`,
      );
    }
    for (const other of this.#claims) {
      if (other === own || other.volumeId !== volumeId || !RIVALS[mode].includes(other.mode)) continue;
      const name = printableName(this.#nameOf(volumeId));
      throw new UbiError(
        'EBUSY',
        'volume-busy',
        `Volume "${name}" is in use (${other.mode}): close it first.`,
      );
    }
  }

  take(volumeId: number, mode: OpenMode, own?: Claim): Claim {
    this.check(volumeId, mode, own);
    const claim = { volumeId, mode };
    this.#claims.add(claim);
    return claim;
  }

  drop(claim: Claim): void {
    this.#claims.delete(claim);
  }

  /** Runs `task` under all these claims, or refuses it. */
  async during<T>(wanted: readonly Claim[], task: () => Promise<T>, own?: Claim): Promise<T> {
    const taken: Claim[] = [];
    try {
      for (const { volumeId, mode } of wanted) taken.push(this.take(volumeId, mode, own));
      return await task();
    } finally {
      for (const claim of taken) this.drop(claim);
    }
  }
}
