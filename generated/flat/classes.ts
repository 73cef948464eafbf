// Automatically generated file. Change the spec and regenerate.

import type { ClassInfo } from "../../runtime/flat/entry.ts";
import type { View } from "../../runtime/flat/handles.ts";
import type * as contract from "../typescript/contract.ts";
import { errors, type SpellwrightError } from "../typescript/errors.ts";
import type * as structs from "./structs.ts";

export const KEY_INFO_ENUMERATION: ClassInfo<View<structs.AspellKeyInfo>> = { name: "key info enumeration" };

export const CONFIG: ClassInfo<contract.Config> = { name: "config" };

export const MUTABLE_CONTAINER: ClassInfo<contract.MutableContainer> = {
  name: "mutable container",
  standIns: ["string list", "string map"],
};

export const STRING_LIST: ClassInfo<contract.StringList> = { name: "string list" };

export const STRING_MAP: ClassInfo<contract.StringMap> = { name: "string map" };

export const WORD_LIST: ClassInfo<View<string>> = { name: "word list" };

export const STRING_ENUMERATION: ClassInfo<View<string>> = { name: "string enumeration" };

export const STRING_PAIR_ENUMERATION: ClassInfo<View<structs.AspellStringPair>> = {
  name: "string pair enumeration",
};

export const MODULE_INFO_LIST: ClassInfo<View<structs.AspellModuleInfo>> = { name: "module info list" };

export const MODULE_INFO_ENUMERATION: ClassInfo<View<structs.AspellModuleInfo>> = {
  name: "module info enumeration",
};

export const DICT_INFO_LIST: ClassInfo<View<structs.AspellDictInfo>> = { name: "dict info list" };

export const DICT_INFO_ENUMERATION: ClassInfo<View<structs.AspellDictInfo>> = {
  name: "dict info enumeration",
};

export const MISSPELLING_ENUMERATION: ClassInfo<View<structs.AspellMisspelling>> = {
  name: "misspelling enumeration",
};

export const CHECKED_WORD_ENUMERATION: ClassInfo<View<structs.AspellCheckedWord>> = {
  name: "checked word enumeration",
};

export const FILTER: ClassInfo<contract.Filter> = { name: "filter" };

export const DOCUMENT_CHECKER: ClassInfo<contract.DocumentChecker> = {
  name: "document checker",
  encoding: (self) => self.encoding(),
  text: (self) => self.text(),
};

export const DOCUMENT_CURSOR: ClassInfo<contract.DocumentCursor> = {
  name: "document cursor",
  encoding: (self) => self.encoding(),
  text: (self) => self.text(),
};

export const DICTIONARY_MANAGER: ClassInfo<contract.DictionaryManager> = { name: "dictionary manager" };

export const SPELL_SESSION: ClassInfo<contract.SpellSession> = {
  name: "spell session",
  encoding: (self) => self.encoding(),
  text: (self) => self.text(),
};

export const SPELLER: ClassInfo<contract.Speller> = { name: "speller", encoding: (self) => self.encoding() };

export const WORD_TOOLS: ClassInfo<contract.WordTools> = { name: "word tools" };

/** The error for a call that breaks the interface's rules. */
export function misuse(detail: string): SpellwrightError {
  return errors.invalidCall().because(detail);
}
