/** Callbacks, failures, ranges and deprecation, alike in every language, under the sanitizers. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { jdkTool } from "../../scripts/managed-tools.ts";
import { hasToolchain } from "../../test/support/bindings.ts";
import { run } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import {
  COMPILER_ENV,
  expectLintersToPass,
  type Installed,
  program,
  rustProject,
} from "../../test/support/languages.ts";
import { csc, csharpAssembly, javacArguments, javaClasses } from "../../test/support/managed.ts";
import { buildLibrary, expectTypesToHold, projectFolder, runTypeScript } from "./library.ts";

const TRANSCRIPT = `>a (>a) heard-a
true Refused: no.
true
ear y unfinished
abab parrot nothing 7
true false
p q!
-9223372036854775808 true
engine_bug true
t 0
1
`;

describe.skipIf(!hasToolchain)("a library with callbacks", () => {
  const folder = projectFolder();
  let library: Installed;
  const built = (file: string) => program(library, file, readFileSync(join(folder, file), "utf8"));

  beforeAll(() => {
    cpSync(join(import.meta.dirname, "relay"), folder, { recursive: true });
    library = buildLibrary(folder, "relay");
  });

  test.each(["main.ts", "flat.ts"])("serves %s", (file) => {
    expect(runTypeScript(folder, file)).toBe(TRANSCRIPT);
  });

  test.each(["main.cc", "main.py", "main.go", "main.rs", "Main.java", "main.cs"])("serves %s", (file) => {
    expect(built(file)()).toBe(TRANSCRIPT);
  });

  test("serves C, also after a fork, in threads, and when misused", () => {
    const start = built("main.c");
    expect([start(), start(["fork"]), start(["threads"]), start(["misuse"])]).toEqual([
      TRANSCRIPT,
      "",
      "",
      "",
    ]);
  });

  test("passes each language's checker and linter", () => {
    expectTypesToHold(folder, library.prefix, "main.ts", "flat.ts");
    expectLintersToPass(library.prefix);
  });

  test("warns of what is deprecated, in each language's way", () => {
    const { prefix } = library;
    const compiled = (language: string, input: string) =>
      run("cc", [`-x${language}`, "-fsyntax-only", `-I${prefix}/include`, "-"], { input }).stderr;
    expect(compiled("c", '#include <relay.h>\nint main(void) { return relay_old_parse("1"); }')).toContain(
      "is deprecated: Use parse.",
    );
    expect(compiled("c++", '#include <relay.hpp>\nint main() { return relay::old_parse("1"); }')).toContain(
      "is deprecated: Use parse.",
    );
    const python =
      "import relay, warnings\nwith warnings.catch_warnings(record=True) as seen:\n  warnings.simplefilter('always')\n  relay.old_parse('1')\nprint(seen[0].category.__name__, seen[0].lineno, seen[0].message)";
    expect(program(library, "old.py", python)()).toBe(
      "DeprecationWarning 4 old_parse is deprecated. Use parse.\n",
    );
    const cwd = rustProject(library, 'fn main() { relay::old_parse("1").unwrap(); }');
    expect(run("cargo", ["check", "--offline"], { cwd, env: COMPILER_ENV }).stderr).toMatch(
      /use of deprecated function .*old_parse.*: Use parse\./,
    );
    const sources = scratchFolder({
      "Old.java": 'class Old { long one = relay.Relay.oldParse("1"); }',
      "Old.cs": 'Relay.RelayLibrary.OldParse("1");',
    });
    expect(
      run(jdkTool("javac"), javacArguments("-cp", javaClasses(prefix), "Old.java"), { cwd: sources }).stderr,
    ).toContain("oldParse(String) in Relay has been deprecated");
    expect(
      csc(`-r:${csharpAssembly(prefix)}`, `-out:${sources}/old.dll`, join(sources, "Old.cs")).stdout,
    ).toContain("is obsolete: 'Use parse.'");
    expect(readFileSync(join(prefix, "go/api.go"), "utf8")).toContain(
      "// Deprecated: Use parse.\nfunc OldParse(",
    );
    expect(readFileSync(join(folder, "generated/typescript/api.ts"), "utf8")).toMatch(
      /@deprecated Use parse\.\s+\*\/\nexport function oldParse/,
    );
  });
});
