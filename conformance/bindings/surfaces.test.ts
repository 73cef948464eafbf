/** The table of scenarios, in the languages that take long to compile. */
import { describe } from "vitest";
import { hasToolchain } from "../../test/support/bindings.ts";
import { hasCompiler } from "../../test/support/languages.ts";
import { throughCompiled } from "../../test/support/scenarios.ts";

describe.skipIf(!hasToolchain)("C++", () => throughCompiled("driver.cc"));
describe.skipIf(!hasToolchain || !hasCompiler("go"))("Go", () => throughCompiled("driver.go"));
describe.skipIf(!hasToolchain || !hasCompiler("cargo"))("Rust", () => throughCompiled("driver.rs"));
