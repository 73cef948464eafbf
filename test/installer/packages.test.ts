import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { importPathOf } from "../../installer/languages/go-import-path.ts";
import { pythonVersion } from "../../installer/languages/python-metadata.ts";
import { readMetadata } from "../../installer/metadata.ts";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output } from "../support/bindings.ts";
import { run } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";

test.each([
  ["1.2.3", "1.2.3"],
  ["1.2.3+build.5", "1.2.3"],
  ["1.2.3-alpha", "1.2.3a0"],
  ["1.2.3-beta.10", "1.2.3b10"],
  ["1.2.3-RC2", "1.2.3rc2"],
  ["1.2.3-canary.7", "1.2.3.dev7"],
  ["1.2.3-0", "1.2.3.dev0"],
  ["1.2", "1.2"],
])("npm's version %s is Python's %s", (version, expected) => {
  expect(pythonVersion(version)).toBe(expected);
});

test.each([
  [{}, undefined],
  [{ repository: "https://example.org:8443/acme/kit" }, undefined],
  [{ repository: "https://example.org/acme/kit.git" }, "example.org/acme/kit/go"],
  [{ repository: "https://example.org/acme/tree/tree/main/kit" }, "example.org/acme/tree/kit/go"],
  [{ repository: { url: "https://example.org/acme/all", directory: "kit" } }, "example.org/acme/all/kit/go"],
  [{ repository: { url: "https://example.org/acme/kit", directory: "kit" } }, "example.org/acme/kit/kit/go"],
  [{ repository: "https://example.org/acme/kit", version: "3.0.0-0" }, "example.org/acme/kit/go/v3"],
  [{ repository: "acme/kit", bindgen: { goImportPath: "example.org/kit" } }, "example.org/kit"],
  [{ version: "2.0.0", bindgen: { goImportPath: "example.org/kit/v2" } }, "example.org/kit/v2"],
])("the Go module of %j has the path %s", (manifest, path) => {
  const folder = scratchFolder({ "package.json": JSON.stringify(manifest) });
  expect(importPathOf(readMetadata(folder, { name: "kit" }))).toBe(path);
});

describe.skipIf(!hasToolchain)("a wheel's tag", () => {
  /** Of a library that needs one symbol, of that version, from a stand-in for `soname`. */
  function tagFor(soname: string, version: string) {
    const cwd = scratchFolder({
      "system.c": "void given(void) {}",
      "system.map": `${version} { global: given; };`,
      "ours.c": "void given(void); void use(void) { given(); }",
      "tag.py": readFileSync(join(ROOT, "runtime/packaged/python/tag.py")),
    });
    const link = (...args: string[]) => output("cc", ["-shared", "-fPIC", "-nostdlib", ...args], { cwd });
    link("system.c", `-Wl,-soname,${soname},--version-script=system.map`, "-o", "system.so");
    link("ours.c", "system.so", "-o", "ours.so");
    const script =
      'import tag; ours = open("ours.so", "rb").read(); print(tag.portable_tag({"ours.so": ours, "text": b""}, ours))';
    return run("python3", ["-c", script], { cwd });
  }

  test.each([
    ["libc.so.6", "GLIBC_2.2.5", 17],
    ["libc.so.6", "GLIBC_2.38", 38],
    ["libstdc++.so.6", "GLIBCXX_3.4.21", 24],
    ["libstdc++.so.6", "GLIBCXX_3.4.30", 35],
    ["libstdc++.so.6", "CXXABI_1.3.15", 39],
  ])("for %s's %s is of glibc 2.%i", (soname, version, glibc) => {
    expect(tagFor(soname, version)).toMatchObject({
      stdout: expect.stringMatching(`^manylinux_2_${glibc}_`),
      stderr: "",
    });
  });

  test.each([
    ["libstdc++.so.6", "GLIBCXX_3.4.99"],
    ["libssl.so.3", "OPENSSL_3.0.0"],
  ])("for %s's %s promises nothing, and says why", (soname, version) => {
    expect(tagFor(soname, version)).toMatchObject({
      stdout: expect.stringMatching(/^linux_/),
      stderr: expect.stringContaining(`ours.so needs ${soname} (${version}).`),
    });
  });
});
