import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { generate as generateWith } from "../../generator/commands/generate.ts";
import { plan } from "../../generator/generate.ts";
import { applyChanges } from "../../generator/output/folder.ts";
import { readSpecFolder } from "../../generator/syntax/read-spec.ts";
import { ROOT } from "../../scripts/shared.ts";
import { run } from "../../test/support/command.ts";
import { scratchFolder, writeFiles } from "../../test/support/files.ts";
import { LEAST_SPEC, modelWith } from "../../test/support/specs.ts";

const PING = "functions: { ping: { doc: Pings. } }\n";

function commandFor(folder: string, ...args: string[]) {
  const folders = ["--spec", join(folder, "spec"), "--out", join(folder, "out")];
  return ["--import", "tsx", "generator/main.ts", ...folders, ...args];
}

const generate = (folder: string, ...args: string[]) =>
  run(process.execPath, commandFor(folder, ...args), { cwd: ROOT });

test("a bad spec fails, and writes nothing", () => {
  const folder = scratchFolder({ "spec/a.yaml": `${LEAST_SPEC}functions: { f: { doc: F., returns: itn } }` });
  expect(generate(folder)).toMatchObject({
    status: 1,
    stderr: `${folder}/spec/a.yaml:4:37: Unknown type "itn". Did you mean "int"?\n`,
  });
  expect(readdirSync(folder)).toEqual(["spec"]);
});

test("--check names stale files and broken promises without writing, and only a major release may break one", async () => {
  const folder = scratchFolder({ "spec/a.yaml": LEAST_SPEC + PING });
  const request = {
    spec: join(folder, "spec"),
    out: join(folder, "out"),
    runtime: join(ROOT, "runtime"),
    version: "1.0.0",
  };
  for (const name of ["log", "warn"] as const) vi.spyOn(console, name).mockReturnValue();
  onTestFinished(() => void vi.restoreAllMocks());
  await generateWith({ ...request, release: true });
  await generateWith({ ...request, check: true });

  writeFiles(folder, { "spec/a.yaml": LEAST_SPEC });
  await expect(generateWith({ ...request, check: true })).rejects.toThrow(
    /interface\.lock:\d+: The released function ping was removed[^]*c\/kit\.h: It is out of date/,
  );
  await expect(generateWith({ ...request, release: true })).rejects.toThrow("--release --major");
  expect(readFileSync(join(folder, "out/c/kit.h"), "utf8")).toContain("kit_ping");

  await expect(generateWith({ ...request, release: true, major: true })).rejects.toThrow("to 2.0.0");
  await generateWith({ ...request, release: true, major: true, version: "2.0.0" });
  await generateWith({ ...request, check: true, version: "2.0.0" });
  await expect(generateWith({ ...request, check: true })).rejects.toThrow("load the library of version 2");
});

test("a spec without a new library's lock is warned of each member that is replayed unasked", () => {
  const folder = scratchFolder({
    "spec/a.yaml": `${LEAST_SPEC}functions: { ping: {}, pong: { effect: mutates } }`,
  });
  expect(generate(folder)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^\S+a\.yaml:4:14: Warning: "ping" has no "effect".*\n$/),
  });
});

test("--watch outlives a bad spec, and regenerates when it is mended", async () => {
  const folder = scratchFolder({ "spec/a.yaml": `${LEAST_SPEC}function: {}` });
  const watcher = spawn(process.execPath, commandFor(folder, "--watch"), { cwd: ROOT });
  onTestFinished(() => void watcher.kill());
  let said = "";
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (data) => (said += data));
  await vi.waitFor(() => expect(said).toContain('Did you mean "functions"?'), 100_000);
  writeFiles(folder, { "spec/a.yaml": LEAST_SPEC + PING });
  await vi.waitFor(() => expect(said).toContain("kit.h"), 100_000);
  expect(readFileSync(join(folder, "out/c/kit.h"), "utf8")).toContain("kit_ping");
});

test("only what differs is written, orphans go, and hand-written files stay", async () => {
  const out = scratchFolder({ "notes.txt": "Mine." });
  applyChanges(await plan(modelWith(PING), out, "runtime"));
  expect(await plan(modelWith(PING), out, "runtime")).toEqual([]);

  writeFiles(out, { "old/gone.h": readFileSync(join(out, "c/kit.h")) });
  const changes = await plan(modelWith(PING.replace("Pings", "Rings")), out, "runtime");
  const paths = changes.map(({ path }) => path);
  expect(paths).toContain(join(out, "c/kit.h"));
  expect(paths).not.toContain(join(out, "c/kit.c"));
  applyChanges(changes);
  expect(["old", "notes.txt"].map((name) => existsSync(join(out, name)))).toEqual([false, true]);
});

test("a file without the mark is never replaced", async () => {
  const out = scratchFolder({ "c/kit.h": "/* Mine. */" });
  await expect(plan(modelWith(PING), out)).rejects.toThrow("c/kit.h: It lacks the mark");
});

test("a spec reads the same however it was saved, and an editor's hidden files are passed over", () => {
  const folder = scratchFolder({
    "a.yaml": Buffer.from("\ufeffdoc: é\r\n", "utf16le"),
    "b.yml": Buffer.from("doc: é\r", "utf16le"),
    ".#a.yaml": "junk",
  });
  expect(readSpecFolder(folder).map(({ text }) => text)).toEqual(["doc: é\n", "doc: é\n"]);
  writeFiles(folder, { "c.yaml": Buffer.from("doc: é\n", "latin1") });
  expect(() => readSpecFolder(folder)).toThrow("c.yaml: It is not in UTF-8");
  expect(() => readSpecFolder(join(folder, "absent"))).toThrow("There is no .yaml file here");
});
