import fc from "fast-check";
import { expect, test } from "vitest";
import { ValueSet } from "../../runtime/value-set.ts";

test("has just the values that it was made of", () => {
  const values = fc.array(fc.string({ unit: fc.constantFrom(..."abAB'\x01\x7f"), maxLength: 6 }), {
    maxLength: 300,
  });
  const property = fc.property(values, values, (members, others) => {
    const set = ValueSet.of(members);
    const asked = [...members, ...others].flatMap((value) => [
      value,
      `${value}\0`,
      `\0${value}`,
      `${value}š`,
    ]);
    expect(asked.filter((value) => set.has(value))).toEqual(
      asked.filter((value) => value !== "" && members.includes(value)),
    );
  });
  fc.assert(property, { seed: 1 });
});

test("leaves out what is not ASCII", () => {
  const set = ValueSet.of(["café", "a\0b", "tea"]);
  expect(["café", "caf", "a\0b", "a", "tea"].filter((value) => set.has(value))).toEqual(["tea"]);
});
