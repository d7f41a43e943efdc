/** A hash that is still being fed. */
export interface RunningHash {
  update(bytes: Uint8Array): RunningHash;
  /** Ends it. */
  digest(): Uint8Array;
}

/** One algorithm, as Node or a library has it. */
export interface Hashing {
  start(): RunningHash;
  startHmac(key: Uint8Array): RunningHash;
  /** Of what `start` gave. */
  copy(hash: RunningHash): RunningHash;
}
