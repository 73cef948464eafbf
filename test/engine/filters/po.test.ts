import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../support/documents.ts";
import { corrected } from "./corrections.ts";

const entry = (source: string, translation: string) => `msgid "${source}"\nmsgstr "${translation}"\n`;

test.for<Case>([
  ["shows only translations", `# x\n#: y\nmsgctxt "z"\n${entry("w", "one")}"two"`, "one two"],
  ["shows each plural", 'msgid "x"\nmsgid_plural "y"\nmsgstr[0] "one"\nmsgstr[1] "two"', "one two"],
  [
    "shows the sources of a template",
    'msgid "one"\nmsgid_plural "two"\nmsgstr "x"',
    "one two",
    { mode: "pot" },
  ],
  ["hides the header, but not a long entry", `${entry("", "x")}"y"\nmsgid ""\n"z"\nmsgstr "one"`, "one"],
  ["hides obsolete entries", '#~ msgid "x"\n#~ msgstr "y"', ""],
  ["hides placeholders, tags and options", entry("x", "%1$s %(y)d {z} <em>one</em>\\ntwo --w"), "one two"],
  ["leaves a percentage", entry("x", "eine 50%ige"), "eine ige"],
  [
    "joins a word at its accelerator",
    entry("_Save", "Spei_chern") + entry("&Open", "Ö&ffnen"),
    "Speichern Öffnen",
  ],
  ["takes a name's underscore for none", entry("no user_id", "kein user_id"), "kein user id"],
  ["takes its accelerators from the options", entry("~Save", "Sa~ve"), "Save", { poAccelerators: ["~"] }],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "po", ...options })).toBe(shown);
});

test("a replacement keeps the accelerator, and does not close the string", () => {
  expect(corrected(entry("_x", "Sa_vve"), 'Save "a"', { mode: "po" })).toBe(entry("_x", 'Sa_ve \\"a\\"'));
});
