/** The commands that show how things are set up. */
import { type Config, type KeyInfo, listDictionaries } from "../../generated/typescript/index.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import type { Invocation } from "../invocation.ts";
import { filtersLast } from "../key-order.ts";
import { standInDataFolder } from "../languages-folder.ts";

const TYPE_NAMES = { string: "string", int: "integer", bool: "boolean", list: "list" };

/** A value as a configuration file must have it to give it back. */
function escaped(value: string): string {
  return value.replace(/[\\#]|^\s|\s$/g, "\\$&").replace(/\\?\n/g, "\\n");
}

function valuesOf(config: Config, { name, type }: KeyInfo): string[] {
  return type === "list" ? config.retrieveList(name).unwrap() : [config.retrieve(name).unwrap()];
}

/** One key, with comments, as the lines of a configuration file. */
function dumpOf(config: Config, key: KeyInfo): string[] {
  const { name, type, defaultValue, description } = key;
  const usual = config.getDefault(name).unwrap();
  const comments = [`# ${name} (${TYPE_NAMES[type]})`, `#   ${description}`];
  if (type !== "list")
    comments.push(`# default: ${defaultValue}${usual === defaultValue ? "" : ` = ${usual}`}`);
  if (!config.have(name)) return comments;
  const values = valuesOf(config, key).map(escaped);
  if (type !== "list") return [...comments, `${name} ${values[0]}`];
  return [...comments, ...(usual ? [`clear-${name}`] : []), ...values.map((value) => `add-${name} ${value}`)];
}

export function config(invocation: Invocation): void {
  invocation.expectArguments(0, 1, "config [KEY]");
  const { config, output, args } = invocation;
  const standIn = args[0] === "data-dir" && standInDataFolder(config);
  if (standIn) return output.line(standIn);
  // A mode that is unknown or broken sets nothing, and what is printed would pass for its doing.
  config.retrieveList("filter").unwrap();
  if (args.length > 0)
    return valuesOf(config, config.keyInfo(args[0]).unwrap()).forEach((value) => output.line(value));
  const hidden = new Set(KEYS.filter((key) => key.hidden).map((key) => key.name));
  const shown = config.possibleElements().filter(({ name }) => !hidden.has(name) || config.have(name));
  for (const key of filtersLast(shown)) output.line(`${dumpOf(config, key).join("\n")}\n`);
}

export function dicts(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "dicts");
  for (const { name } of listDictionaries(invocation.config)) invocation.output.line(name);
}
