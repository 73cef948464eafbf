/** Personal lists that are linked, shared, mounted or closed. Under root, a process that must be refused drops it. */
import * as fs from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { Speller } from "../../../entry/index.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { run } from "../../support/command.ts";
import { atHome, writeFiles } from "../../support/files.ts";

const LIST = ".aspell.en.pws";
const OLD = "personal_ws-1.1 en 1 utf-8\nzorp\n";
const [NOBODY, TEAM] = [65534, 4242];
const isRoot = process.getuid?.() === 0;

const saved = (name = LIST) => fs.readFileSync(atHome(name), "utf8");
const modeOf = (name: string) => fs.statSync(atHome(name)).mode & 0o777;

function save(...words: string[]) {
  const speller = Speller.open().unwrap();
  for (const word of words) speller.addToPersonal(word).unwrap();
  speller.saveAllWordLists().unwrap();
}

/** What `script` prints as an ordinary user, who has opened `speller`. */
function asUser(script: string) {
  const program = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { Speller } from "spellwright";
    const english = Speller.open({ homeDir: "/nonexistent" }).unwrap();
    if (${isRoot}) { process.setgroups([${TEAM}]); process.setgid(${NOBODY}); process.setuid(${NOBODY}); }
    const speller = Speller.open().unwrap();
    const save = (word) => { speller.addToPersonal(word).unwrap(); return speller.saveAllWordLists().error?.code ?? "saved"; };
    ${script}`;
  const { stdout, stderr } = run(process.execPath, ["--input-type=module", "-e", program], { cwd: ROOT });
  expect(stderr).toBe("");
  return stdout.trim();
}

function setUp(folderMode: number, listMode: number, others = {}) {
  const home = writeFiles(atHome(), { [LIST]: OLD, ...others });
  fs.chmodSync(atHome(LIST), listMode);
  fs.chmodSync(home, folderMode);
  onTestFinished(() => fs.chmodSync(home, 0o700));
  return fs.statSync(atHome(LIST), { throwIfNoEntry: false });
}

describe.skipIf(process.platform === "win32")("a save", () => {
  test("replaces a plain list in one step", () => {
    const old = setUp(0o700, 0o640);
    save("blick");
    expect([saved(), modeOf(LIST)]).toEqual([`${OLD}blick\n`, 0o640]);
    expect(fs.statSync(atHome(LIST)).ino).not.toBe(old?.ino);
  });

  test("keeps a list one file with its hard links", () => {
    setUp(0o700, 0o644);
    fs.linkSync(atHome(LIST), atHome("other"));
    save("blick");
    expect(saved("other")).toBe(`${OLD}blick\n`);
  });

  test("reaches a writable list in a read-only folder, and keeps what can not go beside it for later", () => {
    setUp(0o555, 0o666);
    expect(asUser('console.log(save("blick"), save("Łódź"), speller.check("Łódź"))')).toBe(
      "saved cant_write_file true",
    );
    expect([saved(), fs.readdirSync(atHome())]).toEqual([`${OLD}blick\n`, [LIST]]);
  });

  test("reaches a list that is a mount point", () => {
    setUp(0o777, 0o666);
    if (isRoot) fs.chownSync(atHome(LIST), NOBODY, NOBODY);
    const printed = asUser(`
      const rename = fs.renameSync;
      fs.renameSync = (from, to) => {
        if (to.endsWith(".pws")) throw Object.assign(new Error("EBUSY: resource busy"), { code: "EBUSY" });
        rename(from, to);
      };
      syncBuiltinESMExports();
      console.log(save("blick"));`);
    expect([printed, saved(), fs.readdirSync(atHome())]).toEqual(["saved", `${OLD}blick\n`, [LIST]]);
  });

  test("leaves a read-only list alone", () => {
    setUp(0o777, 0o444);
    expect([asUser('console.log(save("blick"))'), saved()]).toEqual(["cant_write_file", OLD]);
  });

  test.runIf(isRoot).each([0, NOBODY])("keeps the group of a shared list, and its owner %i", (uid) => {
    setUp(0o777, 0o660);
    fs.chownSync(atHome(LIST), uid, TEAM);
    expect(asUser('console.log(save("blick"), save("Łódź"))')).toBe("saved saved");
    expect(fs.statSync(atHome(LIST))).toMatchObject({ uid, gid: TEAM });
    expect([saved(), fs.statSync(atHome(`${LIST}.unicode`)).gid]).toEqual([`${OLD}blick\n`, TEAM]);
    expect([LIST, `${LIST}.unicode`].map(modeOf)).toEqual([0o660, 0o660]);
  });

  test("makes the companion as private as its list, and keeps it so", () => {
    setUp(0o700, 0o640);
    save("Łódź");
    const modes = [modeOf(`${LIST}.unicode`)];
    fs.chmodSync(atHome(LIST), 0o600);
    save("blick");
    expect([...modes, modeOf(`${LIST}.unicode`)]).toEqual([0o640, 0o600]);
  });
});

test.skipIf(process.platform === "win32")(
  "a closed home has no configuration and no words, and is no error",
  () => {
    writeFiles(atHome(), { [LIST]: OLD, ".aspell.conf": "ignore 9\n" });
    const home = atHome();
    fs.chmodSync(home, 0);
    onTestFinished(() => fs.chmodSync(home, 0o700));
    const script =
      'console.log(speller.check("zorp"), speller.config().warnings(), speller.saveAllWordLists().ok, save("blick"))';
    expect(asUser(script)).toBe("false [] true cant_write_file");
  },
);
