/** The package as one Node has built it, under other releases: each must print just what that one does. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { LspClient } from "../scripts/lsp-client.ts";
import { available, condaFile, peerFile } from "../scripts/peers.ts";
import { PREFIX, python } from "../test/support/bindings.ts";
import { run } from "../test/support/command.ts";
import { scratchFolder, writeFiles } from "../test/support/files.ts";
import { installPacked } from "../test/support/package.ts";

/** 20.12 has the V8 of the later 20s, and so takes their code caches, on which it crashes. */
const RELEASES = ["node-20.1", "node-20.12", "node-22", "node-24", "node-26"];

const COMMAND = "node_modules/spellwright/dist/cli.cjs";
const PAGE = "<p>A wrod, and the caf&eacute; isn’t here.</p>\n";
const PROGRAM = `promises.Speller.open({ lang: "en_GB" })
  .then((opened) => opened.unwrap().suggest("colur"))
  .then(([far]) => console.log(far, Speller.open({ lang: "en" }).unwrap().suggest("wrld")[0]));`;
const FILES = {
  "package.json": "{}",
  "import.mjs": `import { Speller } from "spellwright"; import * as promises from "spellwright/promises"; ${PROGRAM}`,
  "require.cjs": `const { Speller } = require("spellwright"), promises = require("spellwright/promises"); ${PROGRAM}`,
  "docs/.spellwright.conf": "lang en_US\nadd-ignore-patterns /qz\\w+/",
  "docs/cspell.config.toml": 'words = ["zorblat"]\nimport = "./more.yaml"',
  "docs/more.yaml": "words: [frobnitz]",
  "docs/a.md": "We recieve the the zorblat, `wrod` and frobnitz of qzx.\n",
  "docs/b.ts": "// It occured.\n",
  "docs/large.txt": "All of these words are right.\n".repeat(300_000),
};

const WORK: [name: string, args: string[], input: string, prints: string][] = [
  ["pipe", [COMMAND, "-a", "--lang=en"], "A wrod.\n", "& wrod"],
  ["list", [COMMAND, "list", "--lang=en", "--mode=html"], PAGE.repeat(50_000), "wrod\n"],
  ["Hunspell", [COMMAND, "-a", `--master=${peerFile("dictionary-de/index.dic")}`], "Strase\n", "Straße"],
  ["lint", [COMMAND, "lint", "--jobs=2", "docs"], "", "recieve -> receive"],
  ["--diff", [COMMAND, "lint", "--diff", "docs/b.ts"], "", "+// It occurred."],
  ["import", ["import.mjs"], "", "colour world"],
  ["require", ["require.cjs"], "", "colour world"],
];

const project = mkdtempSync(join(tmpdir(), "spellwright-"));

beforeAll(() => {
  installPacked(project);
  writeFiles(project, FILES);
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

describe.runIf(available(...RELEASES.map((release) => `conda:${release}`)))("other releases of Node", () => {
  const nodeOf = (release: string) => condaFile(release, "bin/node");

  test.for(WORK)("%s", ([, args, input, prints]) => {
    const [own, ...others] = [process.execPath, ...RELEASES.map(nodeOf)].map((node) => {
      const env = { LC_ALL: "C.UTF-8", XDG_CACHE_HOME: scratchFolder() };
      const { status, stdout, stderr } = run(node, args, { cwd: project, input, env });
      return { status, stdout, stderr };
    });
    expect(own.stdout, own.stderr).toContain(prints);
    others.forEach((other, index) => expect(other, RELEASES[index]).toEqual(own));
  });

  test.for(RELEASES)("the language server runs on %s", async (release) => {
    const client = new LspClient(project, ["--lang=en"], [nodeOf(release), join(project, COMMAND)]);
    onTestFinished(() => void client.server.kill());
    let stderr = "";
    client.server.stderr.on("data", (data) => (stderr += data));
    await client.start();
    expect(await client.open("untitled:a", "A wrold.", "markdown")).toMatchObject([
      { message: expect.stringContaining("wrold") },
    ]);
    expect(stderr).toBe("");
  });

  test.for(RELEASES)("the C library's host runs on %s", (release) => {
    const source = `import copy, spellwright
speller = spellwright.Speller(lang="en")
speller.add_to_session("zorblat")
print(speller.suggest("wrld")[0], copy.deepcopy(speller).check("zorblat"))`;
    expect(python(PREFIX, ["-c", source], { env: { SPELLWRIGHT_NODE: nodeOf(release) } })).toBe(
      "world True\n",
    );
  });
});
