/// <reference types="node" />
// Each block is a deflate stream of its own, and `inflateRawSync` builds a whole stream object for each, which
// costs as much as the inflating. Node has no public way to reuse one synchronously, so on the versions whose
// internals are known, one engine is driven directly. The public call has the last word on anything unusual.
import zlib from 'node:zlib';

const LAST_KNOWN_NODE = 24;

interface Engine {
  /** After a write: the room left in the output, and the input left. */
  readonly _writeState: Uint32Array;
  readonly _handle: {
    onerror: () => void;
    reset(): void;
    writeSync(flush: number, ...spans: [Uint8Array, number, number, Uint8Array, number, number]): void;
  };
}

/** Gives the length of a stream that fits and is sound. */
type Attempt = (input: Uint8Array, output: Uint8Array) => number | undefined;

function reusedEngine(create: () => unknown): Attempt {
  const { node, bun, deno } = process.versions;
  if (parseInt(node) > LAST_KNOWN_NODE || bun || deno) return () => undefined;
  const engine = create() as Engine;
  let failed = false;
  engine._handle.onerror = () => (failed = true);
  return (input, output) => {
    failed = false;
    engine._handle.reset();
    engine._handle.writeSync(zlib.constants.Z_FINISH, input, 0, input.length, output, 0, output.length);
    if (failed || engine._writeState[1] !== 0) return undefined;
    const length = output.length - engine._writeState[0]!;
    if (length < output.length) return length;
    // With the output full, Node does not tell an ended stream from one with more to give: ask for more.
    engine._handle.writeSync(zlib.constants.Z_FINISH, input, 0, 0, SPARE, 0, SPARE.length);
    return !failed && engine._writeState[0] === SPARE.length ? length : undefined;
  };
}

const SPARE = new Uint8Array(1);
let raw: Attempt | undefined;
let wrapped: Attempt | undefined;

function inflateBy(call: typeof zlib.inflateSync, input: Uint8Array, output: Uint8Array): number {
  const result = call(input, {
    chunkSize: Math.max(output.length + 1, zlib.constants.Z_MIN_CHUNK),
    maxOutputLength: output.length,
  });
  output.set(result);
  return result.length;
}

/** Inflates a raw deflate stream into `output` and returns its length. Throws if it is too long. */
export function inflate(input: Uint8Array, output: Uint8Array): number {
  raw ??= reusedEngine(zlib.createInflateRaw);
  return raw(input, output) ?? inflateBy(zlib.inflateRawSync, input, output);
}

/** The same for a stream with zlib's header and checksum. */
export function inflateZlib(input: Uint8Array, output: Uint8Array): number {
  wrapped ??= reusedEngine(zlib.createInflate);
  return wrapped(input, output) ?? inflateBy(zlib.inflateSync, input, output);
}
