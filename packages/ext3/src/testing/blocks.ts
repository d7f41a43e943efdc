/** Sorted, with neighbours joined. Fails if two overlap. */
export function joined(extents) {
  const result = [];
  for (const { start, count } of [...extents].sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && last.start + last.count > start) throw new Error(`Block ${start} is in two extents.`);
    if (last && last.start + last.count === start) last.count += count;
    else result.push({ start, count });
  }
  return result;
}

export function freeRuns(allocator) {
  const { blockSize } = allocator;
  return allocator
    .freeExtents()
    .map(({ offset, length }) => ({ start: offset / blockSize, count: length / blockSize }));
}

/** Grows eight files a block at a time, in turn, and gives each one's extents. */
export function growInTurn(allocator, blocksEach, options) {
  const files = Array.from({ length: 8 }, () => ({ file: allocator.openFile(options), runs: [] }));
  for (let block = 0; block < blocksEach; block++)
    for (const { file, runs } of files) runs.push(file.allocate());
  return files.map(({ runs }) => joined(runs));
}
