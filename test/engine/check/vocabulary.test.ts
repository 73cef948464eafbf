import { expect, test } from "vitest";
import { type Options, Speller } from "../../../entry/index.ts";
import { misjudged, wordList } from "../../support/dictionaries.ts";

const WORDS = "house boat cat an Paris NATO iPod URL café don't office oeuvre 𐐨𐐩𐐪 дом";

test.each<[string, Options, right: string, wrong: string]>([
  ["a word may gain capitals", {}, "house House HOUSE PARIS IPOD ДОМ Дом 𐐨𐐩𐐪", "hOuse HOuse"],
  ["a word may not lose them", {}, "Paris NATO iPod", "paris nato Nato ipod Ipod"],
  ["ignore-case", { ignoreCase: true }, "paris nato hOuSe ipod", "hoose"],
  ["one letter is a word", {}, "q Q", "qq"],
  ["ignore", { ignore: 3 }, "qqq éqq", "qqqq"],
  ["words do not run together", {}, "", "houseboat houseBoat"],
  ["run-together", { runTogether: true }, "houseboat Houseboat", "houseboatcat anhouse houseboot"],
  ["run-together-limit", { runTogether: true, runTogetherLimit: 3 }, "houseboatcat", "houseboatcatcat"],
  ["run-together-min", { runTogether: true, runTogetherMin: 2 }, "anhouse", "qhouse"],
  [
    "camel-case",
    { camelCase: true },
    "houseBoat HouseBoatCat catURLHouse catURLs iPodHouse",
    "houseboat houseBoot",
  ],
  ["unseen differences do not count", {}, "cafe\u0301 CAFE\u0301 don’t hou\u00adse o\ufb03ce œuvre", "cafe"],
  ["norm-strict", { normStrict: true }, "cafe\u0301", "o\ufb03ce œuvre"],
  ["normalize off", { normalize: false }, "café", "cafe\u0301"],
])("%s", (_name, options, right, wrong) => {
  expect(misjudged(wordList(WORDS, options), right, wrong)).toEqual([]);
});

test("the bundled English has inflections, possessives and ordinals", () => {
  expect(
    misjudged(Speller.open().unwrap(), "walked children's 21st London I'm", "walkked london 21th"),
  ).toEqual([]);
});

test("completions have the prefix's capitals, the user's words first, and no more than were asked for", () => {
  const speller = wordList("house houses hound cat");
  speller.addToSession("houzz").unwrap();
  expect(speller.complete("hou").toSorted()).toEqual(["hound", "house", "houses", "houzz"]);
  expect(speller.complete("Hou", 1)).toEqual(["Houzz"]);
  expect(speller.complete("HOUSE").toSorted()).toEqual(["HOUSE", "HOUSES"]);
  expect([speller.complete("dog"), speller.complete("hou", 0)]).toEqual([[], []]);
});

test("the short cuts for plain words agree with the whole of the rules", () => {
  // Camel case rules them out, and changes nothing for a word that has no capital after a small letter.
  const [quick, thorough] = [false, true].map((camelCase) =>
    Speller.open({ lang: "en", camelCase }).unwrap(),
  );
  for (const speller of [quick, thorough]) speller.addToSession("zzqq").unwrap();
  const words = [
    "zzqq",
    "x",
    "'tis",
    "dogs'",
    ...quick
      .mainWordList()
      .unwrap()
      .filter((word, index) => index % 40 === 0 && !/.[A-Z]/.test(word)),
  ];
  const forms = words.flatMap((word) => [
    word,
    word.slice(1),
    word.slice(0, -1),
    `${word}s`,
    word.toLowerCase(),
  ]);
  const differing = [
    ...forms,
    ...forms.map((form) => form.toUpperCase()).filter((form) => !form.includes("'")),
  ].filter((form) => quick.check(form) !== thorough.check(form));
  expect(differing).toEqual([]);
});
