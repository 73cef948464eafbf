/** Case, marks and scripts, for the words of a dictionary and for those that were added to it. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DocumentCursor, type Options, Speller, SpellSession } from "../../../entry/index.ts";
import { hunspell, misjudged, pair, reported } from "../../support/dictionaries.ts";
import { atHome, scratchFolder, writeFiles } from "../../support/files.ts";

const WAYS_TO_ADD: Record<string, (open: (options?: Options) => Speller, words: string[]) => Speller> = {
  "the session": (open, words) => {
    const speller = open();
    for (const word of words) speller.addToSession(word).unwrap();
    return speller;
  },
  "a saved personal list": (open, words) => {
    const speller = open();
    for (const word of words) speller.addToPersonal(word).unwrap();
    speller.saveAllWordLists().unwrap();
    return open();
  },
  "a word list": (open, words) =>
    open({ wordlists: [join(writeFiles(atHome(), { words: words.join("\n") }), "words")] }),
};

describe.each(Object.keys(WAYS_TO_ADD))("a word in %s", (way) => {
  test.each([
    ["tr", "ev", "ışın ilik", "Işın IŞIN İlik İLİK", "İşın IŞİN Ilik ILIK"],
    ["en", "house", "ilik", "Ilik ILIK", "ılık"],
    ["el", "σπίτι", "ζορπός Μάιζος", "ΖΟΡΠΌΣ ΖΟΡΠΟΣ Ζορπός ΜΑΪΖΟΣ", "ζορπος ζορπόσ Ζορπος ΖΌΡΠΟΣ"],
    ["fr", "l'eau", "Orbitex Zorp", "d'Orbitex D’Orbitex qu'Orbitex L'ORBITEX", "d'Zorp x'Orbitex d'orbitex"],
    ["it", "l'acqua", "Orbitex", "dell'Orbitex Un’Orbitex", "qu'Orbitex"],
    ["en", "it's", "Orbitex", "Orbitex", "d'Orbitex"],
    ["he", "בית", "זב״ל ג'זז", 'זב"ל זב״ל ג׳זז', "זב״ק"],
  ])("in %s, beside %s: %s gives %s and not %s", (lang, stems, added, right, wrong) => {
    const speller = WAYS_TO_ADD[way](
      (options) => hunspell("", stems, { lang, ...options }),
      added.split(" "),
    );
    expect(reported(speller, `${right} ${wrong}`)).toBe(wrong);
  });
});

test.each([
  ["de", "Straßex", "STRASSEX STRAßEX", "Strassex"],
  ["nl", "ijzorp", "IJzorp IJZORP", "Ijzorp"],
])("in %s, the added %s has the capitals %s", (lang, word, right, wrong) => {
  const speller = hunspell("", "one", { lang });
  speller.addToSession(word).unwrap();
  expect(misjudged(speller, right, wrong)).toEqual([]);
});

test("Greek in capitals has one sigma and no accent, also in suggestions", () => {
  const speller = hunspell("", "φως της θάλασσα Αθήνα Μάιος προϊόν καΐκι", { lang: "el" });
  expect(
    misjudged(
      speller,
      "ΦΩΣ ΤΗΣ ΘΑΛΑΣΣΑ ΘΆΛΑΣΣΑ ΑΘΗΝΑ ΜΑΪΟΣ ΠΡΟΪΟΝ ΚΑΪΚΙ",
      "φωσ θαλασσα Αθηνα ΘΑΛΆΣΣΑ ΘΑΛΑΣΑ",
    ),
  ).toEqual([]);
  expect(["ΘΑΛΑΣΑ", "ΜΑΪΟΣΣ", "ΚΑΪΚΚΙ"].map((word) => speller.suggest(word)[0])).toEqual([
    "ΘΑΛΑΣΣΑ",
    "ΜΑΪΟΣ",
    "ΚΑΪΚΙ",
  ]);
});

test.each(["צה\"ל ג'ל", "צה״ל ג׳ל"])(
  "Hebrew's marks are the same in either form, for a dictionary of %s",
  (stems) => {
    const speller = hunspell("", stems, { lang: "he" });
    expect(reported(speller, "צה\"ל ״צה״ל״ ג׳ל ג'ל צה״ק")).toBe("צה״ק");
    expect(speller.suggest("צה״ק")[0]).toBe("צה״ל");
  },
);

test("a letter that Unicode gained late is the sequence that a dictionary has for it", () => {
  expect(misjudged(hunspell("", "അവന്\u200d"), "അവൻ", "അവൽ")).toEqual([]);
});

test("a script that has no name in the engine is checked all the same", () => {
  expect(reported(hunspell("", "ꔀꔁꔂ ꔂꔃ"), "ꔀꔁꔂ ꔂꔁ")).toBe("ꔂꔁ");
});

describe("with several languages", () => {
  // As Ukrainian's does, it turns Latin letters into a number, which passes.
  const rules = Array.from("abcdefghijklmnopqrstuvwxyzDV", (letter) => `ICONV ${letter} 0`);
  const files = { ...pair("qaa", "друже дня DVDx"), "qaa.aff": `SET UTF-8\nICONV 28\n${rules.join("\n")}\n` };
  const open = (lang: string) => Speller.open({ lang, dictDir: scratchFolder(files) }).unwrap();

  test.each(["en,qaa", "qaa,en"])(
    "in %s a dictionary vouches for its own script, and for what it lists",
    (lang) => {
      const speller = open(lang);
      expect(reported(speller, "Good mornning, друже дняя. DVDx wrod-друже")).toBe("mornning дняя wrod");
      expect(speller.suggest("mornning").join()).toMatch(/^morning[^а-я]*$/);
    },
  );

  test("alone, it keeps its own verdicts", () => {
    expect(reported(open("qaa"), "mornning дняя")).toBe("дняя");
  });
});

describe("words that are right apart", () => {
  const STEMS = "tv gids blad o a tv-gids/F o.a/F o.a. tv-blad";

  test("are wrong together where the dictionary forbids that", () => {
    const speller = hunspell("FORBIDDENWORD F", STEMS);
    const text = "tv-gids Tv-gids. gids-tv tv-blad tv- gids tv-gidz o.a. o.a";
    expect(reported(speller, text)).toBe("tv-gids Tv-gids gidz o.a");
    expect(speller.checkText("a tv-gids")).toMatchObject([{ offset: 2, length: 7 }]);
    speller.addToSession("tv-gids").unwrap();
    expect(reported(speller, "tv-gids")).toBe("");
  });

  test("are wrong together where it has its own rules for hyphens, unless one was added", () => {
    const speller = hunspell("WORDCHARS -; BREAK 0", "tv gids tv-gids");
    speller.addToSession("Zorp").unwrap();
    expect(reported(speller, "tv-gids gids-tv Zorp-gids gids- tv")).toBe("gids-tv");
  });
});

describe("correcting an abbreviation does not double its dot", () => {
  const [TEXT, CORRECTED] = ["ggff. und ggff und", "ggf. und ggf. und"];
  const open = () => hunspell("WORDCHARS .", "ggf. und");

  test("at a cursor", () => {
    const cursor = DocumentCursor.create(open());
    cursor.setText(TEXT);
    cursor.next();
    cursor.replaceAll(cursor.suggestions()[0]).unwrap();
    expect(cursor.text()).toBe(CORRECTED);
  });

  test("in a session", async () => {
    const session = SpellSession.create(open());
    session.on("misspelling", () => session.answer("replace", "ggf.").unwrap());
    expect((await session.checkText(TEXT)).unwrap().text).toBe(CORRECTED);
  });
});

describe("British English", () => {
  test.each(["en_GB", "en_IE", "en_NZ", "en_IN", "en_ZA"])("is built in for %s", (lang) => {
    const speller = Speller.open({ lang, prefix: atHome() }).unwrap();
    expect(misjudged(speller, "colour centre organised travelling", "color organized")).toEqual([]);
    expect(speller.config().warnings()).toEqual([]);
  });

  test("ranks its own spellings as common", () => {
    const speller = Speller.open({ lang: "en_GB" }).unwrap();
    expect(["colur", "centr", "realse", "favorite", "wrod"].map((word) => speller.suggest(word)[0])).toEqual([
      "colour",
      "centre",
      "realise",
      "favourite",
      "word",
    ]);
  });

  test("yields to a region's own dictionary", () => {
    const dictDir = scratchFolder(pair("en_NZ", "kiwi"));
    expect(Speller.open({ lang: "en_NZ", dictDir }).unwrap().mainWordList().unwrap()).toEqual(["kiwi"]);
  });
});
