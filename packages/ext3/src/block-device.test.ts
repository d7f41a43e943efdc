import { memoryDevice } from './index.ts';

test('refuses an image in memory whose elements are not bytes', () => {
  expect(() => memoryDevice(new Uint32Array(1024))).toThrow(expect.objectContaining({ reason: 'bad-data' }));
});
