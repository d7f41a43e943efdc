/** What a file system is read from. An open volume of `@ubi/device` is one. */
export interface LebSource {
  readonly lebSize: number;
  readonly lebCount: number;
  /**
   * Unwritten space reads as 0xFF, or is left off the result's end. An error whose `code` is `'EBADMSG'`
   * means that these bytes are unreadable, and costs the files in them; any other ends the call in hand.
   */
  readLeb(leb: number, range: { offset: number; length: number }): Promise<Uint8Array>;
}

/** A file, a `Blob` or the like, read piece by piece. */
export interface ByteSource {
  readonly size: number;
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}
