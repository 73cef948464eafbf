// Automatically generated file. Change the spec and regenerate.

import type { KeyDefinition } from "../../runtime/keys.ts";

export type StringKey =
  | "keymapping"
  | "lang"
  | "master"
  | "size"
  | "dict-dir"
  | "data-dir"
  | "local-data-dir"
  | "cache-dir"
  | "home-dir"
  | "personal"
  | "repl"
  | "sug-mode"
  | "keyboard"
  | "frequency-file"
  | "encoding"
  | "norm-form"
  | "mode"
  | "conf"
  | "conf-dir"
  | "per-conf"
  | "prefix"
  | "language-tag"
  | "actual-lang"
  | "actual-dict-dir"
  | "conf-path"
  | "per-conf-path"
  | "personal-path"
  | "repl-path"
  | "master-path"
  | "jargon"
  | "spelling"
  | "module"
  | "master-flags";

export type IntKey = "ignore" | "run-together-limit" | "run-together-min" | "limit";

export type BoolKey =
  | "backup"
  | "ignore-repl"
  | "save-repl"
  | "use-other-dicts"
  | "ignore-case"
  | "run-together"
  | "camel-case"
  | "sug-typo-analysis"
  | "sug-repl-table"
  | "normalize"
  | "norm-strict"
  | "suggest"
  | "reverse"
  | "guess"
  | "byte-offsets"
  | "time"
  | "warn"
  | "norm-required"
  | "set-prefix"
  | "ignore-accents";

export type ListKey =
  | "exclude"
  | "variety"
  | "dict-alias"
  | "word-list-path"
  | "extra-dicts"
  | "wordlists"
  | "sug-split-char"
  | "filter"
  | "module-search-order";

