import { join } from "node:path";
import { describe } from "vitest";
import { hasToolchain, PREFIX, python } from "../support/bindings.ts";
import { answersAlike, DRIVERS, throughCompiled, throughPipe } from "../support/scenarios.ts";
import { flatDriver, pythonicDriver, typedDriver } from "./drivers/typescript.ts";

describe.each([
  ["the typed API", typedDriver],
  ["the flat layer", flatDriver],
  ["the pythonic surface", pythonicDriver],
])("%s", (_name, makeDriver) => answersAlike((commands) => commands.map(makeDriver())));

describe.skipIf(!hasToolchain)("C", () => throughCompiled("driver.c"));

describe.skipIf(!hasToolchain).each(["aspell", "spellwright"])("import %s", (module) => {
  throughPipe((input) => python(PREFIX, [join(DRIVERS, "driver.py"), module], { input }));
});
