import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../../support/documents.ts";
import { corrected } from "../corrections.ts";

test.for<Case>([
  ["has no indented code", "<X>\n\n      one\n\n      ```\n      y\n      ```\n</X>", "one"],
  ["reads Markdown right after a tag", "<div>\n`x` one\n</div>", "one"],
  ["hides a module over its blank lines", 'import X from "y"\nexport const z = {\n\n  w }\n\none', "one"],
  ["takes a line within a paragraph for no module", "one\nexport two", "one export two"],
  ["hides expressions and comments", 'one {x("}")} {/* y\n\nz */} two', "one two"],
  ["shows elements within an expression", "{x.map((y) => (\n  <li key={y}>one {y}</li>\n))} two", "one two"],
  [
    "shows the attributes that readers see",
    '<X\n  id="y" title="one"\n  z={{ w: 1 }} v="Two three"\n/> four',
    "one Two three four",
  ],
  ["hides elements of code", "<code>x</code> <style>{`\n\ny`}</style> one", "one"],
  ["recovers from an unclosed brace", "one {x\n\n# Two", "one Two"],
  ["leaves an escaped brace and a comparison", "\\{one} < two", "one two"],
])("%s", ([, text, shown]) => {
  expect(wordsShown(text, { mode: "mdx" })).toBe(shown);
});

test.for([
  ["wrod", '\\{"'],
  ['<X title="wrod" />', '<X title="&#123;&#34;" />'],
])("a replacement in %s opens no expression", ([text, written]) => {
  expect(corrected(text, '{"', { mode: "mdx" })).toBe(written);
});
