/** Every command: what help says of it, and where its code is. The code is loaded only for the one that runs. */
import type { OwnOptions } from "./command-line.ts";
import type { Invocation } from "./invocation.ts";

/** It returns its exit status, or nothing for 0. */
export type Run = (invocation: Invocation) => number | void | Promise<number | void>;

export interface Command {
  /** The words that choose it. A command may have several names. */
  readonly names: readonly string[];
  readonly usage: string;
  readonly summary: string;
  /** Shown in the brief usage too. */
  readonly common?: boolean;
  readonly options?: OwnOptions;
  /** The exit status for an error, where that is not 1. */
  readonly errorStatus?: number;
  /** It calls `configure` itself, or needs no configuration. */
  readonly configuresItself?: boolean;
  readonly load: () => Promise<Run>;
}

export const COMMANDS: readonly Command[] = [
  {
    names: ["lint"],
    usage: "lint [--format text|json|sarif|github] [--add-to-wordlist] [--jobs <int>] [<path>...]",
    summary: "report the misspellings of files, folders and globs",
    common: true,
    options: new Map([
      ["format", true],
      ["add-to-wordlist", false],
      ["jobs", true],
    ]),
    errorStatus: 2,
    configuresItself: true,
    load: async () => (await import("./commands/lint.ts")).lint,
  },
  {
    names: ["check"],
    usage: "-c|check <file>",
    summary: "correct a file, a word at a time",
    common: true,
    load: async () => (await import("./commands/check.ts")).check,
  },
  {
    names: ["pipe"],
    usage: "-a|pipe",
    summary: 'talk to an editor as "ispell -a" does',
    common: true,
    configuresItself: true,
    load: async () => (await import("./commands/pipe.ts")).pipe,
  },
  {
    names: ["list"],
    usage: "list",
    summary: "print the misspelled words of standard input",
    common: true,
    load: async () => (await import("./commands/list.ts")).list,
  },
  {
    names: ["config", "dump config"],
    usage: "[dump] config [<key>]",
    summary: "print the whole configuration, or one key's value",
    common: true,
    load: async () => (await import("./commands/config.ts")).config,
  },
  {
    names: ["dicts", "dump dicts"],
    usage: "[dump] dicts",
    summary: "list the dictionaries that can be found",
    common: true,
    load: async () => (await import("./commands/config.ts")).dicts,
  },
  {
    names: ["filters", "dump filters"],
    usage: "[dump] filters",
    summary: "list the filters",
    load: async () => (await import("./commands/filter.ts")).filters,
  },
  {
    names: ["modes", "dump modes"],
    usage: "[dump] modes",
    summary: "list the modes",
    load: async () => (await import("./commands/filter.ts")).modes,
  },
  {
    names: ["filter"],
    usage: "filter",
    summary: "print standard input as the filters leave it",
    load: async () => (await import("./commands/filter.ts")).filter,
  },
  {
    names: ["conv"],
    usage: "conv <from> <to> [none|internal|strict]",
    summary: "convert standard input to another encoding",
    load: async () => (await import("./commands/conv.ts")).conv,
  },
  {
    names: ["norm"],
    usage: "norm (<repertoire> | <from> <repertoire> <to>) [none|internal|strict]",
    summary: "normalize standard input to the characters of an encoding",
    load: async () => (await import("./commands/conv.ts")).norm,
  },
  {
    names: ["soundslike"],
    usage: "soundslike",
    summary: "print the code for how each word sounds",
    load: async () => (await import("./commands/word-tools.ts")).soundslike,
  },
  {
    names: ["munch"],
    usage: "munch",
    summary: "print the stems and flags that could give each word",
    load: async () => (await import("./commands/word-tools.ts")).munch,
  },
  {
    names: ["expand"],
    usage: "expand [1-4] [<limit>]",
    summary: "print the words that each entry stands for",
    load: async () => (await import("./commands/word-tools.ts")).expand,
  },
  {
    names: ["clean"],
    usage: "clean [strict]",
    summary: "keep only the valid entries of a word list",
    load: async () => (await import("./commands/word-tools.ts")).clean,
  },
  {
    names: ["munch-list"],
    usage: "munch-list [simple] [single|multi] [keep]",
    summary: "shorten a word list with affix flags",
    load: async () => (await import("./commands/word-tools.ts")).munchList,
  },
  {
    names: ["dump master", "dump personal", "dump repl"],
    usage: "dump master|personal|repl [<name>]",
    summary: "print a dictionary, the personal words or the replacements",
    load: async () => (await import("./commands/word-lists.ts")).dump,
  },
  {
    names: ["create master", "create personal", "create repl"],
    usage: "create master|personal|repl [<name>]",
    summary: "make one of those from standard input",
    load: async () => (await import("./commands/word-lists.ts")).create,
  },
  {
    names: ["merge master", "merge personal", "merge repl"],
    usage: "merge master|personal|repl [<name>]",
    summary: "add standard input to one of those",
    load: async () => (await import("./commands/word-lists.ts")).merge,
  },
  {
    names: ["build-bindings"],
    usage: "build-bindings --prefix <dir> [--with-node] [--commands-only] | --wheel <dir>",
    summary: "install the aspell command and every language's binding, or write a Python wheel",
    options: new Map([
      ["commands-only", false],
      ["with-node", false],
      ["wheel", true],
    ]),
    configuresItself: true,
    load: async () => (await import("./commands/build-bindings.ts")).buildBindings,
  },
  {
    names: ["version"],
    usage: "-v|version",
    summary: "print the version line",
    configuresItself: true,
    load: async () => (await import("./commands/help.ts")).version,
  },
  {
    names: ["usage"],
    usage: "-?|usage",
    summary: "print a brief help",
    common: true,
    configuresItself: true,
    load: async () => (await import("./commands/help.ts")).usage,
  },
  {
    names: ["help"],
    usage: "help",
    summary: "print every command and option",
    common: true,
    load: async () => (await import("./commands/help.ts")).help,
  },
];
