/** Finds and parses cspell's files. Like our own project files they are not trusted: none is run, and none may lead out of the project. */
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { messageOf } from "../../../runtime/error.ts";
import { CommandError } from "../../failure.ts";
import { loadToml, loadYaml, loadZlib } from "../../libraries.ts";
import { cannotRead } from "../../text-file.ts";
import { isWithin, nameOf } from "../folders.ts";
import { confined, isPresent, linesOf, readProjectFile } from "../project-file.ts";
import { type Fields, fieldsOf } from "./fields.ts";

const MANIFEST = "package.json";
const LARGEST_LIST = 64 << 20;

function named(stems: string, extensions: string): string[] {
  return stems.split(" ").flatMap((stem) => extensions.split(" ").map((extension) => `${stem}.${extension}`));
}

const IN_JSON = [...named(".cspell cspell .cSpell cSpell", "json"), ...named(".cspell cspell", "jsonc")];
/** The first that a folder has counts, after its manifest. The order is cspell's, but for older names at the end. */
const PLACES = [
  ...IN_JSON,
  ...named(".vscode/cspell .vscode/cSpell .vscode/.cspell", "json"),
  ...named(".cspell.config cspell.config", "json jsonc yaml yml"),
  ...named("cspell.config .cspell.config", "mjs cjs js toml mts ts cts"),
  ...named(".cspell cspell", "yaml yml"),
  ...IN_JSON.map((name) => `.config/${name}`),
  ...named(".config/cspell.config .config/.cspell.config", "json jsonc yaml yml mjs cjs js toml mts ts cts"),
  ...named(".config/cspell .config/.cspell", "yaml yml"),
  ...[".cspellrc", ".config/.cspellrc", ...named(".cSpell cSpell", "jsonc yaml yml")],
].map((place) => place.split("/"));

/** They are full of unknown words, and are not checked. */
export const CSPELL_FILES = [...new Set(PLACES.flatMap((place) => place.slice(-1)))];

export function isProgram(path: string): boolean {
  return /^\.[cm]?[jt]s$/.test(extname(path));
}

/** JSON may have comments, and commas after last items. */
function parse(path: string, text: string): unknown {
  if (extname(path) === ".toml") return loadToml().parse(text);
  if (/^\.ya?ml$/.test(extname(path)) || !/^\s*[{/]/.test(text))
    return loadYaml().parse(text, { logLevel: "error" });
  const string = String.raw`("(?:[^"\\\n]|\\.)*"?)`;
  const bare = text.replace(new RegExp(String.raw`${string}|//.*|/\*[^]*?(?:\*/|$)`, "g"), "$1");
  return JSON.parse(bare.replace(new RegExp(String.raw`${string}|,(?=\s*[\]}])`, "g"), "$1"));
}

function parsed(path: string, root: string): Fields {
  const text = linesOf(readProjectFile(confined(path, root))).join("\n");
  try {
    return fieldsOf(parse(path, text));
  } catch (thrown) {
    const cause = messageOf(thrown).split("\n")[0].replace(/[.:]$/, "");
    // Only TOML's parser gives the line apart from its message.
    const line = thrown instanceof Error && "line" in thrown ? ` at line ${String(thrown.line)}` : "";
    throw new CommandError(
      `The file "${nameOf(path)}" can not be read: ${cause}${line}. To do without it, give --dont-use-cspell.`,
    );
  }
}

export function readFields(path: string, root: string): Fields {
  const fields = parsed(path, root);
  return path === join(dirname(path), MANIFEST) ? fieldsOf(fields.cspell) : fields;
}

/** The lines of a word list, which may be compressed. */
export function readList(path: string, root: string): string[] {
  confined(path, root);
  if (extname(path) !== ".gz") return linesOf(readProjectFile(path));
  try {
    return loadZlib()
      .gunzipSync(readFileSync(path), { maxOutputLength: LARGEST_LIST })
      .toString()
      .split("\n");
  } catch (thrown) {
    throw cannotRead(nameOf(path), thrown);
  }
}

/** A manifest that can not be read is not cspell's fault, and is checked like any file. */
function hasSettings(manifest: string, root: string): boolean {
  try {
    return parsed(manifest, root).cspell !== undefined;
  } catch {
    return false;
  }
}

/** The configuration of one folder, if it has any. `names` are its entries. */
export function configFileIn(folder: string, names: ReadonlySet<string>, root: string): string | undefined {
  if (names.has(MANIFEST) && hasSettings(join(folder, MANIFEST), root)) return join(folder, MANIFEST);
  const place = PLACES.find((each) => names.has(each[0]) && isPresent(join(folder, ...each)));
  return place && join(folder, ...place);
}

/**
 * The file that `name` stands for in the file `namer`: one beside it, or else one of an installed package. The name of
 * a scoped package that is not installed is given back as it is.
 */
export function fileNamed(name: string, namer: string): string {
  const beside = resolve(dirname(namer), name);
  if (extname(beside) && isPresent(beside)) return beside;
  try {
    const found = createRequire(namer).resolve(name);
    return isAbsolute(found) ? found : beside;
  } catch {
    return name.startsWith("@") ? name : beside;
  }
}

function faultOf(path: string, root: string): string | undefined {
  if (!isAbsolute(path)) return "is not installed";
  if (!isWithin(root, path)) return "is outside the project";
  if (!isPresent(path)) return "does not exist";
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? undefined : "is not an ordinary file";
}

/** Why a file that `fileNamed` gave is not to be read, as a warning, if that is so. */
export function objectionTo(path: string, namer: string, root: string): string | undefined {
  const [name, fault] = [isAbsolute(path) ? nameOf(path) : path, faultOf(path, root)];
  return fault && `The file "${name}", which "${nameOf(namer)}" names, ${fault}, and is not read.`;
}
