import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Linter, type Options, Review, Speller } from "../../../entry/index.ts";
import { found, reviewOf } from "./reviews.ts";

describe("what is not reported, and the key that brings it back", () => {
  test.for<[string, Options]>([
    ["commit 9fab3cde is 12qzx wide", { skipData: false }],
    ["id 550e8400-e29b-41d4-abcf-446655440000 and color #fafafb", { skipData: false, skipCodeWords: false }],
    ["key wJalrXUtnFEMI/qzxjv/bPxRfiCY+vkqpw+EXAMPLE==", { skipData: false, skipCodeWords: false }],
    ["edit qzxup.py, ~/qzxdir and .qzxrc", { skipCodeWords: false }],
    ["call qzxify() with --qzx-flag, $qzxvar or qzx_name", { skipCodeWords: false }],
    ["the QZXJ and its qzxHandler", { skipCodeWords: false }],
    ["The JSON config has whitespace, mutexes and a scheduler's subdirectory.", { skipTechnical: false }],
    ["Use `frobnix_all` to frobnix them.", { skipProjectTerms: false }],
    ["A frobnix is made by `makeFrobnix`, and frobnixs too.", { skipProjectTerms: false }],
  ])("%s", ([text, options]) => {
    expect(found(text)).toBe("");
    expect(found(text, options)).not.toBe("");
  });
});

test.for([
  ["A qzxé-qzxâ or qzxé/qzxô here.", "qzxé qzxâ qzxé qzxô"],
  ["Call qzxé_qzxâ or qzxé.qzxô here.", ""],
])("accents that are apart from their letters change no shape: %s", ([text, words]) => {
  expect([found(text), found(text.normalize("NFD")).normalize()]).toEqual([words, words]);
});

test.for([
  ["Send/recieve it (or recieve it), _recieve_ it, well-recieved.", "recieve recieve recieve recieved"],
  ["- recieve -- recieve: the file(s) recieve(s) it", "recieve recieve recieve"],
  ["A WARNNING from the onRecieveMessage hook", "WARNNING onRecieveMessage"],
  ["Zorblat likes the colour, but dont.", "Zorblat colour dont"],
  [`Data in code vouches for nothing: \`${"QUJD".repeat(20)}1teh2\` teh`, "teh"],
])("in %j, what is shaped like prose is reported", ([text, words]) => {
  expect(found(text)).toBe(words);
});

test("typos are the slips, and not the names, the jargon or the other English", () => {
  const text = "Zorblat will recieve the colour of each unsplittable qzxlist, becuase Anna Mitton sayd so.";
  expect(found(text, { report: "typos" })).toBe("recieve becuase sayd");
  const { review } = reviewOf(text);
  expect(
    review
      .findings()
      .filter((each) => review.isLikelyTypo(each))
      .map(({ word }) => word),
  ).toEqual(["recieve", "becuase", "sayd"]);
});

test("a word of the caller's choice is written for its place", () => {
  const { review } = reviewOf("<img alt='A wrod'>", {}, "a.html");
  expect(review.correctionTo(review.findings()[0], "it's")).toEqual({
    word: "it's",
    offset: 12,
    length: 4,
    text: "it&#39;s",
  });
});

test("a technical word is suggested, and the wrong part of a name is mended", () => {
  const { review } = reviewOf("The middlware has an onRecieve hook.");
  expect(review.findings().map((each) => review.corrections(each)[0].word)).toEqual([
    "middleware",
    "onReceive",
  ]);
});

test("a word is a term from three files, a clear slip from ten, and a sure one never", () => {
  const { review } = reviewOf("We recieve a frobnix, in a wrod.");
  const among = (others: number) =>
    review
      .findings({ filesWith: () => others, isName: () => false })
      .map(({ word }) => word)
      .join(" ");
  expect([1, 2, 8, 9].map(among)).toEqual([
    "recieve frobnix wrod",
    "recieve wrod",
    "recieve wrod",
    "recieve",
  ]);
  expect(review.census()).toEqual({ prose: ["recieve", "frobnix", "wrod"], code: [], mentions: [] });
});

