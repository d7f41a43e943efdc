// What passes between the page and its worker.

export type Request =
  | {
      readonly id: number;
      readonly chip: 'file' | 'demo';
      readonly method: string;
      /** Less the `Job`, which the worker makes anew and adds at the end. */
      readonly values: readonly unknown[];
    }
  | { readonly id: number; readonly cancel: true };

export type Reply = { readonly id: number } & (
  | { readonly result: unknown }
  | { readonly error: string }
  | { readonly progress: readonly [done: number, total: number] }
);

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
