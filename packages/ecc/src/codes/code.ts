/** What a page's steps need of a code. */
export interface Code {
  /** How many flipped bits it corrects in a step. */
  readonly strength: number;
  readonly parityBits: number;
  /** `message` is whole 32-bit words, with zeros in front to make it so. `into` has room for whole words too. */
  computeParity(message: DataView, into: DataView): void;
  /**
   * Which bits have flipped, counted through the message and then the parity, given the XOR of the computed and the
   * stored parity. Undefined if they are more than `strength`.
   */
  locate(difference: Uint8Array, messageBits: number): number[] | undefined;
}
