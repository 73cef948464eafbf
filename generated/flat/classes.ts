// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import type { ClassInfo } from "../../runtime/flat/entry.ts";
import type { View } from "../../runtime/flat/handles.ts";
import type * as contract from "../typescript/contract.ts";
import { misuse } from "../typescript/errors.ts";
import type * as types from "../typescript/types.ts";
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
  fallbackEncoding: (self) => self.fallbackEncoding(),
  text: (self) => self.text(),
};

export const STREAM_CHECKER: ClassInfo<contract.StreamChecker> = {
  name: "stream checker",
  text: (self) => self.text(),
  textStart: (self) => self.textStart(),
};

export const DOCUMENT_CURSOR: ClassInfo<contract.DocumentCursor> = {
  name: "document cursor",
  encoding: (self) => self.encoding(),
  fallbackEncoding: (self) => self.fallbackEncoding(),
  text: (self) => self.text(),
};

export const DICTIONARY_MANAGER: ClassInfo<contract.DictionaryManager> = { name: "dictionary manager" };

export const SPELL_SESSION: ClassInfo<contract.SpellSession> = {
  name: "spell session",
  encoding: (self) => self.encoding(),
  fallbackEncoding: (self) => self.fallbackEncoding(),
  text: (self) => self.text(),
};

export const LINTER: ClassInfo<contract.Linter> = {
  name: "linter",
  encoding: (self) => self.encoding(),
  fallbackEncoding: (self) => self.fallbackEncoding(),
};

export const REVIEW: ClassInfo<contract.Review> = {
  name: "review",
  encoding: (self) => self.encoding(),
  text: (self) => self.text(),
};

export const PROJECT_VOCABULARY: ClassInfo<contract.ProjectVocabulary> = { name: "project vocabulary" };

export const TERM_SEARCH: ClassInfo<contract.TermSearch> = { name: "term search" };

export const SPELLER: ClassInfo<contract.Speller> = {
  name: "speller",
  encoding: (self) => self.encoding(),
  fallbackEncoding: (self) => self.fallbackEncoding(),
};

export const MODEL_TRAINER: ClassInfo<contract.ModelTrainer> = { name: "model trainer" };

export const WORD_TOOLS: ClassInfo<contract.WordTools> = { name: "word tools" };

export const FILTER_TEXT: ClassInfo<types.FilterText> = {
  name: "filter text",
  isInterface: true,
  text: (self) => self.value(),
};

export const FILTER_OPTIONS: ClassInfo<types.FilterOptions> = { name: "filter options", isInterface: true };

export const CUSTOM_FILTER: ClassInfo<types.CustomFilter> = { name: "custom filter", isInterface: true };

export const FILTER_DEFINITION: ClassInfo<types.FilterDefinition> = {
  name: "filter definition",
  isInterface: true,
};

export const PROJECT_TERMS: ClassInfo<types.ProjectTerms> = { name: "project terms", isInterface: true };

/** An object of an interface, once it is known to have that optional method. */
export function having<T extends object, Name extends keyof T & string>(
  target: T,
  name: Name,
): Required<Pick<T, Name>> {
  if (expect.own(target, name) === undefined)
    throw misuse(`This object does not have the optional method "${name}".`);
  return target as Required<Pick<T, Name>>;
}
