import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { entriesOf } from "../../../engine/dictionary/forms.ts";
import { lexiconOf } from "../../../scripts/english/dictionary.ts";
import { compactedForPages } from "../../../scripts/english/coding.ts";
import { ROOT } from "../../../scripts/shared.ts";

const ODD =
  "1st 11st 11th 0th 1001st 1011th 12345th 12341st 12341th 21ST 21St 1 12 1e5 İt \u212aing I'M it’s café";

test.each(["en", "en_GB"])("the table of %s gives the verdicts of its rules", (name) => {
  const bytes = readFileSync(join(ROOT, `dist/english/${name}.swd`));
  const [table, rules] = [bytes, compactedForPages(bytes)].map((each) => lexiconOf(each));
  expect([table, rules].map(({ dictionary }) => dictionary.rightWords !== undefined)).toEqual([true, false]);
  const sample = Array.from(entriesOf(rules.dictionary))
    .filter((_, index) => index % 23 === 0)
    .map(([entry, key]) => rules.dictionary.stems.spell(entry, key));
  const forms = [...ODD.split(" "), ...sample]
    .flatMap((word) => [word, word.slice(1), `${word}'s`, `${word}.`, `2${word}`])
    .flatMap((word) => [
      word,
      word.toLowerCase(),
      word.toUpperCase(),
      word.charAt(0).toUpperCase() + word.slice(1),
      word.slice(0, -1) + word.slice(-1).toUpperCase(),
    ]);
  expect(forms.filter((form) => table.accepts(form) !== rules.accepts(form))).toEqual([]);
});
