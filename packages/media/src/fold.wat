;; The inner loop of fold.ts. It is WebAssembly for its 16-byte XOR, which JavaScript lacks.
;; After a change, run `npm run wasm` in this package to make fold-wasm.ts anew.
(module
  ;; A remainder, zeros for the first taps to read, and a buffer of up to 128 KiB.
  (memory (export "memory") 3)

  ;; Each function XORs four earlier words into every word from $to up to $end: those at the taps 0, 89, 117
  ;; and 155, counted in words from $from. Both pointers advance by 16 bytes. A load's offset must be a
  ;; constant, so there is one function for each size of word.

  (func (export "xorVectorTaps") (param $to i32) (param $from i32) (param $end i32)
    (loop $next
      local.get $to
      (v128.load (local.get $to))
      (v128.xor (v128.load (local.get $from)))
      (v128.xor (v128.load offset=1424 (local.get $from))) ;; 89 × 16
      (v128.xor (v128.load offset=1872 (local.get $from))) ;; 117 × 16
      (v128.xor (v128.load offset=2480 (local.get $from))) ;; 155 × 16
      v128.store
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $to) (local.get $end)))))

  ;; Takes 16 words at a time, which is sound because the nearest tap lies 145 words behind.
  (func (export "xorByteTaps") (param $to i32) (param $from i32) (param $end i32)
    (loop $next
      local.get $to
      (v128.load (local.get $to))
      (v128.xor (v128.load (local.get $from)))
      (v128.xor (v128.load offset=89 (local.get $from)))
      (v128.xor (v128.load offset=117 (local.get $from)))
      (v128.xor (v128.load offset=155 (local.get $from)))
      v128.store
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $to) (local.get $end))))))
