import { expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";
import { atHome, writeFiles } from "../../support/files.ts";

test("filter prints spaces for what is hidden, and entities decoded", () => {
  expect(spellwright(["filter", "-H"], { input: "<b>caf&eacute;</b>\r\nhy&#45;phen" }).stdout).toBe(
    "   café    \r\nhy-phen",
  );
});

test.for([
  ["filters", "context debctrl email html markdown nroff sgml tex texinfo url"],
  ["modes", "ccpp comment debctrl email html latex markdown none nroff perl sgml tex texinfo url"],
])("dump %s names and describes them", ([what, expected]) => {
  const names = spellwright(["dump", what]).stdout.match(/^\S+(?= +\S)/gm);
  expect(names).toEqual(expect.arrayContaining(expected.split(" ")));
});

test("config refuses a mode that it does not know", () => {
  expect(spellwright(["config", "html-skip", "--mode=nonesuch"])).toMatchObject({ status: 1, stdout: "" });
});

test("a dump of the configuration gives back what was changed after the mode", () => {
  const changes = ["--mode=ccpp", "--rem-filter=url", "--lset-context-delimiters=# \\\\0"];
  writeFiles(atHome(), { ".aspell.conf": spellwright(["dump", "config", ...changes]).stdout });
  expect(spellwright(["config", "filter"]).stdout).toBe("context\n");
  expect(spellwright(["config", "context-delimiters"]).stdout).toBe("# \\0\n");
});
