import { expect, test } from "vitest";
import {
  DictionaryManager,
  DocumentCursor,
  Linter,
  type Options,
  ProjectVocabulary,
  Review,
  Speller,
} from "../../../entry/index.ts";
import { scratchFolder } from "../../support/files.ts";

const open = (options: Options = {}) => Speller.open({ lang: "en_US", ...options }).unwrap();
const linter = Linter.create(open());
const words = (findings: readonly { word: string }[]) => findings.map(({ word }) => word).join(" ");

test("a text is corrected, and its corrections have their places in the original", () => {
  const { text, corrections } = linter.correct("It is neccessary that the the Sobbins recieve it.");
  expect(text).toBe("It is necessary that the Sobbins receive it.");
  expect(corrections.map(({ offset, word }) => [offset, word])).toEqual([
    [6, "necessary"],
    [25, ""],
    [38, "receive"],
  ]);
});

test("a lone word is corrected in a text, but not in a file, where a program may read it", () => {
  expect([undefined, "words.txt"].map((path) => linter.correct("recieve", path).text)).toEqual([
    "receive",
    "recieve",
  ]);
});

test("the key report chooses the findings", () => {
  const text = "Siobhan will recieve it.";
  expect([linter, Linter.create(open({ report: "typos" }))].map((each) => words(each.check(text)))).toEqual([
    "Siobhan recieve",
    "recieve",
  ]);
});

test("many texts let other work go on, and can be cancelled", async () => {
  const controller = new AbortController();
  const all = linter.correctLater(Array<string>(500_000).fill("We recieve it."), undefined, controller);
  setTimeout(() => controller.abort(), 10);
  expect((await all).error?.code).toBe("cancelled");
  expect((await linter.checkLater(["`wrod`", "wrod"], "a.md")).unwrap().map(words)).toEqual(["", "wrod"]);
  expect(linter.checkMany(["`wrod`", "wrod"], "a.md").map(words)).toEqual(["", "wrod"]);
  for (const [query] of [
    linter.correctQueries(["rest aurant"]),
    await linter.correctQueriesLater(["rest aurant"]),
  ])
    expect(query.text).toBe("restaurant");
});

test.each([
  ["whereis the rest aurant", "where is the restaurant"],
  ["cheapflightstolondon", "cheap flights to london"],
  ["i t is a sm all wor ld", "it is a small world"],
  ["howto instal  pytorch?", "how to install  pytorch?"],
  ["THE QUICKBROWN FOX", "THE QUICK BROWN FOX"],
  ["Tbe wi-fi pasword", "The wi-fi password"],
])("the query %j reads %j", (typed, meant) => expect(linter.correctQuery(typed).text).toBe(meant));

test.each([
  "airbnb in paris",
  "youtube on my iphone 15",
  "siobhan in llanelli",
  "ask Venmo about it",
  "the colour of a café",
  "mail me@exmaple.com at http://a.b/recieve in v2beta",
  "日本語 привет",
  "",
  "x".repeat(100_000),
])("the query %.60j is left", (typed) => expect(linter.correctQuery(typed).text).toBe(typed));

test("a query has less confidence where it has several readings", () => {
  const [clear, unclear] = ["rest aurant", "a brid"].map((typed) => linter.correctQuery(typed).confidence);
  expect([clear > 0.95, unclear < 0.8]).toEqual([true, true]);
});

test("a tenant's terms are its own, and a query is read by them", () => {
  const [tenant, other] = [open({ useOtherDicts: false }), open()];
  const manager = DictionaryManager.create();
  tenant.addTerms(["Wi-Fi", "B2Bify", "venmo"]).unwrap();
  for (const speller of [tenant, other]) manager.addSpeller(speller).unwrap();
  tenant.addToSession("Siobhan").unwrap();
  const text = "Siobhan has B2Bify's Wi-Fi, and venmo's.";
  expect([tenant, other].map((speller) => speller.checkText(text).length > 0)).toEqual([false, true]);
  expect(other.sessionWordList()).toEqual([]);
  expect(Linter.create(tenant).correctQuery("pay withvenmo").text).toBe("pay with venmo");
  expect(tenant.addTerms(["fine", "two\nlines"]).error?.code).toBe("invalid_word");
  expect(tenant.addToPersonal("word").error?.code).toBe("operation_not_supported");
});

test("a word with marks is accepted by its parts", () => {
  const own = Linter.create(open());
  own.accept(["Zorb-Quux"]);
  expect(words(own.check("The Zorb-Quux's wrod."))).toBe("wrod");
});

test("a vocabulary counts documents, but not a document for itself", () => {
  const [vocabulary, own] = [ProjectVocabulary.create(), { prose: ["frobs"], code: ["zork"] }];
  const other = { prose: ["frob", "frobs"], code: [], mentions: ["quux"] };
  for (const census of [own, other]) vocabulary.add(census);
  const terms = vocabulary.terms(own);
  expect([terms.filesWith("frobs"), terms.isName("zork"), terms.isMentioned?.("quux")]).toEqual([
    1,
    false,
    true,
  ]);
  const copy = ProjectVocabulary.fromCounts(vocabulary.counts(own.prose, true)).terms();
  expect(["frob", "frobs"].map((term) => copy.filesWith(term))).toEqual([1, 1]);
  expect(vocabulary.unsettled(["zorks", "frobs"])).toEqual(["frobs"]);
  vocabulary.remove(other);
  expect(terms.filesWith("frobs")).toBe(0);
});

test("a mode that looks far into a file is chosen for a text as it is for a cursor", () => {
  const mode = "MODE far\nASPELL >=0.60\nDESCRIPTION far\nMAGIC /6000:100:markup/txt\nFILTER html\n";
  const speller = open({ addFilterPath: [scratchFolder({ "far.amf": mode })] });
  const text = `${'<p class="a wrod here">'.padEnd(6000, "\n")}markup`;
  const cursor = DocumentCursor.forFile(speller, "a.txt", text).unwrap();
  cursor.setText(text);
  const far = Linter.create(speller);
  expect([far.check(text, "a.txt"), Review.create(far, cursor).unwrap().findings()]).toEqual([[], []]);
  expect(words(far.check(text.replace("markup", "prose"), "a.txt"))).toBe("wrod");
});

test.each([
  ["en_US", "He was paralised by an accidnet.", "He was paralised by an accident."],
  ["en_GB", "He was paralised by an accidnet.", "He was paralysed by an accident."],
  ["en_GB", "It is the behavoir of a freind.", "It is the behavoir of a friend."],
  ["en_US", "It is the behavoir of a freind.", "It is the behavior of a friend."],
])("in %s, a slip of the other English's spelling is not made into ours: %s", (lang, text, corrected) => {
  expect(Linter.create(open({ lang })).correct(text).text).toBe(corrected);
});
