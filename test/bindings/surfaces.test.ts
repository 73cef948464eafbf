import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasToolchain, PREFIX, python } from "../support/bindings.ts";
import { hasCompiler, program } from "../support/languages.ts";
import { flatDriver, pythonicDriver, typedDriver } from "./drivers/typescript.ts";
import { SCENARIOS } from "./scenarios.ts";

const DRIVERS = join(import.meta.dirname, "drivers");

function answersAlike(answer: (commands: string[][]) => string[]) {
  test.each(Object.entries(SCENARIOS))("%s", (_name, steps) => {
    expect(answer(steps.map(([command]) => command))).toEqual(steps.map(([, expected]) => expected));
  });
}

function throughPipe(start: (input: string) => string) {
  answersAlike((commands) =>
    start(commands.map((command) => `${command.join("\t")}\n`).join(""))
      .split("\n")
      .slice(0, -1),
  );
}

describe.each([
  ["the typed API", typedDriver],
  ["the flat layer", flatDriver],
  ["the pythonic surface", pythonicDriver],
])("%s", (_name, makeDriver) => answersAlike((commands) => commands.map(makeDriver())));

const COMPILED = {
  "driver.c": true,
  "driver.cc": true,
  "driver.go": hasCompiler("go"),
  "driver.rs": hasCompiler("cargo"),
};

for (const [file, isHere] of Object.entries(COMPILED)) {
  describe.skipIf(!hasToolchain || !isHere)(file, () => {
    let start: ReturnType<typeof program>;
    beforeAll(() => {
      const source = readFileSync(join(DRIVERS, file), "utf8");
      start = program({ prefix: PREFIX, name: "spellwright" }, file, source, join(PREFIX, "drivers", file));
    });
    throughPipe((input) => start([], { input }));
  });
}

describe.skipIf(!hasToolchain).each(["aspell", "spellwright"])("import %s", (module) => {
  throughPipe((input) => python(PREFIX, [join(DRIVERS, "driver.py"), module], { input }));
});
