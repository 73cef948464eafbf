import { expect, test } from "vitest";
import { reference } from "../../../generator/targets/reference/index.ts";
import { modelWith } from "../../support/specs.ts";

const model = modelWith(`functions:
  common: { doc: For all., returns: int }
  only mine: { doc: For one., only: c, parameters: { first word: string }, returns: int }
  not yours: { doc: For most., except: go, returns: int }
`);

function apiOf(languages = model.languages) {
  return reference.emit({ ...model, languages }).find(({ path }) => path.endsWith("api.md"))?.text;
}

test("the reference lists every member, with the languages that have it", () => {
  expect(apiOf()).toContain("#### `common(): number`\n\nFor all.\n\nIn every language.");
  expect(apiOf()).toContain(
    "#### `only mine(first word: string): int`\n\nFor one.\n\nOnly in `c`, `cpp`. C: `kit_only_mine`.",
  );
  expect(apiOf()).toContain("For most.\n\nIn every language but `go`.");
});

test("its languages are the model's", () => {
  const api = apiOf([...model.languages, { name: "cgo", shares: "go" }]);
  expect(api).toMatch(/"Every language" means `typescript`, .*`cgo`\./);
  expect(api).toContain("For most.\n\nIn every language but `go`, `cgo`.");
});
