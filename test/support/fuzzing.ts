import fc from "fast-check";

/** The same short run every time. FUZZ_RUNS and FUZZ_SEED ask for a longer one, or another. */
export function fuzz<T>(inputs: fc.Arbitrary<T>, runs: number, check: (input: T) => void) {
  const { FUZZ_RUNS, FUZZ_SEED } = process.env;
  fc.assert(
    fc.property(inputs, (input) => void check(input)),
    { seed: Number(FUZZ_SEED ?? 1), numRuns: Number(FUZZ_RUNS ?? runs) },
  );
}

/** `sample` with a few runs of bytes replaced: by noise, or by a piece from elsewhere in it. */
export function damaged(sample: string | Uint8Array): fc.Arbitrary<Uint8Array> {
  const whole = Buffer.from(sample);
  const place = fc.noBias(fc.nat(whole.length));
  const filling = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.tuple(place, fc.nat(24)).map(([at, size]) => whole.subarray(at, at + size)),
  );
  return fc
    .array(fc.tuple(place, filling, fc.option(fc.nat(8), { freq: 2 })), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce<Uint8Array>(
        (bytes, [at, added, removed]) =>
          Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + (removed ?? added.length))]),
        whole,
      ),
    );
}

/** Lines that each begin with one of `heads` and go on with a few of `fields`. */
export function linesOf(heads: readonly string[], fields: readonly string[], separator = " ") {
  const line = fc.tuple(fc.constantFrom(...heads), fc.array(fc.constantFrom(...fields), { maxLength: 4 }));
  return fc.array(line, { maxLength: 10 }).map((lines) => lines.map((each) => each.flat().join(separator)));
}
