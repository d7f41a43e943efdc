/** The errno name that Linux gives for the same refusal. */
export type UbiErrorCode = `E${string}`;

/** A refusal. Programs branch on `code` and `reason`; the message is for people. */
export class UbiError extends Error {
  override readonly name = 'UbiError';
  readonly code: UbiErrorCode;
  /** A stable kebab-case word for the cause, since Linux says EINVAL to many. */
  readonly reason: string;

  constructor(code: UbiErrorCode, reason: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    this.reason = reason;
  }
}
