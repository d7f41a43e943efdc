;; The inner loop of divide.ts. It is WebAssembly for its 64-bit XOR, which JavaScript lacks.
;; After a change, run `npm run wasm` in this package to make divide-wasm.ts anew.
(module
  ;; A table of up to 240 KiB, then a message and its remainder.
  (memory (export "memory") 4)

  ;; Long division of the words from $word up to $end, in place. Each word's remainder is XORed into the words
  ;; after it, so the remainder of them all is left at $end. The table has a part of 16 KiB for each word of a
  ;; remainder, and each part has a row of 2 KiB for each byte of the word that is divided.
  (func (export "divide") (param $word i32) (param $end i32) (param $tableEnd i32)
    (local $part i32) (local $to i32)
    (loop $words
      (local.set $part (i32.const 0))
      (local.set $to (local.get $word))
      (loop $parts
        (local.tee $to (i32.add (local.get $to) (i32.const 8)))
        (i64.load (local.get $to))
        (i64.xor (i64.load offset=0 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=0 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=2048 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=1 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=4096 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=2 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=6144 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=3 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=8192 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=4 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=10240 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=5 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=12288 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=6 (local.get $word)) (i32.const 3)))))
        (i64.xor (i64.load offset=14336 (i32.add (local.get $part) (i32.shl (i32.load8_u offset=7 (local.get $word)) (i32.const 3)))))
        i64.store
        (local.set $part (i32.add (local.get $part) (i32.const 16384)))
        (br_if $parts (i32.lt_u (local.get $part) (local.get $tableEnd))))
      (local.set $word (i32.add (local.get $word) (i32.const 8)))
      (br_if $words (i32.lt_u (local.get $word) (local.get $end))))))
