/** For messages: "1 block", "2 blocks". Give `many` where an "s" will not do: "block is", "blocks are". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
