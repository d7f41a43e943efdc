// What LZO1X can say about a copy from earlier output, and at what price. Every copy's last two bits count up to
// three literals that follow it.

/** Three to eight bytes from within this distance cost two bytes. */
export const NEAR = 2048;
export const LONGEST_NEAR = 8;
/** Any other copy costs three bytes, and more if it is long. Up to this distance, long is over 33 bytes; then 9. */
export const MIDDLE = 16384;
export const FAR = 49151;
/** After one to three literals, two bytes from within this distance cost two. */
export const PAIR = 1024;
/** So many literals after a copy need no opcode of their own. */
export const FREE_LITERALS = 3;

/** How many bytes a copy of at least three saves over literals, but for the length bytes of a long one. */
export function saving(length: number, distance: number): number {
  return length - (distance <= NEAR && length <= LONGEST_NEAR ? 2 : 3);
}
