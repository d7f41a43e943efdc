export interface UbifsFinding {
  /** `damage` is lost data or a broken structure. A `warning` may be. A `note` is normal. */
  readonly severity: 'damage' | 'warning' | 'note';
  /** A stable word for the kind of finding. */
  readonly reason: string;
  /** Of the first of its kind, with a count of the others. */
  readonly message: string;
  /** A repair without force mends it: that loses nothing and takes no guess. */
  readonly repairable?: boolean;
}

/** `unsure`: it depends on what Linux happens to read while it recovers, or on what was not checked. */
export type Answer = 'yes' | 'no' | 'unsure';

/** The mounts that something hinders. */
export type Mounts = 'all' | 'writing';

/** From an error's message. */
export const sentence = (message: string): string => message.replace(/^./, (letter) => letter.toUpperCase());

const WORSE = { yes: 0, unsure: 1, no: 2 };

/** Collects what a check finds: one finding of each kind, however often it occurs. */
export class Findings {
  readOnly: Answer = 'yes';
  readWrite: Answer = 'yes';
  readonly #byKind = new Map<string, { first: UbifsFinding; more: number }>();

  add(finding: UbifsFinding): void {
    const kind = `${finding.severity} ${finding.reason} ${finding.repairable}`;
    const known = this.#byKind.get(kind);
    if (known) known.more++;
    else this.#byKind.set(kind, { first: finding, more: 0 });
  }

  /** Damage that takes force to mend. */
  damage(reason: string, message: string, stops?: Mounts): void {
    this.add({ severity: 'damage', reason, message });
    this.stop(stops);
  }

  /** Damage to what can be worked out again from the rest. */
  repairable(reason: string, message: string, stops?: Mounts): void {
    this.add({ severity: 'damage', reason, message, repairable: true });
    this.stop(stops);
  }

  stop(mounts: Mounts | undefined, answer: Answer = 'no'): void {
    if (mounts && WORSE[answer] > WORSE[this.readWrite]) this.readWrite = answer;
    if (mounts === 'all' && WORSE[answer] > WORSE[this.readOnly]) this.readOnly = answer;
  }

  /**
   * For what stops only those `mounts` that do not recover. One that writes has marked the file system for
   * recovery before it fails, so it gets further if it is tried again, as BusyBox does unasked.
   */
  stopFirstTry(mounts: Mounts | undefined): void {
    if (mounts === 'all') this.readOnly = 'no';
    if (mounts) this.stop('writing', 'unsure');
  }

  has(...reasons: string[]): boolean {
    return [...this.#byKind.values()].some(({ first }) => reasons.includes(first.reason));
  }

  list(): UbifsFinding[] {
    return Array.from(this.#byKind.values(), ({ first, more }) => ({
      ...first,
      message: `${first.message}${more > 0 ? `, and ${more} more of that kind` : ''}.`,
    }));
  }
}
