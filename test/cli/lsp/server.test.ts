import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import type { CodeAction, Diagnostic } from "vscode-languageserver";
import { LspClient } from "../../../scripts/lsp-client.ts";
import { atHome, type Files, scratchFolder, writeFiles } from "../../support/files.ts";
import { lint } from "../../support/lint.ts";

async function started(files: Files = {}) {
  const root = scratchFolder({ ".git/HEAD": "", ...files });
  const client = new LspClient(root);
  onTestFinished(() => void client.server.kill());
  await client.start();
  return { root, client };
}

const range = (line: number, start: number, end = start) => ({
  start: { line, character: start },
  end: { line, character: end },
});
const wordsOf = (diagnostics: Diagnostic[]) => diagnostics.map(({ message }) => /"(.*)"/.exec(message)?.[1]);

async function actionsAt(client: LspClient, name: string, line: number, character: number) {
  const params = {
    textDocument: { uri: client.uriOf(name) },
    range: range(line, character),
    context: { diagnostics: [] },
  };
  return (await client.request("textDocument/codeAction", params)).result as CodeAction[];
}

test("diagnostics are at UTF-16 places, and follow edits", async () => {
  const { client } = await started();
  expect(await client.open("a.md", "😀 wrod\r\n`qzx` the the end\rspeling")).toMatchObject([
    { range: range(0, 3, 7), code: "misspelling", message: '"wrod" is misspelled.' },
    { range: range(1, 10, 13), code: "doubled" },
    { range: range(2, 0, 7) },
  ]);
  expect(
    await client.change(
      "a.md",
      { range: range(0, 4, 6), text: "or" },
      { range: range(1, 6, 10), text: "\n𐐨 qzy " },
    ),
  ).toMatchObject([{ range: range(2, 3, 6) }, { range: range(3, 0, 7) }]);
  expect(await client.change("a.md", { range: range(0, 0), text: "```\n" })).toEqual([]);
  expect(wordsOf(await client.change("a.md", { text: "All neww." }))).toEqual(["neww"]);
  expect(wordsOf(await client.open("untitled:1", "`qza` qzb", "markdown"))).toEqual(["qzb"]);
  client.send({ method: "textDocument/didClose", params: { textDocument: { uri: client.uriOf("a.md") } } });
  expect(await client.diagnostics("a.md")).toEqual([]);
});

test("the quick fixes are the suggestions as edits, and then the lists, which take the word", async () => {
  const { client, root } = await started();
  await client.open("a.html", "<p>I would like a pice of cake, Zorblat and Quuxle.");
  const actions = await actionsAt(client, "a.html", 0, 20);
  expect(actions[0]).toMatchObject({
    isPreferred: true,
    edit: { changes: { [client.uriOf("a.html")]: [{ range: range(0, 18, 22), newText: "piece" }] } },
  });
  expect(actions.slice(-2).map(({ title }) => title)).toEqual([
    `Add "pice" to the project's words`,
    'Add "pice" to your personal words',
  ]);
  expect(await actionsAt(client, "a.html", 0, 4)).toEqual([]);

  for (const [character, choice] of [
    [33, -2],
    [45, -1],
  ]) {
    const command = (await actionsAt(client, "a.html", 0, character)).at(choice)?.command;
    expect((await client.request("workspace/executeCommand", command)).error).toBeUndefined();
  }
  expect(wordsOf(await client.change("a.html", { range: range(0, 0), text: " " }))).toEqual(["pice"]);
  expect(readFileSync(join(root, ".spellwright.words"), "utf8")).toBe("Zorblat\n");
  expect(readFileSync(atHome(".aspell.en.pws"), "utf8")).toContain("\nQuuxle\n");
  const smuggled = { command: "spellwright.addToProject", arguments: [client.uriOf("a.html"), "one\ntwo"] };
  expect((await client.request("workspace/executeCommand", smuggled)).error?.message).toContain("one word");
});

test("it agrees with lint, and follows the project's files unasked", async () => {
  const text = "A frobnix, a quuxle, a zorblat, a blorptex and a wrod.";
  const { client, root } = await started({
    "a.md": text,
    "b.md": "A frobnix, a zorblat.",
    "c.md": "A frobnix.",
    "d.js": "const quuxle = 1;",
    ".spellwright.conf": "exclude gen/",
  });
  const ofLint = () => lint(root, ["a.md"]).misspellings.map(({ word }) => word);
  expect(wordsOf(await client.open("a.md", text))).toEqual(ofLint());
  expect(ofLint()).toEqual(["zorblat", "blorptex", "wrod"]);
  expect(await client.open("gen/e.md", text)).toEqual([]);

  writeFiles(root, { "c.md": "A frobnix, a zorblat." });
  client.send({ method: "textDocument/didSave", params: { textDocument: { uri: client.uriOf("c.md") } } });
  expect(wordsOf(await client.diagnostics("a.md"))).toEqual(["blorptex", "wrod"]);
  writeFiles(root, { "cspell.json": '{ "words": ["blorptex"] }' });
  expect(wordsOf(await client.diagnostics("a.md"))).toEqual(["wrod"]);
  writeFiles(root, { ".spellwright.conf": "filter-path ." });
  expect((await client.next(({ method }) => method === "window/showMessage")).params).toMatchObject({
    message: expect.stringContaining('may not set "filter-path"'),
  });
});

test("it survives malformed messages, and ends as the protocol says", async () => {
  const { client } = await started();
  await client.open("a.txt", "A wrod.");
  const textDocument = { uri: client.uriOf("a.txt"), version: 1 };
  client.server.stdin.write("no header at all\r\n\r\nContent-Length: many\r\n\r\n\xff".repeat(100));
  client.server.stdin.write('Content-Length: 9999999999\r\n\r\nContent-Length: 30\r\n\r\n{"cut": "short"');
  client.server.stdin.write("Content-Length: 900000\r\n\r\n{}");
  for (const body of ["{", "null", "[1]", '{"id":1}', '{"method":"$/cancelRequest"}']) client.sendBody(body);
  expect((await client.next(({ id }) => id === null)).error?.message).toContain("over the limit");
  for (const method of ["didOpen", "didChange", "didSave", "didClose"])
    for (const params of [undefined, {}, { textDocument: {} }, { textDocument: { uri: 1, text: 2 } }])
      client.send({ method: `textDocument/${method}`, params });
  for (const contentChanges of [
    null,
    [null],
    [{ text: 1 }],
    [{ range: {}, text: "x" }],
    [{ range: range(NaN, 0), text: "x" }],
  ])
    client.send({ method: "textDocument/didChange", params: { textDocument, contentChanges } });
  expect((await client.request("textDocument/codeAction", { textDocument })).error).toBeDefined();
  expect((await client.request("no/such")).error?.code).toBe(-32601);
  expect(wordsOf(await client.change("a.txt", { range: range(99, 99, -1), text: " qza" }))).toEqual([
    "wrod",
    "qza",
  ]);

  await client.request("shutdown");
  client.send({ method: "exit" });
  expect((await client.exited)[0]).toBe(0);
});

test("it ends when its client goes away", async () => {
  const { client } = await started();
  client.server.stdin.end();
  expect((await client.exited)[0]).toBe(1);
});
