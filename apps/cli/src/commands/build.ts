export function run(): never {
  throw new Error('Building is not available yet.');
}
