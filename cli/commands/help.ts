import {
  type Config,
  listDictionaries,
  listFilters,
  listModes,
  type StringPair,
} from "../../generated/typescript/index.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import type { KeyDefinition } from "../../runtime/keys.ts";
import { MODE_FLAGS } from "../command-line.ts";
import type { Command, LateOption } from "../command.ts";
import type { Invocation } from "../invocation.ts";
import { ISPELL_USAGE } from "../ispell.ts";
import { filtersLast } from "../key-order.ts";
import { versionLine } from "../version-line.ts";

const LEFT_COLUMN = 32;

type Row = readonly [left: string, right: string];

function section(title: string, rows: readonly Row[]): string {
  const lines = rows.map(([left, right]) => {
    const gap = left.length < LEFT_COLUMN - 2 ? "" : `\n${" ".repeat(LEFT_COLUMN + 2)}`;
    return `  ${gap ? left + gap : left.padEnd(LEFT_COLUMN)}${right}`.trimEnd();
  });
  return [`${title}:`, ...lines].join("\n");
}

function commandRow({ usage, summary }: Command): Row {
  return [usage, summary];
}

function optionRow({ name, value, help }: LateOption): Row {
  return [value ? `--${name}=<${value.toLowerCase()}>` : `--${name}`, help];
}

async function optionSections({ names, lateOptions }: Command): Promise<string[]> {
  return lateOptions ? [section(`Options for ${names[0]}`, (await lateOptions()).map(optionRow))] : [];
}

function describedRow({ key, value }: StringPair): Row {
  return [key, value];
}

function keyRow({ name, type, short, shortOff, choices, help }: KeyDefinition): Row {
  const flags = short ? `-${short}${shortOff ? `|-${shortOff}` : ""},` : "";
  const long = {
    bool: `[dont-]${name}`,
    list: `add|rem-${name}=<str>`,
    int: `${name}=<int>`,
    string: `${name}=<str>`,
  }[type];
  return [`${flags}--${long}`, choices ? `${help}: ${choices.join(", ")}` : help];
}

const HEADING = "Usage: spellwright [options] <command>";

export function version({ output }: Invocation): void {
  output.line(versionLine());
}

export function usage(all: readonly Command[], { output }: Invocation): void {
  const commands = section("Commands", all.filter(({ common }) => common).map(commandRow));
  output.line(
    [HEADING, commands, section("Common options", KEYS.filter(({ common }) => common).map(keyRow))].join(
      "\n\n",
    ),
  );
}

function optionsOfOwnFilters(config: Config): KeyDefinition[] {
  return config
    .possibleElements()
    .filter(({ name }) => !KEYS.some((key) => key.name === name))
    .map(({ name, type, description = "" }) => ({
      name,
      type,
      default: [],
      help: description,
      section: "your own filters",
    }));
}

export async function help(all: readonly Command[], { output, config }: Invocation): Promise<void> {
  const shown = [...KEYS.filter(({ hidden, inert }) => !hidden && !inert), ...optionsOfOwnFilters(config)];
  const sections = [...new Set(filtersLast(shown).map((key) => key.section))];
  const inert = KEYS.filter((key) => key.inert).map((key): Row => [keyRow(key)[0], key.inert ?? ""]);
  const parts = [
    HEADING,
    section("Commands", [...all.map(commandRow), [ISPELL_USAGE, "take Ispell's command line"]]),
    ...sections.map((name) =>
      section(`Options for ${name}`, shown.filter((key) => key.section === name).map(keyRow)),
    ),
    ...(await Promise.all(all.map(optionSections))).flat(),
    section(
      "Short forms of --mode",
      Array.from(MODE_FLAGS, ([letter, mode]) => [`-${letter}`, `--mode=${mode}`]),
    ),
    section("Options that are accepted and have no effect", [
      ...inert,
      ["-S, -w <str>, -T <str>", "Ispell's, which Aspell ignores too."],
    ]),
    section("Modes", listModes(config).unwrap().map(describedRow)),
    section("Filters", listFilters(config).unwrap().map(describedRow)),
    section(
      "Dictionaries",
      listDictionaries(config).map(({ name }) => [name, ""]),
    ),
  ];
  output.line(parts.join("\n\n"));
}
