import { expect, test } from "vitest";
import { DocumentChecker, listModes, Speller } from "../../../../entry/index.ts";
import { wordsShown } from "../../../support/documents.ts";
import { type Files, scratchFolder } from "../../../support/files.ts";

const HEAD = "MODE notes\nASPELL >=0.60\n";
const NOTES = String.raw`${HEAD}
MAGIC /<noregex>/note
MAGIC /0:16:^[[:space:]]*a\/b/txt
DESCRIPTION my notes
FILTER context
OPTION clear-context-delimiters
OPTION add-context-delimiters \\\# \\0   # as Aspell's own files write it
`;

function open(files: Files, mode?: string) {
  return Speller.open({ lang: "en", filterPath: [scratchFolder(files)], mode });
}

function modesOf(files: Files, ...documents: [path: string, start: string][]) {
  const speller = open(files).unwrap();
  return documents.map(([path, start]) => DocumentChecker.forFile(speller, path, start).unwrap().mode());
}

test("a mode file sets filters and options, and is listed", () => {
  const filterPath = [scratchFolder({ "notes.amf": NOTES })];
  expect(wordsShown("x # one\ny", { mode: "notes", filterPath })).toBe("one");
  const config = Speller.open({ lang: "en", filterPath }).unwrap().config();
  expect(listModes(config).unwrap()).toContainEqual({ key: "notes", value: "my notes" });
});

test("MAGIC needs both the extension and the content", () => {
  const modes = modesOf(
    { "notes.amf": NOTES },
    ["a.note", ""],
    ["a.txt", " a/b"],
    ["a.txt", "c"],
    ["a.log", "a/b"],
  );
  expect(modes).toEqual(["notes", "notes", "url", "url"]);
});

test("another file adds extensions to a mode, and takes them away", () => {
  const files = { "more.amf": "mode html\naspell 0.60\nmagic /<noregex>/+page/-htm/md\n" };
  expect(modesOf(files, ["a.page", ""], ["a.htm", ""], ["a.html", ""], ["a.md", ""])).toEqual([
    "html",
    "url",
    "html",
    "html",
  ]);
});

test("a mode file is read as Notepad saves it", () => {
  const bytes = Buffer.from(`\ufeff${NOTES.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(modesOf({ "notes.amf": bytes }, ["a.note", ""])).toEqual(["notes"]);
});

test.for([
  ["ASPELL 0.60", ':1: Expecting "mode" key.'],
  ["MODE notes\nDESC x", ":2: Version specifier missing"],
  ["MODE notes\nASPELL >0.60", ":2: Aspell version does not match"],
  ["MODE notes\nASPELL new", ":2: Confused by version control."],
  [HEAD, ': Expecting "description" key.'],
  [`${HEAD}COLOR red`, ':3: Unknown mode description key "color".'],
  [`${HEAD}MAGIC /<noregex>/`, ":3: Empty extension"],
  [`${HEAD}MAGIC /x:1:a/b`, ':3: "notes": no start for magic search'],
  [`${HEAD}MAGIC /0:1:(/b`, ':3: "notes": Magic "/0:1:(/b": bad regular expression'],
  [`${HEAD}DESC x\nOPTION nonesuch 1`, ': The key "nonesuch" is unknown.'],
  [`${HEAD}DESC x\nOPTION add-filter-path /tmp`, ': The value for option "filter-path" can not be changed.'],
])("%j is refused with its place and its cause", ([text, message]) => {
  expect(open({ "notes.amf": text }, "notes").error?.message).toContain(`notes.amf${message}`);
});
