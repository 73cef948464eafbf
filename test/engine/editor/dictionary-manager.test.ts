import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DictionaryManager, DocumentCursor, type Options, Speller } from "../../../entry/index.ts";
import { atHome } from "../../support/files.ts";

const english = (options: Options = {}) => Speller.open({ lang: "en", ...options }).unwrap();
const german = () => Speller.fromBytes(Buffer.from("Haus\n"), undefined, { lang: "de" }).unwrap();
const savedIn = (name: string) => readFileSync(atHome(name), "utf8").trim().split("\n").slice(1);

function managing(...spellers: Speller[]) {
  const manager = DictionaryManager.create();
  for (const speller of spellers) manager.addSpeller(speller).unwrap();
  return manager;
}

describe("sharing", () => {
  it("makes a word known to the spellers of its language, and to no other", () => {
    const [one, two, other] = [english(), english({ mode: "none" }), german()];
    managing(one, two, other);
    const cursor = DocumentCursor.create(two);
    cursor.setText("Spellwright frobs");
    expect(cursor.misspellings()).toHaveLength(2);
    one.addToPersonal("Spellwright").unwrap();
    one.addToSession("frobs").unwrap();
    one.storeReplacement("wrod", "sword").unwrap();
    expect(cursor.misspellings()).toEqual([]);
    expect([two.personalWordList(), two.suggest("wrod")[0]]).toEqual([["Spellwright"], "sword"]);
    expect([other.check("Spellwright"), other.check("frobs")]).toEqual([false, false]);
  });

  it("brings a newcomer and the others up to date with each other", () => {
    const [early, late] = [english(), english()];
    const manager = managing(early);
    early.addToPersonal("earlyword").unwrap();
    late.addToPersonal("lateword").unwrap();
    late.addToSession("frobs").unwrap();
    manager.addSpeller(late).unwrap();
    expect([late.check("earlyword"), early.check("lateword"), early.check("frobs")]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it("clears the session for all, and for those that join later", () => {
    const [one, two, late] = [english(), english(), english()];
    const manager = managing(one, two);
    one.addToSession("frobs").unwrap();
    two.clearSession().unwrap();
    manager.addSpeller(late).unwrap();
    expect([one, two, late].map((speller) => speller.check("frobs"))).toEqual([false, false, false]);
  });

  it("teaches a speller that begins to keep lists what it missed", () => {
    const [one, two] = [english(), english({ useOtherDicts: false })];
    managing(one, two);
    one.addToPersonal("Spellwright").unwrap();
    expect(two.check("Spellwright")).toBe(false);
    two.config().apply({ useOtherDicts: true }).unwrap();
    expect(two.check("Spellwright")).toBe(true);
  });

  it("writes a word only to the personal file of the speller that added it", () => {
    const [one, two] = [english({ personal: "one.pws" }), english({ personal: "two.pws" })];
    const manager = managing(one, two);
    one.addToPersonal("Spellwright").unwrap();
    two.clearSession().unwrap();
    manager.saveAllWordLists().unwrap();
    expect([two.check("Spellwright"), two.suggest("Spelwright")[0]]).toEqual([true, "Spellwright"]);
    expect([savedIn("one.pws"), existsSync(atHome("two.pws"))]).toEqual([["Spellwright"], false]);
  });
});

describe("joining and leaving", () => {
  it("lets a speller go with what it has learned, and tells it no more", () => {
    const [one, two] = [english(), english()];
    const manager = managing(one, two, two);
    one.addToSession("frobs").unwrap();
    expect([manager.removeSpeller(two), manager.removeSpeller(two), manager.spellerCount()]).toEqual([
      true,
      false,
      1,
    ]);
    one.addToSession("oneword").unwrap();
    two.addToSession("twoword").unwrap();
    expect([two.check("frobs"), two.check("oneword"), one.check("twoword")]).toEqual([true, false, false]);
  });

  it("refuses a speller of another manager until that one lets it go", () => {
    const speller = english();
    const [first, second] = [managing(speller), managing()];
    expect(second.addSpeller(speller).error?.message).toMatch(/in another manager/);
    first[Symbol.dispose]();
    expect(second.addSpeller(speller).ok).toBe(true);
  });
});

describe("saving", () => {
  it("saves every language, each word once, with those of a speller that is gone", () => {
    const [one, two, other] = [english(), english(), german()];
    const manager = managing(one, two, other);
    one.addToPersonal("Spellwright").unwrap();
    other.addToPersonal("Baum").unwrap();
    other[Symbol.dispose]();
    expect(manager.spellerCount()).toBe(2);
    manager.saveAllWordLists().unwrap();
    expect([savedIn(".aspell.en.pws"), savedIn(".aspell.de.pws")]).toEqual([["Spellwright"], ["Baum"]]);
  });

  it("saves the rest when one file fails, and that one when it is tried again", () => {
    const [failing, other] = [english({ personal: "missing/en.pws" }), german()];
    const manager = managing(failing, other);
    failing.addToPersonal("Spellwright").unwrap();
    other.addToPersonal("Baum").unwrap();
    manager.removeSpeller(failing);
    expect(manager.saveAllWordLists().error?.code).toBe("cant_write_file");
    expect(savedIn(".aspell.de.pws")).toEqual(["Baum"]);
    mkdirSync(atHome("missing"));
    manager.saveAllWordLists().unwrap();
    expect(savedIn("missing/en.pws")).toEqual(["Spellwright"]);
  });
});
