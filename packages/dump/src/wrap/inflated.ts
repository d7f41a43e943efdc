/** How a deflate stream ended, and up to where the file is known to be its own. */
export interface Inflated {
  readonly state: 'whole' | 'cut' | 'corrupt';
  readonly end: number;
}
