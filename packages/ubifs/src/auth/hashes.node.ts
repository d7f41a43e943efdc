/// <reference types="node" />
import { createHash, createHmac, type Hash } from 'node:crypto';
import type { HashAlgorithm } from '../format/authentication.ts';
import type { Hashing } from './hashing.ts';

export const hashingFor = (algorithm: HashAlgorithm): Hashing => ({
  start: () => createHash(algorithm),
  startHmac: (key) => createHmac(algorithm, key),
  copy: (running) => (running as Hash).copy(),
});
