import { expect, test } from "vitest";
import { Config, DocumentChecker, type Options, Speller } from "../../../entry/index.ts";

function open(options: Options = {}) {
  return Speller.open({ lang: "en", ...options }).unwrap();
}

function forFile(path: string, start = "", speller = open()) {
  return DocumentChecker.forFile(speller, path, start).unwrap();
}

function misspelled(checker: DocumentChecker, text: string) {
  return checker.check(text).map(({ word }) => word);
}

function filtersAfter(...settings: [string, string][]) {
  const config = Config.create();
  for (const [key, value] of settings) config.replace(key, value).unwrap();
  return config.retrieveList("filter").unwrap();
}

test("a mode replaces the filters before it, and yields to the changes after it", () => {
  expect(filtersAfter(["add-filter", "email"], ["mode", "html"])).toEqual(["url", "html"]);
  expect(filtersAfter(["mode", "html"], ["rem-filter", "url"])).toEqual(["html"]);
  expect(filtersAfter(["mode", "none"])).toEqual([]);
  expect(filtersAfter(["mode", "html"], ["reset-mode", ""])).toEqual(["url"]);
});

test("a mode leaves none of its options to the next", () => {
  const config = open({ mode: "python" }).config();
  config.replace("mode", "html").unwrap();
  expect(config.retrieve("context-language").unwrap()).toBe("none");
});

test("an unknown mode or filter is refused, with the nearest name", () => {
  expect(Speller.open({ mode: "markdwon" }).error?.message).toMatch(/^Unknown mode: "markdwon"\..*markdown/);
  expect(Speller.open({ addFilter: ["htlm"] }).error?.message).toMatch(
    /^The filter "htlm" does not exist\..*html/,
  );
});

test.for([
  ["docs/README.MD", "", "markdown"],
  ["a.tex", "", "tex"],
  ["logo.svg", "", "xml"],
  ["a.d.ts", "", "javascript"],
  ["Makefile", "", "comment"],
  ["ls.1", '.\\" comment\n.TH LS 1', "nroff"],
  ["notes-1.1", "What is new", "url"],
  ["debian/control", "Source: x\n", "debctrl"],
  ["run", "#!/usr/bin/env python3\n", "python"],
  ["paper", "\ufeff% x\n\\documentclass{article}", "tex"],
  ["a.md", "<html>", "markdown"],
  ["a.txt", "", "url"],
  ["go", "Plain text", "url"],
  ["a.mdx", "", "mdx"],
  ["a.rst.txt", "", "rst"],
  ["a.txt", "Title\n\n.. note:: x\n", "rst"],
  ["a.txt", "Title\n\ninclude::b.txt[]\n", "asciidoc"],
  ["a.txt", "Title\n=====\n\n.. and so on\n", "url"],
  ["CMakeLists.txt", ".. note:: x\n", "comment"],
  ["a.pot", "", "pot"],
  ["go.sum", "", "gomod"],
])("%s that starts with %j is checked as %s", ([path, start, mode]) => {
  expect(forFile(path, start).mode()).toBe(mode);
});

test("the user's mode wins over the file's", () => {
  expect(forFile("a.md", "", open({ mode: "none" })).mode()).toBe("none");
});

test("the user's options go over the file's mode", () => {
  const checker = forFile("a.html", "", open({ remFilter: ["url"], addHtmlSkip: ["b"] }));
  expect(misspelled(checker, "<b>qqz</b> http://zzq")).toContain("zzq");
  expect(misspelled(checker, "<b>qqz</b>")).toEqual([]);
});

test("aspell:off hides text in any file, while the other filters keep up", () => {
  const checker = forFile("a.c");
  expect(misspelled(checker, "// befor aspell:off qqz\n/* zzq\n")).toEqual(["befor"]);
  expect(misspelled(checker, "aspell:on aftr */ qzx\n")).toEqual(["aftr"]);
});

test.for(["create", "forFile"])("a checker from %s keeps its place when an unrelated key changes", (how) => {
  const speller = open(how === "create" ? { mode: "html" } : {});
  const checker =
    how === "create" ? DocumentChecker.create(speller).unwrap() : forFile("a.html", "", speller);
  checker.check("<script>\n");
  speller.config().apply({ sugMode: "fast", texCheckComments: true }).unwrap();
  expect(misspelled(checker, "qqz\n")).toEqual([]);
  speller.config().replace("rem-html-skip", "script").unwrap();
  expect(misspelled(checker, "qqz\n")).toEqual(["qqz"]);
});