describe("text that is not checked", () => {
  /** What is reported of a page, among the terms of one other file. */
  function foundBeside(path: string, text: string) {
    const { code, mentions = [] } = reviewOf(text, {}, path).review.census();
    const terms = {
      filesWith: () => 0,
      isName: (term: string) => code.includes(term),
      isMentioned: (term: string) => mentions.includes(term),
    };
    return reviewOf("Welcom to the frobnix.")
      .review.findings(terms)
      .map(({ word }) => word);
  }

  test.for([
    ["a.yml", 'greeting: "Welcom to our shop"\ntitle: Welcom\nlist:\n  - Welcom!\nbody: |\n  Welcom\n'],
    ["a.toml", "title = 'Welcom'\n"],
    ["a.md", "```\nWelcom back, and welcom again.\n<p>Welcom</p>\n```\n"],
    ["a.po", 'msgid "Welcom"\nmsgstr "Hello"\n'],
    ["a.diff", "@@ -1 +1 @@\n-Welcom back\n+Welcome back\n"],
    ["Dockerfile", 'RUN echo "Welcom to the shop"\n'],
    ["a.js", '// spellwright:off\nsay("Welcom to the shop");\n'],
  ])("vouches for no typo in %s", ([path, text]) => expect(foundBeside(path, text)).toContain("Welcom"));

  test("still vouches for jargon, and a name for anything", () => {
    expect(foundBeside("a.yml", "image: frobnix\nwelcom: 1\n")).toEqual([]);
    expect(foundBeside("a.js", "let welcom = 1;")).toEqual(["frobnix"]);
    expect(foundBeside("a.md", "Call `welcom` now.")).toEqual(["frobnix"]);
  });
});

test("a stem that a placeholder completes is no finding, and a typo before one is", () => {
  const text = 'print("Cloned {n} repositor{end} and director%s, to recieve{end}")';
  expect(found(text, {}, "a.py")).toBe("recieve");
});

test("rarer words, and those with accents, pass", () => {
  expect(found("A scalable but suboptimal webpage, in a café.")).toBe("");
});

test("a British form that no list has is no typo, and a slip that only looks British is", () => {
  const text = "It is unmarshalled and tokenised in a colourspace, for infourmation.";
  expect(found(text, { report: "typos" })).toBe("infourmation");
});

describe("a whole document is passed over", () => {
  const GERMAN =
    "Die Würde des Menschen ist unantastbar. Sie zu achten und zu schützen ist Verpflichtung aller staatlichen Gewalt. " +
    "Jeder hat das Recht auf die freie Entfaltung seiner Persönlichkeit, soweit er nicht die Rechte anderer verletzt.\n";
  const HASHES = Array.from(
    { length: 60 },
    (_, row) => `${row},9f${row}ab3c${row}de,0.${row}1,qzx_${row}\n`,
  ).join("");

  test.for<[string, string, Options]>([
    [GERMAN, "language", { skipForeignFiles: false }],
    [
      `${"Все люди рождаются свободными и равными. ".repeat(8)} wrod`,
      "language",
      { skipForeignFiles: false },
    ],
    [`${HASHES} wrod`, "data", { skipDataFiles: false }],
    ["%!PS-Adobe-3.0\n/qzx moveto wrod", "data", { skipDataFiles: false }],
  ])("%#", ([text, reason, options]) => {
    const { review } = reviewOf(text, {}, "a.txt");
    expect([review.skipReason(), review.findings(), review.census()]).toEqual([
      reason,
      [],
      { prose: [], code: [], mentions: [] },
    ]);
    expect(found(text, options, "a.txt")).not.toBe("");
  });

  test("but not for a quotation, for being short, or for one word many times", () => {
    for (const text of [
      `${"These are the plain words of the text. ".repeat(8)}${GERMAN}`,
      "wrod speling",
      "wrod ".repeat(200),
    ])
      expect(reviewOf(text).review.skipReason()).toBeUndefined();
  });
});

