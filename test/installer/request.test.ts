import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readMetadata } from "../../installer/metadata.ts";
import { checkedMetadata, FLAGS, requestOf } from "../../installer/request.ts";
import { ROOT } from "../../scripts/shared.ts";
import { run, spellwright } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";
import { TSX } from "../support/specs.ts";

function checked(manifest: object, flags: Record<string, string>) {
  const metadata = readMetadata(scratchFolder({ "package.json": JSON.stringify(manifest) }), { name: "kit" });
  return checkedMetadata(metadata, requestOf(new Map(Object.entries(flags))));
}

test("the help of both commands has every flag", () => {
  const helps = [
    spellwright(["help"]),
    run(process.execPath, [TSX, join(ROOT, "generator/main.ts"), "--help"]),
  ];
  for (const { stdout } of helps)
    expect(FLAGS.filter(({ name, help }) => !stdout.includes(`--${name}`) || !stdout.includes(help))).toEqual(
      [],
    );
});

test.each([
  [[], "Say where to install, with --prefix DIR"],
  [["--wheel="], "--wheel needs a value."],
  [["--commands-only", "--wheel", "out"], "--commands-only goes with --prefix DIR."],
  [["--crate", "out", "--with-node"], "--with-node goes with --prefix."],
  [["--prefix", "out", "--go-import-path", "example.org/a"], "--go-import-path goes with --go-module DIR."],
  [["--prefix", "out", "--go-module", "out", "--go-import-path", "a/b"], "It must start with a domain"],
  [["--prefix", "out", "--lang=en"], '"build-bindings" has no option --lang.'],
])("build-bindings %j is refused, and writes nothing", (args, message) => {
  const cwd = scratchFolder();
  expect(spellwright(["build-bindings", ...args], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("a key of bindgen that no language has is refused", () => {
  expect(() => checked({ bindgen: { color: "red" } }, { prefix: "out" })).toThrow(
    'has the unknown key "color"',
  );
});

test.each([
  [{ goImportPth: "a" }, 'Did you mean "goImportPath"?'],
  [{ goImportPath: "example.org/../a" }, 'Go does not take ".."'],
  [{ goImportPath: "example.org/a\nreplace b" }, 'Go does not take "a\\nreplace b"'],
  [{ goImportPath: "example.org/a/v2" }, '"/v2" does not go with version 0.0.0.'],
  [{ crateName: "9lives" }, '"bindgen.crateName" cannot be "9lives".'],
  [{ pythonName: "a b" }, '"bindgen.pythonName" cannot be "a b".'],
])("the settings %j are refused", (bindgen, message) => {
  expect(() => checked({ bindgen }, { prefix: "out" })).toThrow(message);
});

test("a flag takes the place of its key", () => {
  const bindgen = { crateName: "a", pythonName: "b" };
  expect(checked({ bindgen }, { crate: "out", "crate-name": "c" }).settings).toEqual({
    crateName: "c",
    pythonName: "b",
  });
});

test("only a package needs a semantic version", () => {
  expect(checked({ version: "1.2" }, { prefix: "out" }).version).toBe("1.2");
  expect(() => checked({ version: "1.2" }, { wheel: "out" })).toThrow('"1.2" is none');
});