export const KEYS: readonly KeyDefinition[] = [
  {
    name: "backup",
    type: "bool",
    default: ["true"],
    help: "keep the file as it was in FILE.bak",
    section: "check",
    short: "b",
    shortOff: "x",
  },
  {
    name: "keymapping",
    type: "string",
    default: ["aspell"],
    help: "whose keys to use",
    section: "check",
    choices: ["aspell", "ispell"],
  },
  {
    name: "exclude",
    type: "list",
    default: [],
    help: "files to pass over, each as a line of .gitignore",
    section: "lint",
  },
  {
    name: "lang",
    type: "string",
    default: ["<language-tag>"],
    help: "language code, or several with commas between them",
    section: "dictionaries",
    short: "l",
    common: true,
  },
  {
    name: "master",
    type: "string",
    default: ["<lang>"],
    help: "name or path of the main dictionary",
    section: "dictionaries",
    short: "d",
    common: true,
  },
  {
    name: "variety",
    type: "list",
    default: [],
    help: "what to prefer among a language's dictionaries",
    section: "dictionaries",
  },
  {
    name: "size",
    type: "string",
    default: ["+60"],
    help: "preferred size, from 10 to 90; +N is at least N, -N at most",
    section: "dictionaries",
  },
  {
    name: "dict-dir",
    type: "string",
    default: ["<prefix:lib/aspell>"],
    help: "folder to look in first for dictionaries",
    section: "dictionaries",
  },
  {
    name: "dict-alias",
    type: "list",
    default: [],
    help: "other names for dictionaries, each as NAME TARGET",
    section: "dictionaries",
  },
  {
    name: "data-dir",
    type: "string",
    default: ["<prefix:lib/aspell>"],
    help: "folder of Aspell's language data files",
    section: "dictionaries",
  },
  {
    name: "local-data-dir",
    type: "string",
    default: ["<actual-dict-dir>"],
    help: "folder to look in first for language data files",
    section: "dictionaries",
  },
  {
    name: "word-list-path",
    type: "list",
    default: [],
    help: "more folders to look in for dictionaries",
    section: "dictionaries",
  },
  {
    name: "extra-dicts",
    type: "list",
    default: [],
    help: "more dictionaries whose words are accepted",
    section: "dictionaries",
  },
  {
    name: "wordlists",
    type: "list",
    default: [],
    help: "plain files of more words to accept",
    section: "dictionaries",
  },
  {
    name: "cache-dir",
    type: "string",
    default: ["!cache"],
    help: "folder for compiled dictionaries, or nothing for no cache",
    section: "dictionaries",
  },
  {
    name: "home-dir",
    type: "string",
    default: ["<$HOME|./>"],
    help: "folder of the personal files",
    section: "personal lists",
  },
  {
    name: "personal",
    type: "string",
    default: [".aspell.<actual-lang>.pws"],
    help: "file of personal words",
    section: "personal lists",
    short: "p",
  },
  {
    name: "repl",
    type: "string",
    default: [".aspell.<actual-lang>.prepl"],
    help: "file of stored replacements",
    section: "personal lists",
  },
  {
    name: "ignore-repl",
    type: "bool",
    default: ["false"],
    help: "do not store replacements",
    section: "personal lists",
  },
  {
    name: "save-repl",
    type: "bool",
    default: ["true"],
    help: "save replacements along with personal words",
    section: "personal lists",
  },
  {
    name: "use-other-dicts",
    type: "bool",
    default: ["true"],
    help: "use the personal, replacement and session lists",
    section: "personal lists",
  },
  {
    name: "ignore",
    type: "int",
    default: ["1"],
    help: "accept any word of this many letters or fewer",
    section: "checking",
    short: "W",
  },
  {
    name: "ignore-case",
    type: "bool",
    default: ["false"],
    help: "accept a word whatever its capitals",
    section: "checking",
  },
  {
    name: "run-together",
    type: "bool",
    default: ["false"],
    help: "accept words that are joined without a space",
    section: "checking",
    short: "C",
    shortOff: "B",
  },
  {
    name: "run-together-limit",
    type: "int",
    default: ["2"],
    help: "most words that may be joined",
    section: "checking",
  },
  {
    name: "run-together-min",
    type: "int",
    default: ["3"],
    help: "fewest letters in a joined word",
    section: "checking",
  },
  {
    name: "camel-case",
    type: "bool",
    default: ["false"],
    help: "accept words that are joined as in camelCase",
    section: "checking",
  },
  {
    name: "sug-mode",
    type: "string",
    default: ["normal"],
    help: "how far to search for suggestions",
    section: "suggestions",
    choices: ["ultra", "fast", "normal", "slow", "bad-spellers"],
    common: true,
  },
  {
    name: "limit",
    type: "int",
    default: ["0"],
    help: "most suggestions to give, or 0 for the mode's own number",
    section: "suggestions",
  },
  {
    name: "sug-typo-analysis",
    type: "bool",
    default: ["true"],
    help: "favor slips to a neighboring key",
    section: "suggestions",
  },
  {
    name: "sug-repl-table",
    type: "bool",
    default: ["true"],
    help: "use the dictionary's table of common confusions",
    section: "suggestions",
  },
  {
    name: "sug-split-char",
    type: "list",
    default: [" ", "-"],
    help: "what may go between the halves of a split word",
    section: "suggestions",
  },
  {
    name: "keyboard",
    type: "string",
    default: ["standard"],
    help: "layout: standard, dvorak, azerty, qwertz, none, or a .kbd file",
    section: "suggestions",
  },
  {
    name: "frequency-file",
    type: "string",
    default: [""],
    help: "file of WORD COUNT lines, to rank common words first",
    section: "suggestions",
  },
  {
    name: "encoding",
    type: "string",
    default: ["!encoding"],
    help: "encoding of the text that is read and written",
    section: "text",
    common: true,
  },
  {
    name: "normalize",
    type: "bool",
    default: ["true"],
    help: "treat composed and decomposed letters, and ligatures, alike",
    section: "text",
  },
  {
    name: "norm-form",
    type: "string",
    default: ["nfc"],
    help: "Unicode form of suggestions",
    section: "text",
    choices: ["none", "nfd", "nfc", "comp"],
  },
  {
    name: "norm-strict",
    type: "bool",
    default: ["false"],
    help: "do not take ligatures apart",
    section: "text",
  },
  {
    name: "mode",
    type: "string",
    default: ["url"],
    help: "kind of document, which chooses the filters",
    section: "text",
    common: true,
  },
  {
    name: "filter",
    type: "list",
    default: ["url"],
    help: "filters that hide what is not prose",
    section: "text",
  },
  { name: "suggest", type: "bool", default: ["true"], help: "give suggestions", section: "pipe" },
  {
    name: "reverse",
    type: "bool",
    default: ["false"],
    help: "give the likeliest suggestion last",
    section: "pipe",
  },
  {
    name: "guess",
    type: "bool",
    default: ["false"],
    help: "also guess at a stem and an affix that the dictionary does not join",
    section: "pipe",
    short: "m",
    shortOff: "P",
  },
  {
    name: "byte-offsets",
    type: "bool",
    default: ["false"],
    help: "count offsets in bytes rather than characters",
    section: "pipe",
  },
  {
    name: "time",
    type: "bool",
    default: ["false"],
    help: "print how long loading and suggesting take",
    section: "pipe",
  },
  {
    name: "conf",
    type: "string",
    default: ["aspell.conf"],
    help: "main configuration file",
    section: "configuration files",
  },
  {
    name: "conf-dir",
    type: "string",
    default: ["/etc"],
    help: "folder of the main configuration file",
    section: "configuration files",
  },
  {
    name: "per-conf",
    type: "string",
    default: [".aspell.conf"],
    help: "personal configuration file",
    section: "configuration files",
  },
  {
    name: "prefix",
    type: "string",
    default: ["/usr"],
    help: "where Aspell's files are installed",
    section: "configuration files",
  },
  { name: "warn", type: "bool", default: ["true"], help: "print warnings", section: "configuration files" },
  {
    name: "language-tag",
    type: "string",
    default: ["!lang"],
    help: "language of the locale",
    section: "derived",
    hidden: true,
  },
  {
    name: "actual-lang",
    type: "string",
    default: ["!actual-lang"],
    help: "language that names the personal files",
    section: "derived",
    hidden: true,
  },
  {
    name: "actual-dict-dir",
    type: "string",
    default: ["<dict-dir^master>"],
    help: "folder of the main dictionary",
    section: "derived",
    hidden: true,
  },
  {
    name: "conf-path",
    type: "string",
    default: ["<conf-dir/conf>"],
    help: "path of the main configuration file",
    section: "derived",
    hidden: true,
  },
  {
    name: "per-conf-path",
    type: "string",
    default: ["<home-dir/per-conf>"],
    help: "path of the personal configuration file",
    section: "derived",
    hidden: true,
  },
  {
    name: "personal-path",
    type: "string",
    default: ["<home-dir/personal>"],
    help: "path of the personal words",
    section: "derived",
    hidden: true,
  },
  {
    name: "repl-path",
    type: "string",
    default: ["<home-dir/repl>"],
    help: "path of the stored replacements",
    section: "derived",
    hidden: true,
  },
  {
    name: "master-path",
    type: "string",
    default: ["<dict-dir/master>"],
    help: "path that the main dictionary has in dict-dir",
    section: "derived",
    hidden: true,
  },
  {
    name: "jargon",
    type: "string",
    default: [""],
    help: "older name for one variety",
    section: "derived",
    hidden: true,
  },
  {
    name: "spelling",
    type: "string",
    default: [""],
    help: "older name for the region: american, british or canadian",
    section: "derived",
    hidden: true,
  },
  {
    name: "module",
    type: "string",
    default: ["default"],
    help: "speller module",
    section: "derived",
    choices: ["default"],
    hidden: true,
  },
  {
    name: "module-search-order",
    type: "list",
    default: [],
    help: "order of speller modules",
    section: "keys",
    hidden: true,
    inert: "There is one module.",
  },
  {
    name: "master-flags",
    type: "string",
    default: [""],
    help: "flags of the main dictionary",
    section: "keys",
    hidden: true,
    inert: "Aspell itself no longer reads it.",
  },
  {
    name: "norm-required",
    type: "bool",
    default: ["false"],
    help: "whether the language needs normalization",
    section: "keys",
    inert: "Dictionaries are always held in composed Unicode.",
  },
  {
    name: "set-prefix",
    type: "bool",
    default: ["true"],
    help: "take the prefix from the program's location",
    section: "keys",
    inert: "The package finds its own files wherever it is.",
  },
  {
    name: "ignore-accents",
    type: "bool",
    default: ["false"],
    help: "accept a word whatever its accents",
    section: "keys",
    hidden: true,
    inert: "Aspell ignores it too.",
  },
];
