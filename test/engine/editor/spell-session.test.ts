import { mkdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { type Options, type SpellAction, Speller, SpellSession } from "../../../entry/index.ts";
import { unwrap } from "../../../runtime/wrapper.ts";
import { atHome } from "../../support/files.ts";

const KINDS = ["ready", "misspelling", "corrected", "done", "death"] as const;

/** A session that gives these answers, one a misspelling, and then none. */
function answering(answers: [SpellAction, string?][] = [], options: Options = {}) {
  const speller = Speller.open({ lang: "en", ...options }).unwrap();
  const session = SpellSession.create(speller);
  const log: string[] = [];
  for (const kind of KINDS)
    session.on(kind, (event) => log.push("word" in event ? `${kind} ${event.word}` : kind));
  session.on("misspelling", () => {
    const answer = answers.shift();
    if (answer) session.answer(...answer).unwrap();
  });
  return { speller, session, log };
}

describe("checking a text", () => {
  it("does what each answer says", async () => {
    const { speller, session, log } = answering([
      ["replace", "word"],
      ["replace-all", "the"],
      ["ignore"],
      ["ignore-all"],
      ["add"],
    ]);
    const done = await session.checkText("wrod teh wrod frobs Zork teh frobs Zork wrod.");
    const text = "word the wrod frobs Zork the frobs Zork wrod.";
    expect(done.unwrap()).toMatchObject({ outcome: "finished", text, position: text.length });
    expect(log.join(", ")).toBe(
      "ready, misspelling wrod, corrected wrod, misspelling teh, corrected teh, misspelling wrod, " +
        "misspelling frobs, misspelling Zork, corrected teh, misspelling wrod, done",
    );
    expect([speller.sessionWordList(), speller.personalWordList()]).toEqual([["frobs"], ["Zork"]]);
    expect(speller.replacementList()).toContainEqual({ key: "teh", value: "the" });
  });

  it("gives places in the text as corrected so far, so that an editor can follow", async () => {
    const { session } = answering([["replace-all", "two\nlong words"]]);
    let mirror = "wrod 😀 wrod anothr";
    const places: unknown[] = [];
    session.on("corrected", ({ offset, original, replacement }) => {
      mirror = mirror.slice(0, offset) + replacement + mirror.slice(offset + original.length);
      expect(session.text()).toBe(mirror);
    });
    session.on("misspelling", ({ offset, length, line, column, suggestions }) =>
      places.push([mirror.slice(offset, offset + length), line, column, suggestions.includes("another")]),
    );
    expect((await session.checkText(mirror)).unwrap().text).toBe(mirror);
    expect(places).toEqual([
      ["wrod", 1, 1, false],
      ["anothr", 3, 12, true],
    ]);
  });

  it("reads the text in the speller's mode, and writes each replacement as its place needs it", async () => {
    const { session } = answering([["replace-all", "isn't"]], { mode: "javascript" });
    const gap = "isnt();\n".repeat(2000);
    const { text } = (await session.checkText(`// isnt\n${gap}say('isnt');`)).unwrap();
    expect(text).toBe(`// isn't\n${gap}say('isn\\'t');`);
  });

  it.each([
    ["stop", { outcome: "stopped", text: "wording, anothr lsat", position: 9 }],
    ["cancel", { outcome: "cancelled", text: "wrod, anothr lsat", position: 6 }],
  ] as const)("ends at the word that is answered with %s", async (action, done) => {
    const { session } = answering([["replace", "wording"], [action]]);
    expect((await session.checkText("wrod, anothr lsat")).unwrap()).toMatchObject(done);
    expect(session.text()).toBe(done.text);
  });

  it.each([
    [undefined, [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]],
    [30, [30, 60, 90, 100]],
    [100, [100]],
  ])("tells its progress at a resolution of %s", async (resolution, percents) => {
    const { session } = answering();
    const told: number[] = [];
    session.on("progress", ({ percent }) => told.push(percent));
    if (resolution) session.setProgressResolution(resolution).unwrap();
    (await session.checkText("all is well\n".repeat(1000))).unwrap();
    expect(told).toEqual(percents);
  });

  it("is cancelled by a signal while the user is being asked, and can then check again", async () => {
    const { session } = answering([["replace", "word"]]);
    const controller = new AbortController();
    const remove = session.on("misspelling", ({ word }) => {
      if (word === "anothr") setImmediate(() => controller.abort());
      return word === "anothr" && new Promise(() => {});
    });
    const done = await session.checkText("wrod anothr", controller);
    expect(done.unwrap()).toMatchObject({ outcome: "cancelled", text: "wrod anothr", position: 5 });
    expect(session.answer("ignore").error?.message).toBe("No misspelling awaits an answer.");
    remove();
    expect((await session.checkText("")).unwrap()).toMatchObject({ outcome: "finished", text: "" });
  });

  it("is cancelled when the session is disposed", async () => {
    const { session } = answering();
    session.on("misspelling", () => (session[Symbol.dispose](), new Promise(() => {})));
    expect((await session.checkText("wrod")).unwrap().outcome).toBe("cancelled");
  });
});

describe("checking words", () => {
  it("corrects a list, and says which word each event is of", async () => {
    const { session } = answering([["replace-all", "word"], ["stop"]]);
    const indexes: number[] = [];
    session.on("corrected", ({ index }) => indexes.push(index));
    const words = ["a", "wrod", "", "wrod", "lsat", "wrod"];
    expect((await session.checkList(words)).unwrap()).toMatchObject({
      words: ["a", "word", "", "word", "lsat", "wrod"],
      index: 4,
    });
    expect([indexes, words[1]]).toEqual([[1, 3], "wrod"]);
  });

  it("gives back the list as it was when cancelled", async () => {
    const { session } = answering([["replace", "word"], ["cancel"]]);
    expect((await session.checkList(["wrod", "lsat"])).unwrap().words).toEqual(["wrod", "lsat"]);
  });

  it("remembers replace all and ignore all from one word to the next, even one that no list takes", async () => {
    const { session, log } = answering([["replace-all", "word"], ["ignore-all"]]);
    const texts: string[] = [];
    for (const word of ["wrod", "r2d2x", "wrod", "r2d2x"])
      texts.push((await session.checkWord(word)).unwrap().text);
    expect(texts).toEqual(["word", "r2d2x", "word", "r2d2x"]);
    expect(log.filter((entry) => entry.startsWith("misspelling"))).toHaveLength(2);
  });
});

describe("its life", () => {
  it("can begin a check from `ready` and shut down from `done`, as KSpell's clients do", async () => {
    const { session, log } = answering([["add"]]);
    session.on("ready", async () => (await session.checkText("Zork")).unwrap());
    session.on("done", async () => (await session.shutDown()).unwrap());
    (await session.start()).unwrap();
    expect(log).toEqual(["ready", "misspelling Zork", "done", "death"]);
    expect(readFileSync(atHome(".aspell.en.pws"), "utf8")).toContain("Zork");
    expect((await session.checkWord("a")).error?.message).toBe("The session has been shut down.");
  });

  it("stays open while its words cannot be saved", async () => {
    const { session, log } = answering([["add"]], { personal: "missing/en.pws" });
    (await session.checkWord("Zork")).unwrap();
    expect((await session.shutDown()).error?.code).toBe("cant_write_file");
    expect(log).not.toContain("death");
    mkdirSync(atHome("missing"));
    expect((await session.shutDown()).unwrap().kind).toBe("death");
  });
});

describe("polling, as C and Python do", () => {
  const polled = () => unwrap(answering().session);
  const drain = (session: ReturnType<typeof polled>) => {
    const kinds: string[] = [];
    for (let event; (event = session.nextEvent());) kinds.push(event.kind);
    return kinds;
  };

  it("gives every event from `ready` to `death`, and nothing between tasks", () => {
    const session = polled();
    expect(drain(session)).toEqual([]);
    session.checkWord("wrod");
    expect(drain(session)).toEqual(["ready", "misspelling", "progress", "done"]);
    session.shutDown();
    expect(drain(session).at(-1)).toBe("death");
  });

  it.each([
    ["one long line", "well ".repeat(100_000)],
    ["lines without words", "1234 5678\n".repeat(300_000)],
  ])("works through %s in slices", (_what, text) => {
    const session = polled();
    session.setProgressResolution(100);
    session.checkText(text);
    expect(drain(session).filter((kind) => kind === "working").length).toBeGreaterThan(4);
  });
});

it("refuses what makes no sense, and the check goes on unharmed", async () => {
  const { session } = answering();
  const refusals: unknown[] = [];
  session.on("misspelling", async () => {
    refusals.push((await session.checkText("other")).error?.message, (await session.shutDown()).error?.code);
    refusals.push(session.answer("replace").error?.message, session.answer("add").error?.code);
    session.answer("replace", "droid");
    refusals.push(session.answer("ignore").error?.message);
  });
  expect((await session.checkWord("r2d2x")).unwrap().text).toBe("droid");
  expect(refusals).toEqual([
    "A task is under way. Let it end, or cancel it, first.",
    "invalid_call",
    "To replace a word, give a replacement.",
    "invalid_word",
    "No misspelling awaits an answer.",
  ]);
  expect((await session.checkWord("two words")).error?.code).toBe("invalid_word");
  expect(session.setProgressResolution(0).error?.message).toMatch(/from 1 to 100/);
});
