/** One change to one key, and how it is read from a prefixed name and a value, or from a typed option. */
import { errors } from "../../generated/typescript/errors.ts";
import type { KeyDefinition, Setting } from "../../runtime/keys.ts";
import { didYouMean } from "../../runtime/text/nearest.ts";

export interface Change {
  readonly key: KeyDefinition;
  readonly action: "set" | "reset" | "add" | "remove" | "clear";
  readonly value: string;
  /** It comes from a file that may not be the user's own, such as a project's. */
  readonly isForeign?: boolean;
}

export interface KeyTable {
  find(name: string): KeyDefinition | undefined;
  names(): string[];
}

const PREFIX = /^(reset|enable|dont|disable|add|rem|remove|clear|lset)-(.+)$/s;
const MAX_INTEGER = 2 ** 31 - 1;

export function keyNamed(name: string, keys: KeyTable): KeyDefinition {
  // Aspell also writes a filter's option with one of these in front.
  const key = keys.find(name) ?? keys.find(name.replace(/^(?:f|filter)-/, ""));
  if (key) return key;
  const error = errors.unknownKey({ key: name });
  const hint = didYouMean(name, keys.names());
  throw hint ? error.because(hint) : error;
}

/** The items of a list that is written with colons between them. A backslash protects what follows it. */
export function splitList(text: string): string[] {
  const items = [""];
  for (const [token, escaped] of text.matchAll(/\\(.)|[^:\\]+|./gs)) {
    if (token === ":") items.push("");
    else items[items.length - 1] += escaped ?? token;
  }
  return items.filter(Boolean);
}

export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replace(/[\\:]|^ /g, "\\$&")).join(":");
}

function describeChoices(choices: readonly string[]): string {
  return choices.length === 1
    ? `"${choices[0]}"`
    : `one of ${choices.slice(0, -1).join(", ")}, or ${choices.at(-1)}`;
}

export function validated(key: KeyDefinition, value: string): string {
  const refuse = (accepted: string): never => {
    throw errors.badValue({ key: key.name, value, accepted });
  };
  if (key.type === "bool")
    return value === ""
      ? "true"
      : /^(?:true|false)$/.test(value)
        ? value
        : refuse('either "true" or "false"');
  if (key.type === "int")
    return /^\d+$/.test(value) && Number(value) <= MAX_INTEGER
      ? String(Number(value))
      : refuse("a positive integer");
  return !key.choices || key.choices.includes(value) ? value : refuse(describeChoices(key.choices));
}

function setList(key: KeyDefinition, items: readonly string[]): Change[] {
  return [
    { key, action: "clear", value: "" },
    ...items.map((value): Change => ({ key, action: "add", value })),
  ];
}

function splitPrefix(name: string, keys: KeyTable): [prefix: string | undefined, key: KeyDefinition] {
  const prefixed = keys.find(name) ? null : PREFIX.exec(name);
  return [prefixed?.[1], keyNamed(prefixed?.[2] ?? name, keys)];
}

/** The changes that a line of a configuration file, `name value`, makes. */
export function parseChange(name: string, value: string, keys: KeyTable): Change[] {
  const [prefix, key] = splitPrefix(name, keys);
  const about = { key: key.name };
  switch (prefix) {
    case undefined:
      if (value === "<default>") return [{ key, action: "reset", value: "" }];
      return key.type === "list"
        ? setList(key, value ? [value] : [])
        : [{ key, action: "set", value: validated(key, value) }];
    case "reset":
      if (value) throw errors.noValueReset(about);
      return [{ key, action: "reset", value }];
    case "enable":
    case "dont":
    case "disable":
      if (key.type !== "bool") throw errors.keyNotBool(about);
      if (value) throw prefix === "enable" ? errors.noValueEnable(about) : errors.noValueDisable(about);
      return [{ key, action: "set", value: String(prefix === "enable") }];
    default:
      if (key.type !== "list") throw errors.keyNotList(about);
      if (prefix === "clear" && value) throw errors.noValueClear(about);
      if (prefix === "clear" || prefix === "lset") return setList(key, splitList(value));
      return [{ key, action: prefix === "add" ? "add" : "remove", value }];
  }
}

/** The changes that a typed option makes. Its name is in camelCase, or has hyphens or underscores. */
export function parseOption(option: string, value: Setting, keys: KeyTable): Change[] {
  const name = option.replaceAll("_", "-").replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (typeof value === "string") return parseChange(name, value, keys);
  const [prefix, key] = splitPrefix(name, keys);
  const about = { key: key.name };
  if (typeof value === "boolean" && key.type !== "bool") throw errors.keyNotBool(about);
  if (typeof value === "number" && key.type !== "int") throw errors.keyNotInt(about);
  if (typeof value === "boolean" || typeof value === "number") return parseChange(name, String(value), keys);
  if (!Array.isArray(value) || !value.every((item) => typeof item === "string")) {
    throw errors.badValue({
      ...about,
      value: JSON.stringify(value),
      accepted: "a string, a number, a boolean or a list of strings",
    });
  }
  if (key.type !== "list") throw errors.keyNotList(about);
  return prefix ? value.flatMap((item) => parseChange(name, item, keys)) : setList(key, value);
}

export function isWhole({ action }: Change): boolean {
  return action !== "add" && action !== "remove";
}

/** The changes that no later one undoes and no earlier one has made already, so that a long history stays short. */
export function stillCounting(changes: readonly Change[]): Change[] {
  const undone = new Set<string>();
  const lasting = changes.toReversed().filter((change) => {
    const { name } = change.key;
    const item = `${name} ${change.value}`;
    if (undone.has(name) || (!isWhole(change) && undone.has(item))) return false;
    if (change.action !== "add") undone.add(isWhole(change) ? name : item);
    return true;
  });
  const added = new Map<string, Set<string>>();
  return lasting.reverse().filter(({ key, action, value, isForeign = false }) => {
    // A mode makes changes of its own to lists, and a removal may take more items than it names.
    if (key.name === "mode") added.clear();
    if (action === "remove") added.delete(key.name);
    if (action !== "add") return true;
    const items = added.get(key.name) ?? new Set();
    added.set(key.name, items);
    return items.size < items.add(`${isForeign} ${value}`).size;
  });
}

/** The values that `changes` leave. An item may be removed by its first words: `cite` removes `cite Op`. */
export function applied(changes: readonly Change[], defaults: readonly string[]): string[] {
  const values = new Set<string>();
  const byFirstWord = new Map<string, Set<string>>();
  const alike = (value: string): Set<string> => {
    const [word] = value.split(" ", 1);
    const items = byFirstWord.get(word) ?? new Set();
    byFirstWord.set(word, items);
    return items;
  };
  const add = (value: string): void => {
    values.add(value);
    alike(value).add(value);
  };
  defaults.forEach(add);
  for (const { action, value } of changes) {
    if (action === "set" || action === "add") add(value);
    else if (action === "remove")
      for (const item of alike(value))
        if (item === value || item.startsWith(`${value} `)) values.delete(item);
  }
  return [...values];
}
