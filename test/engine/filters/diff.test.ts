import { expect, test } from "vitest";
import { wordsShown } from "../../support/documents.ts";

test("shows a patch's description and new lines, even those that look like headers", () => {
  const patch = "From: x\n\none\n--- a/y\n+++ b/y\n@@ -1,2 +1,2 @@ z\n w\n-v\n+++ two\n- three\n";
  expect(wordsShown(patch, { mode: "diff" })).toBe("one two three");
});
