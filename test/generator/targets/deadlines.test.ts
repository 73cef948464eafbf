import { expect, test } from "vitest";
import { TARGETS } from "../../../generator/targets/index.ts";
import { modelWith } from "../../support/specs.ts";

function deadlineNames(spec: string) {
  const model = modelWith(spec);
  return TARGETS.flatMap(({ givenNames }) => givenNames?.(model) ?? [])
    .filter(([what]) => /^(?:set|clear)?deadline$/i.test(what))
    .map(([, identifier]) => identifier)
    .sort();
}

test("each language's name for a deadline gives way to a spec that has it already", () => {
  expect(deadlineNames("")).toEqual([
    "Deadline",
    "Within",
    "deadline",
    "kit_clear_deadline",
    "kit_set_deadline",
  ]);
  const functions = "functions: { set deadline: {}, clear deadline: {}, within: {}, deadline: {} }";
  expect(deadlineNames(`${functions}\nenums: { deadline: { values: { soon: Soon. } } }`)).toEqual([
    "Deadline_",
    "Within_",
    "deadline_",
    "kit_clear_deadline_",
    "kit_set_deadline_",
  ]);
});
