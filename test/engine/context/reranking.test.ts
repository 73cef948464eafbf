import { describe, expect, test } from "vitest";
import { DocumentCursor, type Options, Speller, SpellSession } from "../../../entry/index.ts";

const open = (options?: Options) => Speller.open({ lang: "en", ...options }).unwrap();

test.for([
  ["I would like a ", "pice", " of cake.", "piece"],
  ["They agreed on the asking ", "pice", " for the house.", "price"],
  ["She ", "wrk", " hard every day", "works"],
  ["He goes to ", "wrk", " by bus", "work"],
  ["You can't ", "mack", " me do it", "make"],
  ["A ", "Pice", " of cake", "Piece"],
])("after %j, %s is taken by what follows: %j", ([before, word, after, meant]) => {
  expect(open().suggestInContext(word, before, after)[0]).toBe(meant);
});

test("with no neighbours that it knows, or with no model, the answer is that of suggest", () => {
  const [speller, bare] = [open(), open({ languageModel: "none" })];
  for (const word of ["pice", "wrk", "", "alot", "x".repeat(300)]) {
    expect(speller.suggestInContext(word, "", "")).toEqual(speller.suggest(word));
    expect(speller.suggestInContext(word, "zorblat 42 ", " (qzx)")).toEqual(speller.suggest(word));
    expect(bare.suggestInContext(word, "a ", " of cake")).toEqual(speller.suggest(word));
  }
});

test("a word that the model has never seen keeps its place", () => {
  const speller = open();
  speller.addToPersonal("kubelet").unwrap();
  speller.addToSession("pieze").unwrap();
  for (const [word, own] of [
    ["kubelt", "kubelet"],
    ["piezee", "pieze"],
    ["pize", "pieze"],
  ]) {
    const place = speller.suggest(word).indexOf(own);
    expect(place).toBeGreaterThanOrEqual(0);
    expect(speller.suggestInContext(word, "I would like a ", " of cake").slice(0, place + 1)).toContain(own);
  }
});

test("a stored replacement stays first, and the limit holds", () => {
  const speller = open({ limit: 2 });
  speller.storeReplacement("pice", "pike").unwrap();
  expect(speller.suggestInContext("pice", "a ", " of cake")).toEqual(["pike", "piece"]);
});

describe("the context is the prose as the filters leave it", () => {
  const PAGE =
    "<p>I would like a <b>pice</b> <!-- for the house -->of cake, at the asking <i\nclass=x>pice</i> for it.";

  test("for the cursor, even where it lies in another block of the document", () => {
    const cursor = DocumentCursor.create(open({ mode: "html" }));
    for (const padding of ["", `${"a ".repeat(1005)}\n`]) {
      cursor.setText(padding + PAGE + "\nand more".repeat(600));
      expect([0, 1].map(() => cursor.next() && cursor.suggestions()[0])).toEqual(["piece", "price"]);
    }
  });

  test("for the session", async () => {
    const session = SpellSession.create(open({ mode: "html", ignoreRepl: true }));
    session.on("misspelling", ({ suggestions }) => session.answer("replace", suggestions[0]).unwrap());
    expect((await session.checkText(PAGE)).unwrap().text).toBe(
      PAGE.replace("pice", "piece").replace("pice", "price"),
    );
  });

  test("and hidden code parts the words around it", () => {
    const cursor = DocumentCursor.forFile(open(), "a.md", "").unwrap();
    cursor.setText("a `b` c");
    expect(cursor.prose(0, 7)).toBe("a \ufffc   c");
  });
});
