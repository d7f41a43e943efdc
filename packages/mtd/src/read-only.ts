/** Whether options or a backend forbid writing. `readonly` counts too: to ignore that slip would lose data. */
export function isReadOnly(subject: { readonly readOnly?: boolean; readonly readonly?: boolean }): boolean {
  return Boolean(subject.readOnly || subject.readonly);
}
