/** The clients' codecs, against the table that the host's is held to. */
import { appendFileSync, cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output, PREFIX, STRICT } from "../../test/support/bindings.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { program, SANITIZERS } from "../../test/support/languages.ts";
import { WIRE_VECTORS } from "../../test/support/wire-vectors.ts";

const input = WIRE_VECTORS.map(([type, , hex]) => `${type} ${hex}\n`).join("");
const expected = WIRE_VECTORS.map(([, , hex]) => `${hex}\n`).join("");
const driver = (file: string) => join(import.meta.dirname, "codecs", file);

/** Runs `main` on a copy of one language's package, to one of whose files the driver has been added. */
function fromWithin(language: string, target: string, file: string, main: string) {
  const prefix = scratchFolder();
  cpSync(join(PREFIX, language), join(prefix, language), { recursive: true });
  symlinkSync(join(PREFIX, "lib"), join(prefix, "lib"));
  appendFileSync(join(prefix, language, target), readFileSync(driver(file)));
  return program({ prefix, name: "spellwright" }, file, main)([], { input });
}

describe.skipIf(!hasToolchain)("each vector is read and written again by", () => {
  test("C", () => {
    const [native, built] = [join(ROOT, "runtime/native"), join(scratchFolder(), "codec")];
    const sources = readdirSync(native).filter((file) => file.endsWith(".c") && file !== "launch.c");
    const names = [
      "-D_GNU_SOURCE",
      "-DLIBRARY_NAME=codec",
      ...["NODE", "LOG", "HOSTS"].map((word) => `-D${word}_VARIABLE=""`),
    ];
    output(
      "cc",
      [
        ...STRICT,
        ...SANITIZERS,
        ...names,
        "-iquote.",
        "-pthread",
        driver("codec.c"),
        ...sources,
        "-ldl",
        "-o",
        built,
      ],
      { cwd: native },
    );
    expect(output(built, [], { input })).toBe(expected);
  });

  test("Python", () => expect(fromWithin("python", "recode.py", "codec.py", "import recode")).toBe(expected));

  test("Go", () =>
    expect(
      fromWithin(
        "go",
        "codec.go",
        "codec.go",
        'package main\nimport "spellwright"\nfunc main() { spellwright.Recode() }',
      ),
    ).toBe(expected));

  test("Java", () =>
    expect(
      fromWithin(
        "java",
        "src/spellwright/Codec.java",
        "Codec.java",
        "class Main { public static void main(String[] args) { spellwright.Codec.recode(); } }",
      ),
    ).toBe(expected));

  test("C#", () =>
    expect(fromWithin("csharp", "Codec.cs", "codec.cs", "Spellwright.Codec.Recode();")).toBe(expected));

  test("Rust", () =>
    expect(
      fromWithin(
        "rust",
        "src/bridge.rs",
        "codec.rs",
        "fn main() { spellwright::Options::recode().unwrap() }",
      ),
    ).toBe(expected));
});
