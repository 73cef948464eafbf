/** `dump`, `create` and `merge`, for the main dictionary and the personal lists. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Config, Speller } from "../../generated/typescript/index.ts";
import { writeAtomically } from "../../runtime/node/atomic-file.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { looksBinary, markedEncoding, unmarkedUtf16 } from "../../runtime/text/detection.ts";
import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { cleanedInput } from "./word-tools.ts";

type Writing = "create" | "merge";
type PersonalKey = "personal" | "repl";

function dumpMaster(invocation: Invocation): void {
  invocation.expectArguments(0, 1, "dump master [NAME]");
  const { config, args, output } = invocation;
  if (args.length > 0) config.replace("master", args[0]).unwrap();
  for (const entry of invocation.openTools().entries()) output.line(entry);
}

/** Merging writes a compiled dictionary, which must not take the place of someone's text. */
function isSource(path: string): boolean {
  const bytes = statSync(path).isFile() ? readFileSync(path) : new Uint8Array();
  return !looksBinary(bytes) || (markedEncoding(bytes) ?? unmarkedUtf16(bytes)) !== undefined;
}

/** A new language's data file is found beside the dictionary that is being made, as in Aspell. */
function useLanguageBeside(path: string, config: Config): void {
  const folder = dirname(path);
  const isBeside = (key: string): boolean => existsSync(join(folder, `${config.retrieve(key).unwrap()}.dat`));
  if (!config.have("local-data-dir") && ["lang", "actual-lang"].some(isBeside))
    config.replace("local-data-dir", folder).unwrap();
}

function writeMaster(invocation: Invocation, writing: Writing): void {
  invocation.expectArguments(0, 1, `${writing} master NAME < WORDS`);
  const { config, args } = invocation;
  const name = args.at(0) ?? (config.have("master") ? config.retrieve("master").unwrap() : undefined);
  if (name === undefined) throw new CommandError(`Name the dictionary: ${writing} master ./NAME`);
  // As in Aspell, a name without a folder is in the dictionary folder.
  const path =
    isAbsolute(name) || /[/\\]/.test(name) ? resolve(name) : join(config.retrieve("dict-dir").unwrap(), name);
  const merges = writing === "merge" && existsSync(path);
  if (merges && isSource(path))
    throw new CommandError(
      `"${path}" is not a compiled dictionary. Edit it, or make another with "create master".`,
    );
  // With a name of its own to write to, and no language, the rules are those of the dictionary that -d names.
  if (merges) config.replace("master", path).unwrap();
  else if (args.length === 0 || config.have("lang")) config.remove("master").unwrap();
  if (!config.have("master")) useLanguageBeside(path, config);

  const tools = invocation.openTools();
  const compiled = tools.compile([...(merges ? tools.entries() : []), ...cleanedInput(invocation, tools)]);
  try {
    writeAtomically(path, compiled);
  } catch (thrown) {
    throw new CommandError(`The file "${path}" can not be opened for writing. ${causeOf(thrown)}`);
  }
}

/** A speller whose personal or replacement list is the file that the command names, if it names one. */
function openWith(
  invocation: Invocation,
  key: PersonalKey,
  verb: string,
): { speller: Speller; path: string } {
  invocation.expectArguments(0, 1, `${verb} ${key} [NAME]`);
  if (invocation.args.length > 0) invocation.config.replace(key, invocation.args[0]).unwrap();
  const speller = invocation.openSpeller();
  return { speller, path: speller.config().retrieve(`${key}-path`).unwrap() };
}

function dumpPersonal(invocation: Invocation, key: PersonalKey): void {
  const { speller, path } = openWith(invocation, key, "dump");
  const lines =
    key === "personal"
      ? speller.personalWordList()
      : speller.replacementList().map((pair) => `${pair.key} ${pair.value}`);
  if (lines.length === 0 && !existsSync(path))
    throw new CommandError(`The file "${path}" can not be opened for reading.`);
  for (const line of lines) invocation.output.line(line);
}

function writePersonal(invocation: Invocation, key: PersonalKey, writing: Writing): void {
  const { speller, path } = openWith(invocation, key, writing);
  if (writing === "create" && existsSync(path))
    throw new CommandError(`"${path}" is there already. To add to it, use "merge ${key}".`);
  const skipsInvalid = invocation.config.retrieveBool("skip-invalid-words").unwrap();
  for (const line of invocation.input(speller).lines()) {
    const [first, ...rest] = line.trim().split(/\s+/);
    if (!first) continue;
    const results =
      key === "personal"
        ? [first, ...rest].map((word) => speller.addToPersonal(word))
        : [speller.storeReplacement(first, rest.join(" "))];
    for (const error of results.flatMap((result) => result.error ?? [])) {
      if (!skipsInvalid || !error.isA("bad_input")) throw error;
      invocation.warn(`${error.message} Skipping it.`);
    }
  }
  speller.saveAllWordLists().unwrap();
}

/** The command's second word says which list it is about. */
function listOf({ line }: Invocation): PersonalKey | "master" {
  return line.words[1] as PersonalKey | "master";
}

function write(invocation: Invocation, writing: Writing): void {
  const list = listOf(invocation);
  return list === "master" ? writeMaster(invocation, writing) : writePersonal(invocation, list, writing);
}

export function dump(invocation: Invocation): void {
  const list = listOf(invocation);
  return list === "master" ? dumpMaster(invocation) : dumpPersonal(invocation, list);
}

export const create = (invocation: Invocation): void => write(invocation, "create");
export const merge = (invocation: Invocation): void => write(invocation, "merge");
