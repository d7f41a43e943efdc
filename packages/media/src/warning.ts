/** Something that the user should know, though the job went on. */
export interface Warning {
  /** A stable kebab-case word for the cause. */
  readonly reason: string;
  readonly message: string;
}

/** Warnings as results carry them. */
export interface Warned {
  readonly warnings: readonly string[];
  /** The stable reason of each of `warnings`, in the same order. */
  readonly warningReasons: readonly string[];
}

/** Leaves out what is falsy, so that a list can hold `condition && warning`. */
export function warned(list: readonly (Warning | false | 0 | undefined)[]): Warned {
  const present = list.filter((warning) => typeof warning === 'object');
  return {
    warnings: present.map(({ message }) => message),
    warningReasons: present.map(({ reason }) => reason),
  };
}

/** The reverse of `warned`, for joining the warnings of several results. */
export function warningsOf({ warnings, warningReasons }: Warned): Warning[] {
  return warnings.map((message, index) => ({ reason: warningReasons[index]!, message }));
}
