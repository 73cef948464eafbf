/** The package as `npm pack` makes it, bundled with no configuration, and run in Chromium. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as esbuild from "esbuild";
import type { Browser } from "playwright-core";
import * as vite from "vite";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { available } from "../scripts/peers.ts";
import { freshProfile, launchChromium } from "../test/support/chromium.ts";
import { writeFiles } from "../test/support/files.ts";
import { installPacked } from "../test/support/package.ts";

const HOST = "127.0.0.1";
const html = (script: string) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;

/** It prints what it found, and whether the word that it adds was there from an earlier visit. */
const PROGRAM = `
  import { Speller, SpellSession } from "spellwright";
  import { withStoredFiles } from "spellwright/storage";

  async function main() {
    const speller = await withStoredFiles(() => Speller.open({ lang: "en" }).unwrap());
    const knew = speller.check("Zork");
    const session = SpellSession.create(speller);
    session.on("misspelling", ({ suggestions }) => session.answer("replace", suggestions[0]).unwrap());
    const { text } = (await session.checkText("a wrod")).unwrap();
    speller.addToPersonal(knew ? "Frobz" : "Zork").unwrap();
    const refusal = speller.saveAllWordLists().error.message;

    // The first try fails, as on a full disk, after the speller has taken its words for saved.
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function () { this.transaction.abort(); };
    const save = () => withStoredFiles(() => speller.saveAllWordLists().unwrap());
    const failure = await save().catch(({ message }) => message);
    IDBObjectStore.prototype.put = put;
    await save();
    console.log(JSON.stringify({ text, knew, refusal, failure }));
  }
  main();`;

describe.runIf(available("chromium"))("the packed package", () => {
  let project: string;
  let browser: Browser;

  beforeAll(async () => {
    project = mkdtempSync(join(tmpdir(), "spellwright-"));
    installPacked(project);
    writeFiles(project, {
      "package.json": '{ "type": "module" }',
      "index.html": html("/main.js"),
      "main.js": PROGRAM,
      "lite.js": 'import { Speller } from "spellwright/lite"; console.log(Speller.fromBytes);',
    });
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser.close();
    rmSync(project, { recursive: true });
  });

  async function expectToWork(url: string | undefined) {
    const page = await (await freshProfile(browser)).newPage();
    for (const knew of [false, true]) {
      const printed = page.waitForEvent("console", (message) => message.text().startsWith("{"));
      await page.goto(url ?? "");
      expect(JSON.parse((await printed).text())).toEqual({
        text: "a word",
        knew,
        refusal: expect.stringContaining('save inside "withStoredFiles"'),
        failure: "The files could not be stored.",
      });
    }
  }

  const viteOptions = () => ({ root: project, configFile: false, logLevel: "error" }) as const;

  async function served(outDir: string) {
    const server = await vite.preview({
      ...viteOptions(),
      build: { outDir },
      preview: { host: HOST, port: 0 },
    });
    onTestFinished(() => server.close());
    return server.resolvedUrls?.local[0];
  }

  it("works when built by Vite", async () => {
    await vite.build({ ...viteOptions(), build: { outDir: "by-vite" } });
    const assets = join(project, "by-vite/assets");
    // This is what Vite puts in place of a module of Node's.
    for (const name of readdirSync(assets))
      expect(readFileSync(join(assets, name), "utf8").includes("browser-external")).toBe(false);
    await expectToWork(await served("by-vite"));
  });

  it("works under Vite's development server", async () => {
    const server = await vite.createServer({ ...viteOptions(), server: { host: HOST, port: 0 } });
    onTestFinished(() => server.close());
    await expectToWork((await server.listen()).resolvedUrls?.local[0]);
  });

  it("works when bundled by esbuild, and leaves English out of the lite entry", async () => {
    const outdir = writeFiles(join(project, "by-esbuild"), { "index.html": html("main.js") });
    const entryPoints = ["main.js", "lite.js"];
    const { warnings } = await esbuild.build({
      absWorkingDir: project,
      entryPoints,
      bundle: true,
      minify: true,
      outdir,
    });
    const [full, lite] = entryPoints.map((name) => statSync(join(outdir, name)).size);
    expect(warnings).toEqual([]);
    expect(lite).toBeLessThan(full / 4);
    await expectToWork(await served("by-esbuild"));
  });
});
