import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../../../runtime/node/atomic-file.ts";
import { scratchFolder } from "../../support/files.ts";

const NEW = Buffer.from("new");

test("a file keeps its mode, a reader of the old one is undisturbed, and nothing is left beside it", () => {
  const folder = scratchFolder({ file: "old" });
  const path = join(folder, "file");
  fs.chmodSync(path, 0o640);
  const reader = fs.openSync(path, "r");
  writeAtomically(path, NEW);
  expect([fs.readFileSync(reader, "utf8"), fs.readFileSync(path, "utf8")]).toEqual(["old", "new"]);
  fs.closeSync(reader);
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
  expect(fs.readdirSync(folder)).toEqual(["file"]);
});

test("a link stays a link, even to a file that is not there yet", () => {
  const folder = scratchFolder({ "dotfiles/other": "" });
  fs.symlinkSync("dotfiles/words", join(folder, "link"));
  writeAtomically(join(folder, "link"), NEW);
  expect(fs.lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(join(folder, "dotfiles/words"), "utf8")).toBe("new");
});

test("a loop of links, and a folder, are errors that change nothing", () => {
  const folder = scratchFolder({ "inner/file": "" });
  fs.symlinkSync("loop", join(folder, "loop"));
  expect(() => writeAtomically(join(folder, "loop"), NEW)).toThrow("ELOOP");
  expect(() => writeAtomically(join(folder, "inner"), NEW)).toThrow("EISDIR");
  expect(fs.readdirSync(folder).sort()).toEqual(["inner", "loop"]);
});
