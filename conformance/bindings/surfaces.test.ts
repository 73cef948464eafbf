/** The tables of scenarios, in the languages that take long to compile. */
import { describe } from "vitest";
import { CORRECTING_SCENARIOS } from "../../test/bindings/correcting-scenarios.ts";
import { hasToolchain, PREFIX } from "../../test/support/bindings.ts";
import { hasCompiler } from "../../test/support/languages.ts";
import { throughCompiled } from "../../test/support/scenarios.ts";

const LANGUAGES = [
  ["C++", "cc", hasToolchain],
  ["Go", "go", hasToolchain && hasCompiler("go")],
  ["Rust", "rs", hasToolchain && hasCompiler("cargo")],
  ["Java", "java", hasToolchain && hasCompiler("javac")],
  ["C#", "cs", hasToolchain && hasCompiler("dotnet")],
] as const;

for (const [name, extension, isHere] of LANGUAGES)
  describe.skipIf(!isHere)(name, () => throughCompiled(`driver.${extension}`));

for (const [name, extension, isHere] of [["C", "c", hasToolchain] as const, ...LANGUAGES])
  describe.skipIf(!isHere)(`correcting from ${name}`, () =>
    throughCompiled(`correcting.${extension}`, PREFIX, CORRECTING_SCENARIOS),
  );
