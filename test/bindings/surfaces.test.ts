import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compileAgainst, hasToolchain, output, PREFIX, python } from "../support/bindings.ts";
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

describe.skipIf(!hasToolchain).each(["driver.c", "driver.cc"])("%s", (source) => {
  const program = join(PREFIX, `${source}.out`);
  beforeAll(() => void compileAgainst(PREFIX, join(DRIVERS, source), program));
  throughPipe((input) => output(program, [], { input, cwd: "/" }));
});

describe.skipIf(!hasToolchain).each(["aspell", "spellwright"])("import %s", (module) => {
  throughPipe((input) => python(PREFIX, [join(DRIVERS, "driver.py"), module], { input }));
});
