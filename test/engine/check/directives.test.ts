/** Each directive of Hunspell's that bears on a verdict. In the rules, "; " stands for a new line. */
import { expect, test } from "vitest";
import { hunspell, misjudged } from "../../support/dictionaries.ts";

const PLURAL = "SFX S Y 1; SFX S 0 s .";
const UN = "PFX U Y 1; PFX U 0 un .";
const JOIN = "COMPOUNDFLAG C";

test.each<[string, rules: string, stems: string, right: string, wrong: string]>([
  [
    "SFX strips, on a condition",
    "SFX S Y 2; SFX S y ies [^aeiou]y; SFX S 0 s [aeiou]y",
    "city/S day/S sky",
    "cities days",
    "citys daies skies",
  ],
  ["PFX strips, on a condition", "PFX P Y 1; PFX P a o a[bc]", "abe/P ade/P", "obe", "ode oabe"],
  [
    "a cross product needs both to allow it",
    `${UN}; ${PLURAL}; SFX D N 1; SFX D 0 ed .`,
    "lock/USD",
    "unlocks locked",
    "unlocked",
  ],
  [
    "a suffix passes on a suffix",
    `${PLURAL}; SFX R Y 1; SFX R 0 er/S .`,
    "walk/R",
    "walker walkers",
    "walks walkser",
  ],
  ["a suffix passes on a prefix", `${UN}; SFX A Y 1; SFX A 0 able/U .`, "drink/A", "undrinkable", "undrink"],
  ["FLAG long", "FLAG long; SFX Aa Y 1; SFX Aa 0 s .", "cat/BbAa dog/aAab", "cats", "dogs"],
  ["FLAG num", "FLAG num; SFX 501 Y 1; SFX 501 0 s .", "cat/7,501 dog/50,1", "cats", "dogs"],
  ["FLAG UTF-8", "FLAG UTF-8; SFX é Y 1; SFX é 0 s .", "cat/é dog/è", "cats", "dogs"],
  ["AF", `AF 2; AF S; AF SU; ${PLURAL}; ${UN}`, "cat/1 lock/2", "cats unlocks", "uncat"],
  [
    "COMPLEXPREFIXES",
    `COMPLEXPREFIXES; ${UN}; PFX R Y 1; PFX R 0 re/U .`,
    "lock/R",
    "relock unrelock",
    "unlock reunlock",
  ],
  [
    "CIRCUMFIX",
    "CIRCUMFIX X; PFX G Y 1; PFX G 0 ge/X .; SFX T Y 1; SFX T 0 t/GX .",
    "mach/T",
    "gemacht",
    "macht gemach",
  ],
  ["FULLSTRIP", "FULLSTRIP; SFX P Y 1; SFX P go went go", "go/P", "went", ""],
  ["no FULLSTRIP", "SFX P Y 1; SFX P go went go", "go/P", "go", "went"],
  ["NEEDAFFIX", `NEEDAFFIX N; ${PLURAL}`, "scissor/NS", "scissors", "scissor"],
  ["PSEUDOROOT", `PSEUDOROOT N; ${PLURAL}`, "scissor/NS", "scissors", "scissor"],
  ["FORBIDDENWORD", `FORBIDDENWORD F; ${PLURAL}`, "sheep/S sheeps/F", "sheep", "sheeps Sheeps SHEEPS"],
  ["KEEPCASE", "KEEPCASE K", "kg/K Ohm/K", "kg Ohm", "Kg KG OHM"],
  ["CHECKSHARPS", "CHECKSHARPS", "straße", "STRASSE Straße", "strasse"],
  ["WARN", "WARN W", "rare/W", "rare", ""],
  ["FORBIDWARN", "WARN W; FORBIDWARN", "rare/W", "", "rare"],
  ["NOSUGGEST and SUBSTANDARD", "NOSUGGEST N; SUBSTANDARD B", "darn/N aint/B", "darn aint", ""],
  ["LANG tr", "LANG tr_TR", "iş ılık", "İş İŞ ILIK", "Iş İLİK"],
  ["IGNORE", "IGNORE xy", "caxt", "cat cyat", "czat"],
  ["ICONV", "ICONV 2; ICONV q k; ICONV qu kw", "kwik", "quiq", "kuik"],
  ["BREAK by default", "", "foot ball", "foot-ball -foot ball- foot. 1,000.5", "foot-bal foot_ball"],
  ["BREAK", "BREAK 2; BREAK _; BREAK ^=", "foot ball", "foot_ball =foot", "foot-ball foot="],
  ["BREAK 0", "BREAK 0", "foot ball", "foot", "foot-ball"],
  ["capitals inside a stem", PLURAL, "McCoy/S", "McCoys MCCOYS", "Mccoy mccoy"],
  ["a slash in a stem", PLURAL, "km\\/h/S", "km/h km/hs", "km"],
  ["letters beyond the first plane", "SFX S Y 1; SFX S 𐐩 𐐪 [𐐨]𐐩", "𐐨𐐩/S 𐐪𐐩/S", "𐐨𐐪", "𐐪𐐪"],
  ["COMPOUNDFLAG", JOIN, "foot/C ball/C ox/C net", "football ballfootball", "footnet oxfoot"],
  ["COMPOUNDMIN", `${JOIN}; COMPOUNDMIN 2`, "foot/C ox/C", "oxfoot", ""],
  [
    "COMPOUNDBEGIN, MIDDLE and END",
    "COMPOUNDBEGIN B; COMPOUNDMIDDLE M; COMPOUNDEND E",
    "one/B two/M six/E",
    "onesix onetwosix",
    "sixone onetwo twosix",
  ],
  ["COMPOUNDLAST", "COMPOUNDBEGIN B; COMPOUNDLAST E", "one/B six/E", "onesix", "sixone"],
  ["ONLYINCOMPOUND", `${JOIN}; ONLYINCOMPOUND O`, "cran/CO berry/C", "cranberry", "cran"],
  [
    "affixes stay outside a compound",
    `${JOIN}; ${PLURAL}; ${UN}`,
    "foot/CSU ball/CSU",
    "unfootballs",
    "footsball footunball",
  ],
  [
    "COMPOUNDPERMITFLAG",
    `${JOIN}; COMPOUNDPERMITFLAG P; SFX S Y 1; SFX S 0 s/P .`,
    "foot/CS ball/C",
    "footsball",
    "",
  ],
  [
    "COMPOUNDFORBIDFLAG",
    `${JOIN}; COMPOUNDFORBIDFLAG F; PFX U Y 1; PFX U 0 un/F .`,
    "foot/CU ball/C",
    "unfoot",
    "unfootball",
  ],
  [
    "COMPOUNDMORESUFFIXES",
    `${JOIN}; COMPOUNDMORESUFFIXES; COMPOUNDPERMITFLAG P; SFX R Y 1; SFX R 0 er/SP .; SFX S Y 1; SFX S 0 s/P .`,
    "walk/CR way/C",
    "walkersway",
    "walksway",
  ],
  ["COMPOUNDWORDMAX", `${JOIN}; COMPOUNDWORDMAX 2`, "foot/C ball/C", "football", "footballfoot"],
  [
    "COMPOUNDROOT",
    `${JOIN}; COMPOUNDWORDMAX 2; COMPOUNDROOT R`,
    "sunset/CR sun/C ray/C",
    "sunray",
    "raysunset",
  ],
  [
    "COMPOUNDSYLLABLE",
    `LANG hu_HU; ${JOIN}; COMPOUNDWORDMAX 2; COMPOUNDSYLLABLE 3 aeiou`,
    "bat/C tomato/C",
    "batbatbat tomatobat",
    "batbattomato",
  ],
  ["CHECKCOMPOUNDDUP", `${JOIN}; CHECKCOMPOUNDDUP`, "foot/C ball/C", "football", "footfoot"],
  ["CHECKCOMPOUNDREP", `${JOIN}; CHECKCOMPOUNDREP; REP 1; REP a e`, "car/C pat/C carpet", "patcar", "carpat"],
  ["CHECKCOMPOUNDCASE", `${JOIN}; CHECKCOMPOUNDCASE`, "foot/C Ball/C", "Ballfoot", "footBall"],
  ["CHECKCOMPOUNDTRIPLE", `${JOIN}; CHECKCOMPOUNDTRIPLE`, "ball/C lamp/C", "lampball", "balllamp ballamp"],
  [
    "SIMPLIFIEDTRIPLE",
    `${JOIN}; CHECKCOMPOUNDTRIPLE; SIMPLIFIEDTRIPLE`,
    "ball/C lamp/C",
    "ballamp",
    "balllamp",
  ],
  [
    "CHECKCOMPOUNDPATTERN",
    `${JOIN}; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN t b`,
    "foot/C ball/C",
    "ballfoot",
    "football",
  ],
  [
    "CHECKCOMPOUNDPATTERN with flags",
    `${JOIN}; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN t/X b`,
    "foot/CX net/C ball/C",
    "netball",
    "football",
  ],
  [
    "CHECKCOMPOUNDPATTERN with a replacement",
    `${JOIN}; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN t b z`,
    "foot/C ball/C",
    "foozall",
    "football",
  ],
  ["FORCEUCASE", `${JOIN}; FORCEUCASE F`, "main/C street/CF", "Mainstreet streetmain", "mainstreet"],
  [
    "COMPOUNDRULE",
    "COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE A*B?C",
    "a/A b/B c/C",
    "ac aaabc bc",
    "ab abbc ca",
  ],
  [
    "COMPOUNDRULE with long flags",
    "FLAG long; COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE (aa)*(cc)",
    "a/aa c/cc",
    "aac",
    "ca",
  ],
  [
    "wrong counts, indents and stray lines",
    "  FLAG long; what is this; SFX Aa Y 1; SFX Aa 0 s; SFX Aa 0 ed . # past; SFX",
    "walk/Aa",
    "walks walked",
    "walkAa",
  ],
])("%s", (_name, rules, stems, right, wrong) => {
  expect(misjudged(hunspell(rules, stems), right, wrong)).toEqual([]);
});

test("a word with very many ways to be cut is still given a verdict", () => {
  const rules = `${JOIN}; COMPOUNDMIN 1; COMPOUNDWORDMAX 200; COMPOUNDRULE 1; COMPOUNDRULE C*C*C*`;
  expect(hunspell(rules, "a/C aa/C aaa/C").check(`${"a".repeat(250)}b`)).toBe(false);
});

test("the stem of a word, and every form of the stems, can be asked for", () => {
  const speller = hunspell(`${UN}; ${PLURAL}; NEEDAFFIX N`, "lock/US scissor/NS");
  expect(speller.stem("unlocks")).toBe("lock");
  expect(speller.mainWordList().unwrap().sort()).toEqual(["lock", "locks", "scissors", "unlock", "unlocks"]);
});