describe("comments", () => {
  test.for([
    ["qza <!-- spellwright:off --> qzb\nqzc <!-- spellwright:on --> qzd", "qza qzd"],
    ["qza\n<!-- cspell:disable -->\nqzb\n<!-- cSpell:enable -->\nqzc", "qza qzc"],
    ["qza <!-- spellwright:ignore-line --> qzb\nqzc", "qzc"],
    ["<!-- spellwright:ignore-next-line -->\n\nqza\nqzb", "qzb"],
    ["qza <!-- spell-checker: disable-next-line -->\r\nqzb\r\nqzc", "qza qzc"],
    ["Qza's qzb qzc\n\n<!-- spellwright:ignore qza, QZB --> qzd", "qzc qzd"],
    ["<!-- spellwright:ignore qzi\u0308 qz’a -->\nqzï qz'a qzb", "qzb"],
    ["<!-- cspell:words qza -->\nqza qzb", "qzb"],
    ['Write `spellwright:off` or "aspell:off". qza', "aspell qza"],
    ["```\n<!-- spellwright:off -->\n```\nqza", "qza"],
  ])("%j", ([text, words]) => expect(found(text)).toBe(words));
});

describe("wrong words that exist", () => {
  const TEXT = "She ate a apple. I could her the music, and their is more.";

  test("are found only when asked for, as a kind apart, and never fixed", () => {
    expect(found(TEXT)).toBe("");
    const { review } = reviewOf(TEXT, { realWords: true });
    const findings = review.findings();
    expect(
      findings.map((each) => [each.kind, each.word, review.corrections(each)[0].word, review.fix(each)]),
    ).toEqual([
      ["wrong-word", "a", "an", undefined],
      ["wrong-word", "her", "hear", undefined],
      ["wrong-word", "their", "there", undefined],
    ]);
  });

  test("can not be asked for without a model", () => {
    expect(() => reviewOf(TEXT, { realWords: true, languageModel: "none" })).toThrow(
      "It needs a language model.",
    );
  });

  test("are not found in the right text", () => {
    expect(
      found("She ate an apple. I could hear the music, and there is more of their work.", {
        realWords: true,
      }),
    ).toBe("");
  });
});

test("after any edits the findings are those of the text read afresh, in whatever steps they are taken", () => {
  const PIECES = [
    "the",
    "the\n",
    "the ",
    "wrod ",
    "`wrod`",
    "```\n",
    "\n",
    "a apple ",
    "<!-- spellwright:ignore wrod -->",
    "<!-- spellwright:ignore-next-line -->\n",
  ];
  const START = "the box has a wrod of text in the\n".repeat(250);
  const edit = fc.record({
    at: fc.nat(START.length - 200),
    length: fc.nat(20),
    text: fc.constantFrom(...PIECES),
  });
  const options = { realWords: true };
  const holds = (edits: { at: number; length: number; text: string }[]) => {
    const { cursor, review } = reviewOf(START, options);
    for (const { at, length, text } of edits) {
      review.findings();
      cursor.edit(at, length, text).unwrap();
    }
    const afresh = reviewOf(cursor.text(), options).review.findings();
    expect(review.findings()).toEqual(afresh);
    expect(review.findings(undefined, afresh.at(5)?.offset, 70)).toEqual(
      afresh.length > 5 ? afresh.slice(5, 75) : afresh,
    );
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 5 }), holds), { seed: 7, numRuns: 15 });
});

test("a review follows its speller's words, and refuses another speller's cursor", () => {
  const { cursor, review } = reviewOf("A frobnix.");
  expect(review.findings()).toHaveLength(1);
  cursor.addToSession("frobnix").unwrap();
  expect(review.findings()).toEqual([]);
  const linter = Linter.create(Speller.open({ lang: "en" }).unwrap());
  expect(Review.create(linter, cursor).error?.message).toContain("different spellers");
});
