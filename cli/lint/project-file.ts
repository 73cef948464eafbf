/**
 * Reads the files by which a checked folder configures its own check.
 *
 * Whoever wrote them need not be whoever runs us. So only the keys listed here may be set, none of which
 * loads code or names a file to write, and no path or link may lead out of the project.
 */
import { lstatSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Config } from "../../generated/typescript/index.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import { BYTE_ORDER_MARK } from "../../runtime/text/detection.ts";
import { didYouMean } from "../../runtime/text/nearest.ts";
import { parseSetting, type SettingLine } from "../../generated/typescript/index.ts";
import { CommandError, userMessage } from "../failure.ts";
import { encodingNamed } from "../invocation.ts";
import { binaryFile, cannotRead, readText, type Text } from "../text-file.ts";
import { isWithin, nameOf } from "./folders.ts";

export const CONF_NAME = ".spellwright.conf";
export const WORDS_NAME = ".spellwright.words";

const PLAIN_KEYS = [
  ...["size", "use-other-dicts", "ignore", "ignore-case", "camel-case"],
  ...["run-together", "run-together-limit", "run-together-min"],
  ...["suggest", "sug-mode", "limit", "encoding", "normalize", "norm-form", "norm-strict"],
  ...KEYS.filter(({ section, name }) => section === "lint" && name !== "exclude").map(({ name }) => name),
];
/** Elsewhere the value of one of these might be taken for a path. */
const NAME_KEYS = ["lang", "variety", "mode", "filter"];
const FILE_KEYS = ["wordlists", "language-model"];
/** The options of the built-in filters, which only say what to hide. */
const FILTER_OPTION = /^(?:asciidoc|bibtex|context|email|html|markdown|org|po|rst|sgml|tex|texinfo)-/;
const PREFIX = /^(?:reset|enable|dont|disable|add|rem|remove|clear|lset)-/;

export interface ProjectSetting {
  readonly name: string;
  readonly value: string;
  /** `file:line`. */
  readonly place: string;
}

export interface ProjectConf {
  readonly settings: readonly ProjectSetting[];
  /** Lines of a `.gitignore` in the same folder. */
  readonly exclude: readonly string[];
}

export function isPresent(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Whoever goes on to read the folder reports it.
    return false;
  }
}

/** `path`, if it is an ordinary file and is really under `root`. */
export function confined(path: string, root: string): string {
  try {
    if (!isWithin(realpathSync(root), realpathSync(path))) throw new Error("It is outside the project.");
    if (!statSync(path).isFile()) throw new Error("It is not an ordinary file.");
    return path;
  } catch (thrown) {
    throw cannotRead(nameOf(path), thrown);
  }
}

export function readProjectFile(path: string, legacy = "cp1252"): Text {
  const file = readText(path, nameOf(path), { legacy: encodingNamed(legacy) });
  if (!file) throw new CommandError(binaryFile(nameOf(path)));
  return file;
}

export function linesOf({ text }: Text): string[] {
  return text.slice(Number(text.startsWith(BYTE_ORDER_MARK))).split(/\r\n?|\n/);
}

function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw new CommandError(`${place}: ${userMessage(thrown)}`);
  }
}

/** The value to set, if the line is allowed. */
function vetted({ name, value, raw }: SettingLine, folder: string, root: string): string {
  const bare = name.replace(PREFIX, "");
  const key = KEYS.find(
    (each) => each.name === bare || each.name === bare.replace(/^(?:f|filter)-/, ""),
  )?.name;
  const isListing = name.startsWith("lset-");
  if (key === undefined) {
    const hint = didYouMean(
      bare,
      KEYS.map((each) => each.name),
    );
    throw new CommandError(`The key "${bare}" is unknown. ${hint}`.trimEnd());
  }
  // A pattern's backslashes are its own.
  if (key === "ignore-patterns") return raw;
  if (PLAIN_KEYS.includes(key) || FILTER_OPTION.test(key)) return isListing ? raw : value;
  if (NAME_KEYS.includes(key)) {
    if (/^[\p{L}\d_\-,: ]*$/u.test(value)) return value;
    throw new CommandError(`In a project's file the value of "${key}" must be a name, not a path.`);
  }
  if (key === "language-model" && value === "none") return value;
  if (FILE_KEYS.includes(key) && !isListing) return value && confined(resolve(folder, value), root);
  if (key === "exclude") throw new CommandError(`To take a file back in, write "exclude !PATTERN".`);
  if (FILE_KEYS.includes(key))
    throw new CommandError(`Name each file on a line of its own, with "add-${key}".`);
  throw new CommandError(
    `A project's file may not set "${key}". Give it on the command line or in ~/.aspell.conf.`,
  );
}

export function readProjectConf(path: string, root: string): ProjectConf {
  const settings: ProjectSetting[] = [];
  const exclude: string[] = [];
  linesOf(readProjectFile(confined(path, root))).forEach((text, index) => {
    const line = parseSetting(text);
    if (!line) return;
    const place = `${nameOf(path)}:${index + 1}`;
    // A pattern's backslashes are its own, as in .gitignore.
    if (line.name === "exclude" || line.name === "add-exclude") exclude.push(line.raw);
    else settings.push({ name: line.name, value: at(place, () => vetted(line, dirname(path), root)), place });
  });
  return { settings, exclude };
}

export function applySettings(settings: readonly ProjectSetting[], config: Config): void {
  for (const { name, value, place } of settings) at(place, () => config.replace(name, value).unwrap());
}
