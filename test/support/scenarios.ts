/** Runs a table of scenarios through one surface. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { SCENARIOS } from "../bindings/scenarios.ts";
import { PREFIX } from "./bindings.ts";
import { program } from "./languages.ts";

export const DRIVERS = join(ROOT, "test/bindings/drivers");

export function answersAlike(
  answer: (commands: string[][]) => string[] | Promise<string[]>,
  table = SCENARIOS,
) {
  test.each(Object.entries(table))("%s", async (_name, steps) => {
    expect(await answer(steps.map(([command]) => command))).toEqual(steps.map(([, expected]) => expected));
  });
}

export function throughPipe(start: (input: string) => string, table = SCENARIOS) {
  const answer = (commands: string[][]) =>
    start(commands.map((command) => `${command.join("\t")}\n`).join(""))
      .split("\n")
      .slice(0, -1);
  answersAlike(answer, table);
}

export function throughCompiled(file: string, prefix = PREFIX, table = SCENARIOS) {
  let start: ReturnType<typeof program>;
  beforeAll(() => {
    const source = readFileSync(join(DRIVERS, file), "utf8");
    start = program({ prefix, name: "spellwright" }, file, source, join(prefix, "drivers", file));
  });
  throughPipe((input) => start([], { input }), table);
}
