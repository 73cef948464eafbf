/** Reads a command line as Aspell does. Its options are the spec's keys, so none is listed here. */
import { KEYS } from "../generated/typescript/keys.ts";
import { CommandError } from "./failure.ts";

export type Setting = readonly [key: string, value: string];

export interface CommandLine {
  /** The command and its arguments. */
  readonly words: readonly string[];
  readonly settings: readonly Setting[];
  /** Options that are not keys, by name. One that takes no value has the empty string. */
  readonly options: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

/** Options that belong to a command and are not configuration: each, and whether it takes a value. */
export type OwnOptions = ReadonlyMap<string, boolean>;

export const COMMAND_FLAGS: ReadonlyMap<string, string> = new Map([
  ["?", "usage"],
  ["c", "check"],
  ["a", "pipe"],
  ["v", "version"],
]);

export const MODE_FLAGS: ReadonlyMap<string, string> = new Map([
  ["e", "email"],
  ["H", "html"],
  ["t", "tex"],
  ["n", "nroff"],
  ["M", "markdown"],
  ["D", "debctrl"],
]);

/** Ispell's flags that Aspell accepts and does nothing with, and whether each takes a value. */
const ISPELL_FLAGS: ReadonlyMap<string, boolean> = new Map([
  ["S", false],
  ["w", true],
  ["T", true],
]);

/** A key that the spec does not have may be a filter's, so its value must follow an equals sign. */
export function takesValue(name: string): boolean {
  const plain = name.replace(/^(?:f|filter)-/, "");
  const key = KEYS.find((each) => each.name === name || each.name === plain);
  return key ? key.type !== "bool" : /^(?:add|rem|remove|lset)-/.test(name);
}

export function parseCommandLine(
  args: readonly string[],
  commands: readonly string[],
  own: OwnOptions,
): CommandLine {
  const rest = [...args];
  const flagged: string[] = [];
  const words: string[] = [];
  const settings: Setting[] = [];
  const options = new Map<string, string>();
  const warnings: string[] = [];
  const valueFor = (option: string): string => {
    const value = rest.shift();
    if (value === undefined) throw new CommandError(`You must specify a parameter for "${option}".`);
    return value;
  };

  const readLong = (argument: string): void => {
    const [, name = "", given] = /^--([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    const value = (needed: boolean): string =>
      (given as string | undefined) ?? (needed ? valueFor(argument) : "");
    if (own.get(name) === false && given) throw new CommandError(`"--${name}" does not take any parameters.`);
    if (own.has(name)) options.set(name, value(own.get(name) === true));
    else if (argument === `--${name}` && commands.includes(name) && !takesValue(name)) flagged.push(name);
    else settings.push([name, value(takesValue(name))]);
  };

  const readShort = (argument: string): void => {
    const [letter, attached] = [argument[1], argument.slice(2)];
    const key = KEYS.find(({ short, shortOff }) => short === letter || shortOff === letter);
    const [command, mode] = [COMMAND_FLAGS.get(letter), MODE_FLAGS.get(letter)];
    const needsValue = key ? key.type !== "bool" : ISPELL_FLAGS.get(letter) === true;
    // Flags do not combine, or "-tex" would quietly mean "-t -e -x".
    if (attached && !needsValue && argument !== "-vv") throw new CommandError(`Invalid Option: ${argument}`);
    const value = needsValue ? attached || valueFor(argument) : "";
    if (key) settings.push([key.name, needsValue ? value : String(key.short === letter)]);
    else if (mode) settings.push(["mode", mode]);
    else if (command) flagged.push(command);
    else if (ISPELL_FLAGS.has(letter)) warnings.push(`Ispell's option -${letter} has no effect.`);
    else throw new CommandError(`Invalid Option: ${argument}`);
  };

  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") words.push(...rest.splice(0));
    else if (argument.startsWith("--")) readLong(argument);
    else if (argument.startsWith("-") && argument !== "-") readShort(argument);
    else words.push(argument);
  }
  // Asking for help or the version wins over whatever else was asked.
  const asked = flagged.find((command) => ["help", "usage", "version"].includes(command));
  if (asked) return { words: [asked], settings, options: new Map(), warnings };
  return { words: [...new Set(flagged), ...words], settings, options, warnings };
}
