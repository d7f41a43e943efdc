/** Undefined in place of a failure with this `code`. */
export async function orMissing<T>(call: Promise<T>, code = 'ENOENT'): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if ((Object(error) as { code?: unknown }).code === code) return undefined;
    throw error;
  }
}
