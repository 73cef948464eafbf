import { expect, test } from "vitest";
import { defaultSettings, registerFilter as registerIn } from "../../../../engine/filters/catalog.ts";
import { Planner } from "../../../../engine/filters/plan.ts";
import {
  Config,
  type FilterDefinition,
  listFilters,
  registerFilter,
  Speller,
} from "../../../../entry/index.ts";
import { nodePlatform } from "../../../../entry/node-platform.ts";
import { checkerFor, wordsAndSources, wordsShown } from "../../../support/documents.ts";

/** Reads "e'" as "é", and hides whatever follows its `end` mark. */
const PLAIN: FilterDefinition = {
  name: "plain",
  description: "a test's own",
  options: [{ name: "end", type: "string", description: "the last word", defaults: ["<END>"] }],
  create(options) {
    let isOver = false;
    return {
      decode(text) {
        for (const { index } of text.value().matchAll(/e'/g)) text.decode(index, index + 2, "é");
      },
      process(text) {
        const at = isOver ? 0 : text.value().indexOf(options.text("end"));
        if ((isOver = at >= 0)) text.blank(at, Infinity);
      },
      encode: (word) => word.replaceAll("é", "e'"),
      save: () => String(isOver),
      restore: (state) => void (isOver = state === "true"),
    };
  },
};
registerFilter(PLAIN).unwrap();

test("a registered filter decodes, hides and encodes", () => {
  expect(wordsAndSources("cafe' <END> x", { addFilter: ["plain"] })).toEqual([["café", "cafe'"]]);
  expect(checkerFor({ addFilter: ["plain"] }).encode("café")).toBe("cafe'");
  expect(listFilters(Config.create()).unwrap()).toContainEqual({ key: "plain", value: "a test's own" });
});

test.for(["plainEnd", "f-plain-end"])("its option is set as %s", (key) => {
  expect(wordsShown("one STOP x", { addFilter: ["plain"], [key]: "STOP" })).toBe("one");
});

test("its state is saved and restored with the pipeline's", () => {
  const registered = new Map();
  registerIn(registered, PLAIN);
  const settings = defaultSettings(nodePlatform, registered).withOptions({ filter: ["plain"] });
  const [first, second] = [1, 2].map(new Planner(settings).usual.makePipeline);
  first.run("<END>\n");
  second.restore(first.save());
  expect(second.run("x").reading()).toBe(" ");
});

test.for<[string, Partial<FilterDefinition>, string]>([
  ["a name that is taken", { name: "html" }, "a new name"],
  ["a name that no key could have", { name: "My Filter" }, "lower-case words"],
  [
    "an option that is already a key",
    { name: "sug", options: [{ name: "mode", type: "string", description: "" }] },
    '"sug-mode"',
  ],
  [
    "a default of the wrong type",
    { name: "x", options: [{ name: "n", type: "int", description: "", defaults: ["many"] }] },
    '"many"',
  ],
])("%s is refused", ([, changes, message]) => {
  expect(registerFilter({ ...PLAIN, ...changes }).error?.message).toContain(message);
});

test("a filter that does nothing is refused when it is used", () => {
  registerFilter({ name: "idle", description: "", create: () => ({}) }).unwrap();
  expect(Speller.open({ addFilter: ["idle"] }).error?.message).toContain("decode, process or encode");
});
