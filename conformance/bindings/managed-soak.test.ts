/** Spellwright in a JVM and in .NET, which collect garbage, handle signals and start threads of their own. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasToolchain, PREFIX } from "../../test/support/bindings.ts";
import { hasCompiler, program } from "../../test/support/languages.ts";
import type { Runner } from "../../test/support/managed.ts";

/** Small heaps, so that what grows is not just the collector's room. */
const HEAPS = { DOTNET_GCHeapHardLimit: "0x8000000", DOTNET_GCgen0size: "0x400000" };

describe.each([
  ["Java", "Main.java", "javac"],
  ["C#", "main.cs", "dotnet"],
] as const)("%s", (_language, file, compiler) => {
  describe.runIf(hasToolchain && hasCompiler(compiler))("in a long run", () => {
    let start: Runner;
    beforeAll(() => {
      const source = readFileSync(join(import.meta.dirname, "soak", file), "utf8");
      start = program({ prefix: PREFIX, name: "spellwright" }, file, source, join(PREFIX, "soak", file));
    });

    test.each([
      [
        "gives many threads the right answers, from spellers of their own and from one that changes",
        "threads",
      ],
      ["finishes a call whose object is closed meanwhile, and then frees it", "closing"],
      ["keeps its objects while hosts are killed", "killed"],
      ["grows in neither process over a million calls", "leak"],
      [
        "is not disturbed by faults, collections and children, and leaves no thread deaf to signals",
        "signals",
      ],
      ["ends on a signal while calls are under way, and its hosts with it", "ending"],
    ])("%s", (_behaviour, name) => {
      // A host gets only PATH of its caller's first environment, and the program finds its own hosts by that.
      const PATH = `${process.env.PATH}:/${process.pid}-${file}-${name}`;
      expect(start([name], { env: { ...HEAPS, PATH } })).toBe("done\n");
    });
  });
});
