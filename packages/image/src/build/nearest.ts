function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let at = 0; at < a.length; at++) {
    const next = [at + 1];
    for (let column = 0; column < b.length; column++) {
      const replaced = row[column]! + (a[at] === b[column] ? 0 : 1);
      next.push(Math.min(replaced, row[column + 1]! + 1, next[column]! + 1));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The word that was most likely meant. The "vol_" that most keys share says nothing about which. */
export function nearest(typed: string, words: readonly string[]): string {
  const stem = (word: string) =>
    word
      .slice(0, 40)
      .toLowerCase()
      .replace(/^vol(ume)?[-_ ]?/, '');
  const distances = words.map((word) =>
    stem(typed).length > 2 && stem(word).startsWith(stem(typed)) ? 0 : editDistance(stem(typed), stem(word)),
  );
  return words[distances.indexOf(Math.min(...distances))]!;
}
