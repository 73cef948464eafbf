import { expect, test } from "vitest";
import { DocumentCursor, Speller } from "../../../entry/index.ts";
import { corrected } from "./corrections.ts";

const cell = (source: string) => JSON.stringify({ cells: [{ cell_type: "markdown", source: [source] }] });

test.for([
  ["html", "<img alt='a wrod'>", "<img alt='a it&#39;s so'>"],
  ["html", '<img alt="a wrod">', `<img alt="a it's so">`],
  ["html", "<img alt=wrod>", "<img alt=it&#39;s&#32;so>"],
  ["html", "{% trans 'A wrod' %}", "{% trans 'A it\\'s so' %}"],
  ["html", `<img alt="{% trans 'A wrod' %}">`, `<img alt="{% trans 'A it\\'s so' %}">`],
  ["markdown", "A <img alt='a wrod'>", "A <img alt='a it&#39;s so'>"],
  ["markdown", "[a](b 'a wrod')", "[a](b 'a it\\'s so')"],
  ["markdown", "[a]: /b 'a wrod'", "[a]: /b 'a it\\'s so'"],
  ["php", "<img alt='a wrod'>", "<img alt='a it&#39;s so'>"],
  ["ipynb", cell("<img alt='a wrod'>"), cell("<img alt='a it&#39;s so'>")],
  ["ipynb", cell("[a](b 'a wrod')"), cell("[a](b 'a it\\'s so')")],
])("in %s, a replacement does not end the quotes of %s", ([mode, text, expected]) => {
  expect(corrected(text, "it's so", { mode })).toBe(expected);
  const cursor = DocumentCursor.create(Speller.open({ lang: "en", mode }).unwrap());
  cursor.setText(text);
  cursor.next();
  cursor.replace("it's so").unwrap();
  expect(cursor.text()).toBe(expected);
});

test("in Markdown's blocks of HTML, a replacement is written as HTML", () => {
  expect(corrected("<div>\nA wrod\n</div>", "<*>", { mode: "markdown" })).toBe("<div>\nA &lt;*&gt;\n</div>");
});
