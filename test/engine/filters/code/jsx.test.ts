import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../../support/documents.ts";
import { corrected } from "../corrections.ts";

test.for<Case>([
  [
    "shows text, in which quotes and slashes are text",
    "x = <p>don't // one <b>two</b></p>; y",
    "don't one two",
  ],
  [
    "nests elements and code",
    "return (\n<>\n one {x && <Y z={`two`} />} {/* three */}\n</>\n); w",
    "one two three",
  ],
  [
    "shows the attributes that readers see",
    '(<a className="x y" title="one" z="Two three" />)',
    "one Two three",
  ],
  [
    "checks the attributes that it is told to",
    '(<a foo="one" />)',
    "one",
    { addContextCheckAttributes: ["foo"] },
  ],
  ["decodes references and hides code", "(<p>isn&apos;t <code>x</code> one</p>)", "isn't one"],
  [
    "takes no comparison or type for an element",
    "a <b; c = <T>(d: E<F>) => <any>g + <u32>k; h = <T,>(i) => j // one",
    "one",
  ],
  ["recovers at a declaration", "x = <T>\nexport y // one", "one"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "javascript", ...options })).toBe(shown);
});

test("a replacement in text opens no tag", () => {
  expect(corrected("(<p>wrod</p>)", "a<b's", { mode: "javascript" })).toBe("(<p>a&#60;b's</p>)");
});
