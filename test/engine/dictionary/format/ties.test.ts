/** What a dictionary notes of its ties spares lookups, and changes no verdict. In the rules, "; " stands for a new line. */
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Lookup } from "../../../../engine/check/lookup.ts";
import { Vocabulary } from "../../../../engine/check/vocabulary.ts";
import { hunspell, reported } from "../../../support/dictionaries.ts";
import { fuzz } from "../../../support/fuzzing.ts";

afterEach(() => void vi.restoreAllMocks());

const PLURAL = "SFX S Y 1; SFX S 0 s .";

test.each<[string, rules: string, stems: string, right: string]>([
  ["a stem that stands as it is", PLURAL, "cat/S etc. Wi-Fi", "etc. Wi-Fi WI-FI"],
  ["a stem that takes an affix", PLURAL, "yo-yo/S", "yo-yos"],
  ["a suffix", "SFX S Y 1; SFX S 0 -lhe .", "dar/S", "dar-lhe"],
  ["a part of a compound", "COMPOUNDFLAG C; COMPOUNDMIN 2; BREAK 0", "ab.cd/C ef/C", "efab.cdef"],
  ["a break that has letters", "BREAK 1; BREAK ^ex-", "wife", "ex-wife"],
  ["a break of capitals", "KEEPCASE K", "big cat/K", "BIG-CAT"],
  ["an ignored mark", "IGNORE .; WORDCHARS .", "abcd", "ab.cd"],
  ["an apostrophe before an ignored mark", "IGNORE 1", "ab'cd", "ab'1cd"],
])("a word is right with a mark from %s", (_name, rules, stems, right) => {
  expect(reported(hunspell(rules, stems), `${right} zz-zz.`)).toBe("zz zz");
});

test("a wrong word is not looked up with marks that no right word could give it", () => {
  const speller = hunspell("SFX S Y 1; SFX S 0 's .", "cat/S etc.");
  const find = vi.spyOn(Lookup.prototype, "find");
  expect(reported(speller, "--wrod-zzqq.")).toBe("wrod zzqq");
  expect(find.mock.calls.map(([spelling]) => spelling)).toEqual(["wrod", "zzqq"]);
});

const DIRECTIVES = [
  ...[
    "SFX S Y 1; SFX S 0 b .",
    "SFX T Y 1; SFX T a -b .",
    "SFX U Y 1; SFX U b 0 .",
    "PFX P Y 1; PFX P 0 a' .",
  ],
  ...[
    "COMPOUNDFLAG C",
    "COMPOUNDRULE 1; COMPOUNDRULE R*R",
    "KEEPCASE K",
    "FORBIDDENWORD F",
    "COMPLEXPREFIXES",
  ],
  ...["BREAK 2; BREAK .; BREAK ^a-", "IGNORE 1", "ICONV 1; ICONV . -", "WORDCHARS '", "LANG hu"],
];

function spelled(maxLength: number) {
  const pieces = fc.constantFrom(..."a a b b ab A B AB - . ' 1".split(" "));
  return fc.array(pieces, { minLength: 1, maxLength }).map((each) => each.join(""));
}

test("for any rules, stems and text, the same words are reported as without it", () => {
  const flags = fc.subarray("STUPCRKF".split(""), { maxLength: 2 }).map((some) => some.join(""));
  const cases = fc.tuple(
    fc.subarray(DIRECTIVES, { maxLength: 3 }),
    fc.array(fc.tuple(spelled(3), flags), { minLength: 3, maxLength: 8 }),
    fc.array(spelled(5), { minLength: 40, maxLength: 40 }),
  );
  fuzz(cases, 150, ([directives, entries, words]) => {
    const stems = entries.map(([stem, some]) => (some ? `${stem}/${some}` : stem));
    const text = [...words, ...entries.flatMap(([stem]) => [stem, `${stem}b`, stem + entries[0][0]])].join(
      " ",
    );
    const report = () =>
      reported(hunspell(["COMPOUNDMIN 1", ...directives].join("; "), stems.join(" ")), text);
    const spared = report();
    vi.spyOn(Vocabulary.prototype, "mayBePartOfWord").mockReturnValue(true);
    const thorough = report();
    vi.restoreAllMocks();
    expect(spared).toBe(thorough);
  });
});
