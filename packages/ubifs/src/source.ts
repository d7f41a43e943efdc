/** What a file system is read from. An open volume of `@ubi/device` is one. */
export interface LebSource {
  readonly lebSize: number;
  readonly lebCount: number;
  /**
   * Unwritten space reads as 0xFF, or is left off the result's end. An error whose `code` is `'EBADMSG'`
   * means that these bytes are unreadable, and costs the files in them; any other ends the call in hand.
   * The result may be a view of `into`, which has `length` bytes, or need not.
   */
  readLeb(leb: number, range: { offset: number; length: number; into?: Uint8Array }): Promise<Uint8Array>;
  /** If it is there, a scan of the volume passes over the LEBs that hold nothing. */
  isMapped?(leb: number): boolean | Promise<boolean>;
}

/** A file or the like, read piece by piece. The sources of `@ubi/image` are such. */
export interface ByteSource {
  readonly size: number;
  /** Fills `into`. The range lies within `size`. */
  read(position: number, into: Uint8Array): void | PromiseLike<void>;
}
