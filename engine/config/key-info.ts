/** Between the spec's definition of a key and the interface's descriptions of one. */
import type { KeyInfo, KeySummary, Setting } from "../../generated/typescript/types.ts";
import type { KeyDefinition } from "../../runtime/keys.ts";
import { joinList, splitList } from "./change.ts";

const MAY_CHANGE = 1;
const HIDDEN = 4;
const COMMON = 16;

const TYPE_NAMES = { string: "string", int: "integer", bool: "boolean", list: "list" } as const;

/** A key of an application's or a filter's own, which keeps the description that it was given. */
export interface ExtraKey extends KeyDefinition {
  readonly info: KeyInfo;
}

export function keyInfoOf(key: KeyDefinition | ExtraKey): KeyInfo {
  if ("info" in key) return key.info;
  return {
    name: key.name,
    type: key.type,
    defaultValue: key.type === "list" ? joinList(key.default) : key.default[0],
    description: key.help,
    flags: MAY_CHANGE | (key.hidden ? HIDDEN : 0) | (key.common ? COMMON : 0),
    otherData: 0,
  };
}

export function extraKey(info: KeyInfo): ExtraKey {
  const { name, type, defaultValue, description = "" } = info;
  return {
    name,
    type,
    default: type === "list" ? splitList(defaultValue) : [defaultValue],
    help: description,
    section: "extra",
    info,
  };
}

export function keySummary(key: KeyDefinition, value: Setting): KeySummary {
  return [TYPE_NAMES[key.type], value, key.help];
}
