import fc from "fast-check";
import { expect, test } from "vitest";
import { buildTrie } from "../../../engine/dictionary/format/trie-builder.ts";
import { DistanceFrom } from "../../../engine/suggest/distance.ts";
import { forEachNeighbour, someNeighbour } from "../../../engine/suggest/neighbours.ts";

test("finds just the keys that are within one edit", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abc"), minLength: 1, maxLength: 5 });
  const from = new DistanceFrom();
  const property = fc.property(fc.array(word, { maxLength: 30, size: "max" }), word, (keys, key) => {
    const { trie } = buildTrie(keys);
    from.set(key);
    const near = new Set(keys.filter((each) => from.to(each) <= 1));
    const found = new Set<string>();
    forEachNeighbour(trie, key, (node) => found.add(trie.keyOf(node)));
    expect(found).toEqual(near);
    let visits = 0;
    expect(someNeighbour(trie, key, () => ++visits > 0)).toBe(near.size > 0);
    expect(visits).toBe(Math.min(1, near.size));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
