import fc from "fast-check";
import { expect, test } from "vitest";
import { Container, type Section, writeContainer } from "../../../../engine/dictionary/format/container.ts";
import { compacted } from "../../../../scripts/english/coding.ts";

const COUNT = 20_000;

/** It gives the share of its bytes that the section takes in the file. */
function expectToComeBack(section: Section): number {
  const bytes = compacted(writeContainer({ first: Uint8Array.of(1), section }));
  const container = new Container({ path: "coded", bytes });
  expect(Buffer.from(section.buffer).equals(container.u8("section"))).toBe(true);
  if (section instanceof Uint32Array) expect(container.numbers("section").join()).toBe(section.join());
  return container.sizeOf("section") / section.byteLength;
}

const numbers = (at: (index: number) => number) => new Uint32Array(COUNT).map((_, index) => at(index));

test.each<[string, Section, number]>([
  ["letters of Latin-1", new Uint16Array(numbers((at) => Math.imul(at * at, 0x9e3779b1) >>> 24)), 0.5],
  ["numbers below 256", numbers((at) => at % 256), 0.25],
  ["numbers below 65,536", numbers((at) => (at * at) % 65_536), 0.5],
  ["numbers that rise and wrap around", numbers((at) => 0xfff00000 + at * 1001 + (at % 3)), 0.25],
  ["a few large numbers", numbers((at) => Math.imul((at * at) % 2003, 0x9e3779b1) ** 2 % 2 ** 32), 0.55],
  ["numbers that all differ", numbers((at) => Math.imul(at * at, 0x9e3779b1)), 1],
  ["an odd number of bytes", new Uint8Array(COUNT + 1), 1],
])("a section of %s comes back from its coding", (_, section, share) => {
  expect(expectToComeBack(section)).toBeCloseTo(share, 1);
});

test("any pattern of numbers comes back", () => {
  const pattern = fc.array(fc.oneof(fc.nat(257), fc.nat(65_537), fc.integer()), { minLength: 1 });
  const property = fc.property(pattern, fc.boolean(), (steps, rises) => {
    let sum = 0;
    expectToComeBack(numbers((at) => (sum = (rises ? sum : 0) + steps[at % steps.length])));
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});

test("a file with coded sections has a format that earlier releases refuse, and others keep theirs", () => {
  const plain = writeContainer({ section: numbers(() => 1) });
  expect([plain[8], compacted(plain)[8]]).toEqual([1, 2]);
});
