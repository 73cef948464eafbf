/** The browser's bundles, run under Node with the `browser` condition. Conformance runs them in Chromium. */
import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { run } from "../support/command.ts";
import { atHome } from "../support/files.ts";

function printedBy(program: string) {
  const args = ["--conditions=browser", "--input-type=module", "--eval", program];
  const { stdout, stderr } = run(process.execPath, args, { cwd: ROOT });
  expect(stderr).toBe("");
  return stdout.trim();
}

it("has English, and keeps its personal files in memory", () => {
  const printed = printedBy(`
    import { Speller } from "spellwright";
    const first = Speller.open({ lang: "en" }).unwrap();
    first.addToPersonal("Zork").unwrap();
    first.saveAllWordLists().unwrap();
    console.log(first.suggest("wrod")[0], Speller.open().unwrap().check("Zork"));`);
  expect([printed, readdirSync(atHome())]).toEqual(["word true", []]);
});

it("has no English in the lite entry, and says what to do instead", () => {
  const printed = printedBy(`
    import { Speller } from "spellwright/lite";
    const bytes = (text) => new TextEncoder().encode(text);
    const speller = Speller.fromBytes(bytes("1\\nHaus/E\\n"), bytes("SFX E Y 1\\nSFX E 0 es .\\n")).unwrap();
    console.log(speller.check("Hauses"), Speller.open({ lang: "en" }).error.message);`);
  expect(printed).toMatch(/^true No word lists .* give it to "Speller.fromBytes"/);
});

it("keeps English when the lite entry is imported after it", () => {
  const printed = printedBy(`
    import * as full from "spellwright";
    import * as lite from "spellwright/lite";
    console.log(full.Speller === lite.Speller, full.Speller.open({ lang: "en" }).ok);`);
  expect(printed).toBe("true true");
});

it("has British English only where its entry is imported", () => {
  const program =
    'import { Speller } from "spellwright"; console.log(Speller.open({ lang: "en_GB" }).unwrap().check("colour"));';
  expect([printedBy(program), printedBy(`import "spellwright/en-gb"; ${program}`)]).toEqual([
    "false",
    "true",
  ]);
});

it("says so where files cannot be stored", () => {
  const printed = printedBy(`
    import { withStoredFiles } from "spellwright/storage";
    await withStoredFiles(() => console.log("ran")).catch(({ message }) => console.log(message));`);
  expect(printed).toBe("There is no IndexedDB here to store files in.");
});
